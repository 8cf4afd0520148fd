/** The library under test; every other is a peer. */
export const SUBJECT = 'scenewright';

function figure(value) {
  return value.toLocaleString('en', value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });
}

/** Times are recorded in milliseconds whatever the column shows. */
function inUnit(value, unit) {
  return unit === 'µs' ? value * 1000 : value;
}

function compare(results, key, { unit, ratio, limit }, against) {
  const own = results[SUBJECT]?.[key];
  const [best] = Object.keys(results)
    .filter((library) => library !== SUBJECT && library === (against ?? library) && results[library][key])
    .sort((a, b) => results[a][key].value - results[b][key].value);
  const reached = own && best ? results[best][key].value / own.value : undefined;

  const goals = [];
  if (ratio !== undefined) goals.push({ text: `${ratio}×`, met: reached === undefined ? undefined : reached >= ratio });
  if (limit !== undefined) goals.push({ text: `≤ ${limit}`, met: own && inUnit(own.value, unit) <= limit });

  let verdict = goals.length > 0 && goals.every((goal) => goal.met) ? 'met' : '';
  if (goals.some((goal) => goal.met === false)) verdict = 'MISSED';
  return {
    lead: reached === undefined ? '' : `${figure(reached)}× ${best}`,
    target: goals.map((goal) => goal.text).join(', '),
    verdict,
  };
}

function markdownTable(rows) {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const pad = (text, column) => (column === 0 ? text.padEnd(widths[0]) : text.padStart(widths[column]));
  const rule = widths.map((width, column) => (column === 0 ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`));
  return [rows[0], rule, ...rows.slice(1)].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}

/**
 * A Markdown table of `results` (cells by library and column), with ratios and targets, and then any notes. Ratios are
 * against the peer named by `against`, or else the best in each row.
 */
export function describeResults(columns, results, against) {
  const libraries = Object.keys(results);
  const notes = [];
  const rows = Object.entries(columns).map(([key, column]) => {
    const figures = libraries.map((library) => {
      const cell = results[library][key];
      if (cell?.note) notes.push(`- ${library}, ${column.label}: ${cell.note}`);
      if (column.isOwn && library !== SUBJECT) return '';
      return cell ? `${figure(inUnit(cell.value, column.unit))} (${cell.samples})` : 'failed';
    });
    const { lead, target, verdict } = compare(results, key, column, against);
    return [`${column.label} (${column.unit})`, ...figures, lead, target, verdict];
  });

  const heading = ['median (samples)', ...libraries, `against ${against ?? 'best peer'}`, 'target', ''];
  return [markdownTable([heading, ...rows]), notes.join('\n')].filter(Boolean).join('\n\n');
}

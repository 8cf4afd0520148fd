import { SourceMap } from 'node:module';

const ROWS = 14;

/** The functions of a V8 CPU profile with the most self time. `readSourceMap(url)` gives a bundle's source map. */
export function describeProfile({ nodes, samples, timeDeltas }, readSourceMap) {
  const maps = new Map();
  function nameOf({ functionName, url, lineNumber, columnNumber }) {
    if (!url.endsWith('.js')) return functionName;
    if (!maps.has(url)) maps.set(url, new SourceMap(readSourceMap(url)));
    const { originalSource, originalLine } = maps.get(url).findEntry(lineNumber, columnNumber);
    const place = originalSource ? `${originalSource.split('/').slice(-2).join('/')}:${originalLine + 1}` : '';
    return `${functionName || '(anonymous)'}  ${place}`;
  }

  const names = new Map(nodes.map((node) => [node.id, nameOf(node.callFrame)]));
  const selfTimes = new Map();
  let total = 0;
  samples.forEach((id, index) => {
    const name = names.get(id);
    if (name === '(idle)') return;
    const ms = (timeDeltas[index + 1] ?? 0) / 1000;
    selfTimes.set(name, (selfTimes.get(name) ?? 0) + ms);
    total += ms;
  });

  return [...selfTimes]
    .sort(([, a], [, b]) => b - a)
    .slice(0, ROWS)
    .map(([name, ms]) => `${ms.toFixed(1).padStart(9)} ms ${((100 * ms) / total).toFixed(1).padStart(5)}%  ${name}`)
    .join('\n');
}

import { pageOf } from './plain-markdown.mjs';

function textOf({ type, content, children }) {
  if (children) return children.map(textOf).join('');
  if (type === 'softbreak' || type === 'hardbreak') return ' ';
  return type === 'text' || type === 'code_inline' ? content : '';
}

/** What is indexed of a page: the text under each heading. Samples are left out: they name much in passing. */
function sectionsOf(source, env, md) {
  const page = pageOf(env);
  if (page === 'docs/index.md') return [];
  const tokens = md.parse(source, env);
  const trail = page.startsWith('docs/api/') ? ['Reference'] : [];
  const sections = [];

  for (const [index, token] of tokens.entries()) {
    const before = tokens[index - 1];
    const section = sections.at(-1);
    if (before?.type === 'heading_open') {
      trail.length = Number(before.tag[1]);
      trail.push(md.utils.escapeHtml(textOf(token).trim()));
      sections.push({ anchor: before.attrGet('id'), titles: trail.filter(Boolean), text: '' });
    } else if (section) {
      section.text += ` ${textOf(token)}`;
    }
  }
  return sections;
}

/** The options of VitePress's local search. Those under `searchOptions` reach the browser as text, so they stand alone. */
export const search = {
  provider: 'local',
  options: {
    detailedView: true,
    _render: sectionsOf,
    miniSearch: {
      _splitIntoSections: (_file, sections) => sections,
      searchOptions: {
        combineWith: 'AND',
        // One wrong letter would make "time" of "IME".
        fuzzy: (term) => (term.length > 5 ? 0.2 : false),
        // A page's opening comes before its sections, and the manual before the reference, where a name's own entry is first.
        boostDocument: (_id, term, { title, titles }) => {
          if (titles[0] !== 'Reference') return titles.length === 0 ? 1.7 : 1;
          return title.toLowerCase() === term ? 0.2 : 0.1;
        },
      },
    },
  },
};

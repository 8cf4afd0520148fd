import { existsSync, readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/project.mjs';
import { routeOf } from '../../scripts/site/routes.mjs';

function itemOf(text, path) {
  const { kind, address } = routeOf(path);
  // A target keeps VitePress's router from taking the link for one of its pages.
  return { text, link: `/${address}`, ...(kind !== 'page' && { target: '_self' }) };
}

/** A group for each row of the table under "Manual" in the README. */
export function manualSidebar(readme) {
  const section = readme.split(/^## /m).find((text) => /^Manual\s/.test(text)) ?? '';
  const groups = [...section.matchAll(/^\|(.*?)\|(.*\]\(.*)\|/gm)].map(([, title, links], row) => ({
    text: title.trim(),
    collapsed: row > 1,
    items: [...links.matchAll(/\[(.*?)\]\(([^)#]*).*?\)/g)].map(([, text, path]) => itemOf(text, path)),
  }));
  if (groups.length === 0) throw new Error('README.md needs a table of pages under "## Manual", for the sidebar.');
  groups[0].items.unshift(itemOf('Getting started', 'README.md'));
  return groups;
}

/** The sidebar that is written with the API reference. */
export function referenceSidebars() {
  const file = fromRoot('docs/api/sidebar.json');
  return existsSync(file) ? { '/api/': JSON.parse(readFileSync(file, 'utf8')) } : {};
}

/** The links at the top of every page. */
export function navigationBar(sidebar, version) {
  const tutorials = sidebar.flatMap(({ items }) => items).filter(({ link }) => link.startsWith('/tutorial-'));
  const project = [itemOf('Changelog', 'CHANGELOG.md'), itemOf('Contributing', 'CONTRIBUTING.md')];
  return [
    { ...itemOf('Manual', 'README.md'), activeMatch: '^/(?!$|api/|tutorial-|changelog|contributing)' },
    { text: 'Tutorials', items: tutorials, activeMatch: '^/tutorial-' },
    itemOf('Gallery', 'demos'),
    { ...itemOf('Reference', 'docs/api/README.md'), activeMatch: '^/api/' },
    { text: version, items: project },
  ];
}

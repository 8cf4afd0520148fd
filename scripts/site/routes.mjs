// Where each file of the repository is on the site. Paths are counted from the top of the one or the other.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { linksOf, writtenPages } from '../check-links.mjs';
import { fromRoot } from '../project.mjs';

/** The pages that are outside `docs/`, and their names on the site. */
export const TOP_PAGES = {
  'README.md': 'getting-started.md',
  'CHANGELOG.md': 'changelog.md',
  'CONTRIBUTING.md': 'contributing.md',
};

/** The name that VitePress gives a Markdown file, or `undefined` if the file is not a page. */
export function pageNameOf(path) {
  if (!/^docs\/.*\.md$/.test(path)) return TOP_PAGES[path];
  return path.slice('docs/'.length).replace(/\bREADME\.md$/, 'index.md');
}

/**
 * What a link to a file leads to: its page, its running demo, a sample's file to download, or a copy to read. A folder
 * that is not a demo has no address.
 */
export function routeOf(path) {
  const page = pageNameOf(path);
  if (page) return { kind: 'page', address: page.replace(/(^|\/)index\.md$/, '$1').replace(/\.md$/, '.html') };

  if (/^demos(\/|\/index\.html)?$/.test(path)) return { kind: 'demo', address: 'gallery/' };
  const slug = /^demos\/([\w-]+)(\.ts|\/index\.ts|\/)?$/.exec(path)?.[1];
  if (slug && slug !== 'gallery') return { kind: 'demo', address: `gallery/#/${slug}` };

  const sampleFile = /^docs\/sample-files\/(.+)/.exec(path)?.[1];
  if (sampleFile) return { kind: 'download', address: `samples/${sampleFile}` };

  if (statSync(fromRoot(path), { throwIfNoEntry: false })?.isDirectory()) return undefined;
  // A server would offer a `.ts` file as a video.
  return { kind: 'file', address: /\.(png|jpg|svg|txt)$/.test(path) ? `source/${path}` : `source/${path}.txt` };
}

/** An address as a link on the page that is made from the file `page`. */
export function addressFrom(page, address) {
  return ('../'.repeat(pageNameOf(page).split('/').length - 1) || './') + address;
}

/** The file that a link on `page` names. */
export function targetOf(page, href) {
  return posix.join(posix.dirname(page), decodeURI(href));
}

/** The files that the site carries because a page links to them, by their address. */
export function linkedFiles() {
  const paths = writtenPages().flatMap((page) => linksOf(page, readFileSync(fromRoot(page), 'utf8')));
  return new Map(
    paths
      .filter(({ path }) => !path.startsWith('..') && routeOf(path)?.kind === 'file' && existsSync(fromRoot(path)))
      .map(({ path }) => [routeOf(path).address, fromRoot(path)]),
  );
}

// Checks that links between the Markdown pages lead to a file and a heading, and that the README lists every page.
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fromRoot } from './project.mjs';
import { manualPages } from './samples.mjs';

function withoutSamples(text) {
  return text.replace(/^[ \t]*```[^]*?^[ \t]*```/gm, '');
}

/** The anchor that GitHub gives a heading. The site gives it the same. */
export function slugOf(heading) {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, '')
    .replaceAll(' ', '-');
}

/** Every page but those that are generated. */
export function writtenPages() {
  const others = ['docs/index.md', 'docs/api/README.md', 'CHANGELOG.md', 'CONTRIBUTING.md'];
  return [...manualPages(), ...others.filter((page) => existsSync(fromRoot(page)))];
}

/** The anchors of a page's headings. */
function anchorsOf(text) {
  const anchors = new Set();
  for (const [, heading] of withoutSamples(text).matchAll(/^#+ (.*)/gm)) {
    const plain = slugOf(heading);
    let anchor = plain;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${plain}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}

/** A page's links within the repository, with each `path` counted from its top. */
export function linksOf(page, text) {
  const prose = withoutSamples(text).replace(/(`+).*?\1/g, '');
  return [...prose.matchAll(/\]\((?![a-z]+:)([^)#\s]*)(?:#([^)\s]*))?\)/g)].map(([, target, anchor]) => ({
    path: target ? posix.join(posix.dirname(page), target) : page,
    anchor,
  }));
}

/** Returns a line for each broken link in `pages`, which holds the text of each by its path. */
export function checkLinks(pages) {
  const anchors = new Map([...pages].map(([page, text]) => [page, anchorsOf(text)]));
  return [...pages].flatMap(([page, text]) =>
    linksOf(page, text).flatMap(({ path, anchor }) => {
      // The reference's other pages are not in git, so a link to one would be dead on GitHub.
      if (!pages.has(path) && /^docs\/api\/(?!README\.md)./.test(path)) {
        return [`${page}: ${path} is generated: link to docs/api/README.md.`];
      }
      if (!pages.has(path)) return existsSync(fromRoot(path)) ? [] : [`${page}: there is no file ${path}.`];
      return anchor && !anchors.get(path).has(anchor) ? [`${page}: ${path} has no heading #${anchor}.`] : [];
    }),
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const pages = new Map(writtenPages().map((page) => [page, readFileSync(fromRoot(page), 'utf8')]));
  const listed = new Set(['README.md', ...linksOf('README.md', pages.get('README.md')).map(({ path }) => path)]);
  const unlisted = manualPages().filter((page) => !listed.has(page));

  const problems = [...checkLinks(pages), ...unlisted.map((page) => `README.md does not list ${page}.`)];
  for (const problem of problems) console.error(problem);
  process.exitCode = problems.length > 0 ? 1 : 0;
}

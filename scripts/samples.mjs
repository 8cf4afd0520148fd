import { readdirSync, readFileSync } from 'node:fs';
import { fromRoot } from './project.mjs';

const FENCED = /^([ \t]*)```(ts|typescript|tsx)\b.*\r?\n([^]*?)^\1```/gm;

/** The README and every page of the manual but the generated reference, as paths from the top of the repository. */
export function manualPages() {
  const pages = readdirSync(fromRoot('docs')).filter((file) => file.endsWith('.md'));
  return ['README.md', ...pages.map((page) => `docs/${page}`)];
}

/** The TypeScript samples of a page, in order, each with the number of its first line. */
export function samplesOf(page, text = readFileSync(fromRoot(page), 'utf8')) {
  return [...text.matchAll(FENCED)].map(({ index, 2: language, 3: code }) => ({
    page,
    line: text.slice(0, index).split('\n').length + 1,
    language: language === 'tsx' ? 'tsx' : 'ts',
    code,
  }));
}

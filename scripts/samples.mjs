import { readdirSync, readFileSync } from 'node:fs';
import { fromRoot, sourceFiles } from './project.mjs';

const FENCED = /^([ \t]*)```(ts|typescript|tsx)\b(.*)\r?\n([^]*?)^\1```/gm;

/** The README and every page of the manual but the landing page and the reference, as paths from the top of the repository. */
export function manualPages() {
  const pages = readdirSync(fromRoot('docs')).filter((file) => file.endsWith('.md') && file !== 'index.md');
  return ['README.md', ...pages.map((page) => `docs/${page}`)];
}

/** The source files whose doc comments have an `@example`. Wherever a page is taken, so is one of these. */
export function exampleFiles() {
  return sourceFiles().filter((file) => readFileSync(fromRoot(file), 'utf8').includes('@example'));
}

/** A source file as Markdown: its examples, each at the line and the column where it was, and blanks for the rest. */
function examplesAsMarkdown(file, text) {
  const blank = (part) => part.replace(/[^\n]/g, '');
  return text.replace(/\/\*\*[^]*?\*\/|[^\n]/g, (part, index) => {
    if (!part.includes('@example')) return blank(part);
    const markdown = part.replace(/^([ \t]*)\*/gm, '$1 ');
    if (/@example(?!\s+```tsx?\b)/.test(markdown)) {
      const line = text.slice(0, index).split('\n').length;
      throw new Error(`${file}:${line} An @example must be a ts or tsx fence, so that it can be checked.`);
    }
    return markdown;
  });
}

/**
 * The TypeScript samples of a page, in order. `line` is the number of a sample's first line, and `marks` are the words
 * after its language. `program` is what runs: its `code`, after that of the samples which it continues.
 */
export function samplesOf(page, source = readFileSync(fromRoot(page), 'utf8')) {
  const text = page.endsWith('.md') ? source : examplesAsMarkdown(page, source);
  const name = page
    .replace(/^docs\/|\.(md|tsx?)$/g, '')
    .replaceAll('/', '-')
    .toLowerCase();
  let program = '';
  return [...text.matchAll(FENCED)].map(({ index, 2: language, 3: words, 4: code }, number) => {
    const marks = words.split(' ').filter(Boolean);
    program = marks.includes('continued') ? `${program}\n${code}` : code;
    return {
      id: `${name}-${number + 1}`,
      page,
      line: text.slice(0, index).split('\n').length + 1,
      language: language === 'tsx' ? 'tsx' : 'ts',
      marks,
      code,
      program,
    };
  });
}

/** The samples that run in a page by themselves. One marked `server` needs a server of the reader's. */
export function runnableSamples(pages = manualPages()) {
  return pages.flatMap((page) => samplesOf(page)).filter(({ marks }) => !marks.includes('server'));
}

// VitePress builds for one absolute base. The site is built for a placeholder, and this takes the placeholder out.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { parseSync, Visitor } from 'vite';

const MARK = 'SITEBASEPLACEHOLDER';

/** The base to build for. */
export const PLACEHOLDER = `/${MARK}/`;

/** Makes each string that holds the placeholder work the base out from the module's own address. */
function relocateScript(code, up) {
  const base = `new URL(${JSON.stringify(up)},import.meta.url).pathname`;
  const edits = [];
  const visitor = new Visitor({
    Literal({ value, start, end }) {
      if (typeof value !== 'string' || !value.includes(PLACEHOLDER)) return;
      // The space keeps it apart from a keyword, as in `return"…"`.
      edits.push({ start, end, text: ` ${JSON.stringify(value.split(PLACEHOLDER))}.join(${base})` });
    },
    TemplateElement({ value, start, end }) {
      if (!value.raw.includes(PLACEHOLDER)) return;
      edits.push({ start, end, text: code.slice(start, end).replaceAll(PLACEHOLDER, `\${${base}}`) });
    },
  });
  visitor.visit(parseSync('chunk.js', code).program);
  edits.sort((a, b) => b.start - a.start);
  return edits.reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), code);
}

/** The text of the site's file at `path`, made to work under any base. Throws if the placeholder is left. */
export function relocate(path, text) {
  if (!text.includes(MARK)) return text;
  const up = '../'.repeat(path.split(/[\\/]/).length - 1) || './';
  let result = text;
  if (extname(path) === '.js') result = relocateScript(text, up);
  if (extname(path) === '.css') result = text.replaceAll(PLACEHOLDER, up);
  // The theme also names a class after the page's address.
  if (extname(path) === '.html') result = text.replaceAll(`="${PLACEHOLDER}`, `="${up}`).replaceAll(` _${MARK}_`, ' _');

  const left = result.indexOf(MARK);
  if (left < 0) return result;
  throw new Error(`${path} still has the placeholder for the base: ${result.slice(Math.max(0, left - 60), left + 80)}`);
}

/** Rewrites a built site in place. */
export function makeRelative(folder) {
  for (const path of readdirSync(folder, { recursive: true })) {
    if (!/\.(html|js|css|json|xml)$/.test(path)) continue;
    const text = readFileSync(join(folder, path), 'utf8');
    const result = relocate(path, text);
    if (result !== text) writeFileSync(join(folder, path), result);
  }
}

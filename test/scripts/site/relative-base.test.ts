import { expect, test } from 'vitest';
import { PLACEHOLDER, relocate } from '../../../scripts/site/relative-base.mjs';

/** What the body of a function gives, as a chunk of a site that is served from `/a/b/`. */
function run(body: string) {
  const code = relocate('assets/chunks/x.js', `(()=>{${body}})()`);
  return eval(code.replaceAll('import.meta.url', '"http://localhost/a/b/assets/chunks/x.js"'));
}

test("a script's strings get the base from the script's own address", () => {
  expect(run(`const é="…";return"${PLACEHOLDER}"+é`)).toBe('/a/b/…');
  expect(run(`return JSON.parse('["${PLACEHOLDER}x","${PLACEHOLDER}y"]')`)).toEqual(['/a/b/x', '/a/b/y']);
  expect(run(`return \`${PLACEHOLDER}\${1}:${PLACEHOLDER}\${"${PLACEHOLDER}".length}\``)).toBe('/a/b/1:/a/b/5');
});

test('pages and style sheets link by their depth', () => {
  const link = `<a href="${PLACEHOLDER}layout.html">`;
  expect(relocate('index.html', link)).toBe('<a href="./layout.html">');
  expect(relocate('api/a/b.html', link)).toBe('<a href="../../layout.html">');
  expect(relocate('assets/a.css', `url(${PLACEHOLDER}assets/a.woff2)`)).toBe('url(../assets/a.woff2)');
});

test('a placeholder that cannot be replaced stops the build', () => {
  expect(() => relocate('a.html', `<script>go('${PLACEHOLDER}')</script>`)).toThrow(/a\.html still has/);
  expect(() => relocate('a.json', `"${PLACEHOLDER}"`)).toThrow(/a\.json still has/);
});

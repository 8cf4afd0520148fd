import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as scenewright from 'scenewright';

const folder = new URL('../../src/controls/', import.meta.url);

/**
 * The files that extend the engines for every control, ours or a user's: templates and content, overlays, and the scope
 * that collects the errors of bindings. They alone may call the engines' internal functions.
 */
const MECHANISM = [
  'content-properties.ts',
  'content-slot.ts',
  'control.ts',
  'run-template.ts',
  'popups/light-dismiss.ts',
  'popups/modality.ts',
  'popups/overlay.ts',
  'popups/popup.ts',
  'forms/form.ts',
];

/** Functions of plain values, and the built-ins' forms of `registerElementType` and `defineEvent`. */
const PLAIN =
  /^(accepting|alignmentShare|check[A-Z]\w*|clamp|colorAt|declareEvents|declareType|validate|describe|distance|graphemeEnds|hasRightToLeft|hexOf|LONGEST_TEXT|indexAfter|isBlank|isSignal|keyOfItem|oneOf|or|parseColor|parseStops|quote|translation|wholeFrom|yieldName)$/;

const sources = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => ({ path: path.replaceAll('\\', '/'), text: readFileSync(new URL(path, folder), 'utf8') }));
const controls = sources.filter(({ path }) => !MECHANISM.includes(path));
const mechanism = sources.filter(({ path }) => MECHANISM.includes(path));

const matches = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1]);

test("a control touches no internal member but those of its own folder's classes", () => {
  const declaration = /^ {2}(?:\/\*\*.*\*\/ )?(?:(?:static|readonly|abstract|get|set) )*(_\w+)/gm;
  const familyOf = (path: string) => (path.includes('/') ? path.split('/')[0] : path);
  const foreign = controls.flatMap(({ path, text }) => {
    const family = sources.filter((other) => familyOf(other.path) === familyOf(path));
    const own = family.flatMap((other) => matches(other.text, declaration));
    const used = matches(text, /(?:\.|\['|override (?:get )?)(_[a-z]\w*)/g);
    return used.filter((name) => !own.includes(name)).map((name) => `${path}: ${name}`);
  });
  expect(controls.length).toBeGreaterThan(60);
  expect(foreign).toEqual([]);
});

/** The names that a file imports from the mechanism or from the rest of the toolkit, and that a user cannot. */
function internalImports({ path, text }: (typeof sources)[number]): string[] {
  const isForeign = (from: string) => {
    const { href } = new URL(from.replace(/js$/, 'ts'), new URL(path, folder));
    if (href.startsWith(folder.href)) return MECHANISM.includes(href.slice(folder.href.length));
    // The DOM may be touched only in src/browser/, so a text box's native field lives there.
    return !(path === 'text/field-link.ts' && /\/browser\/(dom-field|in-page)\.ts$/.test(href));
  };
  return [...text.matchAll(/^import (?!type )\{?([^}';]*)\}? from '(\.[^']*)'/gm)]
    .filter(([, , from]) => isForeign(from))
    .flatMap(([, names]) => names.split(',').map((name) => name.trim()))
    .filter((name) => name !== '' && !name.startsWith('type ') && !(name in scenewright) && !PLAIN.test(name))
    .map((name) => `${path}: ${name}`);
}

test('a control imports from that mechanism and from the rest of the toolkit only what a user can', () => {
  expect(controls.flatMap(internalImports)).toEqual([]);
});

test('every file that is listed as mechanism needs to be', () => {
  const needing = mechanism.filter((source) => internalImports(source).length > 0).map(({ path }) => path);
  expect(needing.sort()).toEqual([...MECHANISM].sort());
});

test("the mechanism reaches the engines through named functions, and touches no internal member but Control's own", () => {
  const used = mechanism.flatMap(({ text }) => matches(text, /(?:\.|\[')(_[a-z]\w*)/g));
  expect([...new Set(used)]).toEqual(['_contentProperties']);
});

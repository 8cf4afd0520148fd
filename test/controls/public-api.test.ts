import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as scenewright from 'scenewright';

const folder = new URL('../../src/controls/', import.meta.url);

/** The files of `Control`, `ContentSlot` and `Popup`, which every control, ours or a user's, is built on. */
const MECHANISM =
  /^(control|content-slot|content-properties|run-template|popups\/(popup|backdrop|boundary|borrow-inheritance|light-dismiss|modality))\.ts$/;

/** Functions of plain values, which know nothing of an element that its user does not. */
const PLAIN =
  /^(alignmentShare|check[A-Z]\w*|clamp|declareType|validate|describe|distance|graphemeEnds|hasRightToLeft|LONGEST_TEXT|indexAfter|isBlank|isSignal|oneOf|or|quote|translation|wholeFrom)$/;

const sources = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => ({ path: path.replaceAll('\\', '/'), text: readFileSync(new URL(path, folder), 'utf8') }));
const controls = sources.filter(({ path }) => !MECHANISM.test(path));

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

test('a control imports from that mechanism and from the rest of the toolkit only what a user can', () => {
  const isForeign = (from: string, path: string) => {
    const { href } = new URL(from.replace(/js$/, 'ts'), new URL(path, folder));
    if (href.startsWith(folder.href)) return MECHANISM.test(href.slice(folder.href.length));
    // The DOM may be touched only in src/browser/, so a text box's native field lives there.
    return !href.endsWith('/native-field.ts');
  };
  const foreign = controls.flatMap(({ path, text }) =>
    [...text.matchAll(/^import (?!type )\{?([^}';]*)\}? from '(\.[^']*)'/gm)]
      .filter(([, , from]) => isForeign(from, path))
      .flatMap(([, names]) => names.split(',').map((name) => name.trim()))
      .filter((name) => name !== '' && !name.startsWith('type ') && !(name in scenewright) && !PLAIN.test(name))
      .map((name) => `${path}: ${name}`),
  );
  expect(foreign).toEqual([]);
});

import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as scenewright from 'scenewright';

const folder = new URL('../../src/controls/', import.meta.url);

/** What every control, ours or a user's, is built on. */
const MECHANISM =
  /^(control|content-slot|content-list|run-template|buttons\/button-base|items\/items-control|text\/text-slot|popups\/(popup|backdrop|boundary|borrow-inheritance|light-dismiss|modality|tool-tip))\.ts$/;

/** Functions of plain values, which know nothing of an element that its user does not. */
const PLAIN =
  /^(check[A-Z]\w*|clamp|demand|describe|distance|graphemeEnds|hasRightToLeft|LONGEST_TEXT|indexAfter|isSignal|oneOf|or|quote|translation|wholeFrom)$/;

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

test('a control imports from the rest of the toolkit only what a user can', () => {
  const foreign = controls.flatMap(({ path, text }) =>
    [...text.matchAll(/^import \{([^}]*)\} from '(\.[^']*)'/gm)]
      // The DOM may be touched only in src/browser/, so a text box's native field lives there.
      .filter(
        ([, , from]) =>
          !new URL(from, new URL(path, folder)).href.startsWith(folder.href) && !from.endsWith('/native-field.js'),
      )
      .flatMap(([, names]) => names.split(',').map((name) => name.trim()))
      .filter((name) => name !== '' && !name.startsWith('type ') && !(name in scenewright) && !PLAIN.test(name))
      .map((name) => `${path}: ${name}`),
  );
  expect(foreign).toEqual([]);
});

import { expect, test } from 'vitest';
import { checkSamples } from '../../scripts/check-samples.mjs';
import { samplesOf } from '../../scripts/samples.mjs';

test('a wrong sample is reported at its line of the page, and cannot lean on an earlier one', () => {
  const page = ['# Title', '```ts', 'const a = 1;', '```', '```sh', 'not code', '```', '```tsx', '', 'a + 1;', '```'];
  const samples = samplesOf('page.md', page.join('\n'));

  expect(samples.map(({ language }) => language)).toEqual(['ts', 'tsx']);
  expect(checkSamples(samples)).toEqual(["page.md:10:1 Cannot find name 'a'."]);
}, 120_000);

test('a continued sample sees the ones before it, and each error is reported once, at its own line', () => {
  const page = ['```ts', 'const a = b;', '```', '', '```ts continued', 'a + 1;', 'c + 1;', '```'];

  expect(checkSamples(samplesOf('page.md', page.join('\n')))).toEqual([
    "page.md:2:11 Cannot find name 'b'.",
    "page.md:7:1 Cannot find name 'c'.",
  ]);
}, 120_000);

test('an example in a doc comment is checked alone, and reported at its line and column of the source', () => {
  const source = ['const a = 1;', '/**', ' * Adds.', ' * @example', ' * ```ts', ' * 2 * a;', ' * ```', ' */', 'add();'];
  const samples = samplesOf('src/add.ts', source.join('\n'));

  expect(samples.map(({ id }) => id)).toEqual(['src-add-1']);
  expect(checkSamples(samples)).toEqual(["src/add.ts:6:8 Cannot find name 'a'."]);
}, 120_000);

test('an example with no fence, which would go unchecked, is refused', () => {
  expect(() => samplesOf('src/add.ts', '\n/** @example add(1, 2) */')).toThrow('src/add.ts:2 An @example must be');
});

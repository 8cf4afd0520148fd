import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffText, mergeText } from '../../src/model/text-diff.js';

test('the splices turn one text into the other, and cut no surrogate pair', () => {
  const text = fc
    .array(fc.constantFrom('a', 'b', 'abc', ' ', '😀', '😁'), { maxLength: 30 })
    .map((all) => all.join(''));
  const property = fc.property(text, text, (before, after) => {
    let result = before;
    for (const { start, end, inserted } of diffText(before, after).reverse()) {
      result = result.slice(0, start) + inserted + result.slice(end);
      expect(result).not.toMatch(/\p{Surrogate}/u);
    }
    expect(result).toBe(after);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  ['one two three', '[one two three]', 'one 2 three', '[one 2 three]'],
  ['one two three', 'one three', 'one two four', 'one four'],
  ['', 'a', 'b', 'ab'],
])('%j, edited to %j and to %j, merges to %j', (base, mine, theirs, merged) => {
  expect(mergeText(base, mine, theirs)).toBe(merged);
});

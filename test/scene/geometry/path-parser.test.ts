import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePath } from '../../../scene/geometry/path-parser.js';

test('every way of writing a number gives what Number does, after any separator', () => {
  const number = fc.stringMatching(/^[+-]?(\d{1,10}\.?\d{0,12}|\.\d{1,18})([eE][+-]?\d)?$/);
  const separator = fc.constantFrom(' ', ',', ', ', ' ,', ' , ', '\n', '\t\r\f ');
  const property = fc.property(number, separator, number, (x, between, y) => {
    expect(parsePath(`M${x}${between}${y}`)).toEqual([0, Number(x) + 0, Number(y) + 0]);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

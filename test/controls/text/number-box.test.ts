import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Form, NumberBox, StackPanel, bound, signal } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { NumberText } from '../../../src/controls/text/number-text.js';

function enter(text, props = {}) {
  const value = signal(7);
  const box = new NumberBox({ value: bound(value, { twoWay: true }), locale: 'en-US', ...props });
  const form = new Form({ child: new StackPanel({ children: [box] }) });
  const ui = createTestSurface({ root: form });
  box.focus();
  ui.type(text).press('Enter');
  return { box, form, ui, value };
}

test.each([
  ['de-DE', '1,5', 1.5, '1,5'],
  ['de-DE', '1.500', 1500, '1500'],
  ['en-US', ' 12 ', 12, '12'],
  ['en-US', '-1,234.50', -1234.5, '-1234.5'],
  ['en-US', '１２', 12, '12'],
  ['en-IN', '12,34,567', 1234567, '1234567'],
  ['fr-FR', '1 234.5', 1234.5, '1234,5'],
  ['ar-EG', '١٫٥', 1.5, '١٫٥'],
  ['en-US', ' ', null, ''],
])('in %s, "%s" is %s', (locale, text, number, shown) => {
  const { box, value } = enter(text, { locale });
  expect([value.value, box.text, box.errors]).toEqual([number, shown, []]);
});

test.each([
  ['1,5', {}, 'Enter a number, such as 1.5.'],
  ['1.5', { locale: 'de' }, 'Enter a number, such as 1,5.'],
  ['abc', {}, 'Enter a number, such as 1.5.'],
  ['0x10', {}, 'Enter a number, such as 1.5.'],
  ['120', { min: 0, max: 99 }, 'Enter a number from 0 to 99.'],
  ['2.5', { decimals: 0 }, 'Enter a whole number.'],
  ['9007199254740993', {}, 'Enter a number with fewer digits.'],
  ['1e999', {}, 'Enter a number with fewer digits.'],
])('"%s" with %o stays as typed, is an error and leaves the value', (text, props, message) => {
  const { box, form, value } = enter(text, props);
  box.blur();
  expect([box.text, value.value, form.isValid, box.aria.invalid]).toEqual([text, 7, false, true]);
  expect(box.errors.map((error) => error.message)).toEqual([message]);
});

test('mending the text, or a new value, clears the error', () => {
  const { box, form, ui, value } = enter('12x');
  ui.press('Backspace');
  expect([value.value, form.isValid]).toEqual([12, true]);
  ui.type('x\n');
  value.value = 3;
  expect([box.text, form.isValid]).toEqual(['3', true]);
});

test('arrows step without float noise, stop at the limits and spare bad text', () => {
  const { box, ui } = enter('0.2', { step: 0.1, max: 1 });
  ui.press('Up');
  expect([box.value, box.text]).toEqual([0.3, '0.3']);
  ui.press('Shift+Up');
  expect(box.value).toBe(1);
  ui.type('abc').press('Down');
  expect(box.text).toBe('abc');
});

test('a bad setting is refused', () => {
  expect(() => new NumberBox({ value: NaN })).toThrow(/NumberBox: value must be a finite number/);
  expect(() => new NumberBox({ locale: 'not a tag' })).toThrow(/language tag/);
});

test.each(['en', 'de', 'fr', 'de-CH', 'sv', 'ar-EG', 'fa', 'he'])('%s reads back what it writes', (locale) => {
  const format = new NumberText(locale, null);
  const numbers = fc.double({ noNaN: true, noDefaultInfinity: true });
  const isKept = (n) => format.read(format.write(n)) === n && !format.losesDigits(format.write(n), n);
  fc.assert(fc.property(numbers, isKept), { seed: 1, numRuns: 50 });
});

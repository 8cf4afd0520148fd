import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextLayout } from 'scenewright';

// In Node a character of a 20 px font is 10 px wide, and an ideograph or an emoji is 20.
const lay = (text, width = Infinity, options = {}) =>
  new TextLayout(text, { fontSize: 20, lineHeight: 1, ...options }, width);
const linesOf = (layout) => layout.lines.map(({ start, end }) => layout.text.slice(start, end));
const drawn = (layout) => layout._fragments.map(({ text }) => text);
const FAMILY = '👨‍👩‍👧';

test.each([
  ['between words', 'one two three', 70, ['one two ', 'three']],
  ['at newlines of any kind', 'a\r\nb\n\nc\n', 99, ['a', 'b', '', 'c', '']],
  ['after a hyphen', 'well-known', 70, ['well-', 'known']],
  ['not after a minus sign', 'a -15', 40, ['a ', '-15']],
  ['not at a no-break space', 'a 10\u00a0km', 60, ['a ', '10\u00a0km']],
  ['inside a word that fits no line', 'a abcdefgh b', 40, ['a ', 'abcd', 'efgh ', 'b']],
  ['between ideographs, but not before a full stop', '日本語です。次', 100, ['日本語で', 'す。次']],
  ['between Thai words', 'ภาษาไทยภาษา', 60, ['ภาษา', 'ไทย', 'ภาษา']],
  ['never inside an emoji', FAMILY + FAMILY, 5, [FAMILY, FAMILY]],
])('lines break %s', (_, text, width, lines) => {
  expect(linesOf(lay(text, width))).toEqual(lines);
});

test('spaces at the end of a line take no room', () => {
  const layout = lay('one   two', 30, { textAlign: 'right' });
  expect(layout).toMatchObject({ width: 30, height: 40 });
  expect(layout.lines.map(({ x }) => x)).toEqual([0, 0]);
});

test('an ellipsis ends text that is cut short', () => {
  expect(drawn(lay('one two three', 60, { wrap: false, ellipsis: true }))).toEqual(['one t', '…']);
  expect(drawn(lay('one two three four', 50, { maxLines: 2, ellipsis: true }))).toEqual(['one', 'two', '…']);
  expect(drawn(lay('one\ntwo', 500, { maxLines: 1, ellipsis: true }))).toEqual(['one', '…']);
  expect(lay('one two', 30, { maxLines: 1 })).toMatchObject({ isTruncated: true, height: 20 });
  expect(lay('one two', 70, { maxLines: 1, ellipsis: true }).isTruncated).toBe(false);
});

test('runs share a baseline, and a word may span them', () => {
  const layout = lay(['a bi', { text: 'g', fontSize: 40 }], 45);
  expect(linesOf(layout)).toEqual(['a ', 'big']);
  expect(layout.lines[1]).toMatchObject({ y: 20, height: 40, baseline: 52 });
});

test('Hebrew and its numbers come in the right order, in either flow', () => {
  expect(drawn(lay('ab אב 12 גד cd'))).toEqual(['ab ', ' גד', '12', 'אב ', ' cd']);
  expect(drawn(lay('אב cd!', Infinity, { flowDirection: 'rtl' }))).toEqual(['!', 'cd', 'אב ']);
  expect(drawn(lay('אב 😀 גד'))).toEqual(['אב 😀 גד']);
});

test('carets and selections follow the direction of each word', () => {
  const layout = lay('ab אבג');
  expect([3, 4, 5, 6].map((index) => layout.caretAt(index).x)).toEqual([60, 50, 40, 30]);
  expect(layout.caretAt(3, 'previous').x).toBe(30);
  expect(layout.selectionRects(4, 1)).toEqual([
    { x: 10, y: 0, width: 20, height: 20 },
    { x: 50, y: 0, width: 10, height: 20 },
  ]);
});

test('a click past the end of a wrapped line leaves the caret on that line', () => {
  const layout = lay('one two', 40);
  expect(layout.positionAt({ x: 500, y: 5 })).toEqual({ index: 4, affinity: 'previous' });
  expect(layout.caretAt(4, 'previous')).toMatchObject({ x: 40, y: 0 });
  expect(layout.caretAt(4)).toMatchObject({ x: 0, y: 20 });
  expect(lay('').caretAt(0)).toEqual({ x: 0, y: 0, width: 0, height: 20 });
});

test('any text keeps all its characters, fits, and finds each caret again by its place', () => {
  const part = fc.constantFrom('a', 'word', ' ', '-', '\n', 'אבג', 'عربي', '12', '日本', '。', FAMILY, 'e\u0301', '\t');
  const texts = fc.array(part, { maxLength: 25 }).map((parts) => parts.join(''));
  const check = (text, width, flowDirection) => {
    const layout = lay(text, width, { flowDirection });
    expect(linesOf(layout).join('')).toBe(text.replaceAll('\n', ''));
    expect(layout.width).toBeLessThanOrEqual(width);
    expect(linesOf(lay(text, layout.width, { flowDirection }))).toEqual(linesOf(layout));
    const stops = [...new Intl.Segmenter().segment(text)].map(({ index }) => index);
    for (const index of stops) {
      const caret = layout.caretAt(index);
      const found = layout.positionAt(caret);
      expect([...stops, text.length]).toContain(found.index);
      expect(layout.caretAt(found.index, found.affinity)).toEqual(caret);
    }
  };
  fc.assert(fc.property(texts, fc.integer({ min: 40, max: 200 }), fc.constantFrom('ltr', 'rtl'), check), { seed: 3 });
});

test('a very long word is broken into lines', () => {
  expect(lay('x'.repeat(100_000), 1000).lines).toHaveLength(1000);
});

test('bad input is refused by name', () => {
  expect(() => lay(5)).toThrow(/TextLayout: text must be a string; got 5/);
  expect(() => lay('a', NaN)).toThrow(/maxWidth/);
  expect(() => lay('a', 9, { lineHeight: 24 })).toThrow(/lineHeight must be a multiple of the font size/);
  expect(() => lay([{ text: 'a', bold: true }])).toThrow(/cannot set bold/);
  expect(() => lay('x'.repeat(1_000_001))).toThrow(/at most 1000000 characters/);
});

test('an option or an affinity that does not exist is refused', () => {
  expect(() => lay('a', 99, { foreground: 'red' })).toThrow(/TextLayout: an option must be .*fontSize.*'foreground'/);
  expect(() => lay('a').caretAt(0, 'prev' as never)).toThrow(/affinity must be/);
});

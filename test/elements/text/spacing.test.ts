// In Node a character is half the font size wide: 10 pixels here.
import { expect, test } from 'vitest';
import { Canvas, exportSvg, loadScene, Rectangle, saveScene, TextBlock, TextLayout } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const font = { fontSize: 20 };
const justified = { ...font, textAlign: 'justify' } as const;

const caretsOf = (layout: TextLayout, ...indices: number[]) => indices.map((index) => layout.caretAt(index).x);
const linesOf = ({ lines, _fragments }: TextLayout) =>
  lines.map(({ baseline }) =>
    _fragments
      .filter((fragment) => fragment.baseline === baseline)
      .map(({ text }) => text)
      .join(''),
  );

test('letter and word spacing move carets, selections and the nearest position', () => {
  const layout = new TextLayout('ab cd', { ...font, letterSpacing: 2, wordSpacing: 5 });
  expect(caretsOf(layout, 0, 1, 2, 3, 4, 5)).toEqual([0, 12, 24, 41, 53, 65]);
  expect(layout.selectionRects(2, 4)).toMatchObject([{ x: 24, width: 29 }]);
  expect(layout.positionAt({ x: 42, y: 5 }).index).toBe(3);
});

test('a run has its own spacing, even at a space that starts it', () => {
  const layout = new TextLayout(['ab', { text: ' cd', letterSpacing: -1, wordSpacing: 8 }], {
    ...font,
    letterSpacing: 2,
  });
  expect(caretsOf(layout, 2, 3, 5)).toEqual([24, 41, 59]);
});

test('spacing decides where lines wrap and are elided', () => {
  expect(linesOf(new TextLayout('ab cd', font, 55))).toEqual(['ab cd']);
  expect(linesOf(new TextLayout('ab cd', { ...font, letterSpacing: 2 }, 55))).toEqual(['ab', 'cd']);
  expect(linesOf(new TextLayout('ab cd', { ...font, wordSpacing: 6 }, 55))).toEqual(['ab', 'cd']);
  const elided = new TextLayout('abcdefgh', { ...font, letterSpacing: 5, wrap: false, ellipsis: true }, 65);
  expect([linesOf(elided), elided.width]).toEqual([['abc…'], 60]);
});

test('spacing that overlaps letters gives no negative width', () => {
  expect(new TextLayout('a b', { ...font, letterSpacing: -50, wordSpacing: -50 }).width).toBe(0);
});

test('justified lines fill the width, but for the last of each paragraph', () => {
  const layout = new TextLayout('a b c ddddd e\nf g', justified, 80);
  expect(layout.lines.map(({ x, width }) => [x, width])).toEqual([
    [0, 80],
    [0, 70],
    [0, 30],
  ]);
  expect(caretsOf(layout, 1, 2, 4, 5)).toEqual([10, 35, 70, 80]);
  expect(layout._fragments[0].words!.map(({ x }) => x)).toEqual([0, 35, 70]);
});

test('right-to-left text is justified from the right', () => {
  const layout = new TextLayout('א ב ג דדדדד', { ...justified, flowDirection: 'rtl' }, 80);
  expect(caretsOf(layout, 0, 1, 2, 4, 6)).toEqual([80, 70, 45, 10, 80]);
  expect(layout._fragments[0].words!.map(({ x, width }) => x + width)).toEqual([80, 45, 10]);
});

test('ideographs are justified between them, and a lone word is not', () => {
  expect(caretsOf(new TextLayout('一二三四', justified, 70), 1, 2)).toEqual([25, 50]);
  expect(new TextLayout('一二三四', justified, 70).caretAt(3, 'previous').x).toBe(70);
  expect(new TextLayout('abcd efgh', justified, 70).width).toBe(40);
});

test('a soft hyphen shows only at a break, and needs room there', () => {
  const text = 'ab cd\u00adef\u00adgh';
  expect(linesOf(new TextLayout(text, font))).toEqual(['ab cdefgh']);
  expect(new TextLayout(text, font).width).toBe(90);
  expect(linesOf(new TextLayout(text, font, 80))).toEqual(['ab cdef-', 'gh']);
  expect(linesOf(new TextLayout(text, font, 75))).toEqual(['ab cd-', 'efgh']);
  expect(linesOf(new TextLayout(text, font, 55))).toEqual(['ab', 'cdef-', 'gh']);
  expect(linesOf(new TextLayout('ab\u00ad', font, 25))).toEqual(['ab']);
  expect(linesOf(new TextLayout('אב\u00adגד', font, 35))).toEqual(['-אב', 'גד']);
});

test('a block that is edited or restyled has the lines of a new one', () => {
  const block = new TextBlock({ ...font, text: 'a b cd\u00adefg h\ni j', width: 80 });
  const ui = createTestSurface({ root: new Canvas({ children: [block] }) });
  const shapeOf = ({ _fragments }: TextLayout) =>
    _fragments.map(({ text, x, width, words }) => [text, x, width, words]);
  const changes = [
    { textAlign: 'justify' },
    { text: `${block.text}k` },
    { wordSpacing: 3 },
    { letterSpacing: 1 },
  ] as const;
  for (const change of changes) {
    ui.flush();
    block.set(change);
    ui.flush();
    expect(shapeOf(block.textLayout)).toEqual(shapeOf(new TextLayout(block.text, block, 80)));
  }
});

test("a stroke takes no room, and a shape's stroke is not its label's", () => {
  expect(new TextLayout('ab', { ...font, stroke: 'red', strokeWidth: 9 }).width).toBe(20);
  expect(new TextLayout('ab', new Rectangle({ stroke: 'red' }))._strokes).toBeNull();
  const block = new TextBlock({ runs: ['a', { text: 'b', stroke: null }], stroke: 'red', foreground: null });
  expect(exportSvg(block).match(/stroke="#ff0000".*>.</g)).toEqual([expect.stringMatching(/>a<$/)]);
});

test('the options are saved, and bad ones are named', () => {
  const props = { letterSpacing: 2, wordSpacing: -1, stroke: 'red', strokeWidth: 3, textAlign: 'justify' } as const;
  const loaded = loadScene(saveScene(new TextBlock(props))) as TextBlock;
  for (const [name, value] of Object.entries(props)) expect(loaded[name]).toBe(value);
  expect(() => new TextBlock({ letterSpacing: NaN })).toThrow('letterSpacing');
  expect(() => new TextLayout([{ text: 'a', strokeWidth: -1 }])).toThrow('strokeWidth');
});

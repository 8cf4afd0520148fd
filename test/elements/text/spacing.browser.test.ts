import { expect, test } from 'vitest';
import { Canvas, conicGradient, linearGradient, TextBlock, TextLayout, type Props } from 'scenewright';
import { canvasReference, mismatches, openOutputs, type View } from '../../render/svg-reference.js';
import { addDiv, freshPixelsOf, largestDifference, mount, pixelsOf } from '../../support/page.js';

const font = { fontSize: 40, fontFamily: 'sans-serif' };
const VIEWS: View[] = [
  [1, 10, 10],
  [4, -100, -20],
];

/** A block, and how a canvas draws the same. */
const CASES: [string, Props<TextBlock>, (context: OffscreenCanvasRenderingContext2D, baseline: number) => void][] = [
  [
    'spaced',
    { text: 'A fine day', letterSpacing: 4, wordSpacing: 15 },
    (context, y) => Object.assign(context, { letterSpacing: '4px', wordSpacing: '15px' }).fillText('A fine day', 0, y),
  ],
  [
    'tight',
    { text: 'A fine day', letterSpacing: -3 },
    (context, y) => Object.assign(context, { letterSpacing: '-3px' }).fillText('A fine day', 0, y),
  ],
  [
    'spaced right-to-left',
    { text: 'שלום עולם', letterSpacing: 4, wordSpacing: 15 },
    (context, y) => Object.assign(context, { letterSpacing: '4px', wordSpacing: '15px' }).fillText('שלום עולם', 0, y),
  ],
  [
    'stroked and faded',
    { text: 'Wave', foreground: 'blue', stroke: 'red', strokeWidth: 3, opacity: 0.5 },
    (context, y) => {
      Object.assign(context, { fillStyle: '#8080ff', strokeStyle: '#ff8080', lineWidth: 3, miterLimit: 4 });
      context.fillText('Wave', 0, y);
      context.strokeText('Wave', 0, y);
    },
  ],
  [
    'outlined with a gradient that reflects',
    {
      text: 'Wave',
      foreground: null,
      stroke: linearGradient({ stops: ['red', 'blue'], to: { x: 50, y: 0 }, units: 'element', spread: 'reflect' }),
      strokeWidth: 2,
    },
    (context, y) => {
      const strokeStyle = context.createLinearGradient(0, 0, 150, 0);
      ['red', 'blue', 'red', 'blue'].forEach((color, i) => strokeStyle.addColorStop(i / 3, color));
      Object.assign(context, { strokeStyle, lineWidth: 2, miterLimit: 4 }).strokeText('Wave', 0, y);
    },
  ],
  [
    'conic',
    { text: 'Wave', foreground: conicGradient({ stops: ['red', 'blue'], center: { x: 50, y: 30 }, units: 'element' }) },
    (context, y) => {
      const fillStyle = context.createConicGradient(-Math.PI / 2, 50, 30);
      ['red', 'blue'].forEach((color, offset) => fillStyle.addColorStop(offset, color));
      Object.assign(context, { fillStyle }).fillText('Wave', 0, y);
    },
  ],
];

test.each(CASES)('%s text is as a canvas draws it', async (_, props, reference) => {
  const draw = await openOutputs();
  const create = () => [new TextBlock({ ...font, ...props })];
  const { baseline } = create()[0].textLayout.lines[0];
  for (const view of VIEWS) {
    const expected = canvasReference((context) => {
      Object.assign(context, { font: '40px sans-serif', textRendering: 'geometricPrecision', fillStyle: 'black' });
      reference(context, baseline);
    }, view);
    expect(mismatches(await draw(create, view), expected), `${view}`).toEqual([]);
  }
});

test.each([
  ['ltr', 'Some extra\u00ador\u00addi\u00adnar\u00adi\u00adly long words sit in a narrow col\u00adumn of plain text.'],
  ['rtl', 'שלום עולם זהו משפט ארוך עם כמה מילים with some English בתוך הטור הצר הזה'],
] as const)('justified and spaced %s text has each word where CSS puts it', (flowDirection, text) => {
  const style = 'font:20px/26px sans-serif;text-rendering:geometricPrecision;letter-spacing:1px;word-spacing:3px';
  const div = addDiv(`position:fixed;left:0;top:0;width:230px;text-align:justify;direction:${flowDirection};${style}`);
  div.textContent = text;
  const options = { fontSize: 20, fontFamily: 'sans-serif', letterSpacing: 1, wordSpacing: 3, flowDirection };
  const layout = new TextLayout(text, { ...options, textAlign: 'justify' }, 230);
  expect(layout.lines.length).toBeGreaterThan(2);
  for (const { index } of text.matchAll(/(?<=^| )./g)) {
    const range = new Range();
    range.setStart(div.firstChild!, index);
    range.setEnd(div.firstChild!, index + 1);
    const { x, y, height } = range.getBoundingClientRect();
    expect(layout.lineIndexAt(index), `line of ${index}`).toBe(Math.floor((y + height / 2) / 26));
    expect(Math.abs(layout.selectionRects(index, index + 1)[0].x - x), `x of ${index}`).toBeLessThan(1);
  }
});

test('a wide stroke that goes leaves nothing behind', async () => {
  const block = new TextBlock({ ...font, x: 60, y: 60, text: 'WAV', stroke: 'red', strokeWidth: 24, letterSpacing: 9 });
  const surface = await mount({ root: new Canvas({ children: [block] }) });
  surface.flush();
  block.set({ stroke: null, letterSpacing: 0 });
  surface.flush();
  expect(largestDifference(pixelsOf(surface), await freshPixelsOf(surface))).toBe(0);
});

import { expect, test } from 'vitest';
import { Canvas, conicGradient, linearGradient, Path, radialGradient, Rectangle, type Paint } from 'scenewright';
import { freshPixelsOf, largestDifference, mount, pixelsOf } from '../../support/page.js';
import { canvasReference, mismatches, openOutputs, svgReference, type View } from '../svg-reference.js';

const VIEWS: View[] = [
  [1, 0, 0],
  [0.5, 20, 20],
  [12, -1500, -900],
];

const stops = ['#f00', [0.4, '#ff0'], '#00f'] as const;
const STOPS = '<stop stop-color="#f00"/><stop offset=".4" stop-color="#ff0"/><stop offset="1" stop-color="#00f"/>';
const skew = { a: 0.9, b: 0.3, c: -0.2, d: 1.1, e: 0.1, f: -0.2 };
const SKEW = 'gradientTransform="matrix(.9 .3 -.2 1.1 .1 -.2)"';
const linear = (attributes: string, content = STOPS) =>
  `<linearGradient id="p" ${attributes}>${content}</linearGradient>`;
const radial = (attributes: string) => `<radialGradient id="p" ${attributes}>${STOPS}</radialGradient>`;
const short = { stops, from: { x: 0.4, y: 0.4 }, to: { x: 0.55, y: 0.5 } };
const SHORT = 'x1=".4" y1=".4" x2=".55" y2=".5"';

const CASES: [string, Paint, string][] = [
  ['repeats', linearGradient({ ...short, spread: 'repeat' }), linear(`${SHORT} spreadMethod="repeat"`)],
  [
    'reflects, transformed',
    linearGradient({ ...short, spread: 'reflect', transform: skew }),
    linear(`${SHORT} spreadMethod="reflect" ${SKEW}`),
  ],
  [
    "is in the element's units",
    linearGradient({ stops, from: { x: 60, y: 0 }, to: { x: 250, y: 90 }, units: 'element', transform: skew }),
    linear(`x1="60" x2="250" y2="90" gradientUnits="userSpaceOnUse" ${SKEW}`),
  ],
  [
    'is not premultiplied',
    linearGradient({ stops: ['#f00', '#00f0'], premultiplied: false }),
    linear('x2="0" y2="1"', '<stop stop-color="#f00"/><stop offset="1" stop-color="#00f" stop-opacity="0"/>'),
  ],
  [
    'has a focus',
    radialGradient({ stops, focus: { x: 0.3, y: 0.6 }, transform: skew }),
    radial(`fx=".3" fy=".6" ${SKEW}`),
  ],
  [
    'has a wide focus and reflects',
    radialGradient({ stops, radius: 0.25, focus: { x: 0.45, y: 0.5 }, focusRadius: 0.1, spread: 'reflect' }),
    radial('r=".25" fx=".45" fr=".1" spreadMethod="reflect"'),
  ],
  [
    'repeats in rings',
    radialGradient({ stops, radius: 0.15, spread: 'repeat' }),
    radial('r=".15" spreadMethod="repeat"'),
  ],
  ['has its focus on its circle', radialGradient({ stops, focus: { x: 0, y: 0.5 } }), radial('fx="0"')],
  [
    'is a cone',
    radialGradient({ stops, radius: 0.25, focus: { x: 0.1, y: 0.3 }, focusRadius: 0.05, spread: 'reflect' }),
    radial('r=".25" fx=".1" fy=".3" fr=".05" spreadMethod="reflect"'),
  ],
  [
    'runs inward',
    radialGradient({ stops, radius: 0.2, focusRadius: 0.4, spread: 'reflect' }),
    radial('r=".2" fr=".4" spreadMethod="reflect"'),
  ],
];

const OUTLINE = 'M40 40H340V240H40Z';
const shapesIn = (paint: Paint) => () => [new Path({ data: OUTLINE, fill: paint, stroke: paint, strokeWidth: 40 })];

test.each(CASES)('a gradient that %s fills and strokes as in SVG, at any zoom', async (_, paint, server) => {
  const draw = await openOutputs();
  const markup = `${server}<path d="${OUTLINE}" fill="url(#p)" stroke="url(#p)" stroke-width="40"/>`;
  for (const view of VIEWS) {
    expect(mismatches(await draw(shapesIn(paint), view), await svgReference(markup, view)), `${view}`).toEqual([]);
  }
});

test('a box with a repeating fill keeps its own gradient stroke', async () => {
  const draw = await openOutputs();
  const [fill, stroke] = [CASES[0][1], linearGradient({ stops: ['black', 'lime'] })];
  const ring =
    '<linearGradient id="q" x2="0" y2="200" gradientUnits="userSpaceOnUse"><stop/><stop offset="1" stop-color="lime"/>';
  const markup =
    `${CASES[0][2]}${ring}</linearGradient><rect width="300" height="200" fill="url(#p)"/>` +
    '<rect x="10" y="10" width="280" height="180" fill="none" stroke="url(#q)" stroke-width="20"/>';
  const pictures = await draw(
    () => [new Rectangle({ width: 300, height: 200, fill, stroke, strokeWidth: 20 })],
    VIEWS[0],
    true,
  );
  expect(mismatches(pictures, await svgReference(markup, VIEWS[0]))).toEqual([]);
});

test('a conic gradient starts at the top and keeps its angles in a wide box, as in CSS', async () => {
  const draw = await openOutputs();
  const paint = conicGradient({
    stops: ['red', [0.3, 'gold'], [0.3, 'teal'], 'blue'],
    center: { x: 0.35, y: 0.25 },
    angle: 40,
  });
  for (const view of VIEWS) {
    const expected = canvasReference((context) => {
      const gradient = context.createConicGradient((-50 * Math.PI) / 180, 145, 90);
      ['red', 'gold', 'teal', 'blue'].forEach((color, i) => gradient.addColorStop([0, 0.3, 0.3, 1][i], color));
      context.fillStyle = gradient;
      context.fillRect(20, 20, 340, 240);
    }, view);
    expect(mismatches(await draw(shapesIn(paint), view, view[0] === 1), expected), `${view}`).toEqual([]);
  }
});

test("a conic gradient can be transformed in the element's units", async () => {
  const draw = await openOutputs();
  const paint = conicGradient({ stops: ['red', 'blue'], center: { x: 200, y: 60 }, units: 'element', transform: skew });
  const expected = canvasReference((context) => {
    context.rect(20, 20, 340, 240);
    context.transform(skew.a, skew.b, skew.c, skew.d, skew.e, skew.f);
    const gradient = (context.fillStyle = context.createConicGradient(-Math.PI / 2, 200, 60));
    ['red', 'blue'].forEach((color, offset) => gradient.addColorStop(offset, color));
    context.fill();
  }, VIEWS[0]);
  expect(mismatches(await draw(shapesIn(paint), VIEWS[0]), expected)).toEqual([]);
});

test('gradients of every shape share a draw call, and a partial redraw equals a full one', async () => {
  const paints = [...CASES.map(([, paint]) => paint), conicGradient({ stops })];
  const boxes = paints.map((fill, i) => new Rectangle({ x: 30 * i, y: 10, width: 40, height: 40, fill }));
  const dot = new Rectangle({ x: 5, y: 20, width: 200, height: 9, fill: 'black' });
  const surface = await mount({ root: new Canvas({ children: [...boxes, dot] }) });
  surface.flush();
  expect(surface.stats.drawCalls).toBe(1);
  dot.x = 120;
  surface.flush();
  expect(largestDifference(pixelsOf(surface), await freshPixelsOf(surface))).toBe(0);
});

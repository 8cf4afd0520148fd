import * as icons from '@mdi/js';
import { expect, test } from 'vitest';
import { hitsPoint } from '../../../scene/drawing/hit.js';
import type { ShapeOp } from '../../../scene/drawing/operations.js';
import { matrix, transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import { parseColor } from '../../../scene/paint/color.js';
import { Samples, pathOp } from './samples.js';

const canvas = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;

/** Tries random points. Both sides approximate curves, so a point counts only if Canvas 2D agrees all round it. */
function compare(op: ShapeOp, m: Matrix, samples: Samples, margin: number, isIn: (x: number, y: number) => boolean) {
  const { minX, minY, maxX, maxY } = op.kind === 'path' ? op.geometry.bounds : expect.unreachable();
  const pad = op.pen?.width ?? 1;
  const result = { hits: 0, wrong: [] as string[] };
  canvas.setTransform(m);
  for (let count = 0; count < 150; count++) {
    const local = { x: samples.between(minX - pad, maxX + pad), y: samples.between(minY - pad, maxY + pad) };
    const { x, y } = transformPoint(m, local);
    const expected = isIn(x, y);
    if (expected) result.hits++;
    if (hitsPoint(op, m, x, y, 0) === expected) continue;
    const around = Array.from({ length: 48 }, (_, step) => {
      const reach = (margin * (1 + (step % 3))) / 3;
      return isIn(x + reach * Math.cos(step), y + reach * Math.sin(step));
    });
    if (around.every((answer) => answer === expected)) result.wrong.push(`${local.x},${local.y} should be ${expected}`);
  }
  return result;
}

test('fills of random paths are hit where Canvas 2D says, by both rules', () => {
  const samples = new Samples(1);
  let hits = 0;
  for (let count = 0; count < 300; count++) {
    const data = samples.path();
    const fillRule = samples.pick(['nonzero', 'evenodd'] as const);
    const path = new Path2D(data);
    const op = pathOp(data, { fill: 'red', fillRule });
    const result = compare(op, samples.matrix(), samples, 0.1, (x, y) => canvas.isPointInPath(path, x, y, fillRule));
    expect(result.wrong, data).toEqual([]);
    hits += result.hits;
  }
  expect(hits).toBeGreaterThan(5000);
});

test('real icons are hit where Canvas 2D says', () => {
  const samples = new Samples(2);
  const chosen = Object.entries(icons).filter(([name], index) => name.startsWith('mdi') && index % 10 === 0);
  expect(chosen.length).toBeGreaterThan(700);
  for (const [name, data] of chosen) {
    const path = new Path2D(data);
    const op = pathOp(data, { fill: 'red' });
    const result = compare(op, matrix(10, 0, 0, 10), samples, 0.1, (x, y) => canvas.isPointInPath(path, x, y));
    expect(result.wrong, name).toEqual([]);
  }
});

test.each([
  { name: 'thick strokes of straight lines', letters: 'LLHV', maxWidth: 40, dashed: false },
  { name: 'dashed strokes of straight lines', letters: 'LLHV', maxWidth: 16, dashed: true },
  { name: 'strokes of curves', letters: undefined, maxWidth: 10, dashed: false },
  { name: 'dashed strokes of curves', letters: undefined, maxWidth: 6, dashed: true },
])('$name are hit where Canvas 2D says', ({ letters, maxWidth, dashed }) => {
  const samples = new Samples(3);
  const wrong = [];
  let hits = 0;
  for (let count = 0; count < 200; count++) {
    const data = samples.path(letters);
    const dash = dashed ? [samples.between(5, 30), samples.between(5, 20)] : [];
    const style = { ...samples.stroke(maxWidth), dash, dashOffset: samples.between(-40, 40) };
    const { lineCap, lineJoin, miterLimit } = style;
    // A browser's own curves and their lengths are good to about half a unit, so both work at a large scale. The
    // path itself is scaled, because WebKit flattens it no more finely under a transform.
    const m = matrix(20, 0, 0, 20, 7, 3);
    Object.assign(canvas, { lineCap, lineJoin, miterLimit, lineWidth: 20 * style.strokeWidth });
    canvas.setLineDash(dash.map((length) => 20 * length));
    canvas.lineDashOffset = 20 * style.dashOffset;
    const path = new Path2D();
    path.addPath(new Path2D(data), m);
    const result = compare(pathOp(data, style), m, samples, 2, (x, y) => {
      canvas.resetTransform();
      return canvas.isPointInStroke(path, x, y);
    });
    if (result.wrong.length > 0) wrong.push(`${data} ${JSON.stringify(style)} ${result.wrong.join('; ')}`);
    hits += result.hits;
  }
  expect(wrong).toEqual([]);
  expect(hits).toBeGreaterThan(1500);
});

test.each([
  'RebeccaPurple',
  '#1a8',
  'rgb(10% 20% 90%)',
  'hsl(-1.2rad 60% 40%)',
  'hsla(200, 80%, 70%, 1)',
  'hwb(0.3turn 20% 30%)',
  'hwb(10 80% 60%)',
  'lab(55% 40 -30)',
  'lab(5 2 2)',
  'lch(70 40% 130)',
  'oklab(0.6 -0.1 25%)',
  'oklch(70% 0.12 250deg)',
])('%s is the colour the browser paints', (css) => {
  canvas.resetTransform();
  canvas.fillStyle = css;
  canvas.fillRect(0, 0, 1, 1);
  const { r, g, b } = parseColor(css)!;
  const painted = canvas.getImageData(0, 0, 1, 1).data;
  [r, g, b].forEach((channel, index) => expect(Math.abs(channel * 255 - painted[index])).toBeLessThan(1));
});

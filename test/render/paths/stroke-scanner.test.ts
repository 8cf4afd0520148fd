import fc from 'fast-check';
import { expect, test } from 'vitest';
import { record } from '../../../scene/drawing/drawing-context.js';
import type { PathOp } from '../../../scene/drawing/operations.js';
import { strokeContours } from '../../../scene/drawing/outline.js';
import type { ShapeStyle } from '../../../scene/drawing/shape-style.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY } from '../../../scene/geometry/matrix.js';
import { centreLineCoverage, fillCoverage } from './coverage.js';

const SIDE = 64;
const WINDOW = new Bounds().set(0, 0, SIDE, SIDE);

const stroke = (data: string, style: ShapeStyle) =>
  record({ draw: (ctx) => ctx.path(data, { stroke: 'black', ...style }) }) as PathOp;
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** How the centre lines' coverage differs from that of the outlines: at worst, and as a share of all their ink. */
function compare(ops: PathOp[]) {
  let [worst, error, ink] = [0, 0, 0];
  for (const op of ops) {
    const theirs = fillCoverage(strokeContours(op, IDENTITY, 1), WINDOW);
    const errors = centreLineCoverage(op, WINDOW).map((coverage, index) => Math.abs(coverage - theirs[index]));
    worst = Math.max(worst, ...errors);
    error += sum(errors);
    ink += sum(theirs);
  }
  return { worst, share: error / ink };
}

/** Lines through points that are spread evenly, some outside the window. */
function polylines(seed: number, count: number, most: number) {
  let state = seed;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return Array.from({ length: count }, (_, index) => {
    const numbers = Array.from({ length: 2 * (2 + (index % (most - 1))) }, () => random() * 72 - 4);
    return { data: `M${numbers.join(' ')}${index % 3 === 1 ? 'Z' : ''}`, fraction: random() };
  });
}

test.each([
  ['round', 'round'],
  ['miter', 'butt'],
  ['miter', 'square'],
  ['round', 'butt'],
] as const)('a stroke with %s joins and %s caps covers what its outline does', (lineJoin, lineCap) => {
  const ops = polylines(12345, 60, 5).map(({ data, fraction }) => {
    return stroke(data, { strokeWidth: 1.1 + 10.9 * fraction ** 2, lineJoin, lineCap, miterLimit: 15 });
  });
  const { worst, share } = compare(ops);
  // Where two edges close in on each other, a pixel has the greater of their shares and not the sum. And a join
  // may show past the flat cap of a segment that is shorter than the stroke is wide. Either is half a pixel or so.
  expect(worst).toBeLessThan(140);
  expect(share).toBeLessThan(0.01);
});

test.each([
  ['a right angle', 'M10.3 10.6 40 20.2 30.1 50', 'butt', 48],
  ['a sharp mitre', 'M5 20.3 40 28 5.5 39', 'butt', 100],
  ['a mitre past its limit', 'M5 29.3 50.4 30 5.5 31', 'butt', 100],
  ['a flat end after steps shorter than its width', 'M10 10 10.4 10.3 10.8 10.6 11.2 10.9 50 40', 'butt', 48],
  ['a round dot', 'M20.3 20.6Z', 'round', 48],
  ['a square dot', 'M20.3 20.6l0 0', 'square', 48],
  ['a curve', 'M5 50C20-30 40 90 60 10', 'round', 48],
] as const)('%s has its shape', (_, data, lineCap, most) => {
  const { worst, share } = compare([stroke(data, { strokeWidth: 5, lineCap })]);
  expect(worst).toBeLessThanOrEqual(most);
  expect(share).toBeLessThan(0.05);
});

test('a dot with butt caps, and a move alone, paint nothing', () => {
  expect(sum(centreLineCoverage(stroke('M20 20l0 0', { strokeWidth: 5 }), WINDOW))).toBe(0);
  expect(sum(centreLineCoverage(stroke('M20 20M-9-9l1 1', { strokeWidth: 5, lineCap: 'round' }), WINDOW))).toBe(0);
});

test('a straight hairline covers what its outline does', () => {
  const lines = polylines(777, 90, 2).filter(({ data }) => !data.endsWith('Z'));
  const { worst, share } = compare(
    lines.map(({ data, fraction }) => stroke(data, { strokeWidth: 0.1 + 0.9 * fraction })),
  );
  expect(worst).toBeLessThanOrEqual(48);
  expect(share).toBeLessThan(0.04);
});

test.each([0.1, 0.5, 1])('a hairline %d wide, in steps far shorter than a pixel, has the ink of its area', (width) => {
  const points = Array.from({ length: 900 }, (_, i) => {
    return `${32 + 25 * Math.cos((i * Math.PI) / 450)} ${32 + 25 * Math.sin((i * Math.PI) / 450)}`;
  });
  const ink = sum(centreLineCoverage(stroke(`M${points.join(' ')}Z`, { strokeWidth: width }), WINDOW)) / 255;
  expect(ink / (50 * Math.PI * width)).toBeCloseTo(1, 1);
});

test('a window changes no pixel inside it', () => {
  const [corner, side] = [fc.integer({ min: 0, max: 30 }), fc.integer({ min: 1, max: 34 })];
  const ops = polylines(99, 40, 6).map(({ data, fraction }) => stroke(data, { strokeWidth: 0.2 + 6 * fraction ** 2 }));
  const property = fc.property(fc.constantFrom(...ops), corner, corner, side, side, (op, x, y, width, height) => {
    const whole = centreLineCoverage(op, WINDOW);
    const errors = centreLineCoverage(op, Bounds.of({ x, y, width, height })).map((coverage, index) => {
      return Math.abs(coverage - whole[(y + Math.floor(index / width)) * SIDE + x + (index % width)]);
    });
    expect(Math.max(...errors)).toBeLessThanOrEqual(1);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

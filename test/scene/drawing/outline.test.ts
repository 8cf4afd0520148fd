import { expect, test } from 'vitest';
import { addExtent } from '../../../scene/drawing/extent.js';
import { strokeContours } from '../../../scene/drawing/outline.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { passesNear, windingAt, type Contour } from '../../../scene/geometry/contour.js';
import { flattenPath } from '../../../scene/geometry/flatten.js';
import { IDENTITY, matrix } from '../../../scene/geometry/matrix.js';
import { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import { Samples, opOf, pathOp } from './samples.js';

const stroke = 'black';

/** Counts overlaps twice, as a rasterizer that accumulates coverage does. */
function signedArea(contours: readonly Contour[]): number {
  let area = 0;
  for (const { points } of contours) {
    for (let to = 0, from = points.length - 2; to < points.length; from = to, to += 2) {
      area += (points[from] * points[to + 1] - points[to] * points[from + 1]) / 2;
    }
  }
  return Math.abs(area);
}

function boundsOf(contours: readonly Contour[]): Bounds {
  const bounds = new Bounds();
  for (const { points } of contours) {
    for (let at = 0; at < points.length; at += 2) bounds.add(points[at], points[at + 1], points[at], points[at + 1]);
  }
  return bounds;
}

test.each([
  ['a corner does not overlap itself', 'M0 0H100V100', {}, 2000],
  ['a bevel cuts the corner', 'M0 0H100V100', { lineJoin: 'bevel' }, 1987.5],
  ['a mitre over the limit is bevelled', 'M0 0H100V100', { miterLimit: 1.4 }, 1987.5],
  ['a closed path has no caps', 'M0 0H100V100H0Z', { lineCap: 'square' }, 4000],
  ['a subpath of no length is a square dot', 'M5 5Z', { lineCap: 'square' }, 100],
  ['a subpath of no length has no butt cap', 'M5 5L5 5', {}, 0],
  ['dashes of no length are dots', 'M0 0H90', { lineCap: 'square', dash: [0, 20] }, 500],
  ['dashes too many to draw are solid', 'M0 0H1000', { dash: [1e-9] }, 10_000],
] as const)('%s', (_, data, style, area) => {
  const op = pathOp(data, { stroke, strokeWidth: 10, ...style });
  expect(signedArea(strokeContours(op, IDENTITY, 1))).toBeCloseTo(area);
});

test('a dash across the start of a closed path keeps its corner', () => {
  const op = pathOp('M0 0H100V100H0Z', { stroke, strokeWidth: 10, dash: [60, 40], dashOffset: 30 });
  const contours = strokeContours(op, IDENTITY, 1);
  expect(contours).toHaveLength(4);
  expect(windingAt(contours, -4, -4)).not.toBe(0);
});

test('a very long dashed line costs only what is in view', () => {
  const op = pathOp('M-1e9 0H1e9', { stroke, dash: [5, 5] });
  const contours = strokeContours(op, IDENTITY, 1, new Bounds().set(0, -5, 100, 5));
  expect(contours.length).toBeLessThan(14);
  expect([2, 7, 92, 97].map((x) => windingAt(contours, x, 0) !== 0)).toEqual([true, false, true, false]);
});

test('a stroke that does not scale keeps its width in surface pixels', () => {
  const op = pathOp('M0 0H10', { stroke, strokeWidth: 3, scaleStroke: false });
  expect(boundsOf(strokeContours(op, matrix(10, 0, 0, 50), 2)).toRect()).toEqual({
    x: 0,
    y: -3,
    width: 100,
    height: 6,
  });
  expect(addExtent(op, new Bounds())).toBe(1.5);
});

test.each([true, false])('the stroke of a mirrored box lies inside it (scales: %s)', (scaleStroke) => {
  const op = opOf((ctx) => ctx.box({ x: 0, y: 0, width: 40, height: 20 }, { stroke, strokeWidth: 4, scaleStroke }));
  const contours = strokeContours(op, matrix(-1), 1);
  expect(boundsOf(contours).toRect()).toEqual({ x: -40, y: 0, width: 40, height: 20 });
  expect(signedArea(contours)).toBe(40 * 20 - 32 * 12);
});

test.each([
  'M0 0C100 100 0 100 100 0',
  'M0 50C100 50 100 50 0 50',
  'M0 50Q200 50 50 50',
  'M50 50C50 50 50 50 60 50',
  'random',
])('a thick round stroke of %s covers exactly what is near the path', (given) => {
  const samples = new Samples(4);
  for (let count = 0; count < (given === 'random' ? 150 : 5); count++) {
    const data = given === 'random' ? samples.path() : given;
    const radius = samples.between(1, 40);
    const op = pathOp(data, { stroke, strokeWidth: 2 * radius, lineCap: 'round', lineJoin: 'round' });
    const contours = strokeContours(op, IDENTITY, 1);
    // Going there and back keeps an open contour from being closed by a straight edge.
    const path = flattenPath(PathGeometry.parse(data)._commands, 0.01).map(({ points, closed }) => {
      const back = Array.from(points, (_, at) => points[points.length - 2 - at + 2 * (at % 2)]);
      return { points: closed ? points : [...Array.from(points), ...back], closed };
    });
    for (let tries = 0; tries < 200; tries++) {
      const [x, y] = [samples.between(-30, 130), samples.between(-30, 130)];
      const isInked = windingAt(contours, x, y) !== 0;
      expect(passesNear(path, x, y, radius + (isInked ? 0.1 : -0.1)), `${data} ${radius} ${x},${y}`).toBe(isInked);
    }
  }
});

test('a view changes nothing inside it, and the extent holds the whole stroke', () => {
  const samples = new Samples(5);
  for (let count = 0; count < 200; count++) {
    const style = { ...samples.stroke(20), dash: samples.pick([null, [9, 5]]), scaleStroke: count % 3 > 0 };
    const op = pathOp(samples.path(), style);
    const m = samples.matrix();
    const whole = strokeContours(op, m, 1);
    const painted = boundsOf(whole);
    const extent = new Bounds();
    const reach = addExtent(op, extent);
    expect(
      extent
        .transform(m)
        .inflate(reach + 0.1)
        .contains(painted),
    ).toBe(true);

    for (let tries = 0; tries < 30 && !painted.isEmpty; tries++) {
      const [x, y] = [samples.between(painted.minX, painted.maxX), samples.between(painted.minY, painted.maxY)];
      const part = strokeContours(op, m, 1, new Bounds().set(x, y, x, y));
      expect(windingAt(part, x, y) !== 0).toBe(windingAt(whole, x, y) !== 0);
    }
  }
});

import { expect, test } from 'vitest';
import { clipShape } from '../../../scene/drawing/clip.js';
import { containsPoint, hitsPoint, liesWithinArea, touchesArea } from '../../../scene/drawing/hit.js';
import { fillContours, strokeContours } from '../../../scene/drawing/outline.js';
import { passesNear, windingAt } from '../../../scene/geometry/contour.js';
import { IDENTITY, matrix, rotation, transformPoint } from '../../../scene/geometry/matrix.js';
import { cornersOf } from '../../../scene/geometry/primitives.js';
import { Samples, opOf, pathOp } from './samples.js';

const square = { x: 0, y: 0, width: 100, height: 100 };
const ring = opOf((ctx) => ctx.ellipse(square, { stroke: 'red', strokeWidth: 5 }));
const area = (x: number, y: number, width: number, height: number) => cornersOf({ x, y, width, height });

test('an unfilled shape is hit on its stroke only, and a transparent one all over', () => {
  expect([-1, 2, 50].map((x) => hitsPoint(ring, IDENTITY, x, 50, 0))).toEqual([false, true, false]);
  const clear = opOf((ctx) => ctx.ellipse(square, { fill: 'transparent' }));
  expect(hitsPoint(clear, IDENTITY, 50, 50, 0)).toBe(true);
});

test('tolerance is in surface pixels at any zoom', () => {
  const line = pathOp('M0 0H1000', { stroke: 'red' });
  const zoomedOut = matrix(0.1, 0, 0, 0.1);
  expect([3, 5].map((y) => hitsPoint(line, zoomedOut, 50, y, 4))).toEqual([true, false]);
});

test('a gap between dashes is hit only within tolerance', () => {
  const line = pathOp('M0 0H100', { stroke: 'red', dash: [10, 10] });
  expect([0, 4, 6].map((tolerance) => hitsPoint(line, IDENTITY, 15, 0, tolerance))).toEqual([false, false, true]);
});

test('a shape scaled to nothing is not hit', () => {
  expect(hitsPoint(ring, matrix(0, 0, 0, 0), 0, 0, 5)).toBe(false);
  expect(touchesArea(ring, matrix(0, 0, 0, 0), area(-1, -1, 2, 2))).toBe(false);
});

test('boxes and ellipses are hit exactly where their outlines are', () => {
  const samples = new Samples(6);
  for (let count = 0; count < 600; count++) {
    const rect = { x: 5, y: -5, width: samples.between(15, 90), height: samples.between(15, 90) };
    const style = {
      ...samples.stroke(12),
      fill: samples.pick(['red', null, null]),
      dash: samples.pick([null, null, [7, 5]]),
      scaleStroke: samples.pick([true, false]),
      cornerRadius: samples.pick([0, 3, 20, [40, 0, 8, 2]] as const),
    };
    const op = opOf((ctx) => (count % 2 ? ctx.box(rect, style) : ctx.ellipse(rect, style)));
    const m = samples.pick([samples.matrix(), rotation(count)]);
    const parts = [strokeContours(op, m, 1), op.fill ? fillContours(op, m) : []];
    for (let tries = 0; tries < 60; tries++) {
      const local = { x: samples.between(0, rect.width + 10), y: samples.between(-10, rect.height) };
      const { x, y } = transformPoint(m, local);
      const tolerance = samples.pick([0, 3]);
      const isNear = (reach: number) => parts.some((part) => passesNear(part, x, y, reach));
      if (isNear(tolerance + 0.15) && (tolerance === 0 || !isNear(tolerance - 0.15))) continue;
      const expected = parts.some((part) => windingAt(part, x, y) !== 0) || isNear(tolerance);
      expect(hitsPoint(op, m, x, y, tolerance), JSON.stringify({ op, m, local, tolerance })).toBe(expected);
    }
  }
});

test('a marquee in the empty corner of a diagonal does not touch it', () => {
  const diagonal = pathOp('M0 0L100 100', { stroke: 'red' });
  expect(touchesArea(diagonal, IDENTITY, area(60, 0, 40, 40))).toBe(false);
  expect(touchesArea(diagonal, IDENTITY, area(0, 45, 100, 10).reverse())).toBe(true);
  expect(touchesArea(diagonal, IDENTITY, area(0, 45, 100, 0))).toBe(true);
});

test('a marquee inside a shape touches it only if it is filled', () => {
  const disc = opOf((ctx) => ctx.ellipse(square, { fill: 'red' }));
  expect(touchesArea(ring, IDENTITY, area(40, 40, 20, 20))).toBe(false);
  expect(touchesArea(disc, IDENTITY, area(40, 40, 20, 20))).toBe(true);
  expect(touchesArea(disc, IDENTITY, area(50, 50, 0, 0))).toBe(true);
  expect(touchesArea(disc, IDENTITY, area(0, 0, 10, 10))).toBe(false);
});

test('lying within an area goes by the paint, not the box round it', () => {
  const turned = area(-1, -1, 102, 102).map((corner) => transformPoint(rotation(45), corner));
  expect(liesWithinArea(ring, matrix(1, 0, 0, 1, -50, 20.71), turned)).toBe(true);
  expect(liesWithinArea(ring, matrix(1, 0, 0, 1, -47, 20.71), turned)).toBe(false);
  expect(liesWithinArea(pathOp('M0 1H9', { stroke: 'red', strokeWidth: 4 }), IDENTITY, area(0, 0, 20, 20))).toBe(false);
});

test.each([{ ...square, cornerRadius: 50 }, 'M50 0L100 50 50 100 0 50Z'])('a clip holds only its inside', (clip) => {
  const zoom = matrix(2, 0, 0, 2);
  expect([10, 100].map((at) => containsPoint(clipShape(clip), zoom, at, at))).toEqual([false, true]);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { FillRule } from '../../../scene/drawing/operations.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { fillCoverage } from './coverage.js';

type Polygon = [number, number][];

function coverageOf(polygons: Polygon[], width: number, height: number, rule: FillRule = 'nonzero') {
  const contours = polygons.map((polygon) => ({ points: polygon.flat(), closed: true }));
  return fillCoverage(contours, new Bounds().set(0, 0, width, height), rule);
}

/** The part of a polygon where `inside` is not negative. */
function keep(polygon: Polygon, inside: (point: [number, number]) => number): Polygon {
  return polygon.flatMap((from, index): Polygon => {
    const to = polygon[(index + 1) % polygon.length];
    const share = inside(from) / (inside(from) - inside(to));
    const crossing: Polygon = [[from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share]];
    return [...(inside(from) >= 0 ? [from] : []), ...(inside(from) >= 0 !== inside(to) >= 0 ? crossing : [])];
  });
}

function areaInPixel(polygon: Polygon, left: number, top: number) {
  const column = keep(
    keep(polygon, ([x]) => x - left),
    ([x]) => left + 1 - x,
  );
  const part = keep(
    keep(column, ([, y]) => y - top),
    ([, y]) => top + 1 - y,
  );
  const twice = part.reduce((sum, [x, y], index) => {
    const [nextX, nextY] = part[(index + 1) % part.length];
    return sum + x * nextY - nextX * y;
  }, 0);
  return Math.abs(twice) / 2;
}

test('every pixel gets the area of it that a triangle covers, wherever the window cuts', () => {
  const coordinate = fc.oneof(
    fc.integer({ min: -8, max: 48 }),
    fc.integer({ min: -3000, max: 7000 }).map((n) => n / 97),
  );
  const triangle = fc.array(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 3 });
  const side = fc.integer({ min: 1, max: 64 });
  const property = fc.property(triangle, side, side, (points, width, height) => {
    const errors = coverageOf([points], width, height).map((coverage, index) => {
      return Math.abs(coverage - 255 * areaInPixel(points, index % width, Math.floor(index / width)));
    });
    expect(errors).toHaveLength(width * height);
    expect(Math.max(...errors)).toBeLessThan(0.51);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

const rectangle = (left: number, top: number, right: number, bottom: number): Polygon => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];

test.each([20, 100])('parts that wind opposite ways meet with no seam, in a window of %i pixels', (side) => {
  const beside = [rectangle(0, 0, 9.5, side), rectangle(9.5, 0, side, side).reverse()];
  const above = [rectangle(0, 0, side, 9.5), rectangle(0, 9.5, side, side).reverse()];
  expect(new Set(coverageOf(beside, side, side))).toEqual(new Set([255]));
  expect(new Set(coverageOf(above, side, side))).toEqual(new Set([255]));
});

test('an edge that is drawn twice is no darker, and by the even-odd rule it cancels', () => {
  const twice = [rectangle(1.5, 0, 4, 1), rectangle(1.5, 0, 4, 1)];
  expect(coverageOf(twice, 5, 1)).toEqual([0, 128, 255, 255, 0]);
  expect(coverageOf(twice, 5, 1, 'evenodd')).toEqual([0, 0, 0, 0, 0]);
});

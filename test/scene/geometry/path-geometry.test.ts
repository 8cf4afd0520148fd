import { expect, test } from 'vitest';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { passesNear } from '../../../scene/geometry/contour.js';
import { flattenPath } from '../../../scene/geometry/flatten.js';
import { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import { Samples } from '../drawing/samples.js';

test.each([
  ['', ''],
  ['m1 2 3 4 5 6', 'M1 2L4 6L9 12'],
  ['M1e1-.5.5+2E-1', 'M10 -0.5L0.5 0.2'],
  ['M1,1 h2 v3 H0 V0 z l1 1', 'M1 1L3 1L3 4L0 4L0 0ZM1 1L2 2'],
  ['M0 0C1 1 2 1 3 0s2-1 3 0', 'M0 0C1 1 2 1 3 0C4 -1 5 -1 6 0'],
  ['M0 0Q1 1 2 0t2 0S5 5 6 0', 'M0 0Q1 1 2 0Q3 -1 4 0C4 0 5 5 6 0'],
  ['M0 0A0 5 0 0 1 4 4A5 5 0 0 1 4 4', 'M0 0L4 4'],
])('"%s" reads as "%s"', (data, absolute) => {
  expect(PathGeometry.parse(data).toString()).toBe(absolute);
});

test('arc flags may be packed against the next number', () => {
  expect(PathGeometry.parse('M0 0a5 5 0 0110 10')).toEqual(PathGeometry.parse('M0 0 a 5 5 0 0 1 10 10'));
});

test.each([
  ['L1 1', "expected 'M' or 'm' at position 0"],
  ['M0 0 L10', 'expected a number at position 8, but found the end'],
  ['M0 0 X1', "expected a command letter at position 5, but found 'X1'"],
  ['M0 0Z 1 1', 'expected a command letter at position 6'],
  ['M0 0A1 1 0 2 0 1 1', 'expected an arc flag, 0 or 1, at position 11'],
  ['M1e999 0', 'expected a finite number at position 1'],
  ['M1e308 0h1e308', 'expected numbers that stay finite at position 9'],
])('"%s" is refused', (data, message) => {
  expect(() => PathGeometry.parse(data)).toThrow(SyntaxError);
  expect(() => PathGeometry.parse(data)).toThrow(message);
});

test('bounds are those of a very fine flattening', () => {
  const samples = new Samples(1);
  for (let count = 0; count < 200; count++) {
    const geometry = PathGeometry.parse(samples.path());
    const fine = new Bounds();
    for (const { points } of flattenPath(geometry._commands, 1e-3)) {
      for (let at = 0; at < points.length; at += 2) fine.add(points[at], points[at + 1], points[at], points[at + 1]);
    }
    for (const edge of ['minX', 'minY', 'maxX', 'maxY'] as const) {
      expect(geometry.bounds[edge]).toBeCloseTo(fine[edge], 2);
    }
  }
});

test('a transformed path reads back from its string', () => {
  const samples = new Samples(2);
  for (let count = 0; count < 100; count++) {
    const geometry = PathGeometry.parse(samples.path()).transformed(samples.matrix());
    const copy = flattenPath(PathGeometry.parse(geometry.toString())._commands, 0.01);
    for (const { points } of flattenPath(geometry._commands, 1)) {
      for (let at = 0; at < points.length; at += 2) {
        expect(passesNear(copy, points[at], points[at + 1], 0.02)).toBe(true);
      }
    }
  }
});

test('a huge circle is exact in view and cheap outside it', () => {
  const radius = 1e7;
  const circle = PathGeometry.parse(`M${radius} 0A1 1 0 0 1 ${-radius} 0A1 1 0 0 1 ${radius} 0`);
  const [x, y] = [radius * Math.cos(1), radius * Math.sin(1)];
  const contours = flattenPath(circle._commands, 0.05, new Bounds().set(x, y, x, y).inflate(1000));
  expect(contours[0].points.length / 2).toBeLessThan(50);
  for (let angle = 1 - 9e-5; angle < 1 + 9e-5; angle += 1e-5) {
    expect(passesNear(contours, radius * Math.cos(angle), radius * Math.sin(angle), 0.05)).toBe(true);
  }
});

import { expect, test } from 'vitest';
import { IDENTITY, multiply, translation } from '../../scene/geometry/matrix.js';
import { at, box, ellipse, path, sharedHarness, type Scene } from './harness.js';

const harness = sharedHarness();
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** The lengths of the runs of full ink. Any partial ink fails. */
function solidRuns(ink: number[]) {
  expect(ink.filter((value) => value !== 0 && value !== 255)).toEqual([]);
  const text = ink.map((value) => (value ? '#' : ' ')).join('');
  return text.split(' ').flatMap((run) => (run ? [run.length] : []));
}

function grid(op: ReturnType<typeof box>, pitch: number, scale: number): Scene {
  return (renderer) => {
    for (let i = 0; i < 100; i++) {
      renderer.draw(op, at((i % 10) * pitch * scale, Math.floor(i / 10) * pitch * scale, scale), 1);
    }
  };
}

test.each([
  [1, 1],
  [1.25, 1],
  [1.5, 2],
  [2, 2],
])('at scale %d, every 1 px border in a grid is %i whole pixels', (scale, pixels) => {
  const picture = harness.paint(grid(box(0, 0, 13, 13, { stroke: 'black' }), 17, scale), { pixelRatio: scale });
  expect(solidRuns(picture.darkness(0, 7, 400))).toEqual(Array(20).fill(pixels));
  expect(solidRuns(picture.darkness(7, 0, 1, 400))).toEqual(Array(20).fill(pixels));
});

test.each([1, 1.25, 1.5, 2, 0.37])('at scale %d, translucent neighbours meet with no seam or overlap', (scale) => {
  const side = Math.floor(130 * scale);
  const picture = harness.paint(grid(box(0, 0, 13, 13, { fill: '#0008' }), 13, scale));
  expect(new Set(picture.darkness(0, 0, side, side))).toEqual(new Set([0x88]));
});

test('horizontal and vertical lines, and dashed boxes, are crisp wherever they fall', () => {
  for (const shift of [0, 0.25, 0.5, 0.8]) {
    const picture = harness.paint((renderer) => {
      renderer.draw(path('M8 8H48V40', { stroke: 'black' }), at(shift, shift, 1.25), 1);
      renderer.draw(box(100, 10, 41, 41, { stroke: 'black', dash: [4, 4] }), at(shift, shift), 1);
    });
    expect(solidRuns(picture.darkness(30, 0, 1, 30))).toEqual([1]);
    expect(solidRuns(picture.darkness(0, 30, 90))).toEqual([1]);
    expect(new Set(picture.darkness(0, 0, 90, 60))).toEqual(new Set([0, 255]));
    expect(solidRuns(picture.darkness(103, 0, 1, 20))).toEqual([1]);
  }
});

test('hairlines at 10% are faint and unbroken', () => {
  const hairlines = [
    box(0, 103, 3000, 1),
    path('M0 105H3000', { stroke: 'black' }),
    path('M0 50C1000 50 2000 350 3000 350', { stroke: 'black' }),
  ];
  for (const op of hairlines) {
    const picture = harness.paint((renderer) => renderer.draw(op, at(0, 0, 0.1), 1));
    for (let x = 1; x < 299; x++) expect(Math.abs(sum(picture.darkness(x, 0, 1, 50)) - 25.5)).toBeLessThan(4);
  }
});

test.each([0.01, 0.03, 0.07])('a field of boxes at scale %d carries as much ink as its area', (scale) => {
  const op = box(0, 0, 40, 24, { fill: 'black', cornerRadius: 2 });
  const picture = harness.paint((renderer) => {
    for (let i = 0; i < 900; i++) renderer.draw(op, at((i % 30) * 6.13, Math.floor(i / 30) * 6.29, scale), 1);
  });
  expect(sum(picture.darkness(0, 0, 200, 200)) / 255 / (900 * 40 * 24 * scale ** 2)).toBeCloseTo(1, 1);
});

test.each([1e7, 1e8])('shapes at x = %d look as they do at the origin', (far) => {
  const style = { fill: 'gold', stroke: 'navy', cornerRadius: 6 };
  const shapesAt = (x: number) =>
    harness.paint((renderer) => {
      const camera = multiply(at(0.25, 0, 4), translation(-x, 0));
      renderer.draw(box(x + 5, 5, 40, 24, style), camera, 1);
      renderer.draw(ellipse(x + 50, 5, 40, 24, style), camera, 1);
      renderer.draw(path(`M${x + 5} 50c40 0 0 40 40 40`, style), camera, 1);
    });
  expect(shapesAt(far).differenceFrom(shapesAt(0)).worst).toBeLessThanOrEqual(1);
});

test.each([12, [12, 12, 4, 0] as const])('the corner of a box 1e7 px wide is as sharp as any, radius %j', (radius) => {
  const style = { fill: 'gold', stroke: 'navy', cornerRadius: radius };
  const endOf = (size: number) =>
    harness.paint((renderer) => renderer.draw(box(300 - size, 300 - size, size, size, style), IDENTITY, 1));
  expect(endOf(1e7).differenceFrom(endOf(1000)).worst).toBeLessThanOrEqual(1);
});

test('the edge of a vast rotated box falls where it should', () => {
  const picture = harness.paint((renderer) => renderer.draw(box(-5e6, 0, 1e7, 1e7), at(100, 100, 256, 45), 1));
  expect(picture.darkness(199, 200, 3).map((ink) => Math.round(ink / 127.5))).toEqual([2, 1, 0]);
});

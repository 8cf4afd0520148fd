import { expect, test } from 'vitest';
import { averagePixels } from '../../../src/render/images/average-pixels.js';

const row = (...pixels: number[][]) => ({
  data: new Uint8ClampedArray(pixels.flat()),
  width: pixels.length,
  height: 1,
});

test('a pixel that two new ones share counts half for each', () => {
  const { data } = averagePixels(row([0, 0, 0, 255], [90, 0, 0, 255], [240, 0, 0, 255]), 2, 1);
  expect([...data]).toEqual([30, 0, 0, 255, 190, 0, 0, 255]);
});

test('a transparent pixel lends no colour', () => {
  expect([...averagePixels(row([255, 0, 0, 0], [0, 0, 200, 200]), 1, 1).data]).toEqual([0, 0, 200, 100]);
});

test('an opaque colour stays just that at every size', () => {
  const pixel = [10, 120, 250, 255];
  const from = { data: Uint8ClampedArray.from({ length: 4 * 49 * 23 }, (_, i) => pixel[i % 4]), width: 49, height: 23 };
  for (let width = 1; width <= 49; width++) {
    const height = (width % 23) + 1;
    expect([...averagePixels(from, width, height).data]).toEqual(
      Array(width * height)
        .fill(pixel)
        .flat(),
    );
  }
});

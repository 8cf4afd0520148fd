import { matrix, type Matrix } from '../scene/geometry/matrix.js';
import type { Size } from '../scene/geometry/primitives.js';

/** A quarter turn made with `Math.cos` leaves about 1e-16 where it means 0. */
const NOISE = 1e-12;

/** The rule that `perWidth` × width + `perHeight` × height is at most `limit`. */
interface Constraint {
  readonly perWidth: number;
  readonly perHeight: number;
  readonly limit: number;
}

/** The size of the axis-aligned box round a transformed one. */
export function transformedSize({ a, b, c, d }: Matrix, width: number, height: number): Size {
  return { width: Math.abs(a) * width + Math.abs(c) * height, height: Math.abs(b) * width + Math.abs(d) * height };
}

/** A layout transform, shifted so that the box round the transformed element starts at the origin. */
export function placedLayoutTransform({ a, b, c, d }: Matrix, width: number, height: number): Matrix {
  const left = Math.min(0, a * width) + Math.min(0, c * height);
  const top = Math.min(0, b * width) + Math.min(0, d * height);
  return matrix(a, b, c, d, 0 - left, 0 - top);
}

/** The size of greatest area that fits the room once transformed. The room, and so the result, may be infinite. */
export function largestSizeWithin(m: Matrix, roomWidth: number, roomHeight: number): Size {
  const across = constraint(m.a, m.c, roomWidth);
  const down = constraint(m.b, m.d, roomHeight);
  const widest = (height: number): number => Math.min(widthLeft(across, height), widthLeft(down, height));
  const tallest = (width: number): number => Math.min(heightLeft(across, width), heightLeft(down, width));
  if (widest(0) === Infinity || tallest(0) === Infinity) return { width: widest(0), height: tallest(0) };

  // The area is greatest halfway along one constraint's line, or where the two lines cross.
  const crossing =
    (across.limit * down.perHeight - down.limit * across.perHeight) /
    (across.perWidth * down.perHeight - down.perWidth * across.perHeight);
  let best: Size = { width: widest(0), height: tallest(widest(0)) };
  for (const width of [widthLeft(across, 0) / 2, widthLeft(down, 0) / 2, crossing]) {
    const isBetter = width >= 0 && width < widest(0) && width * tallest(width) > best.width * best.height;
    if (isBetter) best = { width, height: tallest(width) };
  }
  return best;
}

function constraint(perWidth: number, perHeight: number, limit: number): Constraint {
  const weigh = (factor: number): number => (Math.abs(factor) < NOISE ? 0 : Math.abs(factor));
  return { perWidth: weigh(perWidth), perHeight: weigh(perHeight), limit };
}

function widthLeft({ perWidth, perHeight, limit }: Constraint, height: number): number {
  return perWidth === 0 ? Infinity : Math.max(0, limit - perHeight * height) / perWidth;
}

function heightLeft({ perWidth, perHeight, limit }: Constraint, width: number): number {
  return perHeight === 0 ? Infinity : Math.max(0, limit - perWidth * width) / perHeight;
}

import { matrix, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Point } from '../../../scene/geometry/primitives.js';

/** Text that is not snapped is drawn as a bar only below this size in device pixels. */
export const SMALLEST_UNSNAPPED = 1.5;

/** The places within a pixel at which such text can start. */
const STEPS = 64;

/**
 * What is left of a transform without its scales and whole pixels: the turn of some text, and where its origin lies in
 * a pixel. Level text keeps its baseline on the grid, as it does in a browser.
 */
export function poseOf({ a, b, c, d }: Matrix, origin: Point): Matrix {
  const [scaleX, scaleY] = [Math.hypot(a, b), Math.hypot(c, d)];
  const round = (value: number): number => Math.round(value * 1e6) / 1e6;
  const phase = (position: number): number => Math.round((position - Math.floor(position)) * STEPS) / STEPS;
  const [x, y] = [a === 0 ? 0 : phase(origin.x), b === 0 ? 0 : phase(origin.y)];
  return matrix(round(a / scaleX), round(b / scaleX), round(c / scaleY), round(d / scaleY), x, y);
}

import { IDENTITY, matrix, multiply, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import type { Gradient } from '../../../scene/paint/gradient.js';

/** From the space of a gradient's points and radii to the coordinates of the box that it is laid over. */
export function gradientSpace({ options }: Gradient, { x, y, width, height }: Rect, scratch = matrix()): Matrix {
  if (options.units === 'element') return options.transform ?? IDENTITY;
  scratch.a = width || 1;
  scratch.b = scratch.c = 0;
  scratch.d = height || 1;
  scratch.e = x;
  scratch.f = y;
  return options.transform ? multiply(scratch, options.transform, scratch) : scratch;
}

import { matrix, multiply, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import type { Gradient } from '../../../scene/paint/gradient.js';

/** From a gradient's own space to the coordinates of the box that it is laid over. It may use `scratch`. */
export function gradientSpace(gradient: Gradient, { x, y, width, height }: Rect, scratch = matrix()): Matrix {
  const { toUnits } = gradient._geometry;
  if (gradient.options.units === 'element') return toUnits;
  scratch.a = width;
  scratch.b = scratch.c = 0;
  scratch.d = height;
  scratch.e = x;
  scratch.f = y;
  return multiply(scratch, toUnits, scratch);
}

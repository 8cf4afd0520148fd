import type { ShadowInk } from '../../../scene/drawing/operations.js';
import { meanScale, type Matrix } from '../../../scene/geometry/matrix.js';

/** A shadow as it looks in the space that a matrix leads to. */
export function transformShadow({ color, blur, offsetX, offsetY }: ShadowInk, m: Matrix): ShadowInk {
  return {
    color,
    blur: blur * meanScale(m),
    offsetX: m.a * offsetX + m.c * offsetY,
    offsetY: m.b * offsetX + m.d * offsetY,
  };
}

import type { ResolvedShadow } from '../../scene/drawing/operations.js';
import { meanScale, type Matrix } from '../../scene/geometry/matrix.js';
import { clamp } from '../../scene/geometry/primitives.js';
import { snap } from './snapping.js';

/** A group's shadow stops growing at these many device pixels, so that deep zoom cannot ask for a vast layer. */
const MAX_BLUR = 192;
const MAX_OFFSET = 512;

/** A shadow as it looks in the space that a matrix leads to. */
export function transformShadow({ color, blur, offsetX, offsetY }: ResolvedShadow, m: Matrix): ResolvedShadow {
  return {
    color,
    blur: blur * meanScale(m),
    offsetX: m.a * offsetX + m.c * offsetY,
    offsetY: m.b * offsetX + m.d * offsetY,
  };
}

/** A group's shadow in device pixels: within the limits, and offset by whole pixels. */
export function deviceShadow(shadow: ResolvedShadow, toDevice: Matrix): ResolvedShadow {
  const { color, blur, offsetX, offsetY } = transformShadow(shadow, toDevice);
  const fit = (offset: number): number => snap(clamp(offset, -MAX_OFFSET, MAX_OFFSET));
  return { color, blur: Math.min(blur, MAX_BLUR), offsetX: fit(offsetX), offsetY: fit(offsetY) };
}

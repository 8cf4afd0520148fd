import type { Ink } from '../drawing/operations.js';
import { accepting, type Check } from '../properties/checks.js';
import { parseColor } from './color.js';
import { isGradient, type Gradient } from './gradient.js';

/** A CSS colour, a gradient, or `null` for nothing. `'transparent'` shows nothing either, but can be hit. */
export type Paint = string | Gradient | null;

/** The parsed form of a paint that has passed `checkPaint`. */
export function toInk(paint: Paint): Ink | null {
  return typeof paint === 'string' ? parseColor(paint) : paint;
}

/** The rule that a value breaks as a paint, if any. */
export const checkPaint: Check = /* @__PURE__ */ accepting({ kind: 'paint', specialValues: [null] }, (value) => {
  const isPaint = typeof value === 'string' ? parseColor(value) !== null : value === null || isGradient(value);
  return isPaint ? undefined : 'must be a CSS colour, a gradient or null';
});

import type { ResolvedShadow } from '../drawing/operations.js';
import { accepting, checkLength, type Check } from '../properties/checks.js';
import { parseColor } from './color.js';

/** A drop shadow, in the element's own coordinates. */
export interface Shadow {
  /** A CSS colour. The default is black at 30%. */
  readonly color?: string;
  /** The blur radius, as in CSS's `box-shadow`. The default is 8. */
  readonly blur?: number;
  /** The default is 0. */
  readonly offsetX?: number;
  /** The default is 0. */
  readonly offsetY?: number;
}

const DEFAULT_COLOR = 'rgb(0 0 0 / 30%)';
const DEFAULT_BLUR = 8;

/** Nothing can be seen of a greater blur, and the bounds of one may overflow. */
const MAX_BLUR = 1e9;

/** The rule that a value breaks as a shadow or `null`, if any. */
export const checkShadow: Check = /* @__PURE__ */ accepting({ kind: 'shadow', specialValues: [null] }, (value) => {
  if (value === null) return undefined;
  const shape = 'must be { color, blur, offsetX, offsetY } or null';
  if (typeof value !== 'object' || Array.isArray(value)) return shape;
  const { color = DEFAULT_COLOR, blur = DEFAULT_BLUR, offsetX = 0, offsetY = 0, ...unknown } = value as Shadow;
  if (Object.keys(unknown).length > 0) return shape;
  if (typeof color !== 'string' || !parseColor(color)) return 'must have a CSS colour as its color';
  if (checkLength(blur)) return 'must have a finite blur of 0 or more';
  if (!Number.isFinite(offsetX) || !Number.isFinite(offsetY)) return 'must have finite offsets';
  return undefined;
});

/** The parsed form of a shadow that has passed `checkShadow`. */
export function resolveShadow(shadow: Shadow): ResolvedShadow;
export function resolveShadow(shadow: Shadow | null): ResolvedShadow | null;
export function resolveShadow(shadow: Shadow | null): ResolvedShadow | null {
  if (!shadow) return null;
  const { color = DEFAULT_COLOR, blur = DEFAULT_BLUR, offsetX = 0, offsetY = 0 } = shadow;
  return { color: parseColor(color)!, blur: Math.min(blur, MAX_BLUR), offsetX, offsetY };
}

import type { Rect } from '../geometry/primitives.js';
import { checkRect } from '../properties/checks.js';
import { checkCornerRadius, fitCornerRadius } from './corner-radius.js';
import type { CornerRadius, ShapeOp } from './operations.js';
import { checkPathData, geometryOf } from './path-data.js';

/** What an element is cut to, in its own coordinates: a rectangle, perhaps rounded, or SVG path data. */
export type Clip = (Rect & { readonly cornerRadius?: CornerRadius }) | string;

/** The shape of a clip that has passed `checkClip`. */
export function clipShape(clip: Clip): ShapeOp {
  if (typeof clip === 'string') {
    return { kind: 'path', geometry: geometryOf(clip), fillRule: 'nonzero', fill: null, pen: null };
  }
  const { x, y, width, height, cornerRadius = 0 } = clip;
  const radius = fitCornerRadius(cornerRadius, width, height);
  return { kind: 'box', x, y, width, height, radius, fill: null, pen: null };
}

/** The rule that a value breaks as a clip or `null`, if any. */
export function checkClip(value: unknown): string | undefined {
  if (value === null) return undefined;
  if (typeof value === 'string') return checkPathData(value);
  const rectRule = checkRect(value);
  if (rectRule) return `${rectRule}, SVG path data or null`;
  const { cornerRadius = 0 } = value as Exclude<Clip, string>;
  const rule = checkCornerRadius(cornerRadius);
  return rule && `has a cornerRadius that ${rule}`;
}

import type { CustomBrush, Brush } from '../drawing/operations.js';
import { accepting, type Check } from '../properties/checks.js';
import { parseColor, type Color } from './color.js';
import { isGradient, type Gradient } from './gradient.js';

/** A CSS colour, a gradient, or `null` for nothing. `'transparent'` shows nothing either, but can be hit. */
export type Paint = string | Gradient | null;

/** An immutable paint of any other kind. Every property and style that takes a `Paint` accepts one. */
export interface CustomPaint {
  /** @internal */
  readonly _brush: CustomBrush;
}

/** The parsed form of a paint that has passed `checkPaint`. */
export function toBrush(paint: Paint | CustomPaint): Brush | null {
  if (typeof paint === 'string') return parseColor(paint);
  return isCustomPaint(paint) ? paint._brush : paint;
}

/** One colour to stand for a brush. */
export function flatColorOf(brush: Brush): Color {
  if (brush.kind === 'color') return brush;
  return brush.kind === 'custom' ? brush.type.flatColorOf(brush) : brush._stops[0].color;
}

/** The rule that a value breaks as a paint, if any. */
export const checkPaint: Check = /* @__PURE__ */ accepting({ kind: 'paint', specialValues: [null] }, (value) => {
  const isPaint =
    typeof value === 'string'
      ? parseColor(value) !== null
      : value === null || isGradient(value) || isCustomPaint(value);
  return isPaint ? undefined : 'must be a CSS colour, a gradient or null';
});

function isCustomPaint(value: unknown): value is CustomPaint {
  return (value as Partial<CustomPaint> | null | undefined)?._brush?.kind === 'custom';
}

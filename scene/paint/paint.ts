import type { CustomBrush, Brush } from '../drawing/operations.js';
import { accepting, type Check } from '../properties/checks.js';
import { parseColor, type Color } from './color.js';
import type { Gradient } from './gradient.js';
import { paintKindOf } from './paint-kind.js';

/** A CSS colour, a gradient, a pattern, or `null` for nothing. `'transparent'` shows nothing either, but can be hit. */
export type Paint = string | Gradient | ConicGradient | Pattern | null;

/** An immutable paint of any other kind. Every property and style that takes a `Paint` accepts one. */
export interface CustomPaint {
  /** @internal */
  readonly _brush: CustomBrush;
}

// The modules that make these two add their `options` by declaration merging.

/** What `conicGradient` returns. It is immutable, and any number of elements can share it. */
export interface ConicGradient {
  /** Tells the kinds of paint apart. */
  readonly kind: 'conic';
  /** @internal */
  readonly _brush: CustomBrush;
}

/** What `pattern` returns. It is immutable, and any number of elements can share it. */
export interface Pattern {
  /** Tells the kinds of paint apart. */
  readonly kind: 'pattern';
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
      : value === null || paintKindOf(value) !== undefined || isCustomPaint(value);
  return isPaint ? undefined : 'must be a CSS colour, a gradient or null';
});

function isCustomPaint(value: unknown): value is CustomPaint {
  return (value as Partial<CustomPaint> | null | undefined)?._brush?.kind === 'custom';
}

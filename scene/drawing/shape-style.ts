import { checkPaint, toBrush, type Paint } from '../paint/paint.js';
import {
  accepting,
  checkBoolean,
  checkFinite,
  checkLength,
  isFiniteNumber,
  oneOf,
  validate,
  type Check,
} from '../properties/checks.js';
import type { CornerRadius, FillRule, Brush, LineCap, LineJoin, Pen } from './operations.js';

/** How a shape is painted. With neither `fill` nor `stroke` it draws nothing. */
export interface ShapeStyle {
  /** The paint of the inside. */
  readonly fill?: Paint;
  /** The paint of the outline. */
  readonly stroke?: Paint;
  /** The default is 1. */
  readonly strokeWidth?: number;
  /** The default is `'nonzero'`. */
  readonly fillRule?: FillRule;
  /** The default is `'butt'`. */
  readonly lineCap?: LineCap;
  /** The default is `'miter'`. The corners of a box follow its `cornerRadius` instead. */
  readonly lineJoin?: LineJoin;
  /** A mitre longer than this many stroke widths is bevelled. The default is 10. */
  readonly miterLimit?: number;
  /** The lengths of dashes and gaps in turn. The default, `null`, is a solid stroke. */
  readonly dash?: readonly number[] | null;
  /** How far into the dash pattern the stroke starts. */
  readonly dashOffset?: number;
  /** When false, the width and dashes are in surface pixels at any zoom. */
  readonly scaleStroke?: boolean;
  /** When false, horizontal and vertical edges keep their exact place and width, and so may be soft. */
  readonly snapToPixels?: boolean;
}

/** How a box is painted. */
export interface BoxStyle extends ShapeStyle {
  /** Radii too large for the box shrink to fit. */
  readonly cornerRadius?: CornerRadius;
}

/** Accepts a fill rule. */
export const checkFillRule: Check = /* @__PURE__ */ oneOf('nonzero', 'evenodd');

/** Accepts a line cap. */
export const checkLineCap: Check = /* @__PURE__ */ oneOf('butt', 'round', 'square');

/** Accepts a line join. */
export const checkLineJoin: Check = /* @__PURE__ */ oneOf('miter', 'round', 'bevel');

/** The rule that a value breaks as a mitre limit, if any. */
export function checkMiterLimit(value: unknown): string | undefined {
  return isFiniteNumber(value) && value >= 1 ? undefined : 'must be a finite number, 1 or more';
}

/** The rule that a value breaks as a dash pattern, if any. */
export const checkDash: Check = /* @__PURE__ */ accepting({ kind: 'list', specialValues: [null] }, (value) => {
  const isDash = value === null || (Array.isArray(value) && ![...value].some(checkLength));
  return isDash ? undefined : 'must be an array of finite numbers, 0 or more, or null';
});

/** Parses a paint, and throws in the name of `who` if it is not one. */
export function brushOf(who: string, name: string, paint: Paint | undefined): Brush | null {
  if (paint === undefined || paint === null) return null;
  const brush = typeof paint === 'string' ? toBrush(paint) : null;
  if (brush) return brush;
  validate(who, name, paint, checkPaint);
  return toBrush(paint);
}

/** An animated width or offset makes a pen a frame, so only the latest few of each brush are kept for sharing. */
const PENS_PER_BRUSH = 16;
const pens = new WeakMap<Brush, Pen[]>();

/** The pen that a style asks for, or `null`. Equal pens are shared. Throws in the name of `who` at a bad value. */
export function penOf(who: string, style: ShapeStyle): Pen | null {
  const brush = brushOf(who, 'stroke', style.stroke);
  if (!brush) return null;
  const { strokeWidth: width = 1, lineCap: cap = 'butt', lineJoin: join = 'miter', miterLimit = 10 } = style;
  const { dash: lengths = null, dashOffset = 0, scaleStroke: scales = true } = style;
  if (lengths !== null) validate(who, 'dash', lengths, checkDash);
  const snaps = style.snapToPixels !== false;
  const dash = lengths && evenPattern(lengths);

  let known = pens.get(brush);
  if (!known) pens.set(brush, (known = []));
  for (const pen of known) {
    const sameLine = pen.width === width && pen.cap === cap && pen.join === join && pen.miterLimit === miterLimit;
    const sameFit = pen.scales === scales && pen.snaps === snaps;
    if (sameLine && sameFit && pen.dashOffset === dashOffset && samePattern(pen.dash, dash)) return pen;
  }

  validate(who, 'strokeWidth', width, checkLength);
  validate(who, 'lineCap', cap, checkLineCap);
  validate(who, 'lineJoin', join, checkLineJoin);
  validate(who, 'miterLimit', miterLimit, checkMiterLimit);
  validate(who, 'dashOffset', dashOffset, checkFinite);
  validate(who, 'scaleStroke', scales, checkBoolean);
  if (width === 0) return null;
  const pen: Pen = { brush, width, cap, join, miterLimit, dash, dashOffset, scales, snaps };
  if (known.unshift(pen) > PENS_PER_BRUSH) known.pop();
  return pen;
}

/** A copy with a gap for every dash, or `null` if the pattern has no gaps. */
function evenPattern(lengths: readonly number[]): number[] | null {
  const pattern = lengths.length % 2 === 0 ? [...lengths] : [...lengths, ...lengths];
  return pattern.some((length, index) => index % 2 === 1 && length > 0) ? pattern : null;
}

function samePattern(first: readonly number[] | null, second: readonly number[] | null): boolean {
  if (!first || !second) return first === second;
  return first.length === second.length && first.every((length, index) => length === second[index]);
}

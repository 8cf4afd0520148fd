import type { Point, Rect } from './primitives.js';

// A check returns nothing for a good value, and otherwise the rule, as words that follow the value's name.

/** Accepts any finite number. */
export function checkFinite(value: unknown): string | undefined {
  return Number.isFinite(value) ? undefined : 'must be a finite number';
}

/** Whether a value is a finite number, 0 or more. */
export function isLength(value: unknown): value is number {
  return typeof value === 'number' && value >= 0 && value < Infinity;
}

/** Accepts a finite number, 0 or more. */
export function checkLength(value: unknown): string | undefined {
  return isLength(value) ? undefined : 'must be a finite number, 0 or more';
}

/** Accepts `{ x, y }`. */
export function checkPoint(value: unknown): string | undefined {
  const point = value as Partial<Point> | null | undefined;
  return Number.isFinite(point?.x) && Number.isFinite(point?.y) ? undefined : 'must be { x, y } with finite numbers';
}

/** Accepts an array of `{ x, y }`. */
export function checkPoints(value: unknown): string | undefined {
  const rule = 'must be an array of { x, y } with finite numbers';
  if (!Array.isArray(value)) return rule;
  const bad = value.findIndex((point) => checkPoint(point) !== undefined);
  return bad < 0 ? undefined : `${rule}, which item ${bad} is not`;
}

/** Accepts `{ x, y, width, height }`. */
export function checkRect(value: unknown): string | undefined {
  const rect = value as Rect;
  if (checkPoint(rect) === undefined && isLength(rect.width) && isLength(rect.height)) return undefined;
  return 'must be { x, y, width, height } with finite numbers and a size of 0 or more';
}

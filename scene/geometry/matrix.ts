import type { Point } from './primitives.js';

/** An affine transform with DOMMatrix's fields: x' = a·x + c·y + e, y' = b·x + d·y + f. */
export interface Matrix {
  /** How much x counts towards the new x. */
  readonly a: number;
  /** How much x counts towards the new y. */
  readonly b: number;
  /** How much y counts towards the new x. */
  readonly c: number;
  /** How much y counts towards the new y. */
  readonly d: number;
  /** The shift to the right. */
  readonly e: number;
  /** The shift down. */
  readonly f: number;
}

/** A matrix that a tree walk overwrites in place, so that it allocates nothing per element. */
export type MutableMatrix = { -readonly [Key in keyof Matrix]: number };

/** A new matrix; the identity when called with no arguments. */
export function matrix(a = 1, b = 0, c = 0, d = 1, e = 0, f = 0): MutableMatrix {
  return { a, b, c, d, e, f };
}

/** The transform that changes nothing. */
export const IDENTITY: Matrix = matrix();

/** A shift by `x` and `y`. */
export function translation(x: number, y: number): Matrix {
  return matrix(1, 0, 0, 1, x, y);
}

/** A clockwise turn about the origin. Right angles are exact, so that turned boxes still snap to pixels. */
export function rotation(degrees: number): Matrix {
  const radians = ((degrees % 360) * Math.PI) / 180;
  const square = degrees % 90 === 0;
  const cos = square ? Math.round(Math.cos(radians)) + 0 : Math.cos(radians);
  const sin = square ? Math.round(Math.sin(radians)) + 0 : Math.sin(radians);
  return matrix(cos, sin, 0 - sin, cos);
}

/** The transform that applies `inner` first and then `outer`. `out` may be either of them. */
export function multiply(outer: Matrix, inner: Matrix, out: MutableMatrix = matrix()): MutableMatrix {
  const { a, b, c, d, e, f } = outer;
  const { a: a2, b: b2, c: c2, d: d2, e: e2, f: f2 } = inner;
  out.a = a * a2 + c * b2;
  out.b = b * a2 + d * b2;
  out.c = a * c2 + c * d2;
  out.d = b * c2 + d * d2;
  out.e = a * e2 + c * f2 + e;
  out.f = b * e2 + d * f2 + f;
  return out;
}

/** The transform that undoes `m`, or `null` if `m` flattens the plane. */
export function invert(m: Matrix): Matrix | null {
  const det = m.a * m.d - m.b * m.c;
  if (det === 0 || !Number.isFinite(det)) return null;
  const e = (m.c * m.f - m.d * m.e) / det;
  const f = (m.b * m.e - m.a * m.f) / det;
  return matrix(m.d / det, 0 - m.b / det, 0 - m.c / det, m.a / det, e, f);
}

/** Where a matrix takes a point. */
export function transformPoint(m: Matrix, { x, y }: Point): Point {
  return { x: m.a * x + m.c * y + m.e, y: m.b * x + m.d * y + m.f };
}

/** The factor by which `m` scales lengths on average: the square root of its change in area. */
export function meanScale(m: Matrix): number {
  return Math.sqrt(Math.abs(m.a * m.d - m.b * m.c));
}

/** Whether `m` takes axis-aligned rectangles to axis-aligned rectangles. */
export function keepsAxisAligned(m: Matrix): boolean {
  return (m.b === 0 && m.c === 0) || (m.a === 0 && m.d === 0);
}

/** Whether two matrices, or their absences, are equal. */
export function isSameMatrix(m: Matrix | null, n: Matrix | null): boolean {
  if (!m || !n) return m === n;
  return m.a === n.a && m.b === n.b && m.c === n.c && m.d === n.d && m.e === n.e && m.f === n.f;
}

/** The whole-number shift that takes one matrix to another, or `null` if they differ by more than that. */
export function wholePixelShift(from: Matrix, to: Matrix): Point | null {
  const x = Math.round(to.e - from.e);
  const y = Math.round(to.f - from.f);
  const isShift = from.a === to.a && from.b === to.b && from.c === to.c && from.d === to.d;
  return isShift && Math.hypot(to.e - from.e - x, to.f - from.f - y) < 1e-6 ? { x, y } : null;
}

/** A matrix without its translation. */
export function linearPart({ a, b, c, d }: Matrix): Matrix {
  return { a, b, c, d, e: 0, f: 0 };
}

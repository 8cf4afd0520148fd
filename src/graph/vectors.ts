import { Bounds } from '../../scene/geometry/bounds.js';
import { distance, type Point, type Rect } from '../../scene/geometry/primitives.js';

/** Right, down, left and up. Adding 2 to an index, modulo 4, reverses it. */
export const COMPASS: readonly Point[] = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
];

/** The index in `COMPASS` of the direction nearest to a vector's. */
export function headingOf({ x, y }: Point): number {
  if (Math.abs(x) >= Math.abs(y)) return x >= 0 ? 0 : 2;
  return y >= 0 ? 1 : 3;
}

/** The unit vector from one point to another; to the right if they are the same. */
export function directionTo(from: Point, to: Point): Point {
  const length = distance(from, to);
  return length > 0 ? { x: (to.x - from.x) / length, y: (to.y - from.y) / length } : COMPASS[0];
}

/** The point reached by going `length` times a vector. */
export function advance(from: Point, direction: Point, length: number): Point {
  return { x: from.x + direction.x * length, y: from.y + direction.y * length };
}

/** The point a fraction of the way from `a` to `b`. */
export function mix(a: Point, b: Point, fraction: number): Point {
  return { x: a.x + (b.x - a.x) * fraction, y: a.y + (b.y - a.y) * fraction };
}

/** The clear room between two boxes along each axis. It is negative where they overlap. */
export function gapsBetween(a: Rect, b: Rect): Point {
  return {
    x: Math.max(b.x - a.x - a.width, a.x - b.x - b.width),
    y: Math.max(b.y - a.y - a.height, a.y - b.y - b.height),
  };
}

/** The box that has two points at opposite corners. */
export function boxBetween(a: Point, b: Point): Bounds {
  return new Bounds().set(Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y));
}

/** A vector turned a quarter clockwise: to the right of one who travels along it. */
export function rightOf({ x, y }: Point): Point {
  return { x: -y, y: x };
}

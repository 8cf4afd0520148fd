import { Bounds } from '../../../scene/geometry/bounds.js';
import { CUBIC, LINE, MOVE } from '../../../scene/geometry/path-commands.js';
import type { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import { distance, type Point } from '../../../scene/geometry/primitives.js';
import { geometryFromCommands } from '../../../scene/internals.js';
import type { RoutePoint } from '../routing/router.js';
import { mix } from '../vectors.js';

/** A straight line as its two ends, or a cubic curve as its four control points. */
export type Segment = readonly Point[];

const SAMPLES_PER_CURVE = 24;

/** The segments of a route, without those of zero length. */
export function segmentsOf(route: readonly RoutePoint[]): Segment[] {
  const segments = route.slice(1).map((point, i) => [route[i], ...(point.controls ?? []), point]);
  return segments.filter((segment) => segment.some((point) => distance(point, segment[0]) > 1e-6));
}

/** The parts of a segment before and after a value of its parameter. */
export function split(segment: Segment, at: number): [Segment, Segment] {
  const before: Point[] = [];
  const after: Point[] = [];
  for (let row = segment; row.length > 0; row = row.slice(1).map((point, i) => mix(row[i], point, at))) {
    before.push(row[0]);
    after.unshift(row[row.length - 1]);
  }
  return [before, after];
}

function pointAt(segment: Segment, t: number): Point {
  if (segment.length === 2) return mix(segment[0], segment[1], t);
  const [a, b, c, d] = segment;
  const middle = mix(b, c, t);
  return mix(mix(mix(a, b, t), middle, t), mix(middle, mix(c, d, t), t), t);
}

/** The points of a route, with enough added along each curve to approximate it. */
export function sampleRoute(route: readonly RoutePoint[]): Point[] {
  return route.flatMap(({ x, y, controls }, i) => {
    if (!controls || i === 0) return [{ x, y }];
    const segment = [route[i - 1], ...controls, { x, y }];
    const inner = Array.from({ length: SAMPLES_PER_CURVE - 1 }, (_, k) =>
      pointAt(segment, (k + 1) / SAMPLES_PER_CURVE),
    );
    return [...inner, { x, y }];
  });
}

/** The length of straight lines through the points. */
export function lengthAlong(points: readonly Point[]): number {
  return points.reduce((sum, point, i) => sum + distance(points[Math.max(0, i - 1)], point), 0);
}

/** The point a fraction of the way along straight lines through the points. */
export function pointAlong(points: readonly Point[], fraction: number): Point {
  let left = lengthAlong(points) * fraction;
  for (let i = 1; i < points.length; i++) {
    const length = distance(points[i - 1], points[i]);
    if (left < length) return mix(points[i - 1], points[i], left / length);
    left -= length;
  }
  return points[points.length - 1];
}

/** What is left of a segment outside a box. */
export function cutOut(segment: Segment, hole: Bounds): Segment[] {
  const hull = segment.reduce((box, { x, y }) => box.add(x, y, x, y), new Bounds());
  if (!hull.overlaps(hole)) return [segment];
  const isInside = (t: number): boolean => {
    const { x, y } = pointAt(segment, t);
    return x > hole.minX && x < hole.maxX && y > hole.minY && y < hole.maxY;
  };
  const edgeBetween = (outside: number, inside: number): number => {
    for (let i = 0; i < 16; i++) {
      const middle = (outside + inside) / 2;
      if (isInside(middle)) inside = middle;
      else outside = middle;
    }
    return outside;
  };
  const count = Math.min(1024, Math.ceil(lengthAlong(segment) / 4));
  const inside = Array.from({ length: count + 1 }, (_, i) => i / count).filter(isInside);
  if (inside.length === 0) return [segment];
  const [first, last] = [inside[0], inside[inside.length - 1]];
  const before = first > 0 ? [split(segment, edgeBetween(first - 1 / count, first))[0]] : [];
  const after = last < 1 ? [split(segment, edgeBetween(last + 1 / count, last))[1]] : [];
  return [...before, ...after];
}

/** The outline that the segments make. */
export function pathOf(segments: readonly Segment[]): PathGeometry {
  const commands: number[] = [];
  let current: Point | undefined;
  for (const segment of segments) {
    if (!current || distance(current, segment[0]) > 1e-6) commands.push(MOVE, segment[0].x, segment[0].y);
    commands.push(segment.length === 2 ? LINE : CUBIC);
    for (let i = 1; i < segment.length; i++) commands.push(segment[i].x, segment[i].y);
    current = segment[segment.length - 1];
  }
  return geometryFromCommands(commands);
}

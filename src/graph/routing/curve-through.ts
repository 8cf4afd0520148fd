import { distance, type Point } from '../../../scene/geometry/primitives.js';
import { advance, directionTo, rightOf } from '../vectors.js';
import type { RoutePoint } from './router.js';

const ORIGIN: Point = { x: 0, y: 0 };
/** A turn whose monotone tangent is shorter than this is rounded, as it would otherwise come to a point. */
const SHARP_TURN = 0.35;
/** It then swings wide by less than half of this. */
const MOST_SLACK = 8;

/** How a curve passes a waypoint. */
interface Passage {
  readonly tangent: Point;
  /** How far its controls may lie outside the boxes between the stops. */
  readonly slack: number;
}

/**
 * Cubic curves through some stops, the first and last of which are left along `leaving` and `entering`. It is a monotone
 * spline in x and in y: between two waypoints it stays in the box that they span, so it cannot overshoot or wobble.
 * Only a square or sharper turn, which no smooth curve can make inside those boxes, swings a little wide.
 */
export function curveThrough(points: readonly Point[], leaving: Point, entering: Point): RoutePoint[] {
  const isEnd = (i: number): boolean => i === 0 || i === points.length - 1;
  const stops = points.filter((point, i) => isEnd(i) || distance(points[i - 1], point) > 1e-6);
  const last = stops.length - 1;
  const passages = stops.map((stop, i) => (i > 0 && i < last ? passageAt(stops[i - 1], stop, stops[i + 1]) : null));
  const controlAt = (i: number, towards: number): Point => {
    const [stop, other, passage] = [stops[i], stops[i + towards], passages[i]];
    if (passage) return waypointControl(stop, other, advance(ORIGIN, passage.tangent, towards), passage.slack);
    const outward = i === 0 ? leaving : entering;
    return advance(stop, outward, endHandle(stop, other, outward, last > 1));
  };
  return stops.map(({ x, y }, i) => (i === 0 ? { x, y } : { x, y, controls: [controlAt(i - 1, 1), controlAt(i, -1)] }));
}

function passageAt(before: Point, stop: Point, after: Point): Passage {
  const [into, onward] = [directionTo(before, stop), directionTo(stop, after)];
  // The harmonic mean, which is 0 along an axis on which the curve turns back or runs level.
  const mean = (a: number, b: number): number => (a * b > 0 ? (2 * a * b) / (a + b) : 0);
  const monotone = { x: mean(into.x, onward.x), y: mean(into.y, onward.y) };
  const sharpness = Math.max(0, 1 - distance(ORIGIN, monotone) / SHARP_TURN);
  const sum = advance(into, onward, 1);
  const bisector = distance(ORIGIN, sum) > 1e-6 ? directionTo(ORIGIN, sum) : rightOf(into);
  return {
    tangent: directionTo(ORIGIN, advance(monotone, bisector, sharpness)),
    slack: sharpness * Math.min(distance(before, stop) / 6, distance(stop, after) / 6, MOST_SLACK),
  };
}

/** Part of the way to the other stop along a tangent, but no further on either axis than that stop is. */
function waypointControl(stop: Point, other: Point, tangent: Point, slack: number): Point {
  let length = distance(stop, other) * 0.36;
  for (const axis of ['x', 'y'] as const) {
    const room = Math.max(0, (other[axis] - stop[axis]) * Math.sign(tangent[axis])) + slack;
    if (Math.abs(tangent[axis]) > 1e-9) length = Math.min(length, room / Math.abs(tangent[axis]));
  }
  return advance(stop, tangent, length);
}

/** Half the way ahead; and when the tangent points away from where the curve must go, enough to swing round. */
function endHandle(from: Point, to: Point, tangent: Point, isToWaypoint: boolean): number {
  const ahead = (to.x - from.x) * tangent.x + (to.y - from.y) * tangent.y;
  const least = Math.min(distance(from, to) / 4, isToWaypoint && ahead > 0 ? Math.max(ahead, 16) : Infinity);
  return Math.max(ahead * 0.45, least, ahead < 0 ? 8 * Math.sqrt(-ahead) : 0);
}

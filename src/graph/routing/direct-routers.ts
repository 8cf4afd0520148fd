import { distance, type Point } from '../../../scene/geometry/primitives.js';
import { advance, COMPASS, directionTo, gapsBetween, headingOf } from '../vectors.js';
import { endsOverlap } from './endpoints.js';
import { routeAroundEnds } from './orthogonal-router.js';
import { roundCorners } from './round-corners.js';
import type { RouteEnd, RoutePoint, RouteRequest } from './router.js';

/** Straight lines through the waypoints, aimed at the centres of the ends. */
export function routeStraight(request: RouteRequest): readonly RoutePoint[] {
  const { from, to, waypoints } = request;
  const heading = directionTo(from.point, waypoints[0] ?? to.point);
  const start = from.exit(heading);
  const end = to.exit(directionTo(to.point, waypoints.at(-1) ?? from.point));
  const isForward = (end.x - start.x) * heading.x + (end.y - start.y) * heading.y > 0;
  const needsLoop = waypoints.length === 0 && endsOverlap(request) && (!isForward || from.element === to.element);
  return needsLoop ? loop(request) : [start, ...waypoints, end];
}

/** A smooth curve through the waypoints that meets each end at a right angle. */
export function routeCurved(request: RouteRequest): readonly RoutePoint[] {
  const { from, to, waypoints } = request;
  if (waypoints.length === 0 && endsOverlap(request)) return routeStraight(request);

  const leaving = sideFacing(from, waypoints[0] ?? to);
  const entering = sideFacing(to, waypoints.at(-1) ?? from);
  const stops = [from.exit(leaving), ...waypoints, to.exit(entering)];
  const last = stops.length - 1;
  const tangents = stops.map((_, i) => (i > 0 && i < last ? directionTo(stops[i - 1], stops[i + 1]) : leaving));
  tangents[last] = { x: -entering.x, y: -entering.y };

  return stops.map((stop, i) => {
    if (i === 0) return stop;
    const before = stops[i - 1];
    const first = advance(before, tangents[i - 1], handleLength(before, stop, tangents[i - 1]));
    const second = advance(stop, tangents[i], -handleLength(before, stop, tangents[i]));
    return { x: stop.x, y: stop.y, controls: [first, second] as const };
  });
}

/** Between an element and itself, or two that overlap, there is no room for a line: it goes around the outside. */
function loop(request: RouteRequest): RoutePoint[] {
  const stub = request.clearance * 0.6;
  return roundCorners(routeAroundEnds(request), Infinity, stub, stub);
}

/** The way out of an end: its port's, or across the wider gap between it and where the route goes next. */
function sideFacing(end: RouteEnd, next: RouteEnd | Point): Point {
  if (end.direction) return end.direction;
  const [point, bounds] = 'bounds' in next ? [next.point, next.bounds] : [next, { ...next, width: 0, height: 0 }];
  const gaps = gapsBetween(end.bounds, bounds);
  const isHorizontal = gaps.x >= gaps.y;
  return COMPASS[
    headingOf({ x: isHorizontal ? point.x - end.point.x : 0, y: isHorizontal ? 0 : point.y - end.point.y })
  ];
}

/** Half the way ahead; and when the tangent points away from where the curve must go, enough to swing round. */
function handleLength(from: Point, to: Point, tangent: Point): number {
  const ahead = (to.x - from.x) * tangent.x + (to.y - from.y) * tangent.y;
  return Math.max(ahead * 0.45, distance(from, to) / 4, ahead < 0 ? 8 * Math.sqrt(-ahead) : 0);
}

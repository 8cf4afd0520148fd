import type { Point } from '../../../scene/geometry/primitives.js';
import { COMPASS, directionTo, gapsBetween, headingOf } from '../vectors.js';
import { curveThrough } from './curve-through.js';
import { endsOverlap } from './endpoints.js';
import { routeAroundEnds } from './orthogonal-router.js';
import { roundCorners } from './round-corners.js';
import type { RouteEnd, RoutePoint, RouteRequest } from './router.js';

/** Straight lines through the waypoints, aimed at the centres of the ends. */
export function routeStraight(request: RouteRequest): readonly RoutePoint[] {
  const { from, to, waypoints } = request;
  if (needsLoop(request)) return roundLoop(routeAroundEnds(request), request.clearance);
  const start = from.exit(directionTo(from.point, waypoints[0] ?? to.point));
  return [start, ...waypoints, to.exit(directionTo(to.point, waypoints.at(-1) ?? from.point))];
}

/** A smooth curve through the waypoints that meets each end at a right angle. */
export function routeCurved(request: RouteRequest): readonly RoutePoint[] {
  const { from, to, waypoints } = request;
  if (waypoints.length === 0 && endsOverlap(request)) return routeStraight(request);

  const leaving = sideFacing(from, waypoints[0] ?? to);
  const entering = sideFacing(to, waypoints.at(-1) ?? from);
  return curveThrough([from.exit(leaving), ...waypoints, to.exit(entering)], leaving, entering);
}

/** Between an element and itself, or two that overlap, there is no room for a line: it goes around the outside. */
export function needsLoop(request: RouteRequest): boolean {
  const { from, to, waypoints } = request;
  if (waypoints.length > 0 || !endsOverlap(request)) return false;
  const heading = directionTo(from.point, to.point);
  const [start, end] = [from.exit(heading), to.exit(directionTo(to.point, from.point))];
  return from.element === to.element || (end.x - start.x) * heading.x + (end.y - start.y) * heading.y <= 0;
}

/** Makes a round loop of a square one. */
export function roundLoop(corners: readonly Point[], clearance: number): RoutePoint[] {
  return roundCorners(corners, Infinity, clearance * 0.6, clearance * 0.6);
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

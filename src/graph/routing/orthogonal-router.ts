import { Bounds } from '../../../scene/geometry/bounds.js';
import { distance, type Point, type Rect } from '../../../scene/geometry/primitives.js';
import { endpointsOf, type RouteEndpoint, type RouteEndpoints } from './endpoints.js';
import { searchGrid, type Budget } from './grid-search.js';
import type { RouteRequest } from './router.js';

/** A route that would take more than these ignores obstacles. */
const MAX_OBSTACLES = 48;
const MAX_STEPS = 20_000;
/** Where the full clearance leaves no way through, this fraction of it is tried. */
const REDUCED_CLEARANCE = 0.4;
const EPSILON = 1e-6;

/** Horizontal and vertical lines that go around obstacles, with few bends. */
export function routeOrthogonally(request: RouteRequest): Point[] {
  const { clearance } = request;
  const endpoints = endpointsOf(request, clearance);
  const direct = joinEndpoints(request, endpoints, [], { steps: Infinity });
  const avoiding = direct && avoidObstacles(request, endpoints, direct, clearance);
  if (avoiding) return avoiding;

  const narrow = endpointsOf(request, clearance * REDUCED_CLEARANCE);
  const tight = joinEndpoints(request, narrow, [], { steps: Infinity });
  return (tight && avoidObstacles(request, narrow, tight, clearance * REDUCED_CLEARANCE)) ?? direct ?? elbow(request);
}

/** The orthogonal route that takes no notice of other elements. */
export function routeAroundEnds(request: RouteRequest): Point[] {
  return joinEndpoints(request, endpointsOf(request, request.clearance), [], { steps: Infinity }) ?? elbow(request);
}

/**
 * Adds whatever the route crosses as an obstacle and searches again, so the grid holds only the obstacles that matter.
 */
function avoidObstacles(
  request: RouteRequest,
  endpoints: RouteEndpoints,
  first: Point[],
  clearance: number,
): Point[] | null {
  const { from, to, waypoints } = request;
  const stops = [from.point, to.point, ...waypoints];
  const budget = { steps: MAX_STEPS };
  const known = new Set<Rect>();
  const obstacles: Bounds[] = [];
  for (let route: Point[] | null = first; route; route = joinEndpoints(request, endpoints, obstacles, budget)) {
    const count = obstacles.length;
    for (let i = 1; i < route.length; i++) {
      const { x, y } = route[i];
      const lane = Bounds.of({ ...route[i - 1], width: 0, height: 0 }).add(x, y, x, y);
      for (const box of request.obstaclesIn(lane.inflate(clearance / 2).toRect())) {
        if (known.has(box)) continue;
        known.add(box);
        // What lies under an end, as a frame does, cannot be avoided.
        const room = stops.reduce((least, stop) => Math.min(least, gapTo(box, stop)), clearance);
        if (room >= 0) obstacles.push(Bounds.of(box).inflate(room));
      }
    }
    if (obstacles.length === count) return route;
    if (obstacles.length > MAX_OBSTACLES) break;
  }
  return null;
}

/** Searches from stop to stop, never turning straight back at a waypoint. */
function joinEndpoints(
  request: RouteRequest,
  endpoints: RouteEndpoints,
  others: Bounds[],
  budget: Budget,
): Point[] | null {
  const stops = request.waypoints.map((point) => [{ ...point, heading: -1, cost: 0, tip: point }]);
  const points: Point[] = [];
  let starts: RouteEndpoint[] = endpoints.starts;
  for (const finishes of [...stops, endpoints.finishes]) {
    const encloses = (obstacle: Bounds): boolean =>
      [starts, finishes].some((points) => points.every((point) => isInside(point, obstacle)));
    const obstacles = [...endpoints.obstacles.filter((obstacle) => !encloses(obstacle)), ...others];
    const isOpen = (endpoint: Point): boolean => !obstacles.some((obstacle) => isInside(endpoint, obstacle));
    const [exits, entries] = [starts.filter(isOpen), finishes.filter(isOpen)];
    if (exits.length === 0 || entries.length === 0) return null;
    const path = searchGrid(exits, entries, obstacles, midwayOf(starts, finishes), budget);
    if (!path) return null;
    points.push(path.start.tip, ...path.points, path.finish.tip);
    starts = [{ ...path.finish, heading: path.heading }];
  }
  return cornersOnly(points);
}

/** The middle of the gap between two sets of endpoints. */
function midwayOf(starts: readonly RouteEndpoint[], finishes: readonly RouteEndpoint[]): Point {
  const middle = (axis: 'x' | 'y'): number => {
    const [ours, theirs] = [starts, finishes].map((points) => points.map((endpoint) => endpoint[axis]));
    const low = Math.max(Math.min(...ours), Math.min(...theirs));
    return (low + Math.min(Math.max(...ours), Math.max(...theirs))) / 2;
  };
  return { x: middle('x'), y: middle('y') };
}

/** The last resort: one bend between each stop and the next. */
function elbow({ from, to, waypoints }: RouteRequest): Point[] {
  const stops = [from.point, ...waypoints, to.point];
  return cornersOnly(stops.flatMap((stop, i) => (i === 0 ? [stop] : [{ x: stop.x, y: stops[i - 1].y }, stop])));
}

function cornersOnly(points: readonly Point[]): Point[] {
  const corners = [points[0]];
  for (const point of points) {
    const last = corners[corners.length - 1];
    if (distance(last, point) <= EPSILON) continue;
    const before = corners.at(-2);
    const isInLine = before && Math.min(Math.abs(before.x - point.x), Math.abs(before.y - point.y)) <= EPSILON;
    if (isInLine && distance(before, point) > distance(before, last)) corners.pop();
    corners.push(point);
  }
  return corners.length > 1 ? corners : [points[0], points[0]];
}

function isInside({ x, y }: Point, obstacle: Bounds): boolean {
  return (
    x > obstacle.minX + EPSILON &&
    x < obstacle.maxX - EPSILON &&
    y > obstacle.minY + EPSILON &&
    y < obstacle.maxY - EPSILON
  );
}

/** How far a box can grow on every side before it takes in a point. */
function gapTo({ x, y, width, height }: Rect, point: Point): number {
  return Math.max(x - point.x, point.x - x - width, y - point.y, point.y - y - height);
}

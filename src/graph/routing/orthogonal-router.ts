import { Bounds } from '../../../scene/geometry/bounds.js';
import { distance, type Point, type Rect } from '../../../scene/geometry/primitives.js';
import { gatewaysOf, type EndGate, type Gateways } from './endpoints.js';
import { searchGrid, type Budget } from './grid-search.js';
import type { RouteRequest } from './router.js';

/** A route that would take more than these ignores obstacles. */
const MOST_OBSTACLES = 48;
const MOST_STEPS = 20_000;
/** Where the full clearance leaves no way through, this share of it is tried. */
const SQUEEZE = 0.4;
const NOISE = 1e-6;

/** Level and upright lines that go round obstacles, with few bends. */
export function routeOrthogonally(request: RouteRequest): Point[] {
  const { clearance } = request;
  const gateways = gatewaysOf(request, clearance);
  const direct = joinGateways(request, gateways, [], { steps: Infinity });
  const avoiding = direct && avoidObstacles(request, gateways, direct, clearance);
  if (avoiding) return avoiding;

  const narrow = gatewaysOf(request, clearance * SQUEEZE);
  const tight = joinGateways(request, narrow, [], { steps: Infinity });
  return (tight && avoidObstacles(request, narrow, tight, clearance * SQUEEZE)) ?? direct ?? elbow(request);
}

/** The orthogonal route that takes no notice of other elements. */
export function routeRoundEnds(request: RouteRequest): Point[] {
  return joinGateways(request, gatewaysOf(request, request.clearance), [], { steps: Infinity }) ?? elbow(request);
}

/** Walls off whatever the route runs into and tries again, so the search only ever knows the obstacles that matter. */
function avoidObstacles(request: RouteRequest, gateways: Gateways, first: Point[], clearance: number): Point[] | null {
  const { from, to, waypoints } = request;
  const stops = [from.point, to.point, ...waypoints];
  const budget = { steps: MOST_STEPS };
  const known = new Set<Rect>();
  const walls: Bounds[] = [];
  for (let route: Point[] | null = first; route; route = joinGateways(request, gateways, walls, budget)) {
    const count = walls.length;
    for (let i = 1; i < route.length; i++) {
      const { x, y } = route[i];
      const lane = Bounds.of({ ...route[i - 1], width: 0, height: 0 }).add(x, y, x, y);
      for (const box of request.obstaclesIn(lane.inflate(clearance / 2).toRect())) {
        if (known.has(box)) continue;
        known.add(box);
        // What lies under an end, as a frame does, cannot be avoided.
        const room = stops.reduce((least, stop) => Math.min(least, gapTo(box, stop)), clearance);
        if (room >= 0) walls.push(Bounds.of(box).inflate(room));
      }
    }
    if (walls.length === count) return route;
    if (walls.length > MOST_OBSTACLES) break;
  }
  return null;
}

/** Searches from stop to stop, never turning straight back at a waypoint. */
function joinGateways(request: RouteRequest, gateways: Gateways, others: Bounds[], budget: Budget): Point[] | null {
  const stops = request.waypoints.map((point) => [{ ...point, heading: -1, cost: 0, tip: point }]);
  const points: Point[] = [];
  let starts: EndGate[] = gateways.starts;
  for (const finishes of [...stops, gateways.finishes]) {
    const traps = (wall: Bounds): boolean => [starts, finishes].some((gates) => gates.every((g) => isInside(g, wall)));
    const walls = [...gateways.walls.filter((wall) => !traps(wall)), ...others];
    const isOpen = (gate: Point): boolean => !walls.some((wall) => isInside(gate, wall));
    const [exits, entries] = [starts.filter(isOpen), finishes.filter(isOpen)];
    if (exits.length === 0 || entries.length === 0) return null;
    const way = searchGrid(exits, entries, walls, midwayOf(starts, finishes), budget);
    if (!way) return null;
    points.push(way.start.tip, ...way.points, way.finish.tip);
    starts = [{ ...way.finish, heading: way.heading }];
  }
  return cornersOnly(points);
}

/** The middle of the gap between two sets of gates. */
function midwayOf(starts: readonly EndGate[], finishes: readonly EndGate[]): Point {
  const middle = (axis: 'x' | 'y'): number => {
    const [ours, theirs] = [starts, finishes].map((gates) => gates.map((gate) => gate[axis]));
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
    if (distance(last, point) <= NOISE) continue;
    const before = corners.at(-2);
    const isInLine = before && Math.min(Math.abs(before.x - point.x), Math.abs(before.y - point.y)) <= NOISE;
    if (isInLine && distance(before, point) > distance(before, last)) corners.pop();
    corners.push(point);
  }
  return corners.length > 1 ? corners : [points[0], points[0]];
}

function isInside({ x, y }: Point, wall: Bounds): boolean {
  return x > wall.minX + NOISE && x < wall.maxX - NOISE && y > wall.minY + NOISE && y < wall.maxY - NOISE;
}

/** How far a box can grow on every side before it takes in a point. */
function gapTo({ x, y, width, height }: Rect, point: Point): number {
  return Math.max(x - point.x, point.x - x - width, y - point.y, point.y - y - height);
}

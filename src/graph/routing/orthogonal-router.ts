import { Bounds } from '../../../scene/geometry/bounds.js';
import { distance, type Point, type Rect } from '../../../scene/geometry/primitives.js';
import { boxBetween, gapsBetween } from '../vectors.js';
import { endpointsOf, type RouteEndpoint, type RouteEndpoints } from './endpoints.js';
import { searchGrid, type Budget } from './grid-search.js';
import type { RouteEnd, RouteRequest } from './router.js';

/** A route that would take more than these ignores obstacles. */
const MAX_OBSTACLES = 160;
const MAX_STEPS = 200_000;
const EPSILON = 1e-6;

/** The part of the clearance to keep, and whether to cross what hems an end in, as the cells around a table's do. */
interface Attempt {
  readonly scale: number;
  readonly crossesNeighbors: boolean;
}

/** Each is tried if the one before leaves no way through. */
const ATTEMPTS: readonly Attempt[] = [
  { scale: 1, crossesNeighbors: false },
  { scale: 0.4, crossesNeighbors: false },
  { scale: 1, crossesNeighbors: true },
];

/** Obstacles, for a router that says which of them its route depends on. */
export interface ObstacleSource {
  /** The boxes that overlap an area. */
  peek(area: Bounds): Rect[];
  /** Has the route found again when a box enters an area or leaves it. */
  watchArea(area: Bounds): void;
  /** Has it found again when a box moves or goes. */
  watchBox(box: Rect): void;
  /** Whether a box is still there. */
  isCurrent(box: Rect): boolean;
}

/** A route, and its part that keeps the clearance: all but the stubs that join it to the outlines. */
interface Path {
  readonly points: Point[];
  readonly inner: Point[];
}

/** Horizontal and vertical lines that go around obstacles, with few bends. */
export function routeOrthogonally(request: RouteRequest): Point[] {
  const peek = (area: Bounds): Rect[] => request.obstaclesIn(area.toRect());
  return new OrthogonalRouter(request, { peek, watchArea() {}, watchBox() {}, isCurrent: () => true }).route();
}

/** The orthogonal route that takes no notice of other elements. */
export function routeAroundEnds(request: RouteRequest): Point[] {
  const endpoints = endpointsOf(request, request.clearance);
  return joinEndpoints(request, endpoints, [], { steps: Infinity })?.points ?? elbow(request);
}

/** Routes one request, again and again as the obstacles change. It returns the same array while the route is the same. */
export class OrthogonalRouter {
  readonly #request: RouteRequest;
  readonly #source: ObstacleSource;
  readonly #detours: Detour[] = [];

  constructor(request: RouteRequest, source: ObstacleSource) {
    this.#request = request;
    this.#source = source;
  }

  route(): Point[] {
    const [request, detours] = [this.#request, this.#detours];
    for (let i = 0; i < ATTEMPTS.length; i++) {
      const path = (detours[i] ??= new Detour(request, this.#source, ATTEMPTS[i])).find();
      if (path) return path.points;
      if (detours[i].hasGivenUp) break;
    }
    return detours[0].direct?.points ?? elbow(request);
  }
}

/**
 * The search for a route at one clearance. It adds whatever the route runs into to the obstacles that it knows, and
 * searches again, so the grid holds only those that matter.
 *
 * No two routes cost the same. So the cheapest one around some obstacles, if it meets no others, is the cheapest around
 * them all, whichever were known. That lets a search start from what the last one knew, and still give the route that a
 * fresh one would.
 */
class Detour {
  /** The route when nothing is in the way. */
  readonly direct: Path | null;
  /** Whether the last search grew too large. */
  hasGivenUp = false;
  readonly #request: RouteRequest;
  readonly #source: ObstacleSource;
  readonly #clearance: number;
  readonly #crossesNeighbors: boolean;
  readonly #endpoints: RouteEndpoints;
  /** A box that rules out the direct route. */
  #blocker: Rect | undefined;
  /** The boxes that have been in the way, each grown by the room to keep from it. */
  readonly #known = new Map<Rect, Bounds>();
  /** The cheapest route around those. */
  #path: Path | null;
  /** The same, from before the last obstacles were added. While one is dragged, each search starts here. */
  #earlier: { readonly boxes: Rect[]; readonly path: Path | null } | undefined;

  constructor(request: RouteRequest, source: ObstacleSource, { scale, crossesNeighbors }: Attempt) {
    const clearance = request.clearance * scale;
    this.#crossesNeighbors = crossesNeighbors;
    this.#request = request;
    this.#source = source;
    this.#clearance = clearance;
    this.#endpoints = endpointsOf(request, clearance);
    this.#path = this.direct = joinEndpoints(request, this.#endpoints, [], { steps: Infinity });
  }

  find(): Path | null {
    this.hasGivenUp = false;
    if (!this.direct || this.#isClear(this.direct)) return this.direct;
    // A turn at a waypoint is made at the nearest line of the grid, so it does depend on which obstacles are known.
    if (this.#request.waypoints.length > 0) this.#forget();
    const isFresh = this.#known.size === 0;
    let path = this.#search();
    if (path === undefined && !isFresh) {
      this.#forget();
      path = this.#search();
    }
    for (const box of this.#known.keys()) this.#source.watchBox(box);
    this.hasGivenUp = path === undefined;
    if (this.hasGivenUp) this.#forget();
    return path ?? null;
  }

  /** The direct route is good enough while it has half the clearance. */
  #isClear({ points }: Path): boolean {
    const source = this.#source;
    if (!this.#blocker || !source.isCurrent(this.#blocker)) {
      const lanes = lanesOf(points, this.#clearance / 2);
      this.#blocker = lanes.flatMap((lane) => source.peek(lane)).find((box) => this.#roomAround(box) >= 0);
      if (!this.#blocker) for (const lane of lanes) source.watchArea(lane);
    }
    if (this.#blocker) source.watchBox(this.#blocker);
    return !this.#blocker;
  }

  /** `null` if there is no way, and `undefined` if the search grew too large. */
  #search(): Path | null | undefined {
    const [known, source] = [this.#known, this.#source];
    const budget = { steps: MAX_STEPS };
    const searchAgain = (): Path | null => joinEndpoints(this.#request, this.#endpoints, [...known.values()], budget);
    const before = known.size;
    for (const box of known.keys()) if (!source.isCurrent(box)) known.delete(box);
    if (known.size < before) {
      const earlier = this.#earlier;
      const isAsEarlier = earlier?.boxes.length === known.size && earlier.boxes.every((box) => known.has(box));
      this.#path = isAsEarlier ? earlier.path : searchAgain();
      this.#earlier = { boxes: [...known.keys()], path: this.#path };
    }

    while (this.#path && budget.steps > 0) {
      const lanes = lanesOf(this.#path.inner, this.#clearance);
      const isDone = !this.#addObstacles(this.#path.inner, lanes);
      if (isDone || this.#request.waypoints.length > 0) for (const lane of lanes) source.watchArea(lane);
      if (isDone) return this.#path;
      if (known.size > MAX_OBSTACLES) return undefined;
      this.#path = searchAgain();
    }
    return budget.steps > 0 ? null : undefined;
  }

  /** Returns whether a line runs into any that were not known. */
  #addObstacles(points: readonly Point[], lanes: readonly Bounds[]): boolean {
    const count = this.#known.size;
    lanes.forEach((lane, i) => {
      const step = boxBetween(points[i], points[i + 1]).inflate(-EPSILON);
      for (const box of this.#source.peek(lane)) {
        if (this.#known.has(box)) continue;
        const room = this.#roomAround(box);
        const grown = Bounds.of(box).inflate(room);
        if (room >= 0 && grown.overlaps(step)) this.#known.set(box, grown);
      }
    });
    return this.#known.size > count;
  }

  /** How far to keep from a box. It is negative for one that lies under an end or a waypoint, and cannot be avoided. */
  #roomAround(box: Rect): number {
    const { from, to, waypoints } = this.#request;
    const isBeside = ({ bounds }: RouteEnd): boolean =>
      Math.max(...Object.values(gapsBetween(box, bounds))) < this.#clearance - EPSILON;
    if (this.#crossesNeighbors && (isBeside(from) || isBeside(to))) return -1;
    let room = Math.min(this.#clearance, gapTo(box, from.point), gapTo(box, to.point));
    for (const waypoint of waypoints) room = Math.min(room, gapTo(box, waypoint));
    return room < -EPSILON ? room : Math.max(room, 0);
  }

  #forget(): void {
    this.#known.clear();
    this.#earlier = undefined;
    this.#path = this.direct;
  }
}

/** The area within a margin of each step of a line. */
function lanesOf(points: readonly Point[], margin: number): Bounds[] {
  return points.slice(1).map((point, i) => boxBetween(points[i], point).inflate(margin));
}

/** Searches from stop to stop, never turning straight back at a waypoint. */
function joinEndpoints(
  request: RouteRequest,
  endpoints: RouteEndpoints,
  others: Bounds[],
  budget: Budget,
): Path | null {
  const stops = request.waypoints.map((point) => [{ ...point, heading: -1, cost: 0, tip: point }]);
  const inner: Point[] = [];
  let first: Point | undefined;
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
    first ??= path.start.tip;
    inner.push(...path.points);
    starts = [{ ...path.finish, heading: path.heading }];
  }
  return { points: cornersOnly([first!, ...inner, starts[0].tip]), inner: cornersOnly(inner) };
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

/** The points at which a line of horizontal and vertical steps starts, turns and ends. */
export function cornersOnly(points: readonly Point[]): Point[] {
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

import { Bounds } from '../../../scene/geometry/bounds.js';
import { distance, type Point, type Rect } from '../../../scene/geometry/primitives.js';
import { COMPASS, gapsBetween, headingOf } from '../vectors.js';
import { BEND_COST, type Endpoint } from './grid-search.js';
import { isFloating, type RouteEnd, type RouteRequest } from './router.js';

/** An endpoint on the margin around an element, and the point of the outline that a straight stub joins it to. */
export interface RouteEndpoint extends Endpoint {
  readonly tip: Point;
}

/** Where a route may leave one end and enter the other, and the obstacles that keep it off both. */
export interface RouteEndpoints {
  readonly starts: RouteEndpoint[];
  readonly finishes: RouteEndpoint[];
  readonly obstacles: Bounds[];
}

/** Centres that are out of line by no more than this are joined by one straight line, not a tiny step. */
const LARGEST_JOG = 16;

/** Whether two ends are the same element, or elements whose boxes touch. */
export function endsOverlap({ from, to }: RouteRequest): boolean {
  const gaps = gapsBetween(from.bounds, to.bounds);
  return from.element !== null && to.element !== null && Math.max(gaps.x, gaps.y) <= 0;
}

/** The endpoints of a route that keeps `clearance` from its ends, or as much as there is room for. */
export function endpointsOf(request: RouteRequest, clearance: number): RouteEndpoints {
  const { from, to, waypoints } = request;
  if (endsOverlap(request) && waypoints.length === 0) return loopEndpoints(from, to, clearance * 1.75);

  const gaps = gapsBetween(from.bounds, to.bounds);
  const room = Math.max(gaps.x, gaps.y);
  const margin = room > 0 ? Math.min(clearance, room / 2) : clearance;
  const [fromObstacle, toObstacle] = [from, to].map((end) => Bounds.of(end.bounds).inflate(end.element ? margin : 0));
  const isDirect = waypoints.length === 0;
  const starts = candidatesOf(from, fromObstacle, (side) => (isDirect ? linedUp(from, to, side) : from.point));
  const finishes = candidatesOf(to, toObstacle, (side) => (isDirect ? linedUp(to, from, side) : to.point));
  if (isDirect && isFloating(from) && isFloating(to)) favorFacingSides(request, [...starts, ...finishes]);
  return { starts, finishes: finishes.map(turnedInward), obstacles: [fromObstacle, toObstacle] };
}

/**
 * Between elements that lie diagonally, a Z across the wider gap is worth one more bend than an L: what comes into an
 * element and what goes on from it then seldom share a side.
 */
function favorFacingSides({ from, to, clearance }: RouteRequest, candidates: RouteEndpoint[]): void {
  const gaps = gapsBetween(from.bounds, to.bounds);
  const isHorizontal = gaps.x >= gaps.y;
  if (Math.min(gaps.x, gaps.y) <= 0 || Math.max(gaps.x, gaps.y) < 2 * clearance) return;
  for (const endpoint of candidates) {
    if ((endpoint.heading % 2 === 0) !== isHorizontal) endpoint.cost += BEND_COST + 1;
  }
}

/** A loop goes around a corner of both boxes together, from a side where one shows to a side where the other does. */
function loopEndpoints(from: RouteEnd, to: RouteEnd, margin: number): RouteEndpoints {
  const obstacle = Bounds.of(from.bounds).union(Bounds.of(to.bounds)).inflate(margin);
  const isSelf = from.element === to.element;
  const inset = isSelf ? Math.min(from.bounds.width, from.bounds.height) / 2 : 0;
  let fromSide = from.point.y <= to.point.y ? 3 : 1;
  let toSide = to.point.x >= from.point.x ? 0 : 2;
  if (from.direction) toSide = (headingOf(from.direction) + 1) % 4;
  if (to.direction) fromSide = (headingOf(to.direction) + 3) % 4;

  // On a long box, a loop keeps to one end.
  const nearCorner = ({ point, bounds }: RouteEnd, side: number): Point => ({
    x: point.x + (isSelf ? COMPASS[side].x * (bounds.width / 2 - inset) : 0),
    y: point.y + (isSelf ? COMPASS[side].y * (bounds.height / 2 - inset) : 0),
  });
  const starts = candidatesOf(from, obstacle, () => nearCorner(from, toSide), [fromSide]);
  const finishes = candidatesOf(to, obstacle, () => nearCorner(to, fromSide), [toSide]);
  return { starts, finishes: finishes.map(turnedInward), obstacles: [obstacle] };
}

function candidatesOf(
  end: RouteEnd,
  obstacle: Bounds,
  originFor: (side: number) => Point,
  sides = [0, 1, 2, 3],
): RouteEndpoint[] {
  if (!end.element) return [{ ...end.point, heading: -1, cost: 0, tip: end.point }];
  return (end.direction ? [headingOf(end.direction)] : sides).map((heading) => {
    const tip = end.exit(COMPASS[heading], originFor(heading));
    const x = [obstacle.maxX, tip.x, obstacle.minX, tip.x][heading];
    const y = [tip.y, obstacle.maxY, tip.y, obstacle.minY][heading];
    return { x, y, heading, cost: distance(end.point, { x, y }), tip };
  });
}

function turnedInward(endpoint: RouteEndpoint): RouteEndpoint {
  return endpoint.heading < 0 ? endpoint : { ...endpoint, heading: endpoint.heading ^ 2 };
}

/**
 * The point inside an end from which to leave by a side, moved into line with the other end if that is a small step.
 */
function linedUp(end: RouteEnd, other: RouteEnd, side: number): Point {
  const axis = side & 1 ? 'x' : 'y';
  const breadth = (box: Rect): number => (side & 1 ? box.width : box.height);
  const offset = other.point[axis] - end.point[axis];
  const isShared = isFloating(other);
  const slack = isShared ? Math.min(breadth(end.bounds), breadth(other.bounds)) / 2 : breadth(end.bounds) / 4;
  const { x, y } = COMPASS[side];
  const isFacing = (other.point.x - end.point.x) * x + (other.point.y - end.point.y) * y > LARGEST_JOG;
  if (!isFacing || Math.abs(offset) > Math.min(LARGEST_JOG, slack)) return end.point;
  return { ...end.point, [axis]: end.point[axis] + (isShared ? offset / 2 : offset) };
}

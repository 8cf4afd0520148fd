// The segments of orthogonal routes, as things to be moved sideways: which compete for room, and in what order they lie.
import { Bounds } from '../../../scene/geometry/bounds.js';
import { distance, type Point } from '../../../scene/geometry/primitives.js';
import { pointAlong } from '../connector/segments.js';
import { cornersOnly } from '../routing/orthogonal-router.js';
import { isFloating } from '../routing/router.js';
import { advance, boxBetween, COMPASS, directionTo, headingOf } from '../vectors.js';
import { isHorizontal, NO_EDGES } from './leeway.js';
import { areParallel, byPaintOrder, quantize, toShared, type Plan, type Span } from './plan.js';

/** A segment moves for those that are as firm as it is, or firmer. */
export const Firmness = { pinned: 0, arriving: 1, straight: 2, loose: 3 } as const;

/** The room between text and the line beside it. */
const TEXT_MARGIN = 5;
/** A segment at a port that is shorter than this has no room to step aside. */
const SHORTEST_STEPPED = 24;

/** One segment of a route. Its numbers are in the shared coordinates. */
export interface Lane {
  readonly plan: Plan;
  readonly corners: readonly Point[];
  /** It runs from this corner to the next. */
  readonly index: number;
  readonly isLevel: boolean;
  /** Its y if it is level, or else its x; and the least and the most that this may become. */
  readonly position: number;
  readonly low: number;
  readonly high: number;
  /** The positions at which it would run along the edge of a frame. A lane at a port or a waypoint has none. */
  readonly edges: readonly Span[];
  /** Where it begins and ends on the other axis, in rising order. */
  readonly start: number;
  readonly end: number;
  readonly firmness: number;
  /** The ports and free ends that it touches. */
  readonly ports: readonly Point[];
  /** Where along it the middle of the route is, and the room that text there takes along it and to each side. */
  readonly text: { readonly at: number; readonly along: number; readonly aside: number } | null;
  /** All that it may come to cover, with the room that it wants. */
  readonly box: Bounds;
  /** The lanes that it competes with. */
  readonly rivals: Lane[];
  /** How far it has been moved. */
  shift: number;
  /** Its index among the lanes that are being separated, or -1. */
  rank: number;
}

/** The lanes of a plan, one for each segment. */
export function lanesOf(plan: Plan): Lane[] {
  const { route, request, leeways, spacing, textSize } = plan;
  if (leeways.length === 0 || spacing === 0) return [];
  const corners = route.map((point) => toShared(plan, point));
  const waypoints = request.waypoints.map((point) => toShared(plan, point));
  // Room is kept at the middle wherever the text is, so that dragging the text moves no line.
  const middle = textSize && pointAlong(corners, 0.5);
  return leeways.map(({ low: less, high: more, edges: moves }, index): Lane => {
    const [from, to] = [corners[index], corners[index + 1]];
    const isLevel = isHorizontal(from, to);
    const line = boxBetween(from, to);
    const isOnLine = (point: Point): boolean => boxBetween(point, point).inflate(0.01).overlaps(line);
    const [position, start, end] = isLevel ? [from.y, line.minX, line.maxX] : [from.x, line.minY, line.maxY];
    const [isFirst, isLast] = [index === 0, index === leeways.length - 1];
    const [leaves, arrives] = [isFirst && !isFloating(request.from), isLast && !isFloating(request.to)];
    const ports = [...(leaves ? [from] : []), ...(arrives ? [to] : [])];
    const isFixed = ports.length > 0 && end - start < SHORTEST_STEPPED;
    const [low, high] = isFixed ? [position, position] : [position + quantize(less), position + quantize(more)];
    const isPinned = leaves || waypoints.some(isOnLine);
    const afloat = isFirst && isLast ? Firmness.straight : Firmness.loose;
    const firmness = isPinned ? Firmness.pinned : arrives ? Firmness.arriving : afloat;
    const avoidsEdges = moves.length > 0 && firmness >= Firmness.straight;
    const edges = avoidsEdges
      ? moves.map(([a, b]): Span => [position + quantize(a), position + quantize(b)])
      : NO_EDGES;

    let text: Lane['text'] = null;
    if (middle && isOnLine(middle)) {
      const [along, aside] = isLevel ? [textSize.width, textSize.height] : [textSize.height, textSize.width];
      text = { at: isLevel ? middle.x : middle.y, along: along / 2 + TEXT_MARGIN, aside: aside / 2 + TEXT_MARGIN };
    }
    // A corner may move along the lane, when the segment beyond it does.
    const [atFrom, atTo] = [isFirst ? 0 : spacing, isLast ? 0 : spacing];
    const [before, after] = from.x + from.y <= to.x + to.y ? [atFrom, atTo] : [atTo, atFrom];
    const aside = Math.max(spacing, text?.aside ?? 0);
    const box = isLevel
      ? new Bounds().set(start - before, low - aside, end + after, high + aside)
      : new Bounds().set(low - aside, start - before, high + aside, end + after);
    const rivals: Lane[] = [];
    return {
      plan,
      corners,
      index,
      isLevel,
      position,
      low,
      high,
      edges,
      start,
      end,
      firmness,
      ports,
      text,
      box,
      rivals,
      shift: 0,
      rank: -1,
    };
  });
}

/** Whether two lanes on one axis, whose boxes overlap, have to be kept apart. */
export function areRivals(a: Lane, b: Lane): boolean {
  if (a.plan === b.plan || Math.max(a.low - b.high, b.low - a.high) >= gapBetween(a, b)) return false;
  if (Math.max(a.firmness, b.firmness) >= Firmness.straight) return true;
  const overlap = Math.min(a.end, b.end) - Math.max(a.start, b.start);
  if (Math.abs(a.position - b.position) > 2 || overlap < 0) return false;
  // Routes that fan out from one port to different elements share a trunk.
  const sharePort = a.ports.some((port) => b.ports.some((other) => distance(port, other) < 0.01));
  if (sharePort) return overlap > 0 && areParallel(a.plan, b.plan);
  // Two routes that meet head on, share a stretch and part head on can be put in order for its higher end only.
  return overlap > 0 || nextCorners(a).some((corner) => nextCorners(b).some((other) => distance(corner, other) < 2));
}

/** The corners that come next at each end of a lane, where the route turns towards higher coordinates. */
function nextCorners({ corners, index, isLevel, position }: Lane): Point[] {
  const next = [index - 1, index + 2].filter((i) => i > 0 && i < corners.length - 1).map((i) => corners[i]);
  return next.filter(({ x, y }) => (isLevel ? y : x) > position);
}

/** How far apart two rivals should be. */
export function gapBetween(a: Lane, b: Lane): number {
  const spacing = Math.max(a.plan.spacing, b.plan.spacing);
  if (!a.text && !b.text) return spacing;
  if (a.text && b.text && Math.abs(a.text.at - b.text.at) < a.text.along + b.text.along) {
    return Math.max(spacing, Math.ceil(a.text.aside + b.text.aside - TEXT_MARGIN));
  }
  const roomFor = ({ text }: Lane, { start, end }: Lane): number =>
    text && text.at + text.along > start && text.at - text.along < end ? Math.ceil(text.aside) : 0;
  return Math.max(spacing, roomFor(a, b), roomFor(b, a));
}

/**
 * Sorts lanes of one axis by position. Those on one line are put in the order in which their routes part, so that they
 * cross only if they must.
 */
export function compareLanes(a: Lane, b: Lane): number {
  if (a.position !== b.position || a === b) return a.position - b.position;
  // Travelling towards higher x, the right is higher y. Travelling towards higher y, it is lower x.
  const right = a.isLevel ? 1 : -1;
  const [ours, theirs] = [stepOf(a), stepOf(b)];
  const parting = compareTurns(a, b, ours, theirs) || -compareTurns(a, b, -ours, -theirs);
  if (parting !== 0) return parting * right;
  const extent = a.start - b.start || a.end - b.end;
  if (extent !== 0) return extent;
  // The routes are the same. Each keeps to one side of the other all the way, as seen from their lesser end.
  const [first, last] = [a.corners[0], a.corners[a.corners.length - 1]];
  return (
    (byPaintOrder(a.plan, b.plan) || a.index - b.index) *
    right *
    ours *
    (Math.sign(last.x - first.x || last.y - first.y) || 1)
  );
}

/** 1 if a lane's route runs along it towards higher coordinates, or else -1. */
function stepOf({ corners, index }: Lane): number {
  return corners[index].x + corners[index].y <= corners[index + 1].x + corners[index + 1].y ? 1 : -1;
}

/** Follows two routes from their lanes until they part. It is positive if the first then lies to the right. */
function compareTurns(a: Lane, b: Lane, ourStep: number, theirStep: number): number {
  let i = a.index + (ourStep > 0 ? 1 : 0);
  let j = b.index + (theirStep > 0 ? 1 : 0);
  for (; ; i += ourStep, j += theirStep) {
    const turn = turnAt(a.corners, i, ourStep);
    const other = turnAt(b.corners, j, theirStep);
    if (turn !== other || turn === 0) return turn - other;
    // Of two that turn the same way, the one that turns first is on the inside.
    const { x, y } = directionTo(a.corners[i - ourStep], a.corners[i]);
    const sooner = (b.corners[j].x - a.corners[i].x) * x + (b.corners[j].y - a.corners[i].y) * y;
    if (Math.abs(sooner) > 1e-6) return turn * sooner;
  }
}

/** 1 for a turn to the right, -1 for one to the left, and 0 at the route's end. */
function turnAt(corners: readonly Point[], i: number, step: number): number {
  if (i + step < 0 || i + step >= corners.length) return 0;
  const [before, at, after] = [corners[i - step], corners[i], corners[i + step]];
  return Math.sign((at.x - before.x) * (after.y - at.y) - (at.y - before.y) * (after.x - at.x));
}

/** A plan's route with its lanes moved. An end slides along its outline, or from a port, steps aside after a stub. */
export function shiftedRoute({ route, request }: Plan, lanes: readonly Lane[]): readonly Point[] {
  if (lanes.every(({ shift }) => shift === 0)) return route;
  const points = route.map(({ x, y }) => ({ x, y }));
  for (const { index, isLevel, shift } of lanes) {
    points[index][isLevel ? 'y' : 'x'] += shift;
    points[index + 1][isLevel ? 'y' : 'x'] += shift;
  }
  const last = route.length - 1;
  const [head, tail] = [0, last].map((at): Point[] => {
    const [end, lane, next] = at === 0 ? [request.from, lanes[0], 1] : [request.to, lanes[last - 1], last - 1];
    if (lane.shift === 0) return [points[at]];
    const outward = COMPASS[headingOf(directionTo(route[at], route[next]))];
    if (isFloating(end)) {
      const origin = lane.isLevel ? { x: end.point.x, y: points[at].y } : { x: points[at].x, y: end.point.y };
      return [end.exit(outward, origin)];
    }
    const stub = Math.min(Math.max(request.clearance, 12), distance(points[at], points[next]) / (last === 1 ? 3 : 1));
    return [route[at], advance(route[at], outward, stub), advance(points[at], outward, stub)];
  });
  return cornersOnly([...head, ...points.slice(1, last), ...tail.reverse()]);
}

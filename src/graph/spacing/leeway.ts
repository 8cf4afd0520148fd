import type { Point, Rect, Size } from '../../../scene/geometry/primitives.js';
import type { FrameEdge } from '../routing/frame-edges.js';
import type { ObstacleQuery } from '../routing/obstacles.js';
import { isFloating, type RouteRequest } from '../routing/router.js';
import { boxBetween } from '../vectors.js';
import type { Leeway, Span } from './plan.js';

/** A segment moves by at most this many times the spacing, and further only to make room for text. */
const MOST_LANES = 4;
/** The parts of the clearance that a moved segment still keeps from obstacles, and from its own ends for the heads. */
const KEPT_FROM_OBSTACLES = 0.4;
const KEPT_FROM_ENDS = 0.8;
/** Less is kept from its ends by a segment that is on the edge of a frame, so that it can stay inside the frame. */
const KEPT_FROM_ENDS_AT_EDGE = 0.7;
/** Shared by all the segments that are near no frame. */
export const NO_EDGES: readonly Span[] = [];
/** How far from the middle of a side an end may slide, as a part of its length. */
const SLIDE = 0.4;

/** How far each segment of an orthogonal route can move without coming too near an element, or off the side it ends on. */
export function leewaysOf(
  route: readonly Point[],
  { from, to, clearance }: RouteRequest,
  spacing: number,
  textSize: Size | null,
  source: ObstacleQuery | null,
): Leeway[] {
  const last = route.length - 2;
  const isLoop = from.element !== null && from.element === to.element;
  return route.slice(1).map((end, i): Leeway => {
    const start = route[i];
    const isLevel = isHorizontal(start, end);
    const [along, across] = isLevel ? (['x', 'y'] as const) : (['y', 'x'] as const);
    const [length, breadth] = isLevel ? (['width', 'height'] as const) : (['height', 'width'] as const);
    const position = start[across];
    const reach = spacing > 0 ? MOST_LANES * spacing + (textSize?.[breadth] ?? 0) : 0;
    let [low, high] = [-reach, reach];
    if (reach === 0) return { low: 0, high: 0, edges: NO_EDGES };

    // A segment grows when the one around the corner moves.
    const growth = Math.sign(end[along] - start[along]) * MOST_LANES * spacing;
    const lane = boxBetween(
      { ...start, [along]: start[along] - (i > 0 ? growth : 0) },
      { ...end, [along]: end[along] + (i < last ? growth : 0) },
    );
    const [least, most] = isLevel ? [lane.minX, lane.maxX] : [lane.minY, lane.maxY];
    const keepFrom = (box: Rect, margin: number): void => {
      if (box[along] >= most - 1e-6 || box[along] + box[length] <= least + 1e-6) return;
      const [before, after] = [box[across] + box[breadth] - position, box[across] - position];
      if (before <= 1e-6) low = Math.max(low, before + margin);
      else if (after >= -1e-6) high = Math.min(high, after - margin);
    };
    const margin = clearance * KEPT_FROM_OBSTACLES;
    lane.inflate(isLevel ? 0 : reach + margin, isLevel ? reach + margin : 0);
    for (const box of source?.peek(lane) ?? []) keepFrom(box, margin);

    const edges = spansOf(source?.frameEdgesIn(lane) ?? [], start, end);
    const isOnEdge = edges.some(([before, after]) => before < 0 && after > 0);
    // Loops nest outwards, so that the smallest keeps its size.
    const fromEnds = isLoop ? Infinity : clearance * (isOnEdge ? KEPT_FROM_ENDS_AT_EDGE : KEPT_FROM_ENDS);
    for (const [routeEnd, isOnIt] of [[from, i === 0] as const, [to, i === last] as const]) {
      const { bounds } = routeEnd;
      if (!isOnIt) keepFrom(bounds, fromEnds);
      else if (isFloating(routeEnd)) {
        const middle = bounds[across] + bounds[breadth] / 2 - position;
        low = Math.max(low, middle - bounds[breadth] * SLIDE);
        high = Math.min(high, middle + bounds[breadth] * SLIDE);
      }
    }
    // What lies beyond the nearest obstacle on each side makes no difference.
    const [near, far] = [position + Math.min(low, 0) - margin - 1e-3, position + Math.max(high, 0) + margin + 1e-3];
    source?.watchArea(isLevel ? lane.set(least, near, most, far) : lane.set(near, least, far, most));
    return { low: Math.min(low, 0), high: Math.max(high, 0), edges };
  });
}

/** Whether two leeways allow the same moves. */
export function isSameLeeway(a: Leeway, b: Leeway): boolean {
  const isSameEdge = ([low, high]: Span, i: number): boolean => low === b.edges[i][0] && high === b.edges[i][1];
  return a.low === b.low && a.high === b.high && a.edges.length === b.edges.length && a.edges.every(isSameEdge);
}

/** The moves that would leave a segment running along any of some edges. */
function spansOf(edges: readonly FrameEdge[], start: Point, end: Point): readonly Span[] {
  if (edges.length === 0) return NO_EDGES;
  const isLevel = isHorizontal(start, end);
  const { minX, minY, maxX, maxY } = boxBetween(start, end);
  const spans = edges
    .filter((edge) => edge.isLevel === isLevel)
    .filter(({ box }) => (isLevel ? box.minX < maxX && box.maxX > minX : box.minY < maxY && box.maxY > minY))
    .map(({ box }): Span => (isLevel ? [box.minY - minY, box.maxY - minY] : [box.minX - minX, box.maxX - minX]));
  const merged: [number, number][] = [];
  for (const [low, high] of spans.sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && low < last[1]) last[1] = Math.max(last[1], high);
    else merged.push([low, high]);
  }
  return merged;
}

/** Whether a segment of an orthogonal route runs along x. */
export function isHorizontal(start: Point, end: Point): boolean {
  return Math.abs(end.x - start.x) >= Math.abs(end.y - start.y);
}

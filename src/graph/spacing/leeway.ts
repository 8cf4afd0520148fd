import type { Point, Rect, Size } from '../../../scene/geometry/primitives.js';
import type { ObstacleSource } from '../routing/orthogonal-router.js';
import { isFloating, type RouteRequest } from '../routing/router.js';
import { boxBetween } from '../vectors.js';
import type { Leeway } from './plan.js';

/** A segment moves by at most this many times the spacing, and further only to make room for text. */
const MOST_LANES = 4;
/** The parts of the clearance that a moved segment still keeps from obstacles, and from its own ends for the heads. */
const KEPT_FROM_OBSTACLES = 0.4;
const KEPT_FROM_ENDS = 0.8;
/** How far from the middle of a side an end may slide, as a part of its length. */
const SLIDE = 0.4;

/** How far each segment of an orthogonal route can move without coming too near an element, or off the side it ends on. */
export function leewaysOf(
  route: readonly Point[],
  { from, to, clearance }: RouteRequest,
  spacing: number,
  textSize: Size | null,
  source: ObstacleSource | null,
): Leeway[] {
  const last = route.length - 2;
  // Loops nest outwards, so that the smallest keeps its size.
  const fromEnds = from.element && from.element === to.element ? Infinity : clearance * KEPT_FROM_ENDS;
  return route.slice(1).map((end, i): Leeway => {
    const start = route[i];
    const isLevel = isHorizontal(start, end);
    const [along, across] = isLevel ? (['x', 'y'] as const) : (['y', 'x'] as const);
    const [length, breadth] = isLevel ? (['width', 'height'] as const) : (['height', 'width'] as const);
    const position = start[across];
    const reach = spacing > 0 ? MOST_LANES * spacing + (textSize?.[breadth] ?? 0) : 0;
    let [low, high] = [-reach, reach];
    if (reach === 0) return [0, 0];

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
    return [Math.min(low, 0), Math.max(high, 0)];
  });
}

/** Whether a segment of an orthogonal route runs along x. */
export function isHorizontal(start: Point, end: Point): boolean {
  return Math.abs(end.x - start.x) >= Math.abs(end.y - start.y);
}

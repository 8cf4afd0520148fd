import type { Point, Rect, Size } from '../../../scene/geometry/primitives.js';
import { COMPASS, gapsBetween } from '../vectors.js';
import { moveBox, type Box } from './problem.js';

/** Where boxes may go. */
export interface Freedom {
  /** The room that a box that is moved keeps from others. */
  readonly gap: number;
  /** The least `x` and `y`. */
  readonly corner?: Point;
  /** The ways that a box may slide. One must lead right or down. */
  readonly directions?: readonly Point[];
}

const EPSILON = 1e-6;
/** A rectangle that covers more cells than this is checked against every query instead. */
const MOST_CELLS = 64;

/** Moves each box that overlaps an obstacle or an earlier box to the nearest free place in line with it. Returns those. */
export function removeOverlaps(boxes: readonly Box[], obstacles: readonly Rect[], freedom: Freedom): Set<Box> {
  const { gap, corner = { x: -Infinity, y: -Infinity }, directions = COMPASS } = freedom;
  const taken = gridFor(boxes, obstacles, gap);
  const displaced = new Set<Box>();
  for (const box of boxes) {
    if (taken.near(box, 0)) displaced.add(box);
    else taken.add(box);
  }

  for (const box of displaced) {
    let best = { x: box.x, y: box.y, distance: Infinity };
    for (const direction of directions) {
      const place = { x: box.x, y: box.y, width: box.width, height: box.height };
      const distance = (): number => Math.abs(place.x - box.x) + Math.abs(place.y - box.y);
      for (let other = taken.near(place, gap); other && distance() < best.distance; other = taken.near(place, gap)) {
        const [axis, side] = direction.x === 0 ? (['y', 'height'] as const) : (['x', 'width'] as const);
        place[axis] = direction[axis] > 0 ? other[axis] + other[side] + gap : other[axis] - place[side] - gap;
      }
      const isInside = (direction.x >= 0 || place.x >= corner.x) && (direction.y >= 0 || place.y >= corner.y);
      if (isInside && distance() < best.distance) best = { ...place, distance: distance() };
    }
    moveBox(box, best.x - box.x, best.y - box.y);
    taken.add(box);
  }
  return displaced;
}

/**
 * Finds places in a room, which may have no end, for boxes of some sizes. Each has the place that it wants if that is
 * free, and the rest fill rows from the top. Returns `null` if they do not all fit.
 */
export function findPlaces(
  sizes: readonly Size[],
  wanted: readonly (Point | null)[],
  obstacles: readonly Rect[],
  room: Rect,
  gap: number,
): Point[] | null {
  const taken = gridFor(sizes, obstacles, gap);
  const fitsAcross = ({ x, width }: Rect): boolean => x + width <= room.x + room.width + EPSILON;
  const fitsDown = ({ y, height }: Rect): boolean => y + height <= room.y + room.height + EPSILON;
  const places = sizes.map(({ width, height }, i) => {
    const place = wanted[i] && { x: Math.max(wanted[i].x, room.x), y: Math.max(wanted[i].y, room.y), width, height };
    if (!place || !fitsAcross(place) || !fitsDown(place) || taken.near(place, 0)) return null;
    taken.add(place);
    return place;
  });

  for (const [i, { width, height }] of sizes.entries()) {
    const place = { x: room.x, y: room.y, width, height };
    let nextRow = Infinity;
    while (!places[i]) {
      if (place.y === Infinity || !fitsDown(place)) return null;
      if (!fitsAcross(place)) {
        [place.x, place.y, nextRow] = [room.x, nextRow, Infinity];
        continue;
      }
      const other = taken.near(place, gap);
      if (other) [place.x, nextRow] = [other.x + other.width + gap, Math.min(nextRow, other.y + other.height + gap)];
      else taken.add((places[i] = place));
    }
  }
  return places as Point[];
}

/** A grid that holds some obstacles, with cells that suit the boxes to come. */
function gridFor(boxes: readonly Size[], obstacles: readonly Rect[], gap: number): RectGrid {
  const meanSide = boxes.reduce((sum, { width, height }) => sum + Math.max(width, height) / boxes.length, 0);
  const grid = new RectGrid(2 * meanSide + gap + 1);
  for (const obstacle of obstacles) grid.add(obstacle);
  return grid;
}

/** Whether two rectangles are less than a gap apart. */
export function areWithin(a: Rect, b: Rect, gap: number): boolean {
  const { x, y } = gapsBetween(a, b);
  return Math.max(x, y) < gap - EPSILON;
}

/** A spatial hash of rectangles that do not move. */
class RectGrid {
  readonly #cellSize: number;
  readonly #cells = new Map<number, Rect[]>();
  readonly #large: Rect[] = [];
  readonly #all: Rect[] = [];

  constructor(cellSize: number) {
    this.#cellSize = cellSize;
  }

  add(rect: Rect): void {
    const keys = this.#keysOf(rect, 0);
    this.#all.push(rect);
    if (!keys) this.#large.push(rect);
    for (const key of keys ?? []) (this.#cells.get(key) ?? this.#cells.set(key, []).get(key)!).push(rect);
  }

  /** Some rectangle that is less than a gap from one. */
  near(rect: Rect, gap: number): Rect | undefined {
    const isNear = (other: Rect): boolean => areWithin(rect, other, gap);
    const keys = this.#keysOf(rect, gap);
    for (const key of keys ?? []) {
      const found = this.#cells.get(key)?.find(isNear);
      if (found) return found;
    }
    return (keys ? this.#large : this.#all).find(isNear);
  }

  /** Cells far apart may share a key, which costs only time. */
  #keysOf({ x, y, width, height }: Rect, gap: number): number[] | null {
    const [left, top, right, bottom] = [x - gap, y - gap, x + width + gap, y + height + gap].map((edge) =>
      Math.floor(edge / this.#cellSize),
    );
    if ((right - left + 1) * (bottom - top + 1) > MOST_CELLS) return null;
    const keys: number[] = [];
    for (let row = 0; row <= bottom - top; row++) {
      for (let column = 0; column <= right - left; column++) keys.push((top + row) * 32_768 + left + column);
    }
    return keys;
  }
}

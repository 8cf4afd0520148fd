import type { Point, Rect, Size } from '../../../scene/geometry/primitives.js';
import { areWithin, findPlaces } from './overlaps.js';
import { boundsAround, moveBox, type Box } from './problem.js';

const AXES = [
  { at: 'x', size: 'width', start: 'left', end: 'right' },
  { at: 'y', size: 'height', start: 'top', end: 'bottom' },
] as const;

const EPSILON = 1e-6;

/**
 * Keeps pinned frames and stacks off whatever else is pinned, since neither of the two can move aside. A container
 * grows only right and down, so each such neighbour is a limit: a point that its far corner must not pass on both axes.
 */
export class Confiner {
  readonly #gap: number;
  /** Where each box was before the layout. */
  readonly #originals: Map<Box, Rect>;
  /** The containers that have their last size. */
  readonly #finished = new Set<Box>();

  constructor(boxes: readonly Box[], gap: number) {
    this.#gap = gap;
    this.#originals = new Map(boxes.map((box) => [box, { x: box.x, y: box.y, width: box.width, height: box.height }]));
  }

  /** If a container that has been laid out covers a pinned neighbour, wraps its members into the room that there is. */
  confine(container: Box): void {
    const limits = this.#limitsOf(container, 0);
    const corner = farCorner(container);
    if (limits.some(({ x, y }) => corner.x > x + EPSILON && corner.y > y + EPSILON)) {
      const attempts = [
        { gap: this.#gap, wanted: (box: Box) => box },
        { gap: this.#gap, wanted: () => null },
        { gap: 0, wanted: (box: Box) => this.#originals.get(box)! },
        { gap: 0, wanted: () => null },
      ];
      const areaTo = ({ x, y }: Point): number =>
        (Math.min(x, corner.x) - container.x) * (Math.min(y, corner.y) - container.y);
      attempts.some(({ gap, wanted }) =>
        cornersWithin(this.#limitsOf(container, gap))
          .sort((a, b) => areaTo(b) - areaTo(a))
          .some((end) => this.#wrap(container, end, gap, wanted)),
      );
    }
    this.#finished.add(container);
  }

  /** The limits on a container, and on those around it, which grow with it. They leave a gap where there is room. */
  #limitsOf(container: Box, gap: number): Point[] {
    const limits: Point[] = [];
    const around = { x: 0, y: 0 };
    for (let box = container; box.parent; box = box.parent) {
      const core = this.#coreOf(box);
      const least = farCorner(core);
      for (const neighbour of pinnedBeside(box)) {
        // One that has yet to be laid out keeps the room that it has.
        const other = areWithin(core, neighbour, 0) ? this.#coreOf(neighbour) : neighbour;
        if (AXES.some(({ at, size }) => other[at] + other[size] <= box[at] + EPSILON)) continue;
        const [x, y] = AXES.map(({ at }) =>
          least[at] > other[at] + EPSILON ? -Infinity : Math.max(least[at], other[at] - gap) - around[at],
        );
        if (Math.max(x, y) > -Infinity) limits.push({ x, y });
      }
      for (const { at, end } of AXES) around[at] += box.parent.insets[end];
    }
    return limits;
  }

  /** What a pinned box covers whatever the layout does: all from its corner to the pinned boxes in it. */
  #coreOf(box: Box): Rect {
    if (box.kind === 'node' || this.#finished.has(box)) return box;
    const cores = box.children.filter(({ isPinned }) => isPinned).map((child) => this.#coreOf(child));
    return { x: box.x, y: box.y, ...sizeAround(box, cores) };
  }

  /** Fits a container within a far corner, or returns false and changes nothing. Lanes keep the breadths they had. */
  #wrap(container: Box, end: Point, gap: number, wanted: (box: Box) => Point | null): boolean {
    const isStack = container.kind !== 'frame';
    const [along, across] = container.kind === 'columns' ? [AXES[1], AXES[0]] : AXES;
    const frames = isStack ? container.children.toSorted((a, b) => a[across.at] - b[across.at]) : [container];
    const plans = [];
    for (const frame of frames) {
      const rect = this.#originals.get(frame)!;
      const far = { ...end };
      if (frame !== frames.at(-1)) far[across.at] = rect[across.at] + rect[across.size];
      if (AXES.some(({ at, size }) => rect[at] + frame.minSize[size] > end[at] + EPSILON)) return false;
      const { left, top, right, bottom } = frame.insets;
      const [x, y] = [rect.x + left, rect.y + top];
      const room = { x, y, width: far.x - right - x, height: far.y - bottom - y };
      const free = frame.children.filter(({ isPinned }) => !isPinned).sort((a, b) => a.x - b.x || a.y - b.y);
      const pinned = frame.children.filter(({ isPinned }) => isPinned);
      const obstacles = pinned.map((box) => ({ ...box, x: box.x + rect.x - frame.x, y: box.y + rect.y - frame.y }));
      const places = findPlaces(free, free.map(wanted), obstacles, room, gap);
      if (!places) return false;
      plans.push({ frame, rect, free, places });
    }

    for (const link of container.links) Object.assign(link, { waypoints: [], labelPosition: null });
    for (const { frame, rect, free, places } of plans) {
      moveBox(frame, rect.x - frame.x, rect.y - frame.y);
      free.forEach((box, i) => moveBox(box, places[i].x - box.x, places[i].y - box.y));
      Object.assign(frame, frame.kind === 'node' ? rect : sizeAround(frame, frame.children));
      if (frame !== frames.at(-1)) frame[across.size] = rect[across.size];
    }
    if (!isStack) return true;
    Object.assign(container, sizeAround(container, frames));
    for (const lane of frames) lane[along.size] = container[along.size];
    return true;
  }
}

/** The pinned boxes that a box must not cover. Lanes make way for one another. */
function pinnedBeside(box: Box): Box[] {
  const { kind, children } = box.parent!;
  return kind === 'frame' ? children.filter((other) => other.isPinned && other !== box) : [];
}

function farCorner({ x, y, width, height }: Rect): Point {
  return { x: x + width, y: y + height };
}

/** The least size at which a container holds some rectangles. */
function sizeAround({ x, y, insets, minSize }: Box, rects: readonly Rect[]): Size {
  const { maxX, maxY } = boundsAround(rects);
  return {
    width: Math.max(Math.max(maxX - x, insets.left) + insets.right, minSize.width),
    height: Math.max(Math.max(maxY - y, insets.top) + insets.bottom, minSize.height),
  };
}

/** The furthest corners that pass no limit: the steps of a staircase. */
function cornersWithin(limits: readonly Point[]): Point[] {
  const corners: Point[] = [];
  let y = Infinity;
  for (const limit of limits.toSorted((a, b) => (a.x < b.x ? -1 : Number(a.x > b.x)))) {
    if (limit.y >= y) continue;
    corners.push({ x: limit.x, y });
    y = limit.y;
  }
  return [...corners, { x: Infinity, y }].filter((corner) => Math.min(corner.x, corner.y) > -Infinity);
}

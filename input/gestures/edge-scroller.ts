import { clamp, distance, type Point } from '../../scene/geometry/primitives.js';
import type { SceneElement } from '../../scene/scene-types.js';

/** How near an edge the pointer must be, in the viewer's pixels. */
const ZONE = 40;
/** Pixels a millisecond, at the edge and beyond. */
const TOP_SPEED = 0.9;
/** A pointer that is only crossing an edge scrolls nothing. */
const DWELL = 150;
const LONGEST_FRAME = 50;

/** Scrolls the viewers round an element while a dragging pointer is near their edges. */
export class EdgeScroller {
  readonly #onScroll: (() => void) | undefined;
  #viewers: SceneElement[] = [];
  #point: Point = { x: 0, y: 0 };
  #stopFrames: (() => void) | null = null;
  /** Where the pointer was when no viewer had room left. No frames are asked for until it moves. */
  #stalledAt: Point | null = null;

  constructor(onScroll?: () => void) {
    this.#onScroll = onScroll;
  }

  /** The pointer is at a point of the surface, and the viewers at and above `element` may scroll. */
  update(element: SceneElement | null, point: Point): void {
    const surface = element?.surface;
    if (!surface) return this.stop();
    if (this.#stalledAt && distance(this.#stalledAt, point) === 0) return;
    this.#stalledAt = null;
    if (this.#viewers[0]?.surface !== surface) this.stop();
    this.#point = point;
    this.#viewers = [element, ...element.ancestors()].filter((step) => step._scrollView);
    const speeds = this.#viewers.map((viewer) => speedAt(viewer, point));
    if (speeds.every(({ x, y }) => x === 0 && y === 0)) return this.stop();

    const due = surface.now + DWELL;
    this.#stopFrames ??= surface.everyFrame((time, elapsed) => {
      if (time >= due && elapsed > 0) this.#scroll(Math.min(elapsed, LONGEST_FRAME));
    });
  }

  stop(): void {
    this.#stopFrames?.();
    this.#stopFrames = null;
    this.#viewers = [];
  }

  /** In each direction, the innermost viewer that has room moves. */
  #scroll(elapsed: number): void {
    const moved = (['x', 'y'] as const).filter((axis) =>
      this.#viewers.some((viewer) => {
        const wanted = viewer.surface ? speedAt(viewer, this.#point)[axis] * elapsed : 0;
        return wanted !== 0 && Math.abs(viewer._scrollView!({ x: 0, y: 0, [axis]: wanted })[axis] - wanted) > 1e-6;
      }),
    );
    if (moved.length > 0) return this.#onScroll?.();
    this.#stalledAt = this.#point;
    this.stop();
  }
}

function speedAt(viewer: SceneElement, point: Point): Point {
  const { x, y } = viewer.fromSurface(point);
  return { x: speedAlong(x, viewer.actualWidth), y: speedAlong(y, viewer.actualHeight) };
}

function speedAlong(position: number, length: number): number {
  const zone = Math.min(ZONE, length / 4);
  const depth = (fromEdge: number): number => clamp(1 - fromEdge / zone, 0, 1) ** 2;
  return zone > 0 ? (depth(length - position) - depth(position)) * TOP_SPEED : 0;
}

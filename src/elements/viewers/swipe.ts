import type { DragSession } from '../../../input/drag-arbiter.js';
import { preventClick, scrollView } from '../../../input/gestures/scrolling.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import { viewerOf } from '../../../layout/scroll-port.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { fromSurfaceMatrix, surfaceMatrix } from '../../../scene/coordinates.js';
import { transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Point } from '../../../scene/geometry/primitives.js';

/** A fling's speed is that of its last so many milliseconds. */
const MEMORY = 100;
/** A finger that has rested this long before lifting flings nothing. */
const REST = 60;
/** The time in which a coast loses all but 1/e of its speed. */
const DECAY = 325;
// In pixels a millisecond.
const LEAST_FLING = 0.15;
const TOP_SPEED = 8;
const STANDSTILL = 0.02;

/** The swipe that each viewer is coasting with. */
const coasts = new WeakMap<UIElement, Swipe>();

/** Stops a viewer's inertia. Returns whether it was moving. */
export function stopCoasting(viewer: UIElement): boolean {
  return coasts.get(viewer)?.stop() ?? false;
}

/** A viewer has moved. Whoever moved it, other than its own swipe, has taken over from the inertia. */
export function yieldCoast(viewer: UIElement): void {
  if (coasts.get(viewer)?.isPushing === false) stopCoasting(viewer);
}

/** A press on moving content only stops it, as a hand stops a wheel. */
export function catchCoast(press: PointerInputEvent, viewer: UIElement): void {
  if (stopCoasting(viewer)) preventClick(viewer, press);
}

/** Takes a distance, not a point, through a matrix. */
export function transformTravel(m: Matrix, travel: Point): Point {
  return transformPoint({ ...m, e: 0, f: 0 }, travel);
}

/** A viewer and those round it, in the order in which they may use a swipe. */
function chainOf(viewer: UIElement): UIElement[] {
  const { chaining } = viewer as { chaining?: string };
  const outer = chaining === 'contain' ? null : viewerOf(viewer);
  const others = outer ? chainOf(outer) : [];
  return chaining === 'outerFirst' ? [...others, viewer] : [viewer, ...others];
}

/** Content that follows fingers, hands what it has no room for to the viewers round it, and coasts when let go. */
export class Swipe {
  /** Whether it is moving a viewer at this moment. */
  isPushing = false;
  readonly #viewer: UIElement;
  readonly #axis: 'x' | 'y' | undefined;
  #trail: (Point & { readonly time: number })[];
  #stopFrames: (() => void) | null = null;

  /** With an `axis` of the viewer, the finger's straying across it is ignored. */
  constructor(viewer: UIElement, time: number, axis?: 'x' | 'y') {
    this.#viewer = viewer;
    this.#axis = axis;
    this.#trail = [{ x: 0, y: 0, time }];
  }

  /** The drag of one finger, from its press. */
  drag(press: PointerInputEvent): DragSession {
    let last = press.getPosition();
    return {
      scrollsItself: true,
      move: (event) => {
        this.follow(last, event.getPosition(), event.timeStamp);
        last = event.getPosition();
      },
      end: (event) => this.release(event),
    };
  }

  /** Moves the content from one point of the surface to another. */
  follow(from: Point, to: Point, time: number): void {
    const travel = { x: to.x - from.x, y: to.y - from.y };
    const { x, y } = this.#trail.at(-1)!;
    this.#trail = this.#trail.filter((mark, i, all) => time - mark.time <= MEMORY || i === all.length - 1);
    this.#trail.push({ x: x + travel.x, y: y + travel.y, time });
    this.#push(travel);
  }

  release({ type, timeStamp }: PointerInputEvent): void {
    const { surface } = this.#viewer;
    const [first, last] = [this.#trail[0], this.#trail.at(-1)!];
    const duration = last.time - first.time;
    const way = { x: last.x - first.x, y: last.y - first.y };
    const length = Math.hypot(way.x, way.y);
    let speed = Math.min(length / duration, TOP_SPEED);
    const isFlung = type === 'pointerup' && duration > 0 && timeStamp - last.time < REST && speed >= LEAST_FLING;
    if (!isFlung || !surface || surface.prefersReducedMotion) return;

    coasts.set(this.#viewer, this);
    this.#stopFrames = surface.everyFrame((_time, elapsed) => {
      const lost = speed * (1 - Math.exp(-elapsed / DECAY));
      const part = (lost * DECAY) / length;
      speed -= lost;
      if (this.#viewer.surface !== surface || speed < STANDSTILL) this.stop();
      else if (part > 0 && !this.#push({ x: way.x * part, y: way.y * part })) this.stop();
    });
  }

  /** Returns whether it was coasting. */
  stop(): boolean {
    const stopFrames = this.#stopFrames;
    this.#stopFrames = null;
    stopFrames?.();
    return stopFrames !== null;
  }

  /** Returns whether anything moved. */
  #push(travel: Point): boolean {
    const own = transformTravel(fromSurfaceMatrix(this.#viewer), { x: -travel.x, y: -travel.y });
    const kept = { x: this.#axis === 'y' ? 0 : own.x, y: this.#axis === 'x' ? 0 : own.y };
    let rest = transformTravel(surfaceMatrix(this.#viewer), kept);
    let hasMoved = false;
    for (const viewer of chainOf(this.#viewer)) {
      const wanted = transformTravel(fromSurfaceMatrix(viewer), rest);
      this.isPushing = true;
      const left = scrollView(viewer, wanted);
      this.isPushing = false;
      if (Math.hypot(left.x - wanted.x, left.y - wanted.y) < 1e-6) continue;
      hasMoved = true;
      if (coasts.get(viewer) !== this) stopCoasting(viewer);
      coasts.set(viewer, this);
      rest = transformTravel(surfaceMatrix(viewer), left);
    }
    return hasMoved;
  }
}

import type { DragSession } from '../../../input/drag-arbiter.js';
import { preventClick, scrollView } from '../../../input/gestures/scrolling.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import { viewerOf } from '../../../layout/scroll-port.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { fromSurfaceMatrix, surfaceMatrix } from '../../../scene/coordinates.js';
import { transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Point } from '../../../scene/geometry/primitives.js';

/** A fling's speed is that of its last so many milliseconds. */
const VELOCITY_WINDOW = 100;
/** A finger that has rested this long before lifting flings nothing. */
const LONGEST_PAUSE = 60;
/** The time in which a fling loses all but 1/e of its speed. */
const DECAY = 325;
// In pixels a millisecond.
const LEAST_FLING = 0.15;
const TOP_SPEED = 8;
const STOP_SPEED = 0.02;

/** The swipe whose inertia is moving each viewer. */
const flings = new WeakMap<UIElement, Swipe>();

/** Stops a viewer's inertia. Returns whether it was moving. */
export function stopInertia(viewer: UIElement): boolean {
  return flings.get(viewer)?.stop() ?? false;
}

/** Call it when a viewer's offset changes. It stops the inertia, unless that made the change. */
export function interruptInertia(viewer: UIElement): void {
  if (flings.get(viewer)?.isScrolling === false) stopInertia(viewer);
}

/** A press on moving content only stops it, and makes no click. */
export function stopInertiaOnPress(press: PointerInputEvent, viewer: UIElement): void {
  if (stopInertia(viewer)) preventClick(viewer, press);
}

/** Applies a matrix without its translation. */
export function transformVector(m: Matrix, travel: Point): Point {
  return transformPoint({ ...m, e: 0, f: 0 }, travel);
}

/** A viewer and those round it, in the order in which they may use a swipe. */
function chainOf(viewer: UIElement): UIElement[] {
  const { chaining } = viewer as { chaining?: string };
  const outer = chaining === 'contain' ? null : viewerOf(viewer);
  const others = outer ? chainOf(outer) : [];
  return chaining === 'outerFirst' ? [...others, viewer] : [viewer, ...others];
}

/** Content that follows fingers, chains what it cannot scroll to the viewers round it, and has inertia. */
export class Swipe {
  /** Whether it is moving a viewer at this moment. */
  isScrolling = false;
  readonly #viewer: UIElement;
  readonly #axis: 'x' | 'y' | undefined;
  #samples: (Point & { readonly time: number })[];
  #stopFrames: (() => void) | null = null;

  /** With an `axis` of the viewer, the finger's straying across it is ignored. */
  constructor(viewer: UIElement, time: number, axis?: 'x' | 'y') {
    this.#viewer = viewer;
    this.#axis = axis;
    this.#samples = [{ x: 0, y: 0, time }];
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
    const { x, y } = this.#samples.at(-1)!;
    this.#samples = this.#samples.filter(
      (sample, i, all) => time - sample.time <= VELOCITY_WINDOW || i === all.length - 1,
    );
    this.#samples.push({ x: x + travel.x, y: y + travel.y, time });
    this.#scroll(travel);
  }

  release({ type, timeStamp }: PointerInputEvent): void {
    const { surface } = this.#viewer;
    const [first, last] = [this.#samples[0], this.#samples.at(-1)!];
    const duration = last.time - first.time;
    const delta = { x: last.x - first.x, y: last.y - first.y };
    const length = Math.hypot(delta.x, delta.y);
    let speed = Math.min(length / duration, TOP_SPEED);
    const isFlung =
      type === 'pointerup' && duration > 0 && timeStamp - last.time < LONGEST_PAUSE && speed >= LEAST_FLING;
    if (!isFlung || !surface || surface.prefersReducedMotion) return;

    flings.set(this.#viewer, this);
    this.#stopFrames = surface.everyFrame((_time, elapsed) => {
      const lost = speed * (1 - Math.exp(-elapsed / DECAY));
      const part = (lost * DECAY) / length;
      speed -= lost;
      if (this.#viewer.surface !== surface || speed < STOP_SPEED) this.stop();
      else if (part > 0 && !this.#scroll({ x: delta.x * part, y: delta.y * part })) this.stop();
    });
  }

  /** Returns whether it had inertia. */
  stop(): boolean {
    const stopFrames = this.#stopFrames;
    this.#stopFrames = null;
    stopFrames?.();
    return stopFrames !== null;
  }

  /** Returns whether anything moved. */
  #scroll(travel: Point): boolean {
    const own = transformVector(fromSurfaceMatrix(this.#viewer), { x: -travel.x, y: -travel.y });
    const kept = { x: this.#axis === 'y' ? 0 : own.x, y: this.#axis === 'x' ? 0 : own.y };
    let rest = transformVector(surfaceMatrix(this.#viewer), kept);
    let hasMoved = false;
    for (const viewer of chainOf(this.#viewer)) {
      const wanted = transformVector(fromSurfaceMatrix(viewer), rest);
      this.isScrolling = true;
      const left = scrollView(viewer, wanted);
      this.isScrolling = false;
      if (Math.hypot(left.x - wanted.x, left.y - wanted.y) < 1e-6) continue;
      hasMoved = true;
      if (flings.get(viewer) !== this) stopInertia(viewer);
      flings.set(viewer, this);
      rest = transformVector(surfaceMatrix(viewer), left);
    }
    return hasMoved;
  }
}

import { distance, type Point } from '../scene/geometry/primitives.js';
import type { SceneElement } from '../scene/scene-types.js';
import { pointerPathOf } from './dispatch.js';
import { CLICKED_ROLES } from './drag-arbiter.js';
import type { InputElement } from './input-element.js';
import type { PointerSample } from './pointer-events.js';

const LONGEST_PAUSE = 500;
const FURTHEST = { mouse: 5, pen: 10, touch: 30 } as const;

/** Tells single presses from double and triple ones. Each tap is a new pointer, so it belongs to the surface. */
export class ClickCounter {
  #last: { readonly sample: PointerSample; readonly button: number; readonly count: number } | null = null;

  /** Counts a press, and returns its place in the run of presses. `pick` finds the element at a point. */
  press(sample: PointerSample, button: number, pick: (point: Point) => InputElement | null): number {
    const last = this.#last;
    const continues =
      last?.button === button &&
      last.sample.pointerType === sample.pointerType &&
      sample.timeStamp - last.sample.timeStamp <= LONGEST_PAUSE &&
      distance(sample, last.sample) <= FURTHEST[sample.pointerType] &&
      // Both points are looked at now, since the first click may have replaced or covered what it hit.
      isOneTarget(pick(last.sample), pick(sample));
    this.#last = { sample, button, count: continues ? last.count + 1 : 1 };
    return this.#last.count;
  }

  /** The latest press became something other than a click. */
  reset(): void {
    this.#last = null;
  }
}

/** Whether a person sees two hits as one thing: parts of one control, or a card and its content. */
function isOneTarget(a: InputElement | null, b: InputElement | null): boolean {
  const [first, second] = [a, b].map(
    (hit) => pointerPathOf(hit).find(({ role }) => CLICKED_ROLES.test(role ?? '') || role === 'row') ?? hit,
  );
  return first === second || isContentOf(first, second) || isContentOf(second, first);
}

/** What lies on a canvas is a thing of its own. */
function isContentOf(inner: InputElement | null, outer: InputElement | null): boolean {
  return !!outer?.contains(inner) && !(outer as SceneElement).placesByPosition;
}

import { distance } from '../scene/geometry/primitives.js';
import type { PointerSample } from './pointer-events.js';

const LONGEST_PAUSE = 500;
const FURTHEST = { mouse: 5, pen: 10, touch: 30 } as const;

/** Tells single presses from double and triple ones. Each tap is a new pointer, so it belongs to the surface. */
export class ClickCounter {
  #last: { readonly sample: PointerSample; readonly button: number; readonly count: number } | null = null;

  /** Counts a press, and returns its place in the run of presses. */
  press(sample: PointerSample, button: number): number {
    const last = this.#last;
    const continues =
      last?.button === button &&
      last.sample.pointerType === sample.pointerType &&
      sample.timeStamp - last.sample.timeStamp <= LONGEST_PAUSE &&
      distance(sample, last.sample) <= FURTHEST[sample.pointerType];
    this.#last = { sample, button, count: continues ? last.count + 1 : 1 };
    return this.#last.count;
  }

  /** The latest press became something other than a click. */
  reset(): void {
    this.#last = null;
  }
}

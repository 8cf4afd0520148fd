import type { AnimationStep } from './sheet-options.js';

/** An animation of a sheet. */
export class SpriteAnimation {
  /** Its steps in order. Each gives its frame by number. */
  readonly steps: readonly (AnimationStep & { readonly frame: number })[];
  /** How long it takes to play once, in milliseconds. */
  readonly duration: number;
  /** How long a sprite that does not loop plays it, with its repeats, in milliseconds. */
  readonly totalDuration: number;
  /** The number of the frame that such a sprite stops on. */
  readonly lastFrame: number;
  /** When each step ends. */
  readonly #ends: number[];

  /** @internal */
  constructor(steps: SpriteAnimation['steps'], repeat: number) {
    let time = 0;
    this.steps = Object.freeze(steps);
    this.#ends = steps.map(({ duration }) => (time += duration));
    this.duration = time;
    const last = Math.max(1, Math.round(Math.min(repeat * steps.length, Number.MAX_SAFE_INTEGER))) - 1;
    this.totalDuration = Math.floor(last / steps.length) * time + this.#ends[last % steps.length];
    this.lastFrame = steps[last % steps.length].frame;
  }

  /** The number of the frame that shows at a time, in milliseconds from the start, if it is played in a loop. */
  frameAt(time: number): number {
    return this.steps[this.#stepAt(time)].frame;
  }

  /** How long after a time the next step begins. It is `Infinity` for an animation that never changes. */
  timeToNextStep(time: number): number {
    if (this.duration === 0 || this.steps.length === 1) return Infinity;
    return this.#ends[this.#stepAt(time)] - this.#wrap(time);
  }

  #wrap(time: number): number {
    const rest = time % this.duration;
    return rest < 0 ? rest + this.duration : rest;
  }

  #stepAt(time: number): number {
    if (this.duration === 0) return 0;
    const within = this.#wrap(time);
    let [low, high] = [0, this.#ends.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#ends[middle] > within) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

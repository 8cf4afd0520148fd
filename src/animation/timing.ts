import { checkBoolean, checkLength, validate, oneOf, or, wholeFrom } from '../../scene/properties/checks.js';

/** When and how often something plays. */
export interface TimingOptions {
  /** Milliseconds to wait before the first play. */
  readonly delay?: number;
  /** How many times it plays in all. The default is 1, and `Infinity` never ends. */
  readonly repeat?: number;
  /** Whether each play goes to the end and then back to the start, taking twice as long. */
  readonly reverse?: boolean;
}

/** What a whole animation takes. */
export interface PlaybackOptions extends TimingOptions {
  /** Whether the last values stay, as local values. The default is true. With false, the earlier values return. */
  readonly keep?: boolean;
}

/** The options of timing, each with its check. */
export const TIMING_OPTIONS = {
  delay: checkLength,
  repeat: /* @__PURE__ */ or(/* @__PURE__ */ wholeFrom(1), Infinity),
  reverse: checkBoolean,
};

/** Maps the time since a start to a position within one play. */
export class Timing {
  /** From the start to the very end, the delay included. */
  readonly total: number;
  readonly delay: number;
  readonly #duration: number;
  readonly #reverses: boolean;

  constructor(owner: object | string, duration: number, { delay = 0, repeat = 1, reverse = false }: TimingOptions) {
    if (duration === Infinity) validate(owner, 'reverse, with a step that never ends,', reverse, oneOf(false));
    this.delay = delay;
    this.#duration = duration;
    this.#reverses = reverse;
    this.total = delay + (duration === 0 ? 0 : duration * repeat * (reverse ? 2 : 1));
  }

  /** From 0 to the duration; `Infinity` once a forward play is over, so that even an instant one has an end. */
  positionAt(time: number): number {
    if (time >= this.total) return this.#reverses ? 0 : Infinity;
    if (time < this.delay) return 0;
    const position = (time - this.delay) % (this.#duration * (this.#reverses ? 2 : 1));
    return position > this.#duration ? 2 * this.#duration - position : position;
  }
}

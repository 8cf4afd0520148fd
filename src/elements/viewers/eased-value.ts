import type { UIElement } from '../../../layout/ui-element.js';

const DURATION = 220;

/** Eases a number towards a target, frame by frame, and asks for no frames once it is there. */
export class EasedValue {
  readonly #owner: UIElement;
  readonly #apply: (value: number, isLast: boolean) => void;
  #from = 0;
  #to = 0;
  #stop: (() => void) | null = null;

  constructor(owner: UIElement, apply: (value: number, isLast: boolean) => void) {
    this.#owner = owner;
    this.#apply = apply;
  }

  /** Where it is going, or `null` at rest. */
  get target(): number | null {
    return this.#stop ? this.#to : null;
  }

  /** Off a surface, and for a person who asks for less motion, it arrives at once. */
  start(from: number, to: number): void {
    this.stop();
    const { surface } = this.#owner;
    if (!surface || surface.prefersReducedMotion || from === to) return this.#apply(to, true);
    this.#from = from;
    this.#to = to;
    const began = surface.now;
    const stopFrames = surface.everyFrame((time) => {
      const left = Math.max(0, 1 - (time - began) / DURATION);
      if (left === 0) this.stop();
      this.#apply(this.#to - (this.#to - this.#from) * left ** 3, left === 0);
    });
    // A surface that has been destroyed runs no further frame in which to arrive.
    const arrive = (): void => {
      this.stop();
      this.#apply(this.#to, true);
    };
    const stopListening = this.#owner.on('unloaded', arrive, { handledToo: true });
    this.#stop = () => {
      stopFrames();
      stopListening();
    };
  }

  /** Shifts both the start and the target, because their origin has moved. */
  shift(distance: number): void {
    this.#from += distance;
    this.#to += distance;
  }

  stop(): void {
    this.#stop?.();
    this.#stop = null;
  }
}

import { batch, signal, untracked, type Signal } from '@preact/signals-core';

/** The signal behind a list. Each read of the list reads it and each change writes it, so a `computed` follows the list. */
export class ListVersion {
  readonly #signal: Signal<number>;
  #count = 0;
  #isWatched = false;

  /** `onWatchedChanged` is called when `isWatched` changes. */
  constructor(onWatchedChanged?: () => void) {
    const setter = (isWatched: boolean) => (): void => {
      this.#isWatched = isWatched;
      onWatchedChanged?.();
    };
    this.#signal = signal(0, { watched: setter(true), unwatched: setter(false) });
  }

  /** Whether any effect depends on the list. */
  get isWatched(): boolean {
    return this.#isWatched;
  }

  /** Makes the running `computed` or effect, if there is one, depend on the list. */
  track(): void {
    void this.#signal.value;
  }

  /** Runs `edit`, and then the effects that its changes call for, once each. */
  batch(edit: () => void): void {
    if (this.#isWatched) batch(edit);
    else edit();
  }

  /**
   * Records a change. Effects run after `tellListeners`, and so find views and controls up to date. What listeners read
   * is no dependency of an effect that made the change.
   */
  changed(tellListeners: () => void): void {
    this.batch(() => {
      this.#signal.value = ++this.#count;
      untracked(tellListeners);
    });
  }
}

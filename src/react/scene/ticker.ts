/** A store for `useSyncExternalStore` whose only job is to make one component render. */
export class Ticker {
  #count = 0;
  #listener: (() => void) | null = null;

  readonly read = (): number => this.#count;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listener = listener;
    return () => (this.#listener = null);
  };

  readonly tick = (): void => {
    this.#count++;
    this.#listener?.();
  };
}

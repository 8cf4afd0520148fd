import type { Checkpoint } from './flat-graph.js';

/** How long a layout runs before it lets the page have a turn, in milliseconds. */
const SLICE = 12;
/** Progress reaches 1 only when there is nothing left to do. */
const ALMOST_DONE = 0.99;

/** Cuts a long computation into slices, between which it reports progress and looks for an abort. */
export class Pacer {
  readonly signal: AbortSignal | undefined;
  readonly #onProgress: ((fraction: number) => void) | undefined;
  readonly #total: number;
  #assigned = 0;
  #reported = 0;
  #sliceStart = performance.now();

  /** `total` is the sum of the weights that `share` will be given. */
  constructor(total: number, signal?: AbortSignal, onProgress?: (fraction: number) => void) {
    this.#total = total;
    this.signal = signal;
    this.#onProgress = onProgress;
  }

  /** Begins the next part of the work. */
  share(weight: number): { readonly checkpoint: Checkpoint; readonly report: (fraction: number) => void } {
    const start = this.#assigned;
    this.#assigned += weight;
    const report = (fraction: number): void => {
      const done = (start + weight * Math.min(1, fraction)) / this.#total;
      this.#reported = done > this.#reported ? Math.min(done, ALMOST_DONE) : this.#reported;
      if (!this.signal?.aborted) this.#onProgress?.(this.#reported);
    };
    const checkpoint: Checkpoint = async (fraction) => {
      if (performance.now() - this.#sliceStart >= SLICE) {
        report(fraction);
        await nextTask();
        this.#sliceStart = performance.now();
      }
      this.signal?.throwIfAborted();
    };
    return { checkpoint, report };
  }
}

/** Settles as a promise does, or rejects as soon as a signal is aborted. */
export function unlessAborted<Result>(work: Result | Promise<Result>, signal?: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    void Promise.resolve(work)
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener('abort', abort));
  });
}

/** A timer would wait 4 ms, and a second in a background tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

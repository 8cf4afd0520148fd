import type { Clock } from './clock.js';

/** Called in each frame, with the time and the milliseconds since its last call, or since it was added. */
export type FrameCallback = (time: number, elapsed: number) => void;

interface Ticker {
  readonly callback: FrameCallback;
  last: number;
}

/** Asks for frames only while something needs one, and holds every timer so that none outlives the stage. */
export class FrameLoop {
  readonly #clock: Clock;
  readonly #runFrame: (isInteractive: boolean) => boolean;
  readonly #report: (error: unknown) => void;
  readonly #tickers = new Set<Ticker>();
  readonly #timers = new Set<() => void>();
  #afterLayout = new Set<() => void>();
  #cancelFrame: (() => void) | null = null;
  #isInFrame = false;
  #isStopped = false;

  /** `runFrame` does a frame's work, and returns whether it left more to do. A flush is not interactive. */
  constructor(clock: Clock, runFrame: (isInteractive: boolean) => boolean, report: (error: unknown) => void) {
    this.#clock = clock;
    this.#runFrame = runFrame;
    this.#report = report;
  }

  request(): void {
    if (this.#isInFrame || this.#isStopped) return;
    this.#cancelFrame ??= this.#clock.nextFrame(() => {
      this.#cancelFrame = null;
      this.#run(true);
    });
  }

  /** Runs a frame now, in place of the one that was due. No time passes for animations. */
  flush(): void {
    if (!this.#isInFrame && !this.#isStopped) this.#run(false);
  }

  everyFrame(callback: FrameCallback): () => void {
    const ticker = { callback, last: this.#clock.now() };
    this.#tickers.add(ticker);
    this.request();
    return () => void this.#tickers.delete(ticker);
  }

  delay(milliseconds: number, callback: () => void): () => void {
    if (this.#isStopped) return () => {};
    const cancel = this.#clock.delay(milliseconds, () => {
      this.#timers.delete(cancel);
      this.#attempt(callback);
    });
    this.#timers.add(cancel);
    return () => {
      if (this.#timers.delete(cancel)) cancel();
    };
  }

  afterLayout(callback: () => void): () => void {
    if (this.#isStopped) return () => {};
    const due = this.#afterLayout;
    const entry = (): void => callback();
    due.add(entry);
    return () => void due.delete(entry);
  }

  /** A callback that these add waits for the next frame. */
  runAfterLayout(): void {
    if (this.#afterLayout.size === 0) return;
    const due = this.#afterLayout;
    this.#afterLayout = new Set();
    for (const callback of due) this.#attempt(callback);
  }

  stop(): void {
    this.#isStopped = true;
    this.#cancelFrame?.();
    for (const cancel of this.#timers) cancel();
    this.#timers.clear();
    this.#tickers.clear();
    this.#afterLayout.clear();
  }

  #run(ticks: boolean): void {
    let hasMore: boolean;
    this.#isInFrame = true;
    try {
      if (ticks) this.#tick();
      hasMore = this.#runFrame(ticks);
    } finally {
      this.#isInFrame = false;
    }
    if (hasMore || this.#tickers.size > 0 || this.#afterLayout.size > 0) return this.request();
    this.#cancelFrame?.();
    this.#cancelFrame = null;
  }

  #tick(): void {
    const time = this.#clock.now();
    for (const ticker of [...this.#tickers]) {
      if (!this.#tickers.has(ticker)) continue;
      const elapsed = time - ticker.last;
      ticker.last = time;
      this.#attempt(() => ticker.callback(time, elapsed));
    }
  }

  #attempt(callback: () => void): void {
    try {
      callback();
    } catch (error) {
      this.#report(error);
    }
  }
}

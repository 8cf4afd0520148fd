/** The time, frames and timers that a stage runs on: the browser's, or a test's. */
export interface Clock {
  now(): number;
  /** Calls back before the next paint. Returns a function that cancels it. */
  nextFrame(callback: () => void): () => void;
  /** Calls back after a time. Returns a function that cancels it. */
  delay(milliseconds: number, callback: () => void): () => void;
}

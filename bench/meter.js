import { median } from './median.js';

const MIN_SAMPLES = 3;
const MAX_SAMPLES = 200;
/** Long enough that the clock's 5 µs grain does not show. */
const MIN_BATCH_MS = 2;

/** How many milliseconds `work` takes. */
export function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Takes a scenario's measurements in the page. Times are recorded in milliseconds, memory in bytes. */
export class Meter {
  /** `{ value, samples, note }` by column. */
  cells = {};

  /** `budget` is the time for one cell, in milliseconds. `wanted` lists the columns that will be shown. */
  constructor(budget, wanted) {
    this.budget = budget;
    this.wanted = wanted;
  }

  /** Whether a column will be shown. */
  wants(column) {
    return this.wanted.includes(column);
  }

  /** Records a figure that the scenario worked out itself. */
  record(column, value, { samples = 1, note } = {}) {
    this.cells[column] = { value, samples, note };
  }

  /** Times work that can be done only once in a page. */
  async once(column, work) {
    await this.measure(column, () => this.record(column, time(work)));
  }

  /**
   * Records and returns the median time of `step(n)`, where `n` counts up from 0. With `batch`, for steps too short to
   * time alone, a sample is the mean of many.
   */
  async repeat(column, step, { batch = false } = {}) {
    // Later steps may build on this one, so a column that is not wanted still runs, briefly.
    const budget = this.wants(column) ? this.budget : 0;
    let n = 0;
    let size = 1;
    function sample() {
      return time(() => {
        for (let i = 0; i < size; i++) step(n++);
      });
    }

    const warmUntil = performance.now() + budget / 5;
    do {
      if (sample() < MIN_BATCH_MS && batch) size *= 2;
    } while (performance.now() < warmUntil);

    const times = [];
    await this.measure(column, () => {
      const until = performance.now() + budget;
      while (times.length < MIN_SAMPLES || (times.length < MAX_SAMPLES && performance.now() < until)) {
        times.push(sample() / size);
      }
    });
    this.record(column, median(times), { samples: times.length });
    return this.cells[column];
  }

  /** The bytes of heap and array buffers in use after garbage collection. */
  memory() {
    return window.measureMemory();
  }

  /** Runs `work`, which may be asynchronous, under the profiler if there is one. */
  async measure(column, work) {
    // The browser shows earlier frames now, and not in the middle of the measurement.
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    if (this.wants(column)) await window.startProfile();
    await work();
    if (this.wants(column)) await window.stopProfile(column);
  }
}

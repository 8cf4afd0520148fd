import type { Clock } from '../stage/clock.js';

/** A browser counts a timer in 32 bits, and fires a longer one at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** The clock of the window that a surface is in, which for an iframe is not the one that the code runs in. */
export function browserClock(view: Window): Clock {
  return {
    now: () => view.performance.now(),
    nextFrame(callback) {
      const id = view.requestAnimationFrame(callback);
      return () => view.cancelAnimationFrame(id);
    },
    delay(milliseconds, callback) {
      let id = 0;
      const wait = (time: number): void => {
        const next = time > LONGEST_TIMER ? () => wait(time - LONGEST_TIMER) : callback;
        id = view.setTimeout(next, Math.min(time, LONGEST_TIMER));
      };
      wait(milliseconds);
      return () => view.clearTimeout(id);
    },
  };
}

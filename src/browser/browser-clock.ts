import type { Clock } from '../stage/clock.js';

/** The clock of the window that a surface is in, which for an iframe is not the one that the code runs in. */
export function browserClock(view: Window): Clock {
  return {
    now: () => view.performance.now(),
    nextFrame(callback) {
      const id = view.requestAnimationFrame(callback);
      return () => view.cancelAnimationFrame(id);
    },
    delay(milliseconds, callback) {
      const id = view.setTimeout(callback, milliseconds);
      return () => view.clearTimeout(id);
    },
  };
}

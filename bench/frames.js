import { median } from './median.js';
import { time } from './meter.js';

/**
 * Times one animation frame for each of `steps`. `request(step)` changes the scene and leaves a frame requested, as an
 * input handler does. `finish()` reads a pixel back. `inspect(step, index)` runs after each frame, and is not timed.
 * Resolves to a `{ script, whole }` for each frame, and both include the time that `request` took.
 */
export function timeFrames(steps, { request, finish, inspect }) {
  return new Promise((resolve, reject) => {
    const frames = [];
    let start, requestTime, opening;

    // Callbacks run in the order they were requested. This one renews itself first, so the library's always follow it.
    function open() {
      opening = requestAnimationFrame(open);
      start = performance.now();
    }
    function close() {
      const script = performance.now() - start + requestTime;
      frames.push({ script, whole: script + time(finish) });
      inspect?.(steps[frames.length - 1], frames.length - 1);
      if (frames.length < steps.length) return next();
      cancelAnimationFrame(opening);
      resolve(frames);
    }
    function next() {
      requestTime = time(() => request(steps[frames.length]));
      requestAnimationFrame(() => {
        try {
          close();
        } catch (error) {
          cancelAnimationFrame(opening);
          reject(error);
        }
      });
    }
    opening = requestAnimationFrame(open);
    next();
  });
}

function describeSpread(times) {
  const mean = times.reduce((sum, each) => sum + each) / times.length;
  return `mean ${mean.toFixed(1)}, worst ${Math.max(...times).toFixed(1)}`;
}

/** Records the median frame as `column`, the median script as `columnScript`, and the 90th percentile as `columnP90`. */
export function recordFrames(meter, column, frames) {
  const samples = frames.length;
  const wholes = frames.map((frame) => frame.whole).sort((a, b) => a - b);
  const scripts = frames.map((frame) => frame.script);
  const note = `${describeSpread(wholes)}; script ${describeSpread(scripts)}`;
  meter.record(column, median(wholes), { samples, note });
  meter.record(`${column}Script`, median(scripts), { samples });
  meter.record(`${column}P90`, wholes[Math.ceil(samples * 0.9) - 1], { samples });
}

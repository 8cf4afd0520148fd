import { time } from './meter.js';

/** The work of picking up and dropping is spread over a drag of one second. */
const FRAMES_IN_A_DRAG = 60;

/** Goes 0, 1 … 10, 9 … 1, 0, 1 …, so that every frame differs from the last. */
export function swing(n) {
  return 10 - Math.abs((n % 20) - 10);
}

/**
 * Times dragging something from `home`. `moveTo(place)` moves and draws it; `checkAt(place)` and `checkGone(place)`
 * throw if the picture is wrong. The scene's `pickUp()` and `drop()`, if it has them, are counted in.
 */
export async function timeDrag(column, { scene, meter }, { home, zoom, moveTo, checkAt, checkGone }) {
  const placeAt = (steps) => ({ x: home.x + (steps * 7) / zoom, y: home.y + (steps * 3) / zoom });
  function draw(change) {
    change();
    scene.pixel(0, 0);
  }
  const step = (steps) => draw(() => moveTo(placeAt(steps)));
  const timeOf = (change) => (change ? time(() => draw(change)) : 0);

  const pickUp = timeOf(scene.pickUp);
  const { value, samples } = await meter.repeat(column, (n) => step(swing(n + 1)));
  step(30);
  checkAt(placeAt(30));
  step(0);
  checkGone(placeAt(30));
  const ends = pickUp + timeOf(scene.drop);

  if (ends > 0) {
    const note = `${value.toFixed(2)} ms a move, and ${ends.toFixed(0)} ms to pick up and drop, spread over ${FRAMES_IN_A_DRAG} moves`;
    meter.record(column, value + ends / FRAMES_IN_A_DRAG, { samples, note });
  }
}

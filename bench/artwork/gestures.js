// The cameras of each gesture, one a frame. A point of the view is a point of the scene × zoom + (x, y).
import { seededRandom } from '../random.js';

/** The point of the view that zooming holds still. */
const PIVOT = { x: 717.3, y: 311.7 };
const PAN_STEP = 3.3;
/** The headings of a pan, in radians, and the frames spent on each. */
const PAN_LEGS = [
  { heading: 0.6, frames: 90 },
  { heading: 3.5, frames: 60 },
];

function zoomedBy({ zoom, x, y }, factor) {
  return { zoom: zoom * factor, x: PIVOT.x + (x - PIVOT.x) * factor, y: PIVOT.y + (y - PIVOT.y) * factor };
}

/** In to 3×, out to 0.6× and back, `cycles` times, by about `rate` a frame. Steps vary, so no zoom comes twice. */
export function zoomGesture(home, rate, cycles) {
  const random = seededRandom(1);
  const cameras = [];
  let factor = 1;
  for (let cycle = 0; cycle < cycles; cycle++) {
    for (const goal of [3, 0.6, 1]) {
      const direction = Math.sign(goal - factor);
      while (Math.sign(goal - factor) === direction) {
        factor *= (1 + rate * (0.9 + 0.2 * random())) ** direction;
        cameras.push(zoomedBy(home, factor));
      }
    }
  }
  return cameras;
}

/** About 300 pixels along a diagonal, a turn, and 200 more. */
export function panGesture(home) {
  let { x, y } = home;
  return PAN_LEGS.flatMap(({ heading, frames }) =>
    Array.from({ length: frames }, () => {
      x += PAN_STEP * Math.cos(heading);
      y += PAN_STEP * Math.sin(heading);
      return { zoom: home.zoom, x, y };
    }),
  );
}

/** Zooms within 15% of the opening one, all different. */
export function exactZooms(home) {
  return Array.from({ length: 24 }, (_, n) => zoomedBy(home, 0.853 + n * 0.0127));
}

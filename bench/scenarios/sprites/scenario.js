/**
 * Each library's file exports `open(host, sheet, count)`, which gives a scene of `count` sprites with these methods:
 *
 * - `moveAll(poses)` gives sprite `n` the centre and the angle in radians at `poses[3 * n]` onwards, and draws.
 * - `pixel(x, y)` reads the canvas.
 */
import { VIEW } from '../../cells.js';
import { recordFrames, timeFrames } from '../../frames.js';
import { seededRandom } from '../../random.js';
import { cellColor, CELLS, drawSheet, SIDE } from './sheet.js';

const WARM_FRAMES = 8;
const FRAMES_A_SECOND = 10;
const ORBIT = 20;
const CHECKED = 200;

/** A function that gives the poses in a frame. Each sprite goes round a circle of its own, and spins. */
function createMotion(count) {
  const random = seededRandom(3);
  const margin = ORBIT + SIDE;
  const within = (length) => margin + random() * (length - 2 * margin);
  const homes = Array.from({ length: count }, () => ({ x: within(VIEW.width), y: within(VIEW.height) }));
  return (frame) => {
    const poses = new Float64Array(3 * count);
    homes.forEach(({ x, y }, index) => {
      const angle = frame / 10 + index;
      poses.set([x + ORBIT * Math.cos(angle), y + ORBIT * Math.sin(angle), angle * 1.3], 3 * index);
    });
    return poses;
  };
}

/** The topmost sprites that nothing covers have their own colour, and their white spot where their angle puts it. */
function checkPicture(scene, poses, count) {
  const above = [];
  for (let index = count - 1; index >= Math.max(0, count - CHECKED); index--) {
    const [x, y, angle] = poses.subarray(3 * index);
    const isCovered = above.some((other) => Math.hypot(other.x - x, other.y - y) < SIDE + 2);
    above.push({ x, y });
    if (isCovered) continue;
    for (const [reach, color] of [
      [-3, cellColor(index % CELLS)],
      [4.5, [255, 255, 255]],
    ]) {
      const at = [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
      const pixel = scene.pixel(...at.map((length) => Math.floor(length * devicePixelRatio)));
      if (color.some((level, channel) => Math.abs(level - pixel[channel]) > 24)) {
        throw new Error(`Expected rgb(${color}) in sprite ${index}; got rgba(${pixel}).`);
      }
    }
  }
}

export default {
  title: `moving, turning ${SIDE}×${SIDE} sprites from one sheet, at 1280×720`,
  count: 10_000,
  peers: ['pixi'],
  against: 'pixi',
  pixelRatios: [1, 2],
  columns: {
    frame: { label: 'frame', unit: 'ms', ratio: 1 },
    frameScript: { label: 'frame, script', unit: 'ms', ratio: 0.5, measure: 'frame' },
  },

  async start({ library, host, count, meter }) {
    const scene = await library.open(host, drawSheet(), count);
    const posesAt = createMotion(count);
    const length = WARM_FRAMES + Math.ceil((meter.budget / 1000) * FRAMES_A_SECOND);
    const steps = Array.from({ length }, (_, frame) => posesAt(frame));
    const play = (part) =>
      timeFrames(part, {
        request: (poses) => requestAnimationFrame(() => scene.moveAll(poses)),
        finish: () => scene.pixel(0, 0),
      });

    return async () => {
      await play(steps.slice(0, WARM_FRAMES));
      await meter.measure('frame', async () => recordFrames(meter, 'frame', await play(steps.slice(WARM_FRAMES))));
      checkPicture(scene, steps.at(-1), count);
    };
  },
};

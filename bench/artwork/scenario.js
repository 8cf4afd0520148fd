/**
 * What the scenarios of real artwork share. A scene is `{ items, camera }`, as `items.js` describes. Each library's file
 * exports `open(host)`, which gives an empty scene with these members:
 *
 * - `build(items, camera)` and `look(camera)` change the scene and draw it exactly before they return.
 * - `aim(camera)`, if there is one, moves the camera and leaves the drawing to the library's own animation frame. It is
 *   for a library that carries pixels from one frame to the next. Any other has `look` called in an animation frame.
 * - `canvas` is what it draws on, and `pixel(x, y)` reads it.
 */
import { recordFrames, timeFrames } from '../frames.js';
import { median } from '../median.js';
import { time } from '../meter.js';
import { exactZooms, panGesture, zoomGesture } from './gestures.js';
import { createPictureCheck } from './picture-check.js';

const REST_MS = 1000;
/** The fewest frames that stand for a measure, and the fewest once a frame takes longer than `SLOW_MS`. */
const MIN_FRAMES = 7;
const MIN_SLOW_FRAMES = 3;
const SLOW_MS = 250;

const rest = () => new Promise((resolve) => setTimeout(resolve, REST_MS));

function timeLook(scene, camera) {
  return time(() => {
    scene.look(camera);
    scene.pixel(0, 0);
  });
}

/** `count` of the steps, evenly spaced, or all of them if there are no more than that. */
function spread(steps, count) {
  if (count >= steps.length) return steps;
  return Array.from({ length: count }, (_, n) => steps[Math.floor(((n + 0.5) * steps.length) / count)]);
}

/** As many of the steps as fit in half of a cell's budget. */
function affordable(steps, frameTime, meter) {
  const least = frameTime > SLOW_MS ? MIN_SLOW_FRAMES : MIN_FRAMES;
  return spread(steps, Math.max(least, Math.floor(meter.budget / 2 / frameTime)));
}

async function gesture(column, { scene, home, meter, check }, cameras) {
  if (!meter.wants(column)) return;
  // A library draws nothing for the camera that it already has, which would say nothing of a frame's cost.
  const start = scene.aim ? home : { ...home, x: home.x + 1 };
  const frameTime = Math.max(timeLook(scene, start), 1000 / 60);
  // Where every frame is drawn afresh, a sample of the steps costs the same a frame as all of them.
  const steps = scene.aim ? cameras : affordable(cameras, frameTime, meter);
  const checked = spread([...steps.keys()], scene.aim ? 3 : 1);
  await rest();
  await meter.measure(column, async () => {
    const frames = await timeFrames(steps, {
      request: scene.aim ?? ((camera) => requestAnimationFrame(() => scene.look(camera))),
      finish: () => scene.pixel(0, 0),
      inspect: (camera, index) => checked.includes(index) && check(camera, `in frame ${index} of ${column}`),
    });
    recordFrames(meter, column, frames);
  });
}

async function flush(column, { scene, home, meter, check }) {
  if (!meter.wants(column)) return;
  // At the opening zoom, a library might have the picture already.
  const [warmUp, ...cameras] = exactZooms(home);
  const steps = affordable(cameras, timeLook(scene, warmUp), meter);
  await rest();
  await meter.measure(column, () => {
    const times = steps.map((camera) => timeLook(scene, camera));
    meter.record(column, median(times), { samples: times.length });
    check(steps.at(-1), 'after an exact frame');
  });
}

function gestureColumns(measure) {
  return {
    [measure]: { label: `${measure} frame`, unit: 'ms', ratio: 1.2 },
    [`${measure}Script`]: { label: `${measure} frame, script`, unit: 'ms', limit: 3, measure },
    [`${measure}P90`]: { label: `${measure} frame, 90th percentile`, unit: 'ms', limit: 33, measure },
  };
}

/** A scenario for the scene that `load(count)` gives. `targets` are the ratios for `first` and `flush`. */
export function artworkScenario({ title, count, load, targets }) {
  return {
    title: `${title}, at 1280×720`,
    count,
    peers: ['leafer', 'canvas2d', 'canvaskit'],
    against: 'leafer',
    pixelRatios: [1, 2],
    columns: {
      first: { label: 'build and first frame', unit: 'ms', ratio: targets.first },
      ...gestureColumns('zoom'),
      ...gestureColumns('pan'),
      fastZoom: { label: 'fast zoom frame', unit: 'ms' },
      flush: { label: 'flush() at a new zoom', unit: 'ms', ratio: targets.flush },
    },

    async start({ library, host, count, meter }) {
      const { items, camera: home } = await load(count);
      const scene = await library.open(host);
      const check = createPictureCheck(scene.canvas, items);
      const trial = { scene, home, meter, check };

      await meter.once('first', () => {
        scene.build(items, home);
        scene.pixel(0, 0);
      });
      check(home, 'in the first frame');

      return async () => {
        await gesture('zoom', trial, zoomGesture(home, 0.02, 1));
        await gesture('pan', trial, panGesture(home));
        await gesture('fastZoom', trial, zoomGesture(home, 0.1, 2));
        await flush('flush', trial);
      };
    },
  };
}

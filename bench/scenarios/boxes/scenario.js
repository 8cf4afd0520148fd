/**
 * Each library's file exports `open(host)`, which gives an empty scene with these methods:
 *
 * - `build(grid, camera)`, `look(camera)` and `move(index, x, y)` change the scene and draw it before they return.
 * - `pixel(x, y)` reads the canvas. `hit(x, y)` finds an element, and `indexOf(element)` is its box's index or -1.
 * - `rest()`, if there is one, readies hit tests after a pan, and is not timed.
 * - `pickUp(index)` and `drop(index)`, if there are any, begin and end a drag.
 */
import { time } from '../../meter.js';
import { checkHits, checkPicture, checkVacated, probesFor } from './checks.js';
import { Grid } from './grid.js';

/** The work of picking up and dropping is spread over a drag of one second. */
const FRAMES_IN_A_DRAG = 60;

/** Goes 0, 1 … 10, 9 … 1, 0, 1 …, so that every frame differs from the last. */
function swing(n) {
  return 10 - Math.abs((n % 20) - 10);
}

async function pan(column, { scene, grid, meter }, camera, stride) {
  const cameraAt = (steps) => ({ ...camera, x: camera.x + steps * stride, y: camera.y + steps * stride });
  await meter.repeat(column, (n) => {
    scene.look(cameraAt(swing(n + 1)));
    scene.pixel(0, 0);
  });

  for (const steps of [12, 0]) {
    scene.look(cameraAt(steps));
    checkPicture(scene, grid, cameraAt(steps));
  }
  scene.rest?.();
}

async function drag(column, { scene, grid, meter }, camera) {
  const home = grid.box(grid.marker);
  const placeAt = (steps) => ({ x: home.x + (steps * 7) / camera.zoom, y: home.y + (steps * 3) / camera.zoom });
  function moveTo({ x, y }) {
    scene.move(grid.marker, x, y);
    scene.pixel(0, 0);
  }
  function timeOf(method) {
    if (!scene[method]) return 0;
    return time(() => {
      scene[method](grid.marker);
      scene.pixel(0, 0);
    });
  }

  const pickUp = timeOf('pickUp');
  const { value, samples } = await meter.repeat(column, (n) => moveTo(placeAt(swing(n + 1))));
  moveTo(placeAt(30));
  checkPicture(scene, grid, camera, placeAt(30));
  moveTo(home);
  checkVacated(scene, camera, placeAt(30));
  const ends = pickUp + timeOf('drop');

  if (ends > 0) {
    const note = `${value.toFixed(2)} ms a move, and ${ends.toFixed(0)} ms to pick up and drop, spread over ${FRAMES_IN_A_DRAG} moves`;
    meter.record(column, value + ends / FRAMES_IN_A_DRAG, { samples, note });
  }
}

async function hitTest({ scene, grid, meter }, camera) {
  const probes = probesFor(grid, camera);
  checkHits(scene, probes);
  function probe(n) {
    const { x, y } = probes[n % probes.length];
    scene.hit(x, y);
  }
  await meter.repeat('hit', probe, { batch: true });
}

export default {
  title: 'rounded, stroked 40×24 rectangles at 1280×720',
  count: 100_000,
  peers: ['leafer', 'konva', 'fabric', 'pixi'],
  columns: {
    build: { label: 'build and first frame', unit: 'ms', ratio: 2 },
    pan: { label: 'pan at 100%', unit: 'ms', ratio: 1.5 },
    drag: { label: 'drag one', unit: 'ms', ratio: 8 },
    panAll: { label: 'pan, all in view', unit: 'ms', ratio: 5 },
    dragAll: { label: 'drag one, all in view', unit: 'ms', ratio: 8 },
    hit: { label: 'hit test', unit: 'µs', ratio: 1 },
    memory: { label: 'memory an element', unit: 'bytes', limit: 600 },
    memoryAll: { label: 'memory, all in view', unit: 'bytes', limit: 600 },
  },

  async start({ library, host, count, meter }) {
    const grid = new Grid(count);
    const [closeUp, overview] = [grid.closeUp(), grid.overview()];
    const scene = await library.open(host);
    const trial = { scene, grid, meter };

    const empty = await meter.memory();
    await meter.once('build', () => {
      scene.build(grid, closeUp);
      scene.pixel(0, 0);
    });
    checkPicture(scene, grid, closeUp);

    return async () => {
      await pan('pan', trial, closeUp, 7);
      await drag('drag', trial, closeUp);
      await hitTest(trial, closeUp);
      // Taken after use, so that whatever a library builds lazily is counted.
      meter.record('memory', ((await meter.memory()) - empty) / count);
      await pan('panAll', trial, overview, 3);
      await drag('dragAll', trial, overview);
      meter.record('memoryAll', ((await meter.memory()) - empty) / count);
    };
  },
};

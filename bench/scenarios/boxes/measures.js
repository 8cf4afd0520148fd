import { time } from '../../meter.js';
import { checkHits, checkPicture, checkVacated, probesFor } from './checks.js';

/** The work of picking up and dropping is spread over a drag of one second. */
const FRAMES_IN_A_DRAG = 60;

/** Goes 0, 1 … 10, 9 … 1, 0, 1 …, so that every frame differs from the last. */
export function swing(n) {
  return 10 - Math.abs((n % 20) - 10);
}

/** Times moving the camera by `stride` pixels each way. */
export async function pan(column, { scene, grid, meter }, camera, stride) {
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

/** Times moving the red box. */
export async function drag(column, { scene, grid, meter }, camera) {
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

/** Times finding the box at a point. */
export async function hitTest(column, { scene, grid, meter }, camera) {
  const probes = probesFor(grid, camera);
  checkHits(scene, probes);
  function probe(n) {
    const { x, y } = probes[n % probes.length];
    scene.hit(x, y);
  }
  await meter.repeat(column, probe, { batch: true });
}

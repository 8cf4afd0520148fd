import { swing, timeDrag } from '../../drag.js';
import { checkHits, checkPicture, checkVacated, probesFor } from './checks.js';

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
export function drag(column, trial, camera) {
  const { scene, grid } = trial;
  return timeDrag(column, trial, {
    home: grid.box(grid.marker),
    zoom: camera.zoom,
    moveTo: ({ x, y }) => scene.move(grid.marker, x, y),
    checkAt: (place) => checkPicture(scene, grid, camera, place),
    checkGone: (place) => checkVacated(scene, camera, place),
  });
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

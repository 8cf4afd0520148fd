// The scene and the libraries' files are those of `boxes`. Scenewright's also has `close()`, which frees the scene.
import { checkPicture } from '../boxes/checks.js';
import { Grid } from '../boxes/grid.js';
import { drag, hitTest, pan } from '../boxes/measures.js';

const MEASURES = { pan: ['pan at 100%', 'ms'], drag: ['drag one', 'ms'], hit: ['hit test', 'µs'] };

/** Each measure at full size, at a tenth of it, and the one over the other. */
const growthColumns = Object.entries(MEASURES).flatMap(([key, [label, unit]]) => [
  [key, { label, unit, isOwn: true }],
  [`${key}Tenth`, { label: `${label}, a tenth as many`, unit, isOwn: true }],
  [`${key}Growth`, { label: `${label}, all against a tenth`, unit: 'times', limit: 2, isOwn: true }],
]);

async function interact(suffix, trial) {
  const camera = trial.grid.closeUp();
  await pan(`pan${suffix}`, trial, camera, 7);
  await drag(`drag${suffix}`, trial, camera);
  await hitTest(`hit${suffix}`, trial, camera);
}

export default {
  title: 'rounded, stroked 40×24 rectangles at 1280×720',
  count: 1_000_000,
  peers: ['leafer'],
  columns: {
    build: { label: 'build and first frame', unit: 'ms', ratio: 2 },
    memory: { label: 'memory', unit: 'MB', limit: 600 },
    ...Object.fromEntries(growthColumns),
  },

  async start({ library, host, count, meter }) {
    let grid = new Grid(count);
    let scene = await library.open(host);
    const empty = await meter.memory();
    await meter.once('build', () => {
      scene.build(grid, grid.closeUp());
      scene.pixel(0, 0);
    });
    checkPicture(scene, grid, grid.closeUp());

    return async () => {
      if (scene.close) await interact('', { scene, grid, meter });
      meter.record('memory', ((await meter.memory()) - empty) / 1e6);
      if (!scene.close) return;

      scene.close();
      grid = new Grid(Math.ceil(count / 10));
      scene = await library.open(host);
      // Collects the large scene, so that it does not weigh on the small one.
      await meter.memory();
      scene.build(grid, grid.closeUp());
      await interact('Tenth', { scene, grid, meter });
      for (const key of Object.keys(MEASURES)) {
        meter.record(`${key}Growth`, meter.cells[key].value / meter.cells[`${key}Tenth`].value);
      }
    };
  },
};

/**
 * Each library's file exports `open(host)`, which gives an empty scene with these methods:
 *
 * - `build(grid, camera)`, `look(camera)` and `move(index, x, y)` change the scene and draw it before they return.
 * - `moveAll(place, camera)` puts every box at `place(index)`, and draws.
 * - `pixel(x, y)` reads the canvas. `hit(x, y)` finds an element, and `indexOf(element)` is its box's index or -1.
 * - `rest()`, if there is one, readies hit tests after a pan, and is not timed.
 * - `pickUp()` and `drop()`, if there are any, begin and end a drag of the last box.
 */
import { checkPicture } from './checks.js';
import { Grid } from './grid.js';
import { drag, hitTest, pan } from './measures.js';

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
      await hitTest('hit', trial, closeUp);
      // Taken after use, so that whatever a library builds lazily is counted.
      meter.record('memory', ((await meter.memory()) - empty) / count);
      await pan('panAll', trial, overview, 3);
      await drag('dragAll', trial, overview);
      meter.record('memoryAll', ((await meter.memory()) - empty) / count);
    };
  },
};

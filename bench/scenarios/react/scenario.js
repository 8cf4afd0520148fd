/**
 * Each library's file exports what `app.js` builds the same React app from:
 *
 * - `View`, a component that shows its `children` through a `camera` and has a `ref`.
 * - `Layer` and `Box`, the components of the shapes' parent and of one shape.
 * - `ready(view)`, which waits for the renderer. `draw(view, isFirst)` and `pixel(view, x, y)` draw and read the canvas.
 */
import { swing } from '../../drag.js';
import { checkPicture, checkVacated } from '../boxes/checks.js';
import { Grid, PITCH } from '../boxes/grid.js';
import { openApp } from './app.js';

export default {
  title: 'keyed rectangles in React state, all in view at 1280×720',
  count: 10_000,
  peers: ['react-konva'],
  columns: {
    mount: { label: 'mount and first frame', unit: 'ms', ratio: 1.5 },
    changeOne: { label: 'change one', unit: 'ms', ratio: 5 },
    changeAll: { label: 'change all', unit: 'ms', ratio: 2 },
  },

  async start({ library, host, count, meter }) {
    const grid = new Grid(count);
    const camera = grid.overview();
    const app = await openApp(library, host, camera);
    const boxes = Array.from({ length: count }, (_, id) => ({ id, ...grid.box(id) }));
    const home = boxes[grid.marker];
    function show(next) {
      app.show(next);
      app.pixel(0, 0);
    }

    await meter.once('mount', () => show(boxes));
    checkPicture(app, grid, camera);

    return async () => {
      const movedBy = (box, cells) => ({ ...box, x: box.x + cells * PITCH.x });
      const moveOne = (cells) => show(boxes.with(grid.marker, movedBy(home, cells)));
      await meter.repeat('changeOne', (n) => moveOne(swing(n + 1)));
      moveOne(12);
      checkPicture(app, grid, camera, movedBy(home, 12));
      moveOne(0);
      checkVacated(app, camera, movedBy(home, 12));

      const moveAll = (cells) => show(boxes.map((box) => movedBy(box, cells)));
      await meter.repeat('changeAll', (n) => moveAll(swing(n + 1) / 10));
      moveAll(2.5);
      checkPicture(app, grid, { ...camera, x: camera.x + 2.5 * PITCH.x * camera.zoom });
      checkVacated(app, camera, home);
    };
  },
};

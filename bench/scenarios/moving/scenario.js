// The scene and the libraries' files are those of `boxes`.
import { checkPicture } from '../boxes/checks.js';
import { Grid } from '../boxes/grid.js';

/** Each box goes round a circle of this radius, a little out of step with the one before. */
const ORBIT = 3.5;

async function orbit(column, { scene, grid, meter }, camera) {
  const homes = grid.map((box) => box);
  const placeAt = (frame) => (index) => {
    const angle = frame / 4 + index / 3;
    return { x: homes[index].x + ORBIT * Math.cos(angle), y: homes[index].y + ORBIT * Math.sin(angle) };
  };
  scene.look(camera);
  await meter.repeat(column, (n) => {
    scene.moveAll(placeAt(n), camera);
    scene.pixel(0, 0);
  });

  // An orbit is too small to tell by colour, so the check moves every box by half the grid's pitch, and back.
  for (const shift of [1, 0]) {
    const [x, y] = [24 * shift, 16 * shift];
    scene.moveAll((index) => ({ x: homes[index].x + x, y: homes[index].y + y }), camera);
    checkPicture(scene, grid, { ...camera, x: camera.x + x * camera.zoom, y: camera.y + y * camera.zoom });
  }
}

export default {
  title: 'rounded, stroked 40×24 rectangles, all moving in every frame, at 1280×720',
  count: 10_000,
  peers: ['leafer', 'konva', 'fabric', 'pixi'],
  columns: {
    moveAll: { label: 'move all, all in view', unit: 'ms', ratio: 3 },
    move: { label: 'move all, at 100%', unit: 'ms', ratio: 3 },
  },

  async start({ library, host, count, meter }) {
    const grid = new Grid(count);
    const scene = await library.open(host);
    const trial = { scene, grid, meter };
    scene.build(grid, grid.overview());

    return async () => {
      await orbit('moveAll', trial, grid.overview());
      await orbit('move', trial, grid.closeUp());
    };
  },
};

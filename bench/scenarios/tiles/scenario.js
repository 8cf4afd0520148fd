/**
 * Each library's file exports `open(host, sheet)`, which gives an empty scene with these members:
 *
 * - `build(side, camera)` fills a square of cells from `tileAt`, and `look(camera)` moves the camera. Both draw exactly.
 * - `aim(camera)` moves the camera, and leaves the drawing to an animation frame.
 * - `dab(column, row, id)` paints 3×3 cells as one step of undo, and leaves the drawing likewise. Only Scenewright has it.
 * - `pixel(x, y)` reads the canvas.
 *
 * The peer keeps vertices for every tile, so it holds only the cells near the opening view, and is not zoomed far out.
 */
import { panGesture, zoomGesture } from '../../artwork/gestures.js';
import { VIEW } from '../../cells.js';
import { recordFrames, timeFrames } from '../../frames.js';
import { drawSheet, KINDS, SIDE, tileAt, tileColor } from './world.js';

const REST_MS = 500;
const DABS = 60;

const rest = () => new Promise((resolve) => setTimeout(resolve, REST_MS));

/** The camera that shows the middle of the map in the middle of the view. */
function centred(side, zoom) {
  const middle = (side * SIDE * zoom) / 2;
  return { zoom, x: VIEW.width / 2 - middle, y: VIEW.height / 2 - middle };
}

/** From 100% out until all of the map shows, by 3% a frame. */
function zoomOut(side) {
  const frames = Math.ceil(Math.log((side * SIDE) / VIEW.height) / Math.log(1.03));
  return Array.from({ length: Math.max(frames, 10) }, (_, frame) => centred(side, 1.03 ** -(frame + 1)));
}

function cellInMiddle({ zoom, x, y }) {
  return [VIEW.width / 2 - x, VIEW.height / 2 - y].map((length) => Math.floor(length / zoom / SIDE));
}

/** Near 100%, the tile in the middle has its colour. Far out, where tiles mix, the map is opaque and no tile stands out. */
function checkPicture(scene, camera, idAt = tileAt) {
  const [column, row] = cellInMiddle(camera);
  const at = [camera.x + (column + 0.6) * SIDE * camera.zoom, camera.y + (row + 0.6) * SIDE * camera.zoom];
  const pixel = scene.pixel(...at.map((length) => Math.floor(length * devicePixelRatio)));
  const [color, slack] = camera.zoom > 0.5 ? [tileColor(idAt(column, row)), 8] : [[125, 125, 125], 100];
  if (pixel[3] < 255 || color.some((level, channel) => Math.abs(level - pixel[channel]) > slack)) {
    throw new Error(`Expected rgb(${color}) at a zoom of ${camera.zoom}; got rgba(${pixel}).`);
  }
}

function gestureColumns(measure, label, target) {
  return {
    [measure]: { label: `${label}, frame`, unit: 'ms', ...target },
    [`${measure}Script`]: { label: `${label}, script`, unit: 'ms', limit: 3, measure, isOwn: target.isOwn },
    [`${measure}P90`]: { label: `${label}, 90th percentile`, unit: 'ms', limit: 33, measure, isOwn: target.isOwn },
  };
}

export default {
  title: `tiles of ${SIDE}×${SIDE} in one square layer, at 1280×720`,
  count: 4096 ** 2,
  peers: ['pixi-tilemap'],
  against: 'pixi-tilemap',
  pixelRatios: [1, 2],
  columns: {
    flush: { label: 'exact frame at 100%', unit: 'ms', ratio: 1 },
    ...gestureColumns('pan', 'pan at 100%', { ratio: 1.2 }),
    ...gestureColumns('zoom', 'zoom near 100%', { ratio: 1.2 }),
    ...gestureColumns('zoomOut', 'zoom out to the whole map', { isOwn: true }),
    ...gestureColumns('farPan', 'pan at 4%', { isOwn: true }),
    dabScript: { label: 'brush dab at 100%, script', unit: 'ms', limit: 2, measure: 'dab', isOwn: true },
    farDabScript: { label: 'brush dab at 4%, script', unit: 'ms', limit: 2, measure: 'farDab', isOwn: true },
    memory: { label: 'memory a tile, after those', unit: 'bytes', limit: 5, isOwn: true },
  },

  async start({ library, host, count, meter }) {
    const side = Math.round(Math.sqrt(count));
    const [home, far] = [centred(side, 1), centred(side, 0.04)];
    const scene = await library.open(host, drawSheet());
    const finish = () => scene.pixel(0, 0);
    const emptyMemory = await meter.memory();
    scene.build(side, home);
    checkPicture(scene, home);

    async function play(column, from, steps, request) {
      if (!meter.wants(column) && !meter.wants(`${column}Script`)) return false;
      scene.look(from);
      await rest();
      await meter.measure(column, async () =>
        recordFrames(meter, column, await timeFrames(steps, { request, finish })),
      );
      return true;
    }
    async function gesture(column, from, cameras) {
      if (await play(column, from, cameras, scene.aim)) checkPicture(scene, cameras.at(-1));
    }
    async function stroke(column, camera) {
      const [x, y] = cellInMiddle(camera);
      const dabs = Array.from({ length: DABS }, (_, n) => [x - ((DABS - 1 - n) % 30), y, 1 + (n % KINDS)]);
      if (await play(column, camera, dabs, (dab) => scene.dab(...dab))) {
        checkPicture(scene, camera, () => dabs.at(-1)[2]);
      }
    }

    return async () => {
      const cameras = panGesture(home);
      await meter.repeat('flush', (n) => {
        scene.look(cameras[n % cameras.length]);
        finish();
      });
      await gesture('pan', home, cameras);
      await gesture('zoom', home, zoomGesture(home, 0.02, 1));
      if (!scene.dab) return;
      await gesture('zoomOut', home, zoomOut(side));
      await gesture('farPan', far, panGesture(far));
      await stroke('dab', home);
      await stroke('farDab', far);
      meter.record('memory', ((await meter.memory()) - emptyMemory) / side ** 2);
    };
  },
};

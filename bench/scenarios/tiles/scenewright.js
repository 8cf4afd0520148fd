import { Canvas, SpriteSheet, Surface, TileLayer, UndoHistory, ZoomViewer } from 'scenewright';
import { readWebGl } from '../../pixels.js';
import { SIDE, tileAt } from './world.js';

export async function open(host, image) {
  const sheet = SpriteSheet.grid(image, { frameWidth: SIDE, frameHeight: SIDE });
  const layer = new TileLayer({ sheets: [sheet], tileWidth: SIDE, tileHeight: SIDE });
  const map = new Canvas({ children: [layer] });
  const viewer = new ZoomViewer({ child: map, minZoom: 0.01 });
  const surface = new Surface(host, { root: viewer });
  await surface.ready;
  let history;

  const aim = ({ zoom, x, y }) => viewer.set({ zoom, panX: x, panY: y });
  function look(camera) {
    aim(camera);
    surface.flush();
  }

  return {
    aim,
    look,
    build(side, camera) {
      const ids = new Uint32Array(side * side);
      for (let i = 0; i < ids.length; i++) ids[i] = tileAt(i % side, Math.floor(i / side));
      layer.setTiles({ x: 0, y: 0, width: side, height: side }, ids);
      history = new UndoHistory(map);
      // With a listener, each step is described as changes too.
      history.on('change', ({ changes }) => JSON.stringify(changes));
      look(camera);
    },
    dab(column, row, id) {
      history.transact('Paint', () => layer.setTiles({ x: column - 1, y: row - 1, width: 3, height: 3 }, id));
    },
    pixel: (x, y) => readWebGl(surface.canvas, x, y),
  };
}

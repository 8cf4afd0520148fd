import { settings, Tilemap } from '@pixi/tilemap';
import { Container, Texture } from 'pixi.js';
import { VIEW } from '../../cells.js';
import { readWebGl } from '../../pixels.js';
import { openPixiApp } from '../../pixi-app.js';
import { SIDE, tileAt, tileRect } from './world.js';

/** A tilemap draws all of its tiles, so the map is cut into chunks, made ahead, and those out of view are hidden. */
const CHUNK = 16;
const HELD = 256;

export async function open(host, sheet) {
  // Its shader reads 16 textures unless told that there is one, and software GL pays for them all.
  settings.TEXTURES_PER_TILEMAP = 1;
  const app = await openPixiApp(host);
  const { source } = Texture.from(sheet);
  source.scaleMode = 'nearest';
  const world = app.stage.addChild(new Container());

  function addChunk(left, top) {
    const chunk = world.addChild(new Tilemap(source));
    chunk.position.set(left * SIDE, top * SIDE);
    for (let row = 0; row < CHUNK; row++) {
      for (let column = 0; column < CHUNK; column++) {
        const { x: u, y: v } = tileRect(tileAt(left + column, top + row));
        chunk.tile(0, column * SIDE, row * SIDE, { u, v, tileWidth: SIDE, tileHeight: SIDE });
      }
    }
  }

  function look({ zoom, x, y }) {
    world.scale.set(zoom);
    world.position.set(x, y);
    const size = CHUNK * SIDE * zoom;
    for (const chunk of world.children) {
      const [left, top] = [x + chunk.x * zoom, y + chunk.y * zoom];
      chunk.visible = left < VIEW.width && top < VIEW.height && left + size > 0 && top + size > 0;
    }
    app.render();
  }

  return {
    look,
    aim: (camera) => requestAnimationFrame(() => look(camera)),
    build(side, camera) {
      const first = Math.max(0, Math.floor((side - HELD) / 2));
      const end = Math.min(side, first + HELD);
      for (let top = first; top < end; top += CHUNK) {
        for (let left = first; left < end; left += CHUNK) addChunk(left, top);
      }
      look(camera);
    },
    pixel: (x, y) => readWebGl(app.canvas, x, y),
  };
}

import { Rectangle, Sprite, Texture } from 'pixi.js';
import { readWebGl } from '../../pixels.js';
import { openPixiApp } from '../../pixi-app.js';
import { cellRect, CELLS } from './sheet.js';

export async function open(host, sheet, count) {
  const app = await openPixiApp(host);

  const { source } = Texture.from(sheet);
  const textures = Array.from({ length: CELLS }, (_, cell) => {
    const { x, y, width, height } = cellRect(cell);
    return new Texture({ source, frame: new Rectangle(x, y, width, height) });
  });
  const sprites = Array.from({ length: count }, (_, index) =>
    app.stage.addChild(new Sprite({ texture: textures[index % CELLS], anchor: 0.5 })),
  );

  return {
    moveAll(poses) {
      for (let index = 0; index < count; index++) {
        const sprite = sprites[index];
        sprite.position.set(poses[3 * index], poses[3 * index + 1]);
        sprite.rotation = poses[3 * index + 2];
      }
      app.render();
    },
    pixel: (x, y) => readWebGl(app.canvas, x, y),
  };
}

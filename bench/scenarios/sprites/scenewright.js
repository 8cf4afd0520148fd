import { Canvas, Picture, Surface } from 'scenewright';
import { readWebGl } from '../../pixels.js';
import { cellRect, CELLS, SIDE } from './sheet.js';

export async function open(host, sheet, count) {
  const sprites = Array.from(
    { length: count },
    (_, index) => new Picture({ source: sheet, sourceRect: cellRect(index % CELLS), width: SIDE, height: SIDE }),
  );
  const surface = new Surface(host, { root: new Canvas({ children: sprites }) });
  await surface.ready;

  return {
    moveAll(poses) {
      for (let index = 0; index < count; index++) {
        const sprite = sprites[index];
        sprite.x = poses[3 * index] - SIDE / 2;
        sprite.y = poses[3 * index + 1] - SIDE / 2;
        sprite.rotation = (poses[3 * index + 2] * 180) / Math.PI;
      }
      surface.flush();
    },
    pixel: (x, y) => readWebGl(surface.canvas, x, y),
  };
}

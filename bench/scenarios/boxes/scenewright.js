import { Canvas, Rectangle, Surface, ZoomViewer } from 'scenewright';
import { readWebGl } from '../../pixels.js';
import { BOX } from './grid.js';

export async function open(host) {
  const canvas = new Canvas();
  const viewer = new ZoomViewer({ child: canvas });
  const surface = new Surface(host, { root: viewer });
  await surface.ready;

  function look({ zoom, x, y }) {
    viewer.set({ zoom, panX: x, panY: y });
    surface.flush();
  }

  return {
    look,
    build(grid, camera) {
      const { width, height, radius: cornerRadius, stroke, strokeWidth } = BOX;
      for (let index = 0; index < grid.count; index++) {
        const { x, y, fill } = grid.box(index);
        canvas.children.add(new Rectangle({ x, y, width, height, cornerRadius, fill, stroke, strokeWidth }));
      }
      look(camera);
    },
    moveAll(place) {
      for (let index = 0; index < canvas.children.length; index++) canvas.children.at(index).set(place(index));
      surface.flush();
    },
    move(index, x, y) {
      canvas.children.at(index).set({ x, y });
      surface.flush();
    },
    close: () => surface.destroy(),
    pixel: (x, y) => readWebGl(surface.canvas, x, y),
    hit: (x, y) => surface.hitTest({ x, y }),
    indexOf: (element) => [...canvas.children].indexOf(element),
  };
}

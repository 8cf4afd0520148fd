import { Leafer, Rect } from 'leafer-ui';
import { read2d } from '../../pixels.js';
import { VIEW } from '../../cells.js';
import { BOX } from './grid.js';

export async function open(host) {
  // Partial layout and partial redraw are on by default.
  const leafer = new Leafer({ view: host, ...VIEW, pixelRatio: 1 });
  await new Promise((resolve) => leafer.waitViewReady(resolve));

  function look({ zoom, x, y }) {
    leafer.zoomLayer.set({ x, y, scaleX: zoom, scaleY: zoom });
    leafer.renderer.render();
  }

  return {
    look,
    build(grid, camera) {
      const { width, height, radius: cornerRadius, stroke, strokeWidth } = BOX;
      for (let index = 0; index < grid.count; index++) {
        const { x, y, fill } = grid.box(index);
        // A centred stroke is Leafer's cheapest: an inside one is clipped.
        leafer.add(new Rect({ x, y, width, height, cornerRadius, fill, stroke, strokeWidth, strokeAlign: 'center' }));
      }
      look(camera);
    },
    moveAll(place) {
      leafer.children.forEach((box, index) => {
        const { x, y } = place(index);
        box.x = x;
        box.y = y;
      });
      leafer.renderer.render();
    },
    move(index, x, y) {
      leafer.children[index].set({ x, y });
      leafer.renderer.render();
    },
    pixel: (x, y) => read2d(leafer.canvas.view, x, y),
    hit: (x, y) => leafer.pick({ x, y }).target,
    indexOf: (element) => leafer.children.indexOf(element),
  };
}

import { Canvas, Point, Rect } from 'fabric';
import { read2d } from '../../pixels.js';
import { VIEW } from '../../cells.js';
import { BOX } from './grid.js';

/** A cache canvas for each of so many plain shapes costs far more than drawing them. */
const FAST = { objectCaching: false, hasControls: false, hasBorders: false, originX: 'left', originY: 'top' };

export function open(host) {
  const element = host.appendChild(document.createElement('canvas'));
  const canvas = new Canvas(element, { ...VIEW, renderOnAddRemove: false, skipOffscreen: true, selection: false });
  let boxes = [];

  function look({ zoom, x, y }) {
    canvas.setViewportTransform([zoom, 0, 0, zoom, x, y]);
    canvas.renderAll();
  }

  return {
    look,
    build(grid, camera) {
      const { width, height, radius, stroke, strokeWidth } = BOX;
      const shared = { width, height, rx: radius, ry: radius, stroke, strokeWidth, ...FAST };
      boxes = grid.map(({ x, y, fill }) => new Rect({ left: x, top: y, fill, ...shared }));
      for (const box of boxes) canvas.add(box);
      look(camera);
    },
    moveAll(place) {
      boxes.forEach((box, index) => {
        const { x, y } = place(index);
        box.set({ left: x, top: y }).setCoords();
      });
      canvas.renderAll();
    },
    move(index, x, y) {
      boxes[index].set({ left: x, top: y }).setCoords();
      canvas.renderAll();
    },
    pixel: (x, y) => read2d(element, x, y),
    hit(x, y) {
      const [zoom, , , , panX, panY] = canvas.viewportTransform;
      return canvas.searchPossibleTargets(boxes, new Point((x - panX) / zoom, (y - panY) / zoom)).target;
    },
    indexOf: (box) => boxes.indexOf(box),
  };
}

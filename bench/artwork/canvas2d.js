import { VIEW } from '../cells.js';
import { read2d } from '../pixels.js';
import { addCanvas } from './add-canvas.js';
import { createContextPainter } from './context-painter.js';

export function open(host) {
  const canvas = addCanvas(host);
  const context = canvas.getContext('2d');
  let paint;

  return {
    look: (camera) => paint(camera, VIEW),
    build(items, camera) {
      paint = createContextPainter(context, items);
      paint(camera, VIEW);
    },
    canvas,
    pixel: (x, y) => read2d(canvas, x, y),
  };
}

import { Canvas, Path, Polyline, Rectangle, Surface, TextBlock, ZoomViewer } from 'scenewright';
import { readWebGl } from '../pixels.js';
import { FONT } from './items.js';

const ELEMENTS = {
  path: ({ x, y, data, fill, stroke, strokeWidth }) =>
    new Path(stroke ? { x, y, data, fill, stroke, strokeWidth, lineJoin: 'round' } : { x, y, data, fill }),
  polyline: ({ points, stroke, strokeWidth }) =>
    new Polyline({ points, stroke, strokeWidth, lineCap: 'round', lineJoin: 'round' }),
  box: ({ x, y, width, height, radius: cornerRadius, fill, stroke, strokeWidth, shadow }) =>
    shadow
      ? new Rectangle({ x, y, width, height, cornerRadius, fill, shadow })
      : new Rectangle({ x, y, width, height, cornerRadius, fill, stroke, strokeWidth }),
  text: ({ x, y, text, fill }) => new TextBlock({ x, y, text, foreground: fill }),
};

export async function open(host) {
  const canvas = new Canvas({ fontFamily: FONT.family, fontSize: FONT.size });
  const viewer = new ZoomViewer({ child: canvas });
  const surface = new Surface(host, { root: viewer });
  await surface.ready;

  const aim = ({ zoom, x, y }) => viewer.set({ zoom, panX: x, panY: y });
  function look(camera) {
    aim(camera);
    surface.flush();
  }

  return {
    aim,
    look,
    build(items, camera) {
      canvas.children = items.map((item) => ELEMENTS[item.kind](item));
      look(camera);
    },
    canvas: surface.canvas,
    pixel: (x, y) => readWebGl(surface.canvas, x, y),
  };
}

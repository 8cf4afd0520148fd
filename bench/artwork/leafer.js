import { Leafer, Line, Path, Rect, Text } from 'leafer-ui';
import { VIEW } from '../cells.js';
import { read2d } from '../pixels.js';
import { FONT } from './items.js';

// A centred stroke is Leafer's cheapest: an inside one is clipped.
const strokeAlign = 'center';

const ELEMENTS = {
  path: ({ x, y, data: path, fill, stroke, strokeWidth }) =>
    new Path(
      stroke ? { x, y, path, fill, stroke, strokeWidth, strokeAlign, strokeJoin: 'round' } : { x, y, path, fill },
    ),
  polyline: ({ points, stroke, strokeWidth }) =>
    new Line({ points, stroke, strokeWidth, strokeAlign, strokeCap: 'round', strokeJoin: 'round' }),
  box({ x, y, width, height, radius: cornerRadius, fill, stroke, strokeWidth, shadow }) {
    if (!shadow) return new Rect({ x, y, width, height, cornerRadius, fill, stroke, strokeWidth, strokeAlign });
    const { offsetY, blur, color } = shadow;
    return new Rect({ x, y, width, height, cornerRadius, fill, shadow: { x: 0, y: offsetY, blur, color } });
  },
  text: ({ x, y, text, fill }) =>
    new Text({ x, y, text, fill, fontFamily: FONT.family, fontSize: FONT.size, lineHeight: FONT.size * 1.2 }),
};

export async function open(host) {
  const leafer = new Leafer({ view: host, ...VIEW, pixelRatio: devicePixelRatio });
  await new Promise((resolve) => leafer.waitViewReady(resolve));

  function look({ zoom, x, y }) {
    leafer.zoomLayer.set({ x, y, scaleX: zoom, scaleY: zoom });
    leafer.renderer.render();
  }

  return {
    look,
    build(items, camera) {
      for (const item of items) leafer.add(ELEMENTS[item.kind](item));
      look(camera);
    },
    canvas: leafer.canvas.view,
    pixel: (x, y) => read2d(leafer.canvas.view, x, y),
  };
}

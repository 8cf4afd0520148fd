import { Ellipse, Leafer, Path, Rect, Text } from 'leafer-ui';
import { read2d } from '../../pixels.js';
import { VIEW } from '../../cells.js';
import { CURVE, LABEL, NODE } from './graph.js';

export async function open(host) {
  const leafer = new Leafer({ view: host, ...VIEW, pixelRatio: 1 });
  await new Promise((resolve) => leafer.waitViewReady(resolve));
  let last;

  function look({ zoom, x, y }) {
    leafer.zoomLayer.set({ x, y, scaleX: zoom, scaleY: zoom });
    leafer.renderer.render();
  }

  return {
    look,
    build(graph, camera) {
      const { radius: cornerRadius, ...outline } = { ...NODE, strokeAlign: 'center' };
      const curves = graph.map(({ curve }) => new Path({ path: curve, ...CURVE, strokeAlign: 'center' }));
      const nodes = graph.map(({ x, y, isEllipse, fill, text }) => [
        isEllipse ? new Ellipse({ x, y, fill, ...outline }) : new Rect({ x, y, fill, cornerRadius, ...outline }),
        new Text({ ...LABEL, x: x + LABEL.x, y: y + LABEL.y, text }),
      ]);
      for (const element of [...curves, ...nodes.flat()]) leafer.add(element);
      last = [curves.at(-1), ...nodes.at(-1)];
      look(camera);
    },
    move({ x, y, curve }) {
      last[0].path = curve;
      last[1].set({ x, y });
      last[2].set({ x: x + LABEL.x, y: y + LABEL.y });
      leafer.renderer.render();
    },
    pixel: (x, y) => read2d(leafer.canvas.view, x, y),
  };
}

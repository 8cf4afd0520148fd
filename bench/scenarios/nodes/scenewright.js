import { Canvas, Ellipse, Path, Rectangle, Surface, TextBlock, ZoomViewer } from 'scenewright';
import { readWebGl } from '../../pixels.js';
import { CURVE, LABEL, NODE } from './graph.js';

export async function open(host) {
  const canvas = new Canvas({ fontSize: LABEL.fontSize, fontFamily: LABEL.fontFamily, foreground: LABEL.fill });
  const viewer = new ZoomViewer({ child: canvas });
  const surface = new Surface(host, { root: viewer });
  await surface.ready;
  let last;

  function look({ zoom, x, y }) {
    viewer.set({ zoom, panX: x, panY: y });
    surface.flush();
  }

  return {
    look,
    build(graph, camera) {
      const { radius: cornerRadius, ...outline } = NODE;
      const curves = graph.map(({ curve }) => new Path({ data: curve, ...CURVE }));
      const nodes = graph.map(({ x, y, isEllipse, fill, text }) => [
        isEllipse ? new Ellipse({ x, y, fill, ...outline }) : new Rectangle({ x, y, fill, cornerRadius, ...outline }),
        new TextBlock({ x: x + LABEL.x, y: y + LABEL.y, text }),
      ]);
      canvas.children = [...curves, ...nodes.flat()];
      last = [curves.at(-1), ...nodes.at(-1)];
      look(camera);
    },
    move({ x, y, curve }) {
      last[0].data = curve;
      last[1].set({ x, y });
      last[2].set({ x: x + LABEL.x, y: y + LABEL.y });
      surface.flush();
    },
    pixel: (x, y) => readWebGl(surface.canvas, x, y),
  };
}

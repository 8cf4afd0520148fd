import Konva from 'konva';
import { FAST, openStage } from '../../konva-stage.js';
import { CURVE, LABEL, NODE } from './graph.js';

function shapeOf({ x, y, isEllipse, fill }) {
  const { width, height, radius: cornerRadius, stroke, strokeWidth } = NODE;
  const shared = { x, y, width, height, fill, stroke, strokeWidth, ...FAST };
  if (!isEllipse) return new Konva.Rect({ ...shared, cornerRadius });
  return new Konva.Ellipse({ ...shared, offsetX: -width / 2, offsetY: -height / 2 });
}

export function open(host) {
  const { layer, dragLayer, drawFirst, lift, ...shared } = openStage(host);
  let last;

  return {
    ...shared,
    build(graph, camera) {
      const curves = graph.map(({ curve }) => new Konva.Path({ data: curve, ...CURVE, ...FAST, listening: false }));
      const nodes = graph.map((node) => [
        shapeOf(node),
        new Konva.Text({
          ...LABEL,
          ...FAST,
          x: node.x + LABEL.x,
          y: node.y + LABEL.y,
          text: node.text,
          listening: false,
        }),
      ]);
      for (const element of [...curves, ...nodes.flat()]) layer.add(element);
      last = [curves.at(-1), ...nodes.at(-1)];
      drawFirst(camera);
    },
    pickUp: () => lift(last),
    move({ x, y, curve }) {
      last[0].data(curve);
      last[1].position({ x, y });
      last[2].position({ x: x + LABEL.x, y: y + LABEL.y });
      dragLayer.drawScene();
    },
  };
}

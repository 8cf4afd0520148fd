import Konva from 'konva';
import { read2d } from '../../pixels.js';
import { CURVE, LABEL, NODE, VIEW } from './graph.js';

/** Konva's performance tips, for shapes with no shadow or translucency. */
const FAST = { perfectDrawEnabled: false, shadowForStrokeEnabled: false, hitStrokeWidth: 0 };

function shapeOf({ x, y, isEllipse, fill }) {
  const { width, height, radius: cornerRadius, stroke, strokeWidth } = NODE;
  const shared = { x, y, width, height, fill, stroke, strokeWidth, ...FAST };
  if (!isEllipse) return new Konva.Rect({ ...shared, cornerRadius });
  return new Konva.Ellipse({ ...shared, offsetX: -width / 2, offsetY: -height / 2 });
}

export function open(host) {
  Konva.autoDrawEnabled = false;
  const stage = new Konva.Stage({ container: host, ...VIEW });
  const layer = new Konva.Layer();
  const dragLayer = new Konva.Layer({ listening: false });
  stage.add(layer, dragLayer);
  let last;

  const aim = ({ zoom, x, y }) => stage.setAttrs({ x, y, scaleX: zoom, scaleY: zoom });
  const pixelOf = (source, x, y) => read2d(source.getNativeCanvasElement(), x, y);

  return {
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
      aim(camera);
      layer.draw();
    },
    // Nothing is hit-tested during a pan, so the hit canvas is left alone.
    look(camera) {
      aim(camera);
      layer.drawScene();
    },
    // The tips move what is dragged to a layer of its own.
    pickUp() {
      for (const element of last) element.moveTo(dragLayer);
      layer.drawScene();
      dragLayer.drawScene();
      pixelOf(layer, 0, 0);
    },
    move({ x, y, curve }) {
      last[0].data(curve);
      last[1].position({ x, y });
      last[2].position({ x: x + LABEL.x, y: y + LABEL.y });
      dragLayer.drawScene();
    },
    drop() {
      for (const element of last) element.moveTo(layer);
      stage.draw();
    },
    pixel(x, y) {
      const dragged = dragLayer.hasChildren() && pixelOf(dragLayer, x, y);
      return dragged && dragged[3] > 0 ? dragged : pixelOf(layer, x, y);
    },
  };
}

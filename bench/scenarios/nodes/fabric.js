import { Canvas, Ellipse, FabricText, Path, Rect } from 'fabric';
import { read2d } from '../../pixels.js';
import { VIEW } from '../../cells.js';
import { CURVE, LABEL, NODE } from './graph.js';

/** A cache canvas for each of so many plain shapes costs far more than drawing them. */
const FAST = { objectCaching: false, hasControls: false, hasBorders: false, originX: 'left', originY: 'top' };

const curveOf = ({ curve }) => new Path(curve, { ...CURVE, ...FAST, fill: null });

function shapeOf({ x, y, isEllipse, fill }) {
  const { width, height, radius, stroke, strokeWidth } = NODE;
  const shared = { left: x, top: y, fill, stroke, strokeWidth, ...FAST };
  if (isEllipse) return new Ellipse({ ...shared, rx: width / 2, ry: height / 2 });
  return new Rect({ ...shared, width, height, rx: radius, ry: radius });
}

function labelOf({ x, y, text }) {
  const { fontSize, fontFamily, fill } = LABEL;
  return new FabricText(text, { left: x + LABEL.x, top: y + LABEL.y, fontSize, fontFamily, fill, ...FAST });
}

export function open(host) {
  const element = host.appendChild(document.createElement('canvas'));
  const canvas = new Canvas(element, { ...VIEW, renderOnAddRemove: false, skipOffscreen: true, selection: false });
  let last;

  function look({ zoom, x, y }) {
    canvas.setViewportTransform([zoom, 0, 0, zoom, x, y]);
    canvas.renderAll();
  }

  return {
    look,
    build(graph, camera) {
      const curves = graph.map(curveOf);
      const nodes = graph.map((node) => [shapeOf(node), labelOf(node)]);
      for (const object of [...curves, ...nodes.flat()]) canvas.add(object);
      last = [curves.at(-1), ...nodes.at(-1)];
      look(camera);
    },
    move(node) {
      const { path, pathOffset, left, top, width, height } = curveOf(node);
      last[0].set({ path, pathOffset, left, top, width, height }).setCoords();
      last[1].set({ left: node.x, top: node.y }).setCoords();
      last[2].set({ left: node.x + LABEL.x, top: node.y + LABEL.y }).setCoords();
      canvas.renderAll();
    },
    pixel: (x, y) => read2d(element, x, y),
  };
}

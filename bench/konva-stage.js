import Konva from 'konva';
import { VIEW } from './cells.js';
import { read2d } from './pixels.js';

/** Konva's performance tips, for shapes with no shadow or translucency. */
export const FAST = { perfectDrawEnabled: false, shadowForStrokeEnabled: false, hitStrokeWidth: 0 };

/** An empty stage with a second layer, to which the tips move whatever is dragged. */
export function openStage(host) {
  Konva.autoDrawEnabled = false;
  const stage = new Konva.Stage({ container: host, ...VIEW });
  const layer = new Konva.Layer();
  const dragLayer = new Konva.Layer({ listening: false });
  stage.add(layer, dragLayer);

  const aim = ({ zoom, x, y }) => stage.setAttrs({ x, y, scaleX: zoom, scaleY: zoom });
  const pixelOf = (source, x, y) => read2d(source.getNativeCanvasElement(), x, y);

  return {
    layer,
    dragLayer,
    drawFirst(camera) {
      aim(camera);
      layer.draw();
    },
    // Nothing is hit-tested during a pan, so the hit canvas waits for its end.
    look(camera) {
      aim(camera);
      layer.drawScene();
    },
    lift(elements) {
      for (const element of elements) element.moveTo(dragLayer);
      layer.drawScene();
      dragLayer.drawScene();
      pixelOf(layer, 0, 0);
    },
    drop() {
      for (const element of [...dragLayer.children]) element.moveTo(layer);
      stage.draw();
    },
    pixel(x, y) {
      const dragged = dragLayer.hasChildren() && pixelOf(dragLayer, x, y);
      return dragged && dragged[3] > 0 ? dragged : pixelOf(layer, x, y);
    },
  };
}

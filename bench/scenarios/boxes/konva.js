import Konva from 'konva';
import { read2d } from '../../pixels.js';
import { BOX, VIEW } from './grid.js';

/** Konva's performance tips, for shapes with no shadow or translucency. */
const FAST = { perfectDrawEnabled: false, shadowForStrokeEnabled: false, hitStrokeWidth: 0 };

export function open(host) {
  Konva.autoDrawEnabled = false;
  const stage = new Konva.Stage({ container: host, ...VIEW });
  const layer = new Konva.Layer();
  const dragLayer = new Konva.Layer({ listening: false });
  stage.add(layer, dragLayer);

  const aim = ({ zoom, x, y }) => stage.setAttrs({ x, y, scaleX: zoom, scaleY: zoom });
  const pixelOf = (source, x, y) => read2d(source.getNativeCanvasElement(), x, y);

  return {
    build(grid, camera) {
      const { width, height, radius: cornerRadius, stroke, strokeWidth } = BOX;
      for (let index = 0; index < grid.count; index++) {
        const { x, y, fill } = grid.box(index);
        layer.add(new Konva.Rect({ x, y, width, height, cornerRadius, fill, stroke, strokeWidth, ...FAST }));
      }
      aim(camera);
      layer.draw();
    },
    // Nothing is hit-tested during a pan, so the hit canvas waits for its end.
    look(camera) {
      aim(camera);
      layer.drawScene();
    },
    rest: () => layer.drawHit(),
    moveAll(place) {
      layer.children.forEach((box, index) => box.position(place(index)));
      layer.drawScene();
    },
    // The tips move a dragged shape to a layer of its own.
    pickUp(index) {
      layer.children[index].moveTo(dragLayer);
      layer.drawScene();
      dragLayer.drawScene();
      pixelOf(layer, 0, 0);
    },
    move(_index, x, y) {
      dragLayer.children[0].position({ x, y });
      dragLayer.drawScene();
    },
    drop() {
      dragLayer.children[0].moveTo(layer);
      stage.draw();
    },
    pixel(x, y) {
      const dragged = dragLayer.hasChildren() && pixelOf(dragLayer, x, y);
      return dragged && dragged[3] > 0 ? dragged : pixelOf(layer, x, y);
    },
    hit: (x, y) => layer.getIntersection({ x, y }),
    indexOf: (element) => layer.children.indexOf(element),
  };
}

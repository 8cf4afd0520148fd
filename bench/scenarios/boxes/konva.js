import Konva from 'konva';
import { FAST, openStage } from '../../konva-stage.js';
import { BOX } from './grid.js';

export function open(host) {
  const { layer, dragLayer, drawFirst, lift, ...shared } = openStage(host);

  return {
    ...shared,
    build(grid, camera) {
      const { width, height, radius: cornerRadius, stroke, strokeWidth } = BOX;
      for (let index = 0; index < grid.count; index++) {
        const { x, y, fill } = grid.box(index);
        layer.add(new Konva.Rect({ x, y, width, height, cornerRadius, fill, stroke, strokeWidth, ...FAST }));
      }
      drawFirst(camera);
    },
    rest: () => layer.drawHit(),
    moveAll(place) {
      layer.children.forEach((box, index) => box.position(place(index)));
      layer.drawScene();
    },
    pickUp: () => lift([layer.children.at(-1)]),
    move(_index, x, y) {
      dragLayer.children[0].position({ x, y });
      dragLayer.drawScene();
    },
    hit: (x, y) => layer.getIntersection({ x, y }),
    indexOf: (element) => layer.children.indexOf(element),
  };
}

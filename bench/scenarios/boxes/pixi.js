import { Container, Culler, EventBoundary, Graphics, GraphicsContext } from 'pixi.js';
import { readWebGl } from '../../pixels.js';
import { openPixiApp } from '../../pixi-app.js';
import { BOX } from './grid.js';

export async function open(host) {
  const app = await openPixiApp(host);

  // A render group is moved as a whole on the GPU.
  const world = app.stage.addChild(new Container({ isRenderGroup: true }));
  const boundary = new EventBoundary(app.stage);
  let isAllShown = false;

  // Boxes of one colour share their geometry.
  const contexts = new Map();
  function contextFor(fill) {
    if (!contexts.has(fill)) {
      const shape = new GraphicsContext().roundRect(0, 0, BOX.width, BOX.height, BOX.radius);
      contexts.set(fill, shape.fill(fill).stroke({ color: BOX.stroke, width: BOX.strokeWidth }));
    }
    return contexts.get(fill);
  }

  function look({ zoom, x, y, allInView }) {
    world.position.set(x, y);
    world.scale.set(zoom);
    // Culling pays only while something is out of view.
    if (!(allInView && isAllShown)) Culler.shared.cull(world, app.screen, false);
    isAllShown = allInView;
    app.render();
  }

  return {
    look,
    build(grid, camera) {
      for (let index = 0; index < grid.count; index++) {
        const { x, y, fill } = grid.box(index);
        world.addChild(new Graphics({ context: contextFor(fill), x, y, cullable: true, eventMode: 'static' }));
      }
      look(camera);
    },
    moveAll(place, camera) {
      world.children.forEach((box, index) => box.position.copyFrom(place(index)));
      look(camera);
    },
    move(index, x, y) {
      world.children[index].position.set(x, y);
      app.render();
    },
    pixel: (x, y) => readWebGl(app.canvas, x, y),
    hit: (x, y) => boundary.hitTest(x, y),
    indexOf: (element) => world.children.indexOf(element),
  };
}

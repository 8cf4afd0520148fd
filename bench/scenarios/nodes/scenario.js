/**
 * Each library's file exports `open(host)`, which gives an empty scene with these methods:
 *
 * - `build(graph, camera)`, `look(camera)` and `move(node)` change the scene and draw it before they return. `move`
 *   puts the last node's shape and label at a new place, and bends its curve.
 * - `pixel(x, y)` reads the canvas.
 * - `pickUp()` and `drop()`, if there are any, begin and end a drag.
 */
import { swing, timeDrag } from '../../drag.js';
import { checkPicture, checkVacated } from './checks.js';
import { Graph } from './graph.js';

const shifted = (camera, by) => ({ ...camera, x: camera.x + by, y: camera.y + by });

async function fly(column, { scene, graph, meter }, home, cameraAt) {
  await meter.repeat(column, (n) => {
    scene.look(cameraAt(n + 1));
    scene.pixel(0, 0);
  });
  for (const camera of [cameraAt(7), home]) {
    scene.look(camera);
    checkPicture(scene, graph, camera);
  }
}

function drag(column, trial, camera) {
  const { scene, graph } = trial;
  const nodeAt = (place) => graph.node(graph.marker, place);
  return timeDrag(column, trial, {
    home: graph.homeOf(graph.marker),
    zoom: camera.zoom,
    moveTo: (place) => scene.move(nodeAt(place)),
    checkAt: (place) => checkPicture(scene, graph, camera, nodeAt(place)),
    checkGone: (place) => checkVacated(scene, camera, nodeAt(place)),
  });
}

export default {
  title: 'labelled boxes and ellipses, each with a curve, at 1280×720',
  count: 10_000,
  peers: ['leafer', 'konva', 'fabric'],
  columns: {
    build: { label: 'build and first frame', unit: 'ms', ratio: 1.5 },
    zoom: { label: 'pan and zoom near 100%', unit: 'ms', ratio: 1.5 },
    drag: { label: 'drag one', unit: 'ms', ratio: 8 },
    panAll: { label: 'pan, all in view', unit: 'ms', ratio: 3 },
    dragAll: { label: 'drag one, all in view', unit: 'ms', ratio: 8 },
  },

  async start({ library, host, count, meter }) {
    const graph = new Graph(count);
    const [closeUp, overview] = [graph.closeUp(), graph.overview()];
    const scene = await library.open(host);
    const trial = { scene, graph, meter };

    await meter.once('build', () => {
      scene.build(graph, closeUp);
      scene.pixel(0, 0);
    });
    checkPicture(scene, graph, closeUp);

    return async () => {
      // No zoom comes twice, as in a real pinch, so nothing can be served from a cache of exact scales.
      await fly('zoom', trial, closeUp, (n) => shifted(graph.closeUp(1 + 0.15 * Math.sin(n / 5)), 7 * swing(n)));
      await drag('drag', trial, closeUp);
      await fly('panAll', trial, overview, (n) => shifted(overview, 3 * swing(n)));
      await drag('dragAll', trial, overview);
    };
  },
};

/**
 * The library's `open(host)` gives a scene with these members:
 *
 * - `showField(count)` and `showNest(levels)` draw a tree, and return the client position of each of its shapes.
 * - `move(point)` sends the canvas a DOM `pointermove`.
 * - `heard` has the index of the last move's `target`, and a running count of the `handlers` that have run.
 */
const LEVELS = 200;
/** A prime, so that one move lands far from the last. */
const STRIDE = 7919;

/** Every move lands on another shape than the last, and throws unless the right one was hit and every handler ran. */
function sweep(scene, points, handlers) {
  return (n) => {
    const index = (n * STRIDE) % points.length;
    scene.heard.handlers = 0;
    scene.move(points[index]);
    const { heard } = scene;
    if (heard.target === index && heard.handlers === handlers) return;
    throw new Error(`A move over shape ${index} reached ${heard.target}, through ${heard.handlers} handlers.`);
  };
}

export default {
  title: 'shapes in view, and a pointer move from its DOM event through the hit test to the handlers',
  count: 100_000,
  peers: [],
  columns: {
    wide: { label: 'move among all shapes', unit: 'µs', limit: 100 },
    deep: { label: `move through ${LEVELS} levels, a handler on each`, unit: 'µs', limit: 500 },
  },

  async start({ library, host, count, meter }) {
    const scene = await library.open(host);
    return async () => {
      await meter.repeat('wide', sweep(scene, scene.showField(count), 1), { batch: true });
      await meter.repeat('deep', sweep(scene, scene.showNest(LEVELS), LEVELS), { batch: true });
    };
  },
};

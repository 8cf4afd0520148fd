import { seededRandom } from '../../random.js';
import { drag } from '../designer/scenario.js';

/** A route joins nodes that are at least this many rows and columns apart, and at most twice that. */
const LEAST_SPAN = 5;

/** As many boxes as routes, in loose rows and columns, and random pairs of them that lie far apart. */
function diagram(count) {
  const random = seededRandom(17);
  const whole = (limit) => Math.floor(random() * limit);
  const columns = Math.ceil(Math.sqrt(count));
  const cellOf = (i) => ({ column: i % columns, row: Math.floor(i / columns) });
  const places = Array.from({ length: count }, (_, i) => ({
    x: cellOf(i).column * 220 + whole(4) * 10,
    y: cellOf(i).row * 160 + whole(4) * 10,
  }));
  const pairs = [];
  while (pairs.length < count) {
    const pair = [pairs.length, whole(count)];
    const [from, to] = pair.map(cellOf);
    const span = Math.abs(from.column - to.column) + Math.abs(from.row - to.row);
    if (span >= LEAST_SPAN && span <= 2 * LEAST_SPAN) pairs.push(pair);
  }
  return { places, pairs, middle: Math.floor(count / columns / 2) * columns + (columns >> 1) };
}

function checkRoutes(nodes, links) {
  for (const { points, from, to } of links) {
    const crosses = ({ x, y, width, height }) =>
      points.slice(1).some((b, i) => {
        const a = points[i];
        const isAcross = Math.max(a.x, b.x) > x && Math.min(a.x, b.x) < x + width;
        return isAcross && Math.max(a.y, b.y) > y && Math.min(a.y, b.y) < y + height;
      });
    if (points.length < 2 || nodes.some((node) => node !== from && node !== to && crosses(node))) {
      throw new Error(`A route is missing or crosses a node: ${JSON.stringify(points)}`);
    }
  }
}

export default {
  title: 'long orthogonal routes among as many nodes, in a designer with snapping, at 1280×720',
  count: 300,
  peers: [],
  columns: {
    build: { label: 'build and first frame', unit: 'ms' },
    drag: { label: 'drag a node, script a frame', unit: 'ms', limit: 4 },
    dragAll: { label: 'the same, all in view', unit: 'ms', limit: 4 },
  },

  async start({ library, host, count, meter }) {
    const editor = await library.open(host);
    const { places, pairs, middle } = diagram(count);
    let scene;
    await meter.once('build', () => (scene = editor.buildRoutes(places, pairs)));

    return async () => {
      const node = scene.nodes[middle];
      editor.look(node);
      await drag('drag', editor, node, meter);
      editor.look(null);
      await drag('dragAll', editor, node, meter);
      checkRoutes(scene.nodes, scene.links);
    };
  },
};

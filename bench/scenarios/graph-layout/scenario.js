import { seededRandom } from '../../random.js';

/** Each node has an earlier one as its source. The other edges skip ahead a little, and one in 20 leads back. */
function pipeline(count, random) {
  const edges = [];
  const earlier = (to, reach) => Math.max(0, to - 1 - Math.floor(random() * reach));
  for (let to = 1; to < count; to++) edges.push([earlier(to, 40), to]);
  while (edges.length < count * 1.5) {
    const to = 1 + Math.floor(random() * (count - 1));
    const edge = [earlier(to, 120), to];
    edges.push(random() < 0.05 ? edge.reverse() : edge);
  }
  return edges;
}

/** Any node to any other, which gives long edges, many cycles and stray components. */
function uniform(count, random) {
  return Array.from({ length: count * 1.5 }, () => {
    const from = Math.floor(random() * count);
    return [from, (from + 1 + Math.floor(random() * (count - 1))) % count];
  });
}

const GRAPHS = { pipeline, random: uniform };
const ALGORITHMS = ['layered', 'tree', 'force'];
const CASES = [
  ...Object.keys(GRAPHS).flatMap((graph) => ALGORITHMS.map((algorithm) => ({ graph, algorithm, route: 'straight' }))),
  { graph: 'pipeline', algorithm: 'layered', route: 'orthogonal' },
];
const keyOf = ({ graph, algorithm, route }) => `${algorithm}-${graph}-${route}`;

function countOverlaps(boxes) {
  const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  return boxes.filter((box, i) => boxes.some((other, j) => j < i && overlap(box, other))).length;
}

export default {
  title: 'nodes with 1.5 edges each, arranged and drawn',
  count: 1000,
  peers: [],
  columns: {
    ...Object.fromEntries(
      CASES.map((one) => [
        keyOf(one),
        { label: `${one.algorithm}, ${one.graph}, ${one.route}`, unit: 'ms', limit: 3000 },
      ]),
    ),
    slice: { label: 'longest task while computing', unit: 'ms' },
  },

  async start({ library, host, count, meter }) {
    const editor = await library.open(host);
    return async () => {
      let longest = 0;
      for (const one of CASES) {
        const random = seededRandom(17);
        const sizes = Array.from({ length: count }, () => ({
          width: 80 + 20 * Math.floor(random() * 5),
          height: 40 + 20 * Math.floor(random() * 3),
        }));
        // One edge in ten has a label.
        const edges = GRAPHS[one.graph](count, random).map(([from, to], i) => ({
          from,
          to,
          text: i % 10 ? '' : 'yes',
        }));
        editor.build(sizes, edges, one.route);
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

        const start = performance.now();
        let last = start;
        await editor.arrange(one.algorithm, () => {
          longest = Math.max(longest, performance.now() - last);
          last = performance.now();
        });
        meter.record(keyOf(one), performance.now() - start);
        const overlaps = countOverlaps(editor.boxes());
        if (overlaps > 0) throw new Error(`${keyOf(one)} left ${overlaps} nodes on others.`);
      }
      meter.record('slice', longest);
    };
  },
};

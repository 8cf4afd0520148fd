/**
 * Each library's file exports `build(nodes)`, which makes the tree that `planTree` describes and gives these methods:
 *
 * - `layOut()` brings the layout up to date, with no limit on the room.
 * - `resize(index, width)` changes a leaf, and `boxOf(index)` is a node's box in its parent.
 */
import { median } from '../../median.js';
import { time } from '../../meter.js';
import { expectedBoxes, planTree } from './tree.js';

const FULL_LAYOUTS = 25;

function checkBoxes(tree, nodes) {
  expectedBoxes(nodes).forEach((expected, index) => {
    const box = tree.boxOf(index);
    if (Object.keys(expected).every((key) => box[key] === expected[key])) return;
    throw new Error(`Node ${index} is at ${JSON.stringify(box)}, not ${JSON.stringify(expected)}.`);
  });
}

/** Every leaf gets a new width, which is not timed, so that no part of the last layout can be kept. */
async function layOutAgain(tree, nodes, meter) {
  const times = [];
  await meter.once('full', () => {
    for (let round = 0; round < FULL_LAYOUTS; round++) {
      nodes.forEach((node, index) => {
        if (node.isLeaf) tree.resize(index, (node.width += round % 2 ? -1 : 1));
      });
      times.push(time(tree.layOut));
    }
  });
  meter.record('full', median(times), { samples: times.length });
}

export default {
  title: 'nested rows, columns and leaves, laid out and not drawn',
  count: 10_000,
  peers: ['yoga'],
  columns: {
    first: { label: 'first layout, in cold code', unit: 'ms', ratio: 1 },
    full: { label: 'full layout', unit: 'ms', ratio: 1 },
    leaf: { label: 'change one leaf', unit: 'µs' },
  },

  async start({ library, count, meter }) {
    const nodes = planTree(count);
    const tree = await library.build(nodes);
    await meter.once('first', tree.layOut);
    checkBoxes(tree, nodes);

    return async () => {
      await layOutAgain(tree, nodes, meter);
      checkBoxes(tree, nodes);

      const leaf = nodes.at(-1);
      function changeLeaf(n) {
        tree.resize(count - 1, (leaf.width += n % 2 ? -50 : 50));
        tree.layOut();
      }
      await meter.repeat('leaf', changeLeaf, { batch: true });
      checkBoxes(tree, nodes);
    };
  },
};

/**
 * Each library's file exports `build(plan)`, which makes the tree that `planTree` describes and gives these methods:
 *
 * - `layOut()` brings the layout up to date, with no limit on the room.
 * - `resize(index, width, height)` changes a node that has a size, and `boxOf(index)` is a node's box in its parent.
 */
import { median } from '../../median.js';
import { time } from '../../meter.js';
import { expectedBoxes, planTree } from './tree.js';

const FULL_LAYOUTS = 15;

/** Yoga works in 32-bit floats. */
const TOLERANCE = 0.01;

function checkBoxes(tree, plan) {
  expectedBoxes(plan).forEach((expected, index) => {
    const box = tree.boxOf(index);
    if (Object.keys(expected).every((key) => Math.abs(box[key] - expected[key]) < TOLERANCE)) return;
    throw new Error(`Node ${index} is at ${JSON.stringify(box)}, not ${JSON.stringify(expected)}.`);
  });
}

function grow(tree, { nodes }, index, amount) {
  const node = nodes[index];
  tree.resize(index, (node.width += amount), (node.height += amount));
}

/** Before each layout every node that has a size gets a new one, untimed, so that nothing of the last can be kept. */
async function layOutInFull(column, tree, plan, meter) {
  const sized = [...plan.nodes.keys()].filter((index) => 'width' in plan.nodes[index]);
  const times = [];
  await meter.once(column, () => {
    for (let round = 0; round < FULL_LAYOUTS; round++) {
      for (const index of sized) grow(tree, plan, index, plan.shares ? 256 : 1);
      times.push(time(tree.layOut));
    }
  });
  meter.record(column, median(times), { samples: times.length });
  checkBoxes(tree, plan);
}

export default {
  title: 'nodes in nested rows and columns, laid out and not drawn',
  count: 10_000,
  peers: ['yoga'],
  columns: {
    first: { label: 'packed stacks, first layout', unit: 'ms', ratio: 1 },
    packed: { label: 'packed stacks', unit: 'ms', ratio: 1 },
    stretched: { label: 'stretched stacks', unit: 'ms', ratio: 1 },
    shared: { label: 'equal shares', unit: 'ms', ratio: 1 },
    leaf: { label: 'change one leaf', unit: 'µs' },
  },

  async start({ library, count, meter }) {
    const plan = planTree(count, 'packed');
    const tree = await library.build(plan);
    await meter.once('first', tree.layOut);
    checkBoxes(tree, plan);

    return async () => {
      await layOutInFull('packed', tree, plan, meter);
      function changeLeaf(n) {
        grow(tree, plan, count - 1, n % 2 ? -50 : 50);
        tree.layOut();
      }
      await meter.repeat('leaf', changeLeaf, { batch: true });
      checkBoxes(tree, plan);

      for (const kind of ['stretched', 'shared']) {
        const other = planTree(count, kind);
        await layOutInFull(kind, await library.build(other), other, meter);
      }
    };
  },
};

/**
 * The library's `open(host, count)` gives a page with that many elements in a designer's canvas, and these methods, each
 * of which issues its drawing before it returns: `showTree()`, `scrollBy(pixels)`, `select(index)`, `rename(index, name)`,
 * `insert()` and `stepDown()`. `labels()` gives the label of each row that has an element, `nameAt(index)` the name of an
 * element, and `pixel(x, y)` reads the canvas.
 */
import { median } from '../../median.js';
import { time } from '../../meter.js';

/** What fits in 720 px, with one cut at each end. */
const MOST_ROWS = 28;

function checkRows(page, label) {
  const labels = page.labels();
  const isFull = labels.length >= 20 && labels.length <= MOST_ROWS;
  if (!isFull || !labels.includes(label)) throw new Error(`Expected a screenful with ${label}; got ${labels}.`);
}

export default {
  title: 'sibling elements in a LayerTree, beside a designer that has none of them in view, at 1280×720',
  count: 100_000,
  peers: [],
  columns: {
    open: { label: 'open the tree, script', unit: 'ms' },
    scroll: { label: 'scroll by three rows, script', unit: 'ms', limit: 16 },
    select: { label: 'select a far element in the designer, script', unit: 'ms' },
    rename: { label: 'rename an element, script', unit: 'ms' },
    insert: { label: 'add an element, script', unit: 'ms' },
    reorder: { label: 'move a row down by key, script', unit: 'ms' },
  },

  async start({ library, host, count, meter }) {
    const page = await library.open(host, count);

    /** The GPU finishes the last frame before each timing starts. */
    async function measure(column, rounds, action) {
      const times = [];
      await meter.measure(column, () => {
        for (let round = 0; round < rounds; round++) {
          page.pixel(0, 0);
          times.push(time(() => action(round)));
        }
      });
      meter.record(column, median(times), { samples: times.length });
    }

    return async () => {
      await measure('open', 5, () => page.showTree());
      checkRows(page, `Box ${count - 1}`);
      await measure('scroll', 41, () => page.scrollBy(84));
      checkRows(page, `Box ${count - 1 - 41 * 3}`);
      const far = (round) => Math.floor((((round + 1) * 0.618) % 1) * count);
      await measure('select', 11, (round) => page.select(far(round)));
      checkRows(page, `Box ${far(10)}`);
      await measure('rename', 11, (round) => page.rename(far(10), `Name ${round}`));
      checkRows(page, 'Name 10');
      await measure('insert', 11, () => page.insert());
      await measure('reorder', 7, () => page.stepDown());
      checkRows(page, 'Name 10');
      if (page.nameAt(far(10) - 7) !== 'Name 10') throw new Error('The row has not moved.');
    };
  },
};

/**
 * The library's `open(host)` gives a page with these methods, each of which issues its drawing before it returns:
 * `showList(items)`, `showGrid(items)`, `showTree(roots)`, `expand(item)`, `selectAll()` and `jumpTo(item)`.
 * `labels()` gives the label of each row that has an element, `selected()` a count, and `pixel(x, y)` reads the canvas.
 */
import { median } from '../../median.js';
import { time } from '../../meter.js';

const ROUNDS = 7;
const CHILDREN = 5000;
/** What fits in 720 px, with one cut at each end. */
const MOST_ROWS = 28;

function makeItems(count) {
  return Array.from({ length: count }, (_, id) => ({ label: `Row ${id}`, id, price: id % 997, note: `Note ${id}` }));
}

/** Throws unless a screenful of rows, and no more, has elements, and `label` is among them. */
function checkRows(page, label, count) {
  const labels = page.labels();
  const isFull = labels.length >= Math.min(count, 20) && labels.length <= MOST_ROWS;
  if (!isFull || !labels.includes(label)) throw new Error(`Expected a screenful with ${label}; got ${labels}.`);
}

export default {
  title: 'rows in a ListBox and in a DataGrid of four columns, at 1280×720',
  count: 1_000_000,
  peers: [],
  columns: {
    first: { label: 'first list on a running surface, with cold code', unit: 'ms' },
    list: { label: 'open a list, script', unit: 'ms', limit: 100 },
    grid: { label: 'open a grid, script', unit: 'ms', limit: 100 },
    jump: { label: 'jump to another row of the grid, script', unit: 'ms' },
    all: { label: 'open a list and select all, script', unit: 'ms' },
    expand: { label: 'open a tree and expand 5,000 children, script', unit: 'ms', limit: 100 },
  },

  async start({ library, host, count, meter }) {
    const page = await library.open(host);
    const items = makeItems(count);
    await meter.once('first', () => page.showList(items));

    /** The GPU finishes the last frame before each timing starts. */
    async function measure(column, action) {
      const times = [];
      for (let round = 0; round < ROUNDS; round++) {
        page.pixel(0, 0);
        times.push(time(() => action(round)));
      }
      meter.record(column, median(times), { samples: times.length });
    }

    return async () => {
      await measure('list', () => page.showList(items));
      checkRows(page, 'Row 0', count);

      await window.startProfile();
      await measure('grid', () => page.showGrid(items));
      await window.stopProfile('grid');
      checkRows(page, 'Row 0', count);

      const target = (round) => items[Math.floor((((round + 1) * 0.618) % 1) * count)];
      await measure('jump', (round) => page.jumpTo(target(round)));
      checkRows(page, target(ROUNDS - 1).label, count);

      await measure('all', () => {
        page.showList(items);
        page.selectAll();
      });
      if (page.selected() !== count) throw new Error(`Only ${page.selected()} rows are selected.`);

      const root = { label: 'Root', children: makeItems(CHILDREN) };
      await measure('expand', () => {
        page.showTree([root]);
        page.expand(root);
      });
      checkRows(page, 'Row 0', CHILDREN);
    };
  },
};

/**
 * The library's `open(host)` gives a list with these methods:
 *
 * - `show(items)`, `scrollBy(pixels)` and `scrollTo(fraction)` change it and issue its drawing before they return.
 * - `rows()` gives the `label` and `top` of each row that has an element. `pixel(x, y)` reads the canvas.
 */
import { median } from '../../median.js';
import { time } from '../../meter.js';

const FEW = 1000;
const VIEW_HEIGHT = 720;
const FRAMES = 100;
/** A brisk scroll: two new rows in every frame. */
const STRIDE = 60;
/** The lists take turns, so that neither gains from a warmer engine or a quieter machine. */
const ROUNDS = 4;

/** Labels are of one length and never repeat between lists, so that no list finds its text already drawn. */
function makeItems(count, series) {
  return Array.from({ length: count }, (_, index) => ({
    label: `Row ${series}-${String(index).padStart(7, '0')}`,
    height: 24 + ((index * 7) % 3) * 8,
    background: index % 2 ? '#eef' : '#fff',
  }));
}

/** Throws unless the rows alive are consecutive, touch, fill the view, and are all in it. Returns their number. */
function checkRows(list, items) {
  const rows = list.rows();
  const first = Number(rows[0].label.split('-')[1]);
  let edge = rows[0].top;
  rows.forEach(({ label, top }, i) => {
    const { label: expected, height } = items[first + i];
    const isInView = top + height > 0 && top < VIEW_HEIGHT;
    if (label !== expected || top !== edge || !isInView) throw new Error(`${label} is out of place, at ${top}.`);
    edge += height;
  });
  if (rows[0].top > 0 || edge < VIEW_HEIGHT) throw new Error('The rows do not fill the view.');
  return rows.length;
}

/** The script time of each frame. The GPU finishes between frames, outside the timing. */
function scroll(list, items, from) {
  list.show(items);
  list.scrollTo(from);
  const [{ label: before }] = list.rows();
  const times = Array.from({ length: FRAMES }, () => {
    list.pixel(0, 0);
    return time(() => list.scrollBy(STRIDE));
  });
  checkRows(list, items);
  if (list.rows()[0].label === before) throw new Error('The list did not scroll.');
  return times;
}

export default {
  title: 'rows of text in three heights, scrolled 60 px a frame at 1280×720',
  count: 1_000_000,
  peers: [],
  columns: {
    open: { label: 'open on a new surface, with shader compilation', unit: 'ms', limit: 100 },
    reopen: { label: 'open on a running surface, with drawing', unit: 'ms', limit: 100 },
    few: { label: 'scroll 1,000 rows, script a frame', unit: 'ms', limit: 2 },
    many: { label: 'scroll all rows, script a frame', unit: 'ms', limit: 2 },
    growth: { label: 'all rows against 1,000', unit: 'times' },
    jump: { label: 'jump to a new screenful, with drawing', unit: 'ms' },
    alive: { label: 'rows alive', unit: 'elements', limit: VIEW_HEIGHT / 24 + 1 },
  },

  async start({ library, host, count, meter }) {
    const list = await library.open(host);
    const items = { few: [], many: makeItems(count, 0) };
    await meter.once('open', () => list.show(items.many));
    checkRows(list, items.many);

    return async () => {
      const times = { few: [], many: [] };
      await window.startProfile();
      for (let round = 0; round < ROUNDS; round++) {
        items.few = makeItems(FEW, round + 1);
        const order = round % 2 ? ['many', 'few'] : ['few', 'many'];
        for (const size of order) times[size].push(...scroll(list, items[size], 0.1 + round / 10));
      }
      await window.stopProfile('many');
      for (const size of ['few', 'many']) meter.record(size, median(times[size]), { samples: times[size].length });
      meter.record('growth', median(times.many) / median(times.few));

      await meter.repeat('reopen', () => {
        list.show(items.many);
        list.pixel(0, 0);
      });
      await meter.repeat('jump', (n) => {
        list.scrollTo((n * 0.618) % 1);
        list.pixel(0, 0);
      });
      meter.record('alive', checkRows(list, items.many));
    };
  },
};

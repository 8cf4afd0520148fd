import { median } from '../../median.js';
import { time } from '../../meter.js';

/** By the name of its case in the adapter: what is done, and N. */
const ROWS = {
  duplicateCells: ["duplicate a grid's cells", 20],
  selectConnector: ['select a curved connector with N waypoints', 40],
  pasteIntoStack: ['paste into a stack', 700],
  undoAdds: ['undo N steps that each added a child', 500],
  removeChildren: ['remove children from first to last', 5000],
  sortedGrid: ['insert at the front under a sorted grid', 6000],
  makeSteps: ['make N steps that each add a child', 500],
  redoAdds: ['redo them', 500],
  undoMoves: ['undo N steps that each moved a child', 500],
  insertFront: ['insert children at the front', 5000],
  insertMiddle: ['insert children in the middle', 5000],
  moveChildren: ['move each child from first to last', 5000],
  filteredList: ['remove from the front under a filtered list', 3000],
  treeInsert: ['insert at the front of a tree', 2000],
  selectAll: ['select all', 500],
  group: ['group', 500],
  ungroup: ['ungroup', 500],
  alignLeft: ['align', 500],
  distributeHorizontally: ['distribute', 500],
  rotateRight: ['rotate', 500],
  bringToFront: ['bring to front', 500],
  sendBackward: ['send backward', 500],
  duplicate: ['duplicate', 500],
  cut: ['cut', 500],
  delete: ['delete', 500],
};

const SAMPLES = 3;
/** A case that takes longer than this, in milliseconds, is not sampled again. */
const SLOW = 250;

const columnsOf = ([measure, [label, count]]) => [
  [`${measure}Few`, { label: `${label}: ${count.toLocaleString('en')}`, unit: 'ms', measure }],
  [`${measure}Many`, { label: `  ${(10 * count).toLocaleString('en')}`, unit: 'ms', measure }],
  [measure, { label: '  growth', unit: 'times', limit: 25, measure }],
];

/** `prepare(count)` returns the work to time, which returns whether it did what it should. */
function sample(name, prepare, count) {
  const times = [];
  while (times.length < SAMPLES && !(times[0] > SLOW)) {
    const work = prepare(count);
    let isDone;
    times.push(time(() => (isDone = work())));
    if (!isDone) throw new Error(`${name} did not do its work on ${count}.`);
  }
  return [median(times), { samples: times.length }];
}

export default {
  title: 'per cent of N, and ten times that, each with its frame. Linear growth is 10',
  count: 100,
  peers: [],
  columns: Object.fromEntries(Object.entries(ROWS).flatMap(columnsOf)),

  async start({ library, host, count: share, meter }) {
    const cases = await library.open(host);
    return async () => {
      for (const [name, [, base]] of Object.entries(ROWS)) {
        if (!meter.wants(name)) continue;
        const count = Math.round((base * share) / 100);
        // The first round warms the compiler.
        sample(name, cases[name], count);
        meter.record(`${name}Few`, ...sample(name, cases[name], count));
        await meter.measure(name, () => meter.record(`${name}Many`, ...sample(name, cases[name], 10 * count)));
        meter.record(name, meter.cells[`${name}Many`].value / meter.cells[`${name}Few`].value);
      }
    };
  },
};

import { time } from '../../meter.js';

/** Each step, and how many of the elements are there and selected after it. */
function stepsOf(editor) {
  let file;
  return {
    selectAll: { run: () => editor.run('selectAll'), elements: 1, selected: 1 },
    delete: { run: () => editor.run('delete'), elements: 0, selected: 0 },
    undo: { run: () => editor.run('undo'), elements: 1, selected: 1 },
    save: { run: () => (file = editor.save()), elements: 1, selected: 1 },
    load: { run: () => editor.load(file), elements: 1, selected: 0 },
  };
}

/** Runs every step on a new document, and returns their total time. */
async function round(editor, count, measure) {
  editor.build(count, { linked: false });
  let total = 0;
  for (const [name, step] of Object.entries(stepsOf(editor))) {
    total += await measure(name, step.run);
    const { elements, selected } = editor.counts();
    if (elements !== step.elements * count || selected !== step.selected * count) {
      throw new Error(`After ${name}, ${elements} elements are there and ${selected} are selected.`);
    }
  }
  return total;
}

export default {
  title: 'elements in a designer, each step with its frame',
  count: 100_000,
  peers: [],
  columns: {
    selectAll: { label: 'select all', unit: 'ms', limit: 2000 },
    delete: { label: 'delete', unit: 'ms', limit: 2000 },
    undo: { label: 'undo', unit: 'ms', limit: 2000 },
    save: { label: 'save', unit: 'ms', limit: 2000 },
    load: { label: 'load', unit: 'ms', limit: 2000 },
    growth: { label: 'all five against a quarter as many (linear is 4)', unit: 'times' },
  },

  async start({ library, host, count, meter }) {
    const editor = await library.open(host);
    return async () => {
      const quarter = () => round(editor, Math.ceil(count / 4), (_, run) => time(run));
      // The first round warms the compiler.
      await quarter();
      const few = await quarter();
      const many = await round(editor, count, async (name, run) => {
        await meter.once(name, run);
        return meter.cells[name].value;
      });
      meter.record('growth', many / few);
    };
  },
};

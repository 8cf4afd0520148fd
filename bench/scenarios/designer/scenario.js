import { median } from '../../median.js';
import { time } from '../../meter.js';

const MOVES = 60;
const MARQUEES = 7;

/** Lets the GPU catch up, so that no sample waits for an earlier frame. */
const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** Drags a node to and fro with the pointer, and records the median time of a move and its frame. */
export async function drag(column, editor, node, meter) {
  const from = editor.centreOf(node);
  const before = node.x;
  const times = [];
  editor.pointer('pointerdown', from);
  await window.startProfile();
  for (let n = 1; n <= MOVES; n++) {
    await nextFrame();
    times.push(
      time(() => {
        editor.pointer('pointermove', { x: from.x + 7 * (1 + (n % 20)), y: from.y + 3 * (n % 20) });
        editor.flush();
      }),
    );
  }
  await window.stopProfile(column);
  editor.pointer('pointerup', from);
  if (node.x === before || node.x % 10 !== 0) throw new Error(`The node did not move and snap: its x is ${node.x}.`);
  editor.run('undo');
  const note = `${times[0].toFixed(0)} ms for the first move, and at most ${Math.max(...times.slice(1)).toFixed(0)} ms for another`;
  meter.record(column, median(times), { samples: MOVES, note });
}

async function marquee(editor, count, meter) {
  const times = [];
  await window.startProfile();
  for (let n = 0; n < MARQUEES; n++) {
    editor.look(null);
    editor.pointer('pointerdown', { x: 45, y: 45 });
    await nextFrame();
    times.push(time(() => editor.pointer('pointermove', { x: 1235, y: 675 })));
    editor.pointer('pointerup', { x: 1235, y: 675 });
    const { selected } = editor.counts();
    if (selected !== 2 * count) throw new Error(`The marquee selected ${selected} of ${2 * count}.`);
  }
  await window.stopProfile('marquee');
  meter.record('marquee', median(times), { samples: MARQUEES });
}

export default {
  title: 'nodes and as many connectors in a designer with snapping, at 1280×720',
  count: 10_000,
  peers: [],
  columns: {
    build: { label: 'build and first frame', unit: 'ms' },
    drag: { label: 'drag a node, script a frame', unit: 'ms', limit: 4 },
    dragAll: { label: 'the same, all in view', unit: 'ms', limit: 4 },
    marquee: { label: 'marquee over all, without drawing', unit: 'ms', limit: 50 },
  },

  async start({ library, host, count, meter }) {
    const editor = await library.open(host);
    let nodes;
    await meter.once('build', () => (nodes = editor.build(count, { linked: true })));

    return async () => {
      const node = nodes[Math.floor(count / 2 + Math.sqrt(count) / 2)];
      editor.look(node);
      await drag('drag', editor, node, meter);
      editor.look(null);
      await drag('dragAll', editor, node, meter);
      await marquee(editor, count, meter);
    };
  },
};

import { median } from '../../median.js';

const MOVES = 200;
const FRAMES_IN_AN_HOUR = 60 * 60 * 60;

export default {
  title: 'boxes shared through a Y.Doc',
  count: 10_000,
  peers: [],
  columns: {
    seed: { label: 'seed the document', unit: 'ms' },
    size: { label: 'document, for each element', unit: 'bytes' },
    join: { label: 'join and draw, for each 10,000', unit: 'ms', limit: 1500 },
    sent: { label: 'sent for a move', unit: 'bytes', limit: 200 },
    receive: { label: 'receive a move', unit: 'ms', limit: 1 },
    reorder: { label: 'receive a change of order', unit: 'ms', limit: 1 },
    growth: { label: 'growth in an hour of moves, 60 a second', unit: 'bytes' },
  },

  async start({ library, host, count, meter }) {
    const session = await library.open(host, count);
    return async () => {
      await meter.once('seed', session.seed);
      const stored = session.stored();
      meter.record('size', stored.length / count);
      await meter.once('join', () => session.join(stored));
      meter.record('join', (meter.cells.join.value * 10_000) / count);
      if (session.joinedCount() !== count) throw new Error(`${session.joinedCount()} of ${count} elements arrived.`);

      for (const [column, edit] of [
        ['receive', session.move],
        ['reorder', session.raise],
      ]) {
        const updates = Array.from({ length: MOVES }, (_, n) => edit((n * 7919) % count, n));
        if (column === 'receive') meter.record('sent', Math.max(...updates.map(({ length }) => length)));
        const times = [];
        await meter.measure(column, () => {
          for (const update of updates) {
            const start = performance.now();
            session.receive(update);
            times.push(performance.now() - start);
          }
        });
        meter.record(column, median(times), { samples: MOVES });
      }
      if (!session.isAlike()) throw new Error('The two scenes differ.');

      if (!meter.wants('growth')) return;
      const before = session.stored().length;
      // Another of 100 elements is picked up every two seconds.
      for (let n = 0; n < FRAMES_IN_AN_HOUR; n++) session.move(Math.floor(n / 120) % 100, n);
      meter.record('growth', session.stored().length - before);
    };
  },
};

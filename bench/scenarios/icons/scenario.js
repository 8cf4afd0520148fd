import { boundsOfRect } from '../../artwork/items.js';
import { artworkScenario } from '../../artwork/scenario.js';
import { Cells } from '../../cells.js';

const FILLS = ['#0f172a', '#1d4ed8', '#b91c1c', '#047857', '#7e22ce'];
/** The icons are drawn on a square of this side. */
const SIDE = 24;

async function load(count) {
  const icons = [...new Set(Object.values(await import('@mdi/js')))];
  if (icons.length < count) throw new Error(`There are ${icons.length} icons; --count asks for ${count}.`);
  const cells = new Cells(count, { x: 27, y: 27 });
  const items = Array.from({ length: count }, (_, index) => {
    const { x, y } = cells.homeOf(index);
    const data = icons[Math.floor((index * icons.length) / count)];
    const bounds = boundsOfRect({ x, y, width: SIDE, height: SIDE });
    return { kind: 'path', x, y, data, fill: FILLS[index % FILLS.length], bounds };
  });
  return { items, camera: { zoom: 15 / SIDE, x: 16, y: 14 } };
}

export default artworkScenario({
  title: 'different icons, 15 pixels across',
  count: 3000,
  load,
  targets: { first: 1, flush: 0.6 },
});

import { boundsOfRect } from '../../artwork/items.js';
import { artworkScenario } from '../../artwork/scenario.js';
import { BOX, Grid } from '../boxes/grid.js';

function load(count) {
  const grid = new Grid(count);
  const items = grid.map((box) => ({ kind: 'box', ...box, ...BOX, bounds: boundsOfRect({ ...box, ...BOX }, 1) }));
  return { items, camera: grid.overview() };
}

export default artworkScenario({
  title: 'rounded, stroked rectangles, all in view',
  count: 100_000,
  load,
  targets: { first: 2, flush: 1 },
});

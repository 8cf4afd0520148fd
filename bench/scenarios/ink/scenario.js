import { boundsOf } from '../../artwork/items.js';
import { artworkScenario } from '../../artwork/scenario.js';
import { VIEW } from '../../cells.js';
import { seededRandom } from '../../random.js';

const INKS = ['#0f172a', '#1d4ed8', '#b91c1c', '#047857'];
const POINTS = 60;
const WIDTH = 2;

/** A pen's path: its speed rises and falls, and it bends one way and then another, with a slight tremor. */
function penStroke(random) {
  let [x, y] = [random() * VIEW.width, random() * VIEW.height];
  let heading = random() * 2 * Math.PI;
  let turn = 0;
  return Array.from({ length: POINTS }, (_, n) => {
    const speed = 1 + 2 * Math.sin((Math.PI * n) / POINTS);
    turn = 0.85 * turn + 0.4 * (random() - 0.5);
    heading += turn;
    x += speed * Math.cos(heading);
    y += speed * Math.sin(heading);
    return { x, y };
  });
}

function load(count) {
  const random = seededRandom(7);
  const items = Array.from({ length: count }, (_, index) => {
    const points = penStroke(random);
    const stroke = INKS[index % INKS.length];
    return { kind: 'polyline', points, stroke, strokeWidth: WIDTH, bounds: boundsOf(points, WIDTH) };
  });
  return { items, camera: { zoom: 1, x: 0, y: 0 } };
}

export default artworkScenario({
  title: `pen strokes of ${POINTS} points`,
  count: 2000,
  load,
  targets: { first: 1, flush: 1 },
});

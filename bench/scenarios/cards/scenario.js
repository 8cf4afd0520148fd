import { boundsOfRect, FONT } from '../../artwork/items.js';
import { artworkScenario } from '../../artwork/scenario.js';
import { Cells } from '../../cells.js';

const CARD = { width: 104, height: 56, radius: 6, shadow: { color: 'rgba(15, 23, 42, 0.3)', blur: 6, offsetY: 2 } };
const PITCH = { x: 116, y: 66 };
const LINE = { x: 7, y: 4, width: 94, height: 12 };
const FILLS = ['#ffffff', '#fef08a', '#bae6fd', '#bbf7d0', '#fbcfe8'];
const OWNERS = ['Amara', 'Bruno', 'Chen', 'Dagny', 'Elif', 'Farid', 'Greta'];
const TASKS = ['Review', 'Sketch', 'Measure', 'Publish', 'Translate', 'Archive'];

/** The lines of a card. Most are on no other card. */
function linesOf(index) {
  return [
    `${TASKS[index % TASKS.length]} item ${index + 1}`,
    `${OWNERS[index % OWNERS.length]}, room ${100 + ((index * 37) % 400)}`,
    `Due in ${2 + ((index * 13) % 89)} days`,
    `${(index * 7919) % 1000} of 1,000 done`,
  ];
}

function itemsOf({ x, y }, index) {
  const bounds = boundsOfRect({ x, y, ...CARD }, 2 * CARD.shadow.blur);
  const lines = linesOf(index).map((text, row) => {
    const line = { ...LINE, x: x + LINE.x, y: y + LINE.y + row * LINE.height };
    const fill = row === 0 ? '#0f172a' : '#475569';
    return { kind: 'text', x: line.x, y: line.y, text, fill, bounds: boundsOfRect(line, 2) };
  });
  return [{ kind: 'box', x, y, ...CARD, fill: FILLS[index % FILLS.length], bounds }, ...lines];
}

async function load(count) {
  const { readFontFile } = await import('../../artwork/font-file.js');
  document.fonts.add(await new FontFace(FONT.family, await readFontFile()).load());
  const cells = new Cells(count, PITCH);
  const items = Array.from({ length: count }, (_, index) => itemsOf(cells.homeOf(index), index)).flat();
  return { items, camera: cells.closeUp() };
}

export default artworkScenario({
  title: 'cards with a shadow and four lines of text, about 150 in view',
  count: 1000,
  load,
  targets: { first: 1, flush: 1 },
});

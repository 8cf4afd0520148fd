/** The side of a tile, and how many different ones the sheet has. */
export const SIDE = 16;
const ACROSS = 8;
export const KINDS = ACROSS * ACROSS;

/** Where a tile is in the sheet. Ids count from 1. */
export function tileRect(id) {
  return { x: ((id - 1) % ACROSS) * SIDE, y: Math.floor((id - 1) / ACROSS) * SIDE, width: SIDE, height: SIDE };
}

/** `[red, green, blue]` of the middle of a tile. */
export function tileColor(id) {
  return [(id - 1) & 3, ((id - 1) >> 2) & 3, (id - 1) >> 4].map((level) => 40 + 60 * level);
}

/** The tile in a cell. Neighbours differ, so there are no runs to gain by. */
export function tileAt(column, row) {
  const mixed = Math.imul(column, 0x9e3779b1) ^ Math.imul(row, 0x85ebca6b);
  return 1 + (Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) >>> 26);
}

/** A sheet of opaque tiles, each with a dark corner. */
export function drawSheet() {
  const canvas = Object.assign(document.createElement('canvas'), { width: ACROSS * SIDE, height: ACROSS * SIDE });
  const context = canvas.getContext('2d');
  for (let id = 1; id <= KINDS; id++) {
    const { x, y } = tileRect(id);
    context.fillStyle = `rgb(${tileColor(id)})`;
    context.fillRect(x, y, SIDE, SIDE);
    context.fillStyle = 'black';
    context.fillRect(x, y, 3, 3);
  }
  return canvas;
}

/** The side of a sprite, and of its cell in the sheet. */
export const SIDE = 16;
const ACROSS = 8;
export const CELLS = ACROSS * ACROSS;

/** Where a cell is in the sheet. */
export function cellRect(cell) {
  return { x: (cell % ACROSS) * SIDE, y: Math.floor(cell / ACROSS) * SIDE, width: SIDE, height: SIDE };
}

/** `[red, green, blue]` of the disc in a cell. */
export function cellColor(cell) {
  return [cell & 3, (cell >> 2) & 3, cell >> 4].map((level) => 40 + 60 * level);
}

/** A sheet of coloured discs, each with a white spot on its right that shows how it is turned. */
export function drawSheet() {
  const canvas = Object.assign(document.createElement('canvas'), { width: ACROSS * SIDE, height: ACROSS * SIDE });
  const context = canvas.getContext('2d');
  for (let cell = 0; cell < CELLS; cell++) {
    const { x, y } = cellRect(cell);
    context.fillStyle = `rgb(${cellColor(cell)})`;
    context.beginPath();
    context.arc(x + SIDE / 2, y + SIDE / 2, SIDE / 2, 0, 2 * Math.PI);
    context.fill();
    context.fillStyle = 'white';
    context.fillRect(x + 10, y + 5, 5, 6);
  }
  return canvas;
}

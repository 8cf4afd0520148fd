import type { Bounds } from '../../scene/geometry/bounds.js';

const CELL_SIZE = 256;
/** A box that covers more cells than this is not entered in them, and a search that does looks at every item. */
const MOST_CELLS = 256;

/** A spatial hash of items that come and go. An item's box must not change while it is in the grid. */
export class BoxGrid<Item extends { readonly box: Bounds }> {
  readonly #cells = new Map<number, Item[]>();
  readonly #all = new Set<Item>();
  readonly #large = new Set<Item>();

  add(item: Item): void {
    this.#all.add(item);
    const isSmall = forEachCell(item.box, (key) => {
      const cell = this.#cells.get(key);
      if (cell) cell.push(item);
      else this.#cells.set(key, [item]);
    });
    if (!isSmall) this.#large.add(item);
  }

  delete(item: Item): void {
    if (!this.#all.delete(item) || this.#large.delete(item)) return;
    forEachCell(item.box, (key) => {
      const cell = this.#cells.get(key)!;
      cell[cell.indexOf(item)] = cell[cell.length - 1];
      cell.pop();
      if (cell.length === 0) this.#cells.delete(key);
    });
  }

  /** The items whose boxes overlap or touch an area, each once, in no order. */
  search(area: Bounds): Item[] {
    const found: Item[] = [];
    const isSmall = forEachCell(area, (key) => {
      const cell = this.#cells.get(key);
      if (!cell) return;
      for (const item of cell) {
        const { box } = item;
        if (!box.overlaps(area)) continue;
        // An item that is in several cells is taken from the one where its overlap with the area begins.
        if (key === keyOf(cellAt(Math.max(box.minX, area.minX)), cellAt(Math.max(box.minY, area.minY)))) {
          found.push(item);
        }
      }
    });
    for (const item of isSmall ? this.#large : this.#all) if (item.box.overlaps(area)) found.push(item);
    return found;
  }
}

/** Whatever lies further out than 15 bits can number shares the outermost cells. */
function cellAt(value: number): number {
  return Math.max(0, Math.min(0x7fff, Math.floor(value / CELL_SIZE) + 0x4000));
}

function keyOf(column: number, row: number): number {
  return (row << 15) | column;
}

/** Returns false, having visited none, if the box covers too many. */
function forEachCell(box: Bounds, visit: (key: number) => void): boolean {
  const left = cellAt(box.minX);
  const right = cellAt(box.maxX);
  const top = cellAt(box.minY);
  const bottom = cellAt(box.maxY);
  if (!((right - left + 1) * (bottom - top + 1) <= MOST_CELLS)) return false;
  for (let row = top; row <= bottom; row++) {
    for (let column = left; column <= right; column++) visit(keyOf(column, row));
  }
  return true;
}

import type { ContentOp, Sampling } from '../../../scene/drawing/operations.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { boundsInChunk, compareChunks, readCells, shifted, usedCells } from './chunk-tree.js';
import type { TileGrid } from './tile-grid.js';
import type { TileSet } from './tile-set.js';

/** The order in which an orthogonal layer draws its tiles: along each row, and then from row to row. */
export type TileRenderOrder = 'right-down' | 'right-up' | 'left-down' | 'left-up';

/** What painters know of a layer. It is the same object in all of the layer's operations, and so keys their caches. */
export interface TileOwner {
  isShown: boolean;
  /** Has all of the layer painted again in the next frame. */
  repaint(): void;
}

/** What a tile layer draws. Its rectangle holds all that its tiles may cover. */
export interface TileOp extends ContentOp {
  readonly owner: TileOwner;
  readonly tiles: TileGrid;
  readonly set: TileSet;
  readonly order: TileRenderOrder;
  readonly sampling: Sampling;
  /** Where its animations have got to, in milliseconds. */
  readonly time: number;
}

/** With more changed chunks than this, the rest count as one box. */
const MOST_BOXES = 64;

/** Boxes of cells that hold every difference between two grids. */
export function changedCells(before: TileGrid, after: TileGrid): Bounds[] {
  const boxes: Bounds[] = [];
  compareChunks(before._tree, after._tree, null, (old, ids, x, y) => {
    const box = shifted(
      boundsInChunk((i) => (old ? old[i] : 0) !== (ids ? ids[i] : 0)),
      x,
      y,
    );
    if (boxes.length === MOST_BOXES) boxes[MOST_BOXES - 1].union(box);
    else if (box.hasArea) boxes.push(box);
  });
  return boxes;
}

/** Calls back, in the order of drawing, for each tile at some points of the lattice. */
export function forEachTile(
  { tiles, set: { layout }, order }: TileOp,
  lattice: Bounds,
  visit: (id: number, i: number, j: number) => void,
): void {
  const cells = layout.cellsOf(lattice).intersect(usedCells(tiles._tree));
  if (!cells.hasArea) return;
  const { minX, minY, maxX, maxY } = cells;
  const width = (maxX - minX) | 0;
  const ids = new Uint32Array(cells.area);
  readCells(tiles._tree, cells, ids);

  if (layout.kind === 'orthogonal') {
    const [isLeft, isUp] = [order.startsWith('left'), order.endsWith('up')];
    const height = (maxY - minY) | 0;
    for (let down = 0; down < height; down++) {
      const y = isUp ? height - 1 - down : down;
      for (let across = 0; across < width; across++) {
        const x = isLeft ? width - 1 - across : across;
        const id = ids[y * width + x];
        if (id !== 0) visit(id, minX + x, minY + y);
      }
    }
    return;
  }
  for (let j = lattice.minY; j < lattice.maxY; j++) {
    for (let i = lattice.minX + (layout.hasCell(lattice.minX, j) ? 0 : 1); i < lattice.maxX; i += 2) {
      const column = layout.columnOf(i, j);
      const row = layout.rowOf(i, j);
      if (column < minX || column >= maxX || row < minY || row >= maxY) continue;
      const id = ids[(row - minY) * width + column - minX];
      if (id !== 0) visit(id, i, j);
    }
  }
}

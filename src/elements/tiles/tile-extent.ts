import { Bounds } from '../../../scene/geometry/bounds.js';
import { CHUNK_BITS, CHUNK_SIDE, forEachChunkWhere, shifted, usedCells } from './chunk-tree.js';
import type { TileGrid } from './tile-grid.js';
import type { TileSet } from './tile-set.js';

/** What the pictures of each chunk cover, as if its first cell were (0, 0). */
const known = new WeakMap<TileSet, WeakMap<Uint32Array, Bounds>>();

/** The box round the used cells of a layer, and round the pictures that stick out of them. */
export function extentOfTiles(tiles: TileGrid, set: TileSet): Bounds {
  const { layout, reach } = set;
  const used = usedCells(tiles._tree);
  const extent = layout.areaOf(used, layout.box);
  if (layout.box.contains(reach)) return extent;
  const chunks = known.get(set) ?? new WeakMap<Uint32Array, Bounds>();
  known.set(set, chunks);
  const origin = layout.cornerOf(0, 0);
  const mayStickOut = (cells: Bounds): boolean => !extent.contains(layout.areaOf(cells.intersect(used), reach));
  forEachChunkWhere(tiles._tree, mayStickOut, (ids, column, row) => {
    if (!chunks.has(ids)) chunks.set(ids, extentOfChunk(ids, set));
    const { x, y } = layout.cornerOf(column, row);
    extent.union(shifted(chunks.get(ids)!, x - origin.x, y - origin.y));
  });
  return extent;
}

function extentOfChunk(ids: Uint32Array, set: TileSet): Bounds {
  const extent = new Bounds();
  ids.forEach((id, index) => {
    if (id === 0) return;
    const { minX, minY, maxX, maxY } = set.boxOf(id);
    const { x, y } = set.layout.cornerOf(index & (CHUNK_SIDE - 1), index >> CHUNK_BITS);
    extent.add(x + minX, y + minY, x + maxX, y + maxY);
  });
  return extent;
}

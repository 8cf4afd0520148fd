import { quote } from '../../../scene/describe.js';
import type { CellKind, CellRun, Reserve } from '../../model/cell-kinds.js';
import type { JsonValue } from '../../model/records/format.js';
import { isCoordinate, isTileId } from './check-cells.js';
import { decodeChunk, encodeChunk } from './chunk-codec.js';
import {
  CELL_LIMIT,
  CHUNK_BITS,
  CHUNK_CELLS,
  CHUNK_SIDE,
  TreeEditor,
  compareChunks,
  forEachChunk,
  indexInChunk,
} from './chunk-tree.js';
import { TileGrid } from './tile-grid.js';

const CHUNK_BYTES = 4 * CHUNK_CELLS;

/** How a `TileGrid` is saved, compared and published. A file has a `[column, row, text]` for each chunk. */
export const tileGridKind: CellKind<TileGrid> = {
  name: 'tiles',
  holds: (value) => value instanceof TileGrid,

  sizeOf(grid) {
    let size = 0;
    forEachChunk(grid._tree, null, () => (size += CHUNK_BYTES));
    return size;
  },

  encode(grid) {
    const chunks: JsonValue[] = [];
    forEachChunk(grid._tree, null, (ids, column, row) => chunks.push([column, row, encodeChunk(ids)]));
    return chunks;
  },

  decode(json, reserve) {
    if (!Array.isArray(json)) throw new TypeError(`$tiles must be a list of chunks; got ${quote(json)}.`);
    reserve(json.length * CHUNK_BYTES);
    const editor = new TreeEditor(undefined);
    const isCorner = (value: unknown): boolean => isCoordinate(value) && value % CHUNK_SIDE === 0;
    for (const [i, chunk] of json.entries()) {
      if (!Array.isArray(chunk) || !isCorner(chunk[0]) || !isCorner(chunk[1])) {
        const rule = `must be [column, row, text], at multiples of ${CHUNK_SIDE}`;
        throw new TypeError(`chunk ${i} of the tiles ${rule}; got ${quote(chunk)}.`);
      }
      const [column, row, text] = chunk as [number, number, unknown];
      const ids = decodeChunk(text);
      if (!ids) throw new TypeError(`the chunk of tiles at column ${column}, row ${row} is damaged.`);
      if (ids.some((id) => id !== 0)) editor.placeChunk(column, row, ids);
    }
    return TileGrid._of(editor.finish());
  },

  isSame(one, other) {
    let isSame = true;
    compareChunks(one._tree, other._tree, null, (before, after) => {
      isSame &&= before !== undefined && after !== undefined && before.every((id, i) => id === after[i]);
    });
    return isSame;
  },

  diff(before, after) {
    const runs: CellRun[] = [];
    const none = new Uint32Array(CHUNK_CELLS);
    // The runs that reach the right edge of a chunk, by the cell that would continue them.
    const open = new Map<string, number[]>();
    compareChunks(before._tree, after._tree, null, (old = none, ids = none, x, y) => {
      for (let row = y; row < y + CHUNK_SIDE; row++) {
        const start = indexInChunk(x, row);
        let run = old[start] === ids[start] ? undefined : open.get(`${x} ${row}`);
        if (run) open.delete(`${x} ${row}`);
        for (let i = 0; i < CHUNK_SIDE; i++) {
          const id = ids[start + i];
          if (id === old[start + i]) run = undefined;
          else if (!run) runs.push((run = [x + i, row, 1, id]));
          else if (run[run.length - 1] === id) run[run.length - 2]++;
          else run.push(1, id);
        }
        if (run) open.set(`${x + CHUNK_SIDE} ${row}`, run);
      }
    });
    return runs;
  },

  patch(grid, runs, reserve) {
    checkRuns(runs, reserve);
    const editor = new TreeEditor(grid._tree);
    for (const run of runs as CellRun[]) {
      let [column] = run;
      for (let at = 2; at < run.length; at += 2) {
        for (const end = column + run[at]; column < end; column++) editor.set(column, run[1], run[at + 1]);
      }
    }
    return TileGrid._of(editor.finish());
  },
};

/** Throws unless all are runs, and neither the chunks that they touch nor the cells that they write pass the limit. */
function checkRuns(runs: readonly unknown[], reserve: Reserve): void {
  const touched = new Map<number, Set<number>>();
  let chunkBytes = 0;
  let cellBytes = 0;
  let reserved = 0;
  const reserveMore = (): void => {
    const needed = Math.max(chunkBytes, cellBytes);
    reserve(needed - reserved);
    reserved = needed;
  };
  for (const [i, run] of runs.entries()) {
    const length = lengthOf(run);
    if (length === undefined) {
      const rule = 'must be a column and a row, and then pairs of a count and an id';
      throw new TypeError(`runs[${i}] ${rule}; got ${quote(run)}.`);
    }
    cellBytes += 4 * length;
    reserveMore();
    const [column, row] = run as CellRun;
    const chunks = touched.get(row >> CHUNK_BITS) ?? new Set();
    touched.set(row >> CHUNK_BITS, chunks);
    for (let x = column >> CHUNK_BITS; x <= (column + length - 1) >> CHUNK_BITS; x++) {
      if (chunks.has(x)) continue;
      chunks.add(x);
      chunkBytes += CHUNK_BYTES;
      reserveMore();
    }
  }
}

/** How many cells a run has, or `undefined` if it is not one. */
function lengthOf(run: unknown): number | undefined {
  if (!Array.isArray(run) || run.length < 4 || !isCoordinate(run[0]) || !isCoordinate(run[1])) return undefined;
  let length = 0;
  for (let at = 2; at < run.length; at += 2) {
    if (!Number.isInteger(run[at]) || run[at] < 1 || !isTileId(run[at + 1])) return undefined;
    length += run[at];
  }
  return run[0] + length <= CELL_LIMIT ? length : undefined;
}

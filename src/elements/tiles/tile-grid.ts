import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import { validateCell, validateCells, validateId, validateIds } from './check-cells.js';
import { CHUNK_SIDE, TreeEditor, chunkAt, indexInChunk, readCells, usedCells, type Tree } from './chunk-tree.js';

const WHO = 'TileGrid';

/** After this many writes a run of them ends, so that its log stays small. */
const LONGEST_RUN = 1 << 16;

/**
 * Writes of single cells, one after another, each of which made a grid. Copying a chunk for each would be slow, so the
 * newest grid reads the one editor that they all went to. An older one is seldom read, and replays its part of the log.
 */
class WriteRun {
  /** A column, a row and an id for each write. */
  readonly log: number[] = [];
  /** `null` once the run has ended. */
  editor: TreeEditor | null;

  constructor(readonly base: Tree) {
    this.editor = new TreeEditor(base);
  }

  /** The tree as it was when the log had some length. */
  treeAt(length: number): Tree {
    const { log } = this;
    let { editor } = this;
    if (editor && length === log.length) this.editor = null;
    else {
      editor = new TreeEditor(this.base);
      for (let i = 0; i < length; i += 3) editor.set(log[i], log[i + 1], log[i + 2]);
    }
    return editor.finish();
  }
}

/** The tile in every cell of an unbounded grid. It never changes: an edit gives a new one, which shares what is the same. */
export class TileGrid {
  #tree: Tree = undefined;
  /** The run that made it, until its tree is needed. */
  #run: WriteRun | null = null;
  #logLength = 0;

  /** @internal */
  static _of(tree: Tree): TileGrid {
    const grid = new TileGrid();
    grid.#tree = tree;
    return grid;
  }

  /** @internal */
  get _tree(): Tree {
    if (this.#run) this.#tree = this.#run.treeAt(this.#logLength);
    this.#run = null;
    return this.#tree;
  }

  /** The smallest rectangle of cells that holds every tile. It has no size if there is none. */
  get bounds(): Rect {
    return usedCells(this._tree).toRect();
  }

  /** The id in a cell, with its flags; 0 if the cell is empty. */
  getTile(column: number, row: number): number {
    validateCell(WHO, column, row);
    const editor = this.#openEditor();
    if (editor) return editor.get(column, row);
    return chunkAt(this._tree, column, row)?.[indexInChunk(column, row)] ?? 0;
  }

  /** The ids of a rectangle of cells, row by row. */
  getTiles(cells: Rect): Uint32Array {
    validateCells(WHO, cells);
    const ids = new Uint32Array(cells.width * cells.height);
    readCells(this._tree, Bounds.of(cells), ids);
    return ids;
  }

  /** A grid with another id in one cell. It is this one if the cell has that id already. */
  withTile(column: number, row: number, id: number): TileGrid {
    validateId(WHO, id);
    if (this.getTile(column, row) === id >>> 0) return this;
    const run = this.#openEditor() && this.#logLength < 3 * LONGEST_RUN ? this.#run! : new WriteRun(this._tree);
    run.editor!.set(column, row, id);
    const next = new TileGrid();
    next.#run = run;
    next.#logLength = run.log.push(column, row, id);
    return next;
  }

  /** A grid with other ids in a rectangle of cells: a list of them row by row, or one for all. */
  withTiles(cells: Rect, ids: ArrayLike<number> | number): TileGrid {
    validateIds(WHO, cells, ids);
    const { x, y, width, height } = cells;
    const tree = this._tree;
    const editor = new TreeEditor(tree);
    const source = typeof ids === 'number' ? new Uint32Array(CHUNK_SIDE).fill(ids) : ids;
    let isChanged = false;
    for (let top = y, bottom; top < y + height; top = bottom) {
      bottom = Math.min((top | (CHUNK_SIDE - 1)) + 1, y + height);
      for (let left = x, right; left < x + width; left = right) {
        right = Math.min((left | (CHUNK_SIDE - 1)) + 1, x + width);
        let chunk = chunkAt(tree, left, top);
        let isCopied = false;
        for (let row = top; row < bottom; row++) {
          const from = source === ids ? (row - y) * width + left - x : 0;
          const to = indexInChunk(left, row);
          for (let i = 0; i < right - left; i++) {
            const id = source[from + i] >>> 0;
            if (!isCopied) {
              if (id === (chunk ? chunk[to + i] : 0)) continue;
              chunk = editor.writableChunk(left, top);
              isChanged = isCopied = true;
            }
            chunk![to + i] = id;
          }
        }
      }
    }
    return isChanged ? TileGrid._of(editor.finish()) : this;
  }

  /** The editor that holds exactly this grid's tiles, if one does. */
  #openEditor(): TreeEditor | null {
    const run = this.#run;
    return run && run.log.length === this.#logLength ? run.editor : null;
  }
}

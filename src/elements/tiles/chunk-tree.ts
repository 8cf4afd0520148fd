import { Bounds } from '../../../scene/geometry/bounds.js';

// Cells lie in square chunks, which are the leaves of a quadtree of fixed depth. An edit copies only the chunks that it
// changes and the branches above them, so two trees share the rest, and comparing them skips all that they share.
// Boxes of cells are `Bounds` whose maximum is one past the last cell.

/** The side of a chunk in cells, as a power of two. */
export const CHUNK_BITS = 5;
export const CHUNK_SIDE = 1 << CHUNK_BITS;
export const CHUNK_CELLS = CHUNK_SIDE * CHUNK_SIDE;

/** Columns and rows run from minus this to one less than it. */
export const CELL_LIMIT = 2 ** 30;

const ROOT_BIT = 30;
const IN_CHUNK = CHUNK_SIDE - 1;

/** A branch or a chunk. It does not know where it is, so equal chunks can be one node. */
export class TreeNode {
  /** The box round its tiles, from its own corner. It is worked out when first asked for. */
  used: Bounds | null = null;

  constructor(
    /** A branch's quarters, in rows. */
    readonly quarters: (Tree | undefined)[] | null,
    /** A chunk's ids, in rows. */
    readonly ids: Uint32Array | null,
    /** The token of the editor that may still change it. */
    readonly owner: object | null,
  ) {}
}

/** A tree with no tiles is `undefined`. */
export type Tree = TreeNode | undefined;

/** Is given a chunk's ids, and the column and the row of its first cell. */
export type ChunkVisitor = (ids: Uint32Array, column: number, row: number) => void;

/** Where a cell is among the ids of its chunk. */
export function indexInChunk(column: number, row: number): number {
  return ((row & IN_CHUNK) << CHUNK_BITS) | (column & IN_CHUNK);
}

function quarterOf(column: number, row: number, bit: number): number {
  return (((column + CELL_LIMIT) >> bit) & 1) | ((((row + CELL_LIMIT) >> bit) & 1) << 1);
}

/** The ids of the chunk that holds a cell. */
export function chunkAt(tree: Tree, column: number, row: number): Uint32Array | undefined {
  let node = tree;
  for (let bit = ROOT_BIT; node && bit >= CHUNK_BITS; bit--) node = node.quarters![quarterOf(column, row, bit)];
  return node?.ids ?? undefined;
}

/** Visits the chunks that differ between two trees and reach into a box of cells. One of the two may be missing. */
export function compareChunks(
  before: Tree,
  after: Tree,
  within: Bounds | null,
  visit: (before: Uint32Array | undefined, after: Uint32Array | undefined, column: number, row: number) => void,
): void {
  function descend(one: Tree, other: Tree, x: number, y: number, side: number): void {
    if (one === other) return;
    if (within && (x >= within.maxX || y >= within.maxY || x + side <= within.minX || y + side <= within.minY)) return;
    if (side === CHUNK_SIDE) return visit(one?.ids ?? undefined, other?.ids ?? undefined, x | 0, y | 0);
    const half = side / 2;
    for (let i = 0; i < 4; i++) {
      descend(one?.quarters![i], other?.quarters![i], x + (i & 1) * half, y + (i >> 1) * half, half);
    }
  }
  descend(before, after, -CELL_LIMIT, -CELL_LIMIT, 2 * CELL_LIMIT);
}

/** Visits the chunks that reach into a box of cells, or all of them, always in the same order. */
export function forEachChunk(tree: Tree, within: Bounds | null, visit: ChunkVisitor): void {
  compareChunks(undefined, tree, within, (_, ids, column, row) => visit(ids!, column, row));
}

/** Copies the ids of a box of cells, in rows, over the start of an array of zeros. */
export function readCells(tree: Tree, cells: Bounds, into: Uint32Array): void {
  const width = cells.maxX - cells.minX;
  forEachChunk(tree, cells, (ids, x, y) => {
    const left = Math.max(x, cells.minX);
    const count = Math.min(x + CHUNK_SIDE, cells.maxX) - left;
    const bottom = Math.min(y + CHUNK_SIDE, cells.maxY);
    for (let row = Math.max(y, cells.minY); row < bottom; row++) {
      const from = indexInChunk(left, row);
      const to = ((row - cells.minY) * width + left - cells.minX) | 0;
      for (let i = 0; i < count; i++) into[to + i] = ids[from + i];
    }
  });
}

/** The box round the cells of a chunk whose index passes a test, from the chunk's corner. */
export function boundsInChunk(passes: (index: number) => boolean): Bounds {
  const box = new Bounds();
  for (let row = 0; row < CHUNK_SIDE; row++) {
    const start = row << CHUNK_BITS;
    let first = 0;
    let last = IN_CHUNK;
    while (first <= last && !passes(start + first)) first++;
    while (last > first && !passes(start + last)) last--;
    if (first <= last) box.add(first, row, last + 1, row + 1);
  }
  return box;
}

/** A copy of a box, moved. */
export function shifted({ minX, minY, maxX, maxY }: Bounds, x: number, y: number): Bounds {
  return new Bounds().set(minX + x, minY + y, maxX + x, maxY + y);
}

/** The box round the cells that have a tile. */
export function usedCells(tree: Tree): Bounds {
  return tree ? shifted(usedIn(tree, 2 * CELL_LIMIT), -CELL_LIMIT, -CELL_LIMIT) : new Bounds();
}

function usedIn(node: TreeNode, side: number): Bounds {
  const { ids, quarters, used } = node;
  if (used) return used;
  // Most chunks reach all four of their sides, and to keep a box for each would add to the cost of every tile.
  if (ids) return ids[0] && ids[CHUNK_CELLS - 1] ? wholeChunk() : boundsInChunk((index) => ids[index] !== 0);
  const box = new Bounds();
  const half = side / 2;
  quarters!.forEach((part, i) => part && box.union(shifted(usedIn(part, half), (i & 1) * half, (i >> 1) * half)));
  return (node.used = box);
}

function wholeChunk(): Bounds {
  return new Bounds().set(0, 0, CHUNK_SIDE, CHUNK_SIDE);
}

/** Makes a new tree from an old one, which stays as it is. Each chunk is copied once, however often it is written. */
export class TreeEditor {
  #root: Tree;
  readonly #token = {};
  // The chunk that was written last, since the next cell is usually in it.
  #ids: Uint32Array | null = null;
  #chunkX = 0;
  #chunkY = 0;

  constructor(base: Tree) {
    this.#root = base;
  }

  get(column: number, row: number): number {
    const ids = this.#isLatest(column, row) ? this.#ids : chunkAt(this.#root, column, row);
    return ids ? ids[indexInChunk(column, row)] : 0;
  }

  set(column: number, row: number, id: number): void {
    this.writableChunk(column, row)[indexInChunk(column, row)] = id;
  }

  /** The ids of the chunk that holds a cell, to be written to. */
  writableChunk(column: number, row: number): Uint32Array {
    if (this.#isLatest(column, row)) return this.#ids!;
    const quarters = this.#quartersAbove(column, row);
    const quarter = quarterOf(column, row, CHUNK_BITS);
    const old = quarters[quarter];
    if (old?.owner !== this.#token) {
      quarters[quarter] = new TreeNode(null, old?.ids!.slice() ?? new Uint32Array(CHUNK_CELLS), this.#token);
    }
    this.#chunkX = column >> CHUNK_BITS;
    this.#chunkY = row >> CHUNK_BITS;
    return (this.#ids = quarters[quarter]!.ids!);
  }

  /** Makes some ids, which nothing may change from now on, the chunk that holds a cell. Not all may be 0. */
  placeChunk(column: number, row: number, ids: Uint32Array): void {
    this.#quartersAbove(column, row)[quarterOf(column, row, CHUNK_BITS)] = new TreeNode(null, ids, null);
    this.#ids = null;
  }

  /** The new tree, without the chunks that have been emptied. The editor may not be used again. */
  finish(): Tree {
    const prune = (node: Tree): Tree => {
      if (node?.owner !== this.#token) return node;
      const { ids, quarters } = node;
      if (ids) return ids.some((id) => id !== 0) ? node : undefined;
      for (let i = 0; i < 4; i++) quarters![i] = prune(quarters![i]);
      return quarters!.some(Boolean) ? node : undefined;
    };
    return prune(this.#root);
  }

  #isLatest(column: number, row: number): boolean {
    return this.#ids !== null && column >> CHUNK_BITS === this.#chunkX && row >> CHUNK_BITS === this.#chunkY;
  }

  #quartersAbove(column: number, row: number): Tree[] {
    let node = (this.#root = this.#ownBranch(this.#root));
    for (let bit = ROOT_BIT; bit > CHUNK_BITS; bit--) {
      const quarters = node.quarters!;
      const quarter = quarterOf(column, row, bit);
      node = quarters[quarter] = this.#ownBranch(quarters[quarter]);
    }
    return node.quarters!;
  }

  #ownBranch(node: Tree): TreeNode {
    if (node?.owner === this.#token) return node;
    return new TreeNode(node?.quarters!.slice() ?? [undefined, undefined, undefined, undefined], null, this.#token);
  }
}

/** Visits the chunks whose box of cells passes a test, as do the boxes of all the branches above them. */
export function forEachChunkWhere(tree: Tree, passes: (cells: Bounds) => boolean, visit: ChunkVisitor): void {
  function descend(node: Tree, x: number, y: number, side: number): void {
    if (!node || !passes(new Bounds().set(x, y, x + side, y + side))) return;
    if (node.ids) return visit(node.ids, x, y);
    const half = side / 2;
    node.quarters!.forEach((part, i) => descend(part, x + (i & 1) * half, y + (i >> 1) * half, half));
  }
  descend(tree, -CELL_LIMIT, -CELL_LIMIT, 2 * CELL_LIMIT);
}

import { Bounds } from '../../../scene/geometry/bounds.js';
import { matrix, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Visual } from '../../../scene/visual.js';
import { TILE_SIDE } from '../renderer.js';

/** A tile repeats its neighbours' outermost pixels, so that filtering across the join reads true ones. */
export const GUTTER = 1;

/** From one tile to the next, in a level's pixels. */
export const TILE_STEP = TILE_SIDE - 2 * GUTTER;

/** A place in a level's grid. */
export interface Cell {
  readonly level: TileLevel;
  readonly column: number;
  readonly row: number;
}

/** The cached pixels of a cell. */
export interface Tile extends Cell {
  readonly slot: number;
  /** The part, in its own pixels, that must be drawn before it is shown. */
  readonly dirty: Bounds;
  /** Visuals on it that keep their screen size, and so are left out of its pixels. */
  readonly markers: Set<Visual>;
  isBlank: boolean;
  lastUse: number;
}

const keyOf = (column: number, row: number): string => `${column} ${row}`;

/** The tiles of some content at one scale. */
export class TileLevel {
  /** From the content's coordinates to the level's pixels. */
  readonly matrix: Matrix;
  /** Where the level lies now: a device pixel is a level's pixel × `stretch` + (`x`, `y`). */
  stretch = 1;
  x = 0;
  y = 0;
  readonly #tiles = new Map<string, Tile>();

  /** The level has `resolution` pixels to each that `toDevice` leads to. */
  constructor({ a, b, c, d, e, f }: Matrix, resolution: number) {
    this.matrix = matrix(
      a * resolution,
      b * resolution,
      c * resolution,
      d * resolution,
      e * resolution,
      f * resolution,
    );
    this.stretch = 1 / resolution;
  }

  get tiles(): Iterable<Tile> {
    return this.#tiles.values();
  }

  get isEmpty(): boolean {
    return this.#tiles.size === 0;
  }

  /** Follows the content to a new matrix. Returns false if that takes more than scaling and shifting. */
  follow({ a, b, c, d, e, f }: Matrix): boolean {
    const own = this.matrix;
    const size = Math.hypot(a, b, c, d);
    const stretch = size / Math.hypot(own.a, own.b, own.c, own.d);
    const error = Math.hypot(a - stretch * own.a, b - stretch * own.b, c - stretch * own.c, d - stretch * own.d);
    // At its own scale a level moves by whole pixels, and so stays sharp.
    const isOwnScale = Math.abs(stretch - 1) < 1e-9;
    this.stretch = isOwnScale ? 1 : stretch;
    this.x = isOwnScale ? Math.round(e - own.e) : e - stretch * own.e;
    this.y = isOwnScale ? Math.round(f - own.f) : f - stretch * own.f;
    return error < 1e-9 * size;
  }

  tileAt({ column, row }: Cell): Tile | undefined {
    return this.#tiles.get(keyOf(column, row));
  }

  add(tile: Tile): void {
    this.#tiles.set(keyOf(tile.column, tile.row), tile);
  }

  remove({ column, row }: Tile): void {
    this.#tiles.delete(keyOf(column, row));
  }

  /** The whole device pixels that a cell covers. Neighbours neither overlap nor leave a gap. */
  boundsOf({ column, row }: Cell): Bounds {
    const edge = (index: number, shift: number): number => Math.round(index * TILE_STEP * this.stretch + shift);
    return new Bounds().set(edge(column, this.x), edge(row, this.y), edge(column + 1, this.x), edge(row + 1, this.y));
  }

  /** The cells that hold the centres of a box's device pixels. */
  cellsIn({ minX, minY, maxX, maxY }: Bounds): Cell[] {
    const indexOf = (pixel: number, shift: number): number => Math.floor((pixel - shift) / this.stretch / TILE_STEP);
    const [firstColumn, firstRow] = [indexOf(minX + 0.499, this.x), indexOf(minY + 0.499, this.y)];
    const columns = indexOf(maxX - 0.499, this.x) - firstColumn + 1;
    const rows = indexOf(maxY - 0.499, this.y) - firstRow + 1;
    if (!(columns > 0 && rows > 0)) return [];
    return Array.from({ length: columns * rows }, (_, index) => ({
      level: this,
      column: firstColumn + (index % columns),
      row: firstRow + Math.floor(index / columns),
    }));
  }

  /** From the content's coordinates to the pixels of a cell's tile. */
  matrixOf({ column, row }: Cell): Matrix {
    const { a, b, c, d, e, f } = this.matrix;
    return matrix(a, b, c, d, e - column * TILE_STEP + GUTTER, f - row * TILE_STEP + GUTTER);
  }

  /** Marks what lies in a box of the level's pixels as out of date. */
  invalidate({ minX, minY, maxX, maxY }: Bounds): void {
    for (const { column, row, dirty } of this.#tiles.values()) {
      const x = column * TILE_STEP - GUTTER;
      const y = row * TILE_STEP - GUTTER;
      const [left, top] = [Math.max(minX - x, 0), Math.max(minY - y, 0)];
      const [right, bottom] = [Math.min(maxX - x, TILE_SIDE), Math.min(maxY - y, TILE_SIDE)];
      if (left < right && top < bottom) dirty.add(left, top, right, bottom).roundOut();
    }
  }
}

import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Point } from '../../../scene/geometry/primitives.js';

/** The shape of a tile layer's cells, and how they fit together. The four are Tiled's. */
export type TileOrientation = 'orthogonal' | 'isometric' | 'staggered' | 'hexagonal';

/** A place in a tile layer. */
export interface TileCell {
  /** Its column, which may be negative. */
  readonly column: number;
  /** Its row, which may be negative. */
  readonly row: number;
}

/** What decides where cells lie. */
export interface CellOptions {
  readonly orientation: TileOrientation;
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly staggerAxis: 'x' | 'y';
  readonly staggerIndex: 'odd' | 'even';
  readonly hexSideLength: number;
}

/**
 * Where cells lie. In every orientation, the top left corner of a cell's box is a point `(i, j)` of a rectangular
 * lattice, at `(i * stepX, j * stepY)`. Orthogonal cells use all of its points, and the others every second one.
 */
export class CellLayout {
  /** How cells map to the lattice. Staggered cells are hexagons with two sides of no length. */
  readonly kind: 'orthogonal' | 'isometric' | 'staggerX' | 'staggerY';
  readonly isHexagonal: boolean;
  /** The size of a cell's box. */
  readonly width: number;
  readonly height: number;
  readonly stepX: number;
  readonly stepY: number;
  /** The corners of a cell, clockwise, from the corner of its box. */
  readonly outline: readonly Point[];
  /** 1 if the even columns or rows are the ones that are shifted. */
  readonly #parity: number;

  constructor({ orientation, tileWidth, tileHeight, staggerAxis, staggerIndex, hexSideLength }: CellOptions) {
    const isStaggered = orientation === 'staggered' || orientation === 'hexagonal';
    const kind = (this.kind = !isStaggered ? orientation : staggerAxis === 'x' ? 'staggerX' : 'staggerY');
    this.isHexagonal = orientation === 'hexagonal';
    this.#parity = staggerIndex === 'even' ? 1 : 0;
    // Tiled rounds these down, so that every cell is on whole pixels.
    const half = (length: number): number =>
      isStaggered && length > 1 && Number.isInteger(length) ? length >> 1 : length / 2;
    const [width, height] = [2 * half(tileWidth), 2 * half(tileHeight)];
    const sideX = this.isHexagonal && kind === 'staggerX' ? Math.min(hexSideLength, width) : 0;
    const sideY = this.isHexagonal && kind === 'staggerY' ? Math.min(hexSideLength, height) : 0;
    const [slantX, slantY] = [half(width - sideX), half(height - sideY)];
    this.width = width;
    this.height = height;
    this.stepX = kind === 'orthogonal' ? width : slantX + sideX;
    this.stepY = kind === 'orthogonal' ? height : slantY + sideY;

    const [x, y] = [this.stepX, this.stepY];
    let corners = [x, 0, width, y, x, height, 0, y];
    if (kind === 'orthogonal') corners = [0, 0, width, 0, width, height, 0, height];
    else if (sideX > 0) corners = [slantX, 0, x, 0, x + slantX, y, x, height, slantX, height, 0, y];
    else if (sideY > 0) corners = [x, 0, width, slantY, width, y, x, y + slantY, 0, y, 0, slantY];
    this.outline = corners.flatMap((value, i) => (i % 2 ? [] : { x: value, y: corners[i + 1] }));
  }

  /** The lattice's `i` for a cell. */
  iOf(column: number, row: number): number {
    if (this.kind === 'isometric') return column - row - 1;
    return this.kind === 'staggerY' ? 2 * column + ((row & 1) ^ this.#parity) : column;
  }

  /** The lattice's `j` for a cell. */
  jOf(column: number, row: number): number {
    if (this.kind === 'isometric') return column + row;
    return this.kind === 'staggerX' ? 2 * row + ((column & 1) ^ this.#parity) : row;
  }

  /** Whether a point of the lattice has a cell. */
  hasCell(i: number, j: number): boolean {
    return this.kind === 'orthogonal' || ((i + j) & 1) === (this.kind === 'isometric' ? 1 : this.#parity);
  }

  /** The column of the cell at a point of the lattice. */
  columnOf(i: number, j: number): number {
    if (this.kind === 'isometric') return Math.floor((i + j + 1) / 2);
    return this.kind === 'staggerY' ? Math.floor(i / 2) : i;
  }

  /** The row of the cell at a point of the lattice. */
  rowOf(i: number, j: number): number {
    if (this.kind === 'isometric') return Math.floor((j - i - 1) / 2);
    return this.kind === 'staggerX' ? Math.floor(j / 2) : j;
  }

  /** The top left corner of a cell's box. */
  cornerOf(column: number, row: number): Point {
    return { x: this.iOf(column, row) * this.stepX + 0, y: this.jOf(column, row) * this.stepY + 0 };
  }

  /** The cell whose outline holds a point. */
  cellAt(x: number, y: number): TileCell {
    const [u, v] = [x / this.stepX, y / this.stepY];
    if (this.kind === 'orthogonal') return { column: Math.floor(u) + 0, row: Math.floor(v) + 0 };
    if (this.kind === 'isometric') return { column: Math.floor((v + u) / 2) + 0, row: Math.floor((v - u) / 2) + 0 };
    let best = { i: 0, j: 0, distance: Infinity };
    for (let candidate = 0; candidate < 4; candidate++) {
      const i = Math.floor(u) - (candidate & 1);
      const j = Math.floor(v) - (candidate >> 1);
      const distance = this.hasCell(i, j) ? this.distanceOutside(x - i * this.stepX, y - j * this.stepY) : Infinity;
      if (distance < best.distance) best = { i, j, distance };
    }
    return { column: this.columnOf(best.i, best.j) + 0, row: this.rowOf(best.i, best.j) + 0 };
  }

  /** How far a point lies beyond the furthest side of the cell whose box is at the origin. It is negative inside. */
  distanceOutside(x: number, y: number): number {
    let furthest = -Infinity;
    let from = this.outline.at(-1)!;
    for (const to of this.outline) {
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      furthest = Math.max(furthest, ((x - from.x) * dy - (y - from.y) * dx) / Math.hypot(dx, dy));
      from = to;
    }
    return furthest;
  }

  /** The box round all that some cells cover, if each covers `reach` from the corner of its own box. */
  areaOf(cells: Bounds, reach: Bounds): Bounds {
    const area = new Bounds();
    if (!cells.hasArea) return area;
    // Of two neighbouring columns or rows, one may be shifted.
    const ends = (min: number, max: number): number[] => [
      min,
      Math.min(min + 1, max - 1),
      Math.max(max - 2, min),
      max - 1,
    ];
    for (const column of ends(cells.minX, cells.maxX)) {
      for (const row of ends(cells.minY, cells.maxY)) {
        const { x, y } = this.cornerOf(column, row);
        area.add(x + reach.minX, y + reach.minY, x + reach.maxX, y + reach.maxY);
      }
    }
    return area;
  }

  /** The points of the lattice from which `reach` overlaps an area. As with cells, the maximum is one past the last. */
  latticeNear(area: Bounds, reach: Bounds): Bounds {
    return new Bounds().set(
      Math.floor((area.minX - reach.maxX) / this.stepX) + 1,
      Math.floor((area.minY - reach.maxY) / this.stepY) + 1,
      Math.ceil((area.maxX - reach.minX) / this.stepX),
      Math.ceil((area.maxY - reach.minY) / this.stepY),
    );
  }

  /** A box of cells that holds all those at some points of the lattice. */
  cellsOf(lattice: Bounds): Bounds {
    const cells = new Bounds();
    if (!lattice.hasArea) return cells;
    for (const i of [lattice.minX, lattice.maxX - 1]) {
      for (const j of [lattice.minY, lattice.maxY - 1]) {
        const [column, row] = [this.columnOf(i, j), this.rowOf(i, j)];
        cells.add(column, row, column + 1, row + 1);
      }
    }
    return cells;
  }

  /** A cell's box, from its own corner. */
  get box(): Bounds {
    return new Bounds().set(0, 0, this.width, this.height);
  }
}

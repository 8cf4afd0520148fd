import { clamp, type Point } from '../../../scene/geometry/primitives.js';
import type { TileCell } from '../../elements/tiles/cell-layout.js';
import type { TileLayer } from '../../elements/tiles/tile-layer.js';

/**
 * A cell, counted from cell (0, 0) in steps across (`u`) and down (`v`) the screen. Unlike columns and rows, these can
 * be added in any orientation without changing a shape. Unless the layer is orthogonal, `u + v` is always even.
 */
export interface Site {
  readonly u: number;
  readonly v: number;
}

/** The site of cell (0, 0), and the step that goes nowhere. */
export const ORIGIN: Site = { u: 0, v: 0 };

/** The furthest column or row that a tool reaches. It leaves room for any stamp within a layer's own limit. */
const REACH = 2 ** 29;

const SQUARE_SIDES = [1, 0, 0, 1, -1, 0, 0, -1];
const DIAMOND_SIDES = [1, 1, -1, 1, -1, -1, 1, -1];

/** One site moved by another. */
export function plus(a: Site, b: Site): Site {
  return { u: a.u + b.u, v: a.v + b.v };
}

/** The step from `b` to `a`. */
export function minus(a: Site, b: Site): Site {
  return { u: a.u - b.u, v: a.v - b.v };
}

/** Whether two sites are one. */
export function isSameSite(a: Site | null, b: Site | null): boolean {
  return a?.u === b?.u && a?.v === b?.v;
}

/** How the cells of a layer fit together, so that the tools need not know its orientation. */
export class Lattice {
  /** In a staggered or hexagonal layer, the axis along which every second line of cells is shifted. */
  readonly staggerAxis: 'x' | 'y' | null;
  readonly isOrthogonal: boolean;
  readonly isHexagonal: boolean;
  /** The steps to the cells that share a side with a cell. */
  readonly neighbours: readonly Site[];
  readonly #layer: TileLayer;
  /** How far odd lines are shifted from even ones. */
  readonly #shift: number;

  constructor(layer: TileLayer) {
    const { orientation, staggerAxis } = (this.#layer = layer);
    this.isOrthogonal = orientation === 'orthogonal';
    this.isHexagonal = orientation === 'hexagonal';
    this.staggerAxis = this.isHexagonal || orientation === 'staggered' ? staggerAxis : null;
    this.#shift = layer.staggerIndex === 'odd' ? 1 : -1;
    const flats = !this.isHexagonal ? [] : staggerAxis === 'y' ? [2, 0, -2, 0] : [0, 2, 0, -2];
    const steps = [...(this.isOrthogonal ? SQUARE_SIDES : DIAMOND_SIDES), ...flats];
    this.neighbours = steps.flatMap((u, i) => (i % 2 ? [] : { u, v: steps[i + 1] }));
  }

  siteOf(column: number, row: number): Site {
    if (this.staggerAxis === 'y') return { u: 2 * column + (row & 1) * this.#shift, v: row };
    if (this.staggerAxis === 'x') return { u: column, v: 2 * row + (column & 1) * this.#shift };
    return this.isOrthogonal ? { u: column, v: row } : { u: column - row, v: column + row };
  }

  cellOf({ u, v }: Site): TileCell {
    if (this.staggerAxis === 'y') return { column: (u - (v & 1) * this.#shift) / 2 + 0, row: v + 0 };
    if (this.staggerAxis === 'x') return { column: u + 0, row: (v - (u & 1) * this.#shift) / 2 + 0 };
    return this.isOrthogonal ? { column: u + 0, row: v + 0 } : { column: (u + v) / 2 + 0, row: (v - u) / 2 + 0 };
  }

  /** The site under a point of the layer. */
  siteAt(point: Point): Site {
    const { column, row } = this.#layer.cellAt(point);
    return this.siteOf(clamp(column, -REACH, REACH), clamp(row, -REACH, REACH));
  }

  /** How far a step goes, in the layer's coordinates. */
  lengthOf(step: Site): Point {
    const { column, row } = this.cellOf(step);
    const [from, to] = [this.#layer.cellBounds(0, 0), this.#layer.cellBounds(column, row)];
    return { x: to.x - from.x, y: to.y - from.y };
  }

  /** Whether there is a cell at a site. */
  has({ u, v }: Site): boolean {
    return this.isOrthogonal || ((u + v) & 1) === 0;
  }

  /** The sites of a straight line, with both ends. Each touches the one before it. */
  line(from: Site, to: Site): Site[] {
    const [a, b] = this.#toAxial(minus(to, from));
    const count = Math.max(Math.abs(a), Math.abs(b), this.isHexagonal ? Math.abs(a - b) : 0);
    return Array.from({ length: count + 1 }, (_, i) =>
      plus(from, this.#nearest((a * i) / (count || 1), (b * i) / (count || 1))),
    );
  }

  /** A step turned clockwise, by a quarter or among hexagons by a sixth. */
  turned({ u, v }: Site): Site {
    if (!this.isHexagonal) return { u: -v, v: u };
    return this.staggerAxis === 'y' ? { u: (u - 3 * v) / 2, v: (u + v) / 2 } : { u: (u - v) / 2, v: (3 * u + v) / 2 };
  }

  /** Steps along two axes that cross the sides of a cell. Among hexagons, `(1, 1)` crosses the third pair of sides. */
  #toAxial({ u, v }: Site): [number, number] {
    if (this.isOrthogonal) return [u, v];
    return this.staggerAxis === 'x' ? [(v + u) / 2, (v - u) / 2] : [(u + v) / 2, (u - v) / 2];
  }

  #nearest(exactA: number, exactB: number): Site {
    // The nudge settles a line that runs along a side in the same way at every step.
    const [x, y] = [exactA + 1e-6, exactB + 3e-6];
    let [a, b] = [Math.round(x), Math.round(y)];
    if (this.isHexagonal) {
      const c = Math.round(x - y);
      const [offA, offB, offC] = [Math.abs(a - x), Math.abs(b - y), Math.abs(c - x + y)];
      if (offA > offB && offA > offC) a = b + c;
      else if (offB > offC) b = a - c;
    }
    if (this.isOrthogonal) return { u: a, v: b };
    return this.staggerAxis === 'x' ? { u: a - b, v: a + b } : { u: a + b, v: a - b };
  }
}

import { descend } from './coordinates.js';
import { Bounds } from './geometry/bounds.js';
import { matrix, type Matrix, type MutableMatrix } from './geometry/matrix.js';
import type { Visual } from './visual.js';

/** A matrix and a box for each level of a walk down the tree, reused so that the walk allocates nothing. */
export class MatrixStack {
  /** How many units of the walk's target space make a surface pixel. */
  unit = 1;

  readonly #matrices: MutableMatrix[] = [];
  readonly #boxes: Bounds[] = [];

  /** The matrix of a visual at some depth, given its parent's. It lasts until the next visual at that depth. */
  enter(depth: number, parent: Matrix, visual: Visual): Matrix {
    return descend(parent, visual, this.unit, (this.#matrices[depth] ??= matrix()));
  }

  box(depth: number): Bounds {
    return (this.#boxes[depth] ??= new Bounds());
  }
}

import { Bounds } from './geometry/bounds.js';
import { IDENTITY, type Matrix } from './geometry/matrix.js';
import type { Visual } from './visual.js';

/** A tree that is refreshed, hit tested and painted as a unit: a surface's root, or an overlay above it. */
export class PaintTree {
  readonly root: Visual;
  /** The part of the surface that the tree may paint on. Empty while the tree is not shown. */
  readonly clip = new Bounds().set(-Infinity, -Infinity, Infinity, Infinity);
  /** What it covered at the last refresh, in surface pixels. */
  readonly painted = new Bounds();

  constructor(root: Visual) {
    this.root = root;
  }

  /** From the coordinates that the root is arranged in to the surface's. */
  get frame(): Matrix {
    return this.root._frame ?? IDENTITY;
  }
}

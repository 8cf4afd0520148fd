import { localArea } from '../coordinates.js';
import { containsPoint, hitsPoint } from '../drawing/hit.js';
import { Bounds } from '../geometry/bounds.js';
import { invert, meanScale, transformPoint, type Matrix } from '../geometry/matrix.js';
import type { Point } from '../geometry/primitives.js';
import type { PaintTree } from '../paint-tree.js';
import { MatrixStack } from '../matrix-stack.js';
import { operationsOf } from '../refresh.js';
import type { SceneElement } from '../scene-types.js';
import { overlapsExtent } from '../tree/child-index.js';
import type { Visual } from '../visual.js';

/** Finds what is painted at a point of the surface, from the top down. The trees must have been refreshed. */
export class PointPicker {
  readonly #stack = new MatrixStack();
  readonly #spot = new Bounds();
  #tolerance = 0;
  #most = 0;
  #hits: Visual[] = [];

  pick(trees: readonly PaintTree[], point: Point, tolerance: number, most: number): SceneElement[] {
    // A `hitTestOverride` may make a hit test of its own.
    if (this.#most > 0) return new PointPicker().pick(trees, point, tolerance, most);
    const hits = (this.#hits = []);
    this.#spot.set(point.x, point.y, point.x, point.y);
    this.#tolerance = tolerance;
    this.#most = most;
    for (let i = trees.length - 1; i >= 0 && hits.length < most; i--) {
      const { root, frame, clip, painted } = trees[i];
      const isNear = this.#stack.box(0).copy(painted).inflate(tolerance).overlaps(this.#spot);
      if (isNear && clip.overlaps(this.#spot)) this.#visit(root, frame, 0);
    }
    this.#hits = [];
    this.#most = 0;
    return hits;
  }

  #visit(visual: Visual, parentMatrix: Matrix, depth: number): void {
    if (!visual.hitTestVisible) return;
    const { minX: x, minY: y } = this.#spot;
    const matrix = this.#stack.enter(depth, parentMatrix, visual);
    if (visual._appearance?.clips.some((clip) => !containsPoint(clip, matrix, x, y))) return;
    const mask = visual._appearance?.effects?.mask;
    if (mask && !this.#hitsMask(mask, matrix, depth + 1)) return;

    if (visual._children) {
      const area = localArea(this.#spot, this.#tolerance + visual._screenOverflow, matrix, this.#stack.box(depth));
      const children = visual._children._index.near(area);
      for (let i = children.length - 1; i >= 0; i--) {
        if (!overlapsExtent(area, children[i])) continue;
        this.#visit(children[i], matrix, depth + 1);
        if (this.#hits.length >= this.#most) return;
      }
    }
    if (this.#hitsItself(visual, matrix, x, y)) this.#hits.push(visual);
  }

  #hitsMask(mask: Visual, ownerMatrix: Matrix, depth: number): boolean {
    const count = this.#hits.length;
    if (mask._minX <= mask._maxX) this.#visit(mask, ownerMatrix, depth);
    return this.#hits.splice(count).length > 0;
  }

  #hitsItself(visual: Visual, matrix: Matrix, x: number, y: number): boolean {
    if (!visual['hitTestOverride']) {
      return operationsOf(visual._drawing).some((op) => hitsPoint(op, matrix, x, y, this.#tolerance));
    }
    const inverse = invert(matrix);
    if (!inverse) return false;
    try {
      return visual['hitTestOverride'](transformPoint(inverse, { x, y }), this.#tolerance / meanScale(matrix));
    } catch (error) {
      visual._report(error);
      return false;
    }
  }
}

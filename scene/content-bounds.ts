import { Flag } from './flags.js';
import { Bounds } from './geometry/bounds.js';
import type { Matrix } from './geometry/matrix.js';
import { MatrixStack } from './matrix-stack.js';
import type { Visual } from './visual.js';

/**
 * The box round the boxes of a visual and all its shown descendants, in the space that `matrix` leads to from the
 * visual. Unlike an extent it is exact and leaves out shadows, so it costs a walk of the subtree.
 */
export function contentBounds(visual: Visual, matrix: Matrix): Bounds {
  const all = new Bounds();
  const box = new Bounds();
  const stack = new MatrixStack();
  // What keeps its screen size has no size in the content: it counts as its pin.
  stack.unit = 0;

  function visit(node: Visual, toOuter: Matrix, depth: number): void {
    const { x, y, width, height } = node.localBounds;
    if (width > 0 || height > 0) all.union(box.set(x, y, x + width, y + height).transform(toOuter));
    if (!node._children || node.clipToBounds) return;
    for (const child of node._children._items) {
      if ((child._flags & Flag.hidden) === 0) visit(child, stack.enter(depth, toOuter, child), depth + 1);
    }
  }

  visit(visual, matrix, 0);
  return all;
}

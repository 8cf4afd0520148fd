import { Canvas } from '../../layout/canvas.js';
import { descend } from '../../scene/coordinates.js';
import { Flag } from '../../scene/flags.js';
import { Bounds } from '../../scene/geometry/bounds.js';
import { matrix, type Matrix } from '../../scene/geometry/matrix.js';
import { childrenAndParts, hasFlag } from '../../scene/internals.js';
import type { Visual } from '../../scene/visual.js';
import { Group } from '../elements/group.js';

/**
 * The box that routes aim at and go around: that of an element and its shown descendants, in the space that a matrix
 * leads to. Connectors and the unseen boxes of canvases inside it are left out, so that grouping does not change it.
 */
export function bodyBounds(element: Visual, toOuter: Matrix): Bounds {
  const all = new Bounds();
  function visit(node: Visual, m: Matrix): void {
    const box = node.localBounds;
    // Ungrouping hands a group's clip to its members, and may leave a plain canvas in its place.
    const isGroup = node !== element && node instanceof Group;
    const isUnseen =
      node !== element && node instanceof Canvas && node.background === null && (isGroup || !node.clipToBounds);
    if (!isUnseen && (box.width > 0 || box.height > 0)) all.union(Bounds.of(box).transform(m));
    if (node.clipToBounds && !isGroup) return;
    for (const child of childrenAndParts(node)) {
      // What keeps its screen size counts as its pin.
      if (!hasFlag(child, Flag.hidden | Flag.derived)) visit(child, descend(m, child, 0, matrix()));
    }
  }
  visit(element, toOuter);
  return all;
}

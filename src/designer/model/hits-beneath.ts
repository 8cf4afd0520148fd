import type { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';

let depth = 0;

/** Whether `hitsBeneath` is running. A part of the overlay whose hit test calls it must then answer without doing so. */
export function isLookingBeneath(): boolean {
  return depth > 0;
}

/** What is painted inside a root near a point of the surface, from the top down, whatever lies over the root. */
export function hitsBeneath(root: UIElement, point: Point, tolerance = 0): UIElement[] {
  depth++;
  try {
    return root.surface?.hitTestAll(point, { tolerance }).filter((hit) => root.contains(hit)) ?? [];
  } finally {
    depth--;
  }
}

import type { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';

/** Whether a point, in an element's coordinates, is in its box or on the edge. */
export function isInBox(element: UIElement, { x, y }: Point): boolean {
  return x >= 0 && y >= 0 && x <= element.actualWidth && y <= element.actualHeight;
}

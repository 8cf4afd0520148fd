import type { UIElement } from './ui-element.js';
import type { Size } from '../scene/geometry/primitives.js';
import type { Visual } from '../scene/visual.js';

/** An overlay, such as a popup, that is laid out in the surface's own coordinates and that nothing clips. */
export interface Floating {
  /** Higher is nearer the viewer. The root and its adorners are at 0. With `null` it has no layer. */
  order: number | null;
  /** Measures and arranges the overlay. */
  layOut(surface: Size): void;
}

/** The overlays that float. Any other is an adorner. */
export const floating = new WeakMap<Visual, Floating>();

/** The order of the floating overlay that an element is in, or 0. */
export function orderOf(element: UIElement | null): number {
  return element ? (floating.get(element)?.order ?? orderOf(element.parent)) : 0;
}

import { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';

/** The frames that are collapsed. Connectors read this and not the class, which so stays out of their bundles. */
export const collapsedFrames = new WeakSet<UIElement>();

/** What stands for a connector's end on screen: the outermost collapsed frame around it, or else the end itself. */
export function shownEnd<End extends UIElement | Point | null>(end: End): End | UIElement {
  let shown: End | UIElement = end;
  for (let above = end instanceof UIElement ? end.parent : null; above; above = above.parent) {
    if (collapsedFrames.has(above)) shown = above;
  }
  return shown;
}

import { Grid } from '../../../layout/grid/grid.js';
import { StackPanel } from '../../../layout/panels/stack-panel.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { Group } from '../../elements/group.js';

/** Every `Frame`, and its title bar. Routing cannot import that class, which imports `Connector`. */
export const frames = new WeakMap<UIElement, UIElement>();

/** Whether the connectors in a container are routed among what lies outside it too. */
export function isRoutedThrough(container: UIElement): boolean {
  return container instanceof Group || frames.has(container);
}

/** Whether an element is a stack or a grid. Ungrouping in one may leave a plain canvas where the group was. */
export function isLayoutPanel(element: UIElement): boolean {
  return element instanceof StackPanel || element instanceof Grid;
}

/**
 * The panel in which a connector finds its obstacles, and the routes to keep apart from: its nearest canvas that is not
 * a group or a frame, and is not laid out in a stack or a grid on another canvas. So grouping changes no route.
 */
export function routingRootOf(connector: UIElement): UIElement | null {
  let root = connector.parent;
  for (let inner = root; inner?.parent && (inner.placesByPosition || isLayoutPanel(inner)); inner = inner.parent) {
    const isPassed = isLayoutPanel(inner) || (inner === root && isRoutedThrough(inner));
    if (isPassed && inner.parent.placesByPosition) root = inner.parent;
  }
  return root;
}

import type { UIElement } from '../../../layout/ui-element.js';
import { Group } from '../../elements/group.js';
import { byParent, connectorsTo, withDescendants } from '../model/element-lists.js';
import { fitGroups, hasVisibleBox } from '../model/placement.js';
import { reordered, restack, stacked } from '../model/stacking.js';
import { removeAll } from '../model/transfer.js';
import { followWithWaypoints } from '../model/waypoints.js';

/** Removes elements, the connectors that end on them or inside them, and the groups that this empties. */
export function deleteElements(elements: readonly UIElement[], root: UIElement): void {
  const going = [...elements, ...connectorsTo(withDescendants(elements), 'either', root)];
  const parents = [...byParent(going).keys()];
  removeAll(going);
  const emptied = parents.filter(isEmptyGroup);
  if (emptied.length > 0) deleteElements(emptied, root);
  fitGroups(parents, root, hasVisibleBox);
}

/** Whether an element is a group that shows nothing, because it has neither members nor a background. */
export function isEmptyGroup(element: UIElement): boolean {
  return element instanceof Group && element.children.length === 0 && element.background === null;
}

/** Changes what is painted over what: by one step, or all the way, towards the front or the back. */
export function reorderElements(
  elements: readonly UIElement[],
  towards: 'front' | 'back',
  isStep: boolean,
  root: UIElement,
): void {
  const follow = followWithWaypoints(elements, root);
  for (const [parent, moving] of byParent(elements)) {
    restack(parent, reordered(stacked(parent.children), moving, towards, isStep), moving);
  }
  follow();
}

/** Moves elements one place on or back in the panels that line them up. */
export function stepInLine(elements: readonly UIElement[], isForward: boolean): void {
  for (const [parent, moving] of byParent(elements)) {
    parent.children.replace(reordered([...parent.children], moving, isForward ? 'front' : 'back', true));
  }
}

import type { UIElement } from '../../../layout/ui-element.js';
import { Group } from '../../elements/group.js';
import { updateLayout, roundOff } from '../model/boxes.js';
import { byParent, connectorsTo, inTreeOrder, withDescendants } from '../model/element-lists.js';
import { fitGroups, placesFreely, positionOf } from '../model/placement.js';

/** Removes elements, the connectors that end on them or inside them, and the groups that this empties. */
export function deleteElements(elements: readonly UIElement[], root: UIElement): void {
  const removals = byParent([...elements, ...connectorsTo(withDescendants(elements), 'either', root)]);
  for (const [parent, going] of removals) {
    // One at a time from a long list would take quadratic time.
    if (going.size > 16) parent.children.replace([...parent.children].filter((child) => !going.has(child)));
    else for (const child of going) child.remove();
  }
  const emptied = [...removals.keys()].filter((parent) => parent instanceof Group && parent.children.length === 0);
  if (emptied.length > 0) deleteElements(emptied, root);
  fitGroups(removals.keys(), root);
}

/** Puts elements in a new group, in the place of the topmost, without moving anything on screen. */
export function groupElements(elements: readonly UIElement[], root: UIElement): Group {
  const members = inTreeOrder(elements);
  const oldParents = members.map(({ parent }) => parent);
  const top = members.at(-1)!;
  const parent = placesFreely(top.parent) ? top.parent! : root;
  const group = new Group();
  parent.children.insert(parent === top.parent ? parent.children.indexOf(top) + 1 : parent.children.length, group);
  moveAll(members, group, 0, root);
  fitGroups([group], root);
  deleteElements(
    oldParents.filter((oldParent): oldParent is Group => oldParent instanceof Group && oldParent.children.length === 0),
    root,
  );
  fitGroups(oldParents, root);
  return group;
}

/** Puts a group's children in its place, without moving anything on screen, and returns them. */
export function ungroupElement(group: Group, root: UIElement): UIElement[] {
  const members = [...group.children];
  const parent = group.parent!;
  if (group.opacity < 1) for (const member of members) member.opacity *= group.opacity;
  moveAll(members, parent, parent.children.indexOf(group), root);
  deleteElements([group], root);
  return members;
}

/** Moves elements among their siblings: one step, or all the way, towards the front or the back. */
export function reorderElements(elements: readonly UIElement[], towards: 'front' | 'back', isStep: boolean): void {
  for (const [parent, moving] of byParent(elements)) {
    // With the list reversed, moving to the front is moving to the back.
    const facing = (list: UIElement[]): UIElement[] => (towards === 'back' ? list : list.reverse());
    let order = facing([...parent.children]);
    if (isStep) {
      for (let i = 1; i < order.length; i++) {
        if (moving.has(order[i]) && !moving.has(order[i - 1])) [order[i - 1], order[i]] = [order[i], order[i - 1]];
      }
    } else {
      order = [...order.filter((child) => moving.has(child)), ...order.filter((child) => !moving.has(child))];
    }
    parent.children.replace(facing(order));
  }
}

/** `reparent` lays out for each element. Those that only shift are moved together, so that the time stays linear. */
function moveAll(members: readonly UIElement[], panel: UIElement, index: number, root: UIElement): void {
  updateLayout(root);
  const oldParent = members[0]?.parent;
  const { a, b, c, d, e, f } = oldParent?.transformTo(panel) ?? {};
  const isShift = a === 1 && b === 0 && c === 0 && d === 1 && placesFreely(oldParent) && placesFreely(panel);
  if (members.length <= 64 || !oldParent || !isShift || members.some(({ parent }) => parent !== oldParent)) {
    return members.forEach((member, i) => member.reparent(panel, index + i));
  }
  const positions = members.map(positionOf);
  const moving = new Set(members);
  const staying = [...panel.children];
  oldParent.children.replace([...oldParent.children].filter((child) => !moving.has(child)));
  members.forEach((member, i) => member.set({ x: roundOff(positions[i].x + e!), y: roundOff(positions[i].y + f!) }));
  panel.children.replace([...staying.slice(0, index), ...members, ...staying.slice(index)]);
}

import { Grid } from '../../../layout/grid/grid.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { roundOff } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { Group } from '../../elements/group.js';
import { connectorsOf } from '../../graph/connector/connector.js';
import { updateLayout } from '../model/boxes.js';
import { paintedBox } from '../model/clips.js';
import { ancestorsOf, byParent, inTreeOrder, withoutConnectors } from '../model/element-lists.js';
import { keepTracks } from '../model/grid-cells.js';
import { looksOf } from '../model/look.js';
import { fitGroups, hasVisibleBox, placesFreely, putValue } from '../model/placement.js';
import { inPaintOrder, restack, stacked } from '../model/stacking.js';
import { rearrange, restoreLooks, transfer } from '../model/transfer.js';
import { followWithWaypoints } from '../model/waypoints.js';
import { isEmptyGroup } from './structure.js';

/** With more elements than this from the lowest member to the topmost, overlaps are not looked for. */
const MOST_COMPARED = 500;

/** Puts elements in a new group, in the place of the topmost, and changes as little as it can on screen. */
export function groupElements(elements: readonly UIElement[], root: UIElement): Group {
  updateLayout(root);
  const panel = panelFor(withoutConnectors(elements), root);
  // A connector from outside would come under the panel's clip, and out of its own layer.
  const members = inTreeOrder(elements.filter((element) => panel.contains(element)));
  const oldParents = [...byParent(members).keys()];
  const group = new Group();
  if (placesFreely(panel)) groupInCanvas(group, members, panel, root);
  else groupInLayout(group, members, panel, root);
  for (const parent of oldParents) dropIfEmptied(parent, group);
  // Connectors aim at a group's box, and the groups around the new one hold what they did.
  const isAimedAt = (outer: Group): boolean =>
    outer !== group && outer.contains(group) && connectorsOf(outer).length > 0;
  fitGroups([group, ...oldParents], root, (one) => hasVisibleBox(one) || isAimedAt(one));
  return group;
}

/** The shapes' parent if they share one, or else the nearest canvas that holds them all. */
function panelFor(shapes: readonly UIElement[], root: UIElement): UIElement {
  const parents = [...byParent(shapes).keys()];
  if (parents.length === 1) return parents[0];
  const holdsAll = (panel: UIElement): boolean => placesFreely(panel) && parents.every((one) => panel.contains(one));
  return [...shapes[0].ancestors()].find(holdsAll) ?? root;
}

function groupInCanvas(group: Group, members: readonly UIElement[], panel: UIElement, root: UIElement): void {
  const isSiblings = members.every(({ parent }) => parent === panel);
  const moving = new Set(members);
  const holders = ancestorsOf(members);
  const order = stacked(panel.children);
  const isInvolved = (child: UIElement): boolean => moving.has(child) || holders.has(child);
  const [first, last] = [order.findIndex(isInvolved), order.findLastIndex(isInvolved)];
  const span = order.slice(first, last + 1);
  const lifted = keptAbove(span, moving, panel);
  const top = order[last];
  const inGroup = isSiblings ? members : inPaintOrder(members, root);

  putValue(group, 'zIndex', top.zIndex);
  panel.children.insert(panel.children.indexOf(top) + 1, group);
  transfer(inGroup, { panel: group }, root, 'regroup');
  if (!isSiblings) for (const member of members) putValue(member, 'zIndex', 0);
  if (lifted.size === 0) return;
  const others = stacked(panel.children).filter((child) => !lifted.has(child));
  const index = others.indexOf(group) + 1;
  restack(panel, [...others.slice(0, index), ...lifted, ...others.slice(index)], lifted);
}

/**
 * Of the siblings that are painted between members, those that must go above the group so as still to cover a member.
 * One that also lies under a member cannot keep both, and stays under.
 */
function keptAbove(span: readonly UIElement[], members: ReadonlySet<UIElement>, panel: UIElement): Set<UIElement> {
  if (span.length > MOST_COMPARED || span.every((child) => members.has(child))) return new Set();
  const boxes = new Map(span.map((one) => [one, paintedBox(one).transform(transformToAncestor(one, panel))]));
  function chainedToMembers(order: readonly UIElement[]): UIElement[] {
    const chained: UIElement[] = [];
    for (const one of order) {
      const overlaps = (other: UIElement): boolean => boxes.get(one)!.overlaps(boxes.get(other)!);
      if (members.has(one) || chained.some(overlaps)) chained.push(one);
    }
    return chained.filter((one) => !members.has(one));
  }
  const under = new Set(chainedToMembers(span.toReversed()));
  return new Set(chainedToMembers(span.filter((one) => !under.has(one))));
}

/** The group takes the room that its members had. In a line of children, they first close up on the last. */
function groupInLayout(group: Group, members: readonly UIElement[], panel: UIElement, root: UIElement): void {
  const moving = new Set(members);
  const shapes = members.filter(({ parent }) => parent === panel);
  const last = shapes.at(-1)!;
  const inPlaceOfLast = (children: readonly UIElement[]): UIElement[] =>
    [...panel.children].flatMap((child) => (child === last ? children : moving.has(child) ? [] : child));
  const follow = followWithWaypoints([panel], root);
  if (!(panel instanceof Grid)) panel.children.replace(inPlaceOfLast(shapes));
  follow();

  const looks = looksOf(members, root);
  const room = new Bounds();
  for (const shape of shapes) if (shape.visibility !== 'collapsed') room.union(Bounds.of(shape.layoutSlot));
  const { width, height } = room.toRect();
  group.set({ width: roundOff(width), height: roundOff(height), alignX: 'start', alignY: 'start' });
  putValue(group, 'zIndex', stacked(shapes).at(-1)!.zIndex);
  putValue(group, 'dock', shapes[0].dock);
  const restoreTracks = panel instanceof Grid ? keepTracks(panel) : null;
  if (panel instanceof Grid) spanCells(group, shapes);

  const children = inPlaceOfLast([group]);
  panel.children.add(group);
  rearrange(
    new Map([
      [group, members],
      [panel, children],
    ]),
  );
  restoreTracks?.();
  restoreLooks(looks, root, 'regroup');
}

function spanCells(group: Group, members: readonly UIElement[]): void {
  for (const [start, span] of [
    ['row', 'rowSpan'],
    ['column', 'columnSpan'],
  ] as const) {
    const first = members.reduce((least, member) => Math.min(least, member[start]), Infinity);
    const end = members.reduce((most, member) => Math.max(most, member[start] + member[span]), 0);
    putValue(group, start, first);
    putValue(group, span, end - first);
  }
}

/** The connectors of a group that has lost all its members to another go to that one. */
function dropIfEmptied(old: UIElement, group: Group): void {
  const { parent } = old;
  if (!parent || !isEmptyGroup(old)) return;
  for (const connector of connectorsOf(old)) {
    for (const end of ['from', 'to'] as const) if (connector[end] === old) connector[end] = group;
  }
  old.remove();
  dropIfEmptied(parent, group);
}

import type { UIElement } from '../../../layout/ui-element.js';
import { IDENTITY, invert, transformPoint } from '../../../scene/geometry/matrix.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import type { PropertyName } from '../../../scene/properties/props.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { Group } from '../../elements/group.js';
import { ORIGIN, boxOf, updateLayout, roundOff, transformVector, vectorBetween } from './boxes.js';

/** Whether a panel puts its children at their `x` and `y`. */
export function placesFreely(panel: UIElement | null): boolean {
  return panel?.placesByPosition ?? false;
}

/** The `x` and `y` that keep an element where it is, even if `right` or `bottom` put it there. */
export function positionOf(element: UIElement): Point {
  return {
    x: element.right === null || element.hasValue('x') ? element.x : element.layoutSlot.x,
    y: element.bottom === null || element.hasValue('y') ? element.y : element.layoutSlot.y,
  };
}

/** Sets `x` and `y`, leaving alone one that would not change. */
export function setPosition(element: UIElement, { x, y }: Point): void {
  const now = positionOf(element);
  if (Math.abs(now.x - x) > 1e-9) element.x = roundOff(x);
  if (Math.abs(now.y - y) > 1e-9) element.y = roundOff(y);
}

/** Moves an element by a distance in an ancestor's coordinates. It does not wait for layout. */
export function shift(element: UIElement, distance: Point, root: UIElement): void {
  const by = transformVector(invert(transformToAncestor(element.parent!, root)) ?? IDENTITY, distance);
  const { x, y } = positionOf(element);
  setPosition(element, { x: x + by.x, y: y + by.y });
}

/**
 * Saves the values of some properties. The function that it returns restores them, unsetting those that were not set.
 */
export function snapshotValues<Element extends UIElement>(
  element: Element,
  names: readonly PropertyName<Element>[],
): () => void {
  const saved = names.map((name) => ({ name, value: element[name], wasSet: element.hasValue(name) }));
  return () => {
    for (const { name, value, wasSet } of saved) {
      if (!wasSet) element.clearValue(name);
      else if (element[name] !== value) element[name] = value;
    }
  };
}

/**
 * After an edit in some panels, has each group among or above them fit its children again, without moving anything on
 * screen.
 */
export function fitGroups(panels: Iterable<UIElement | null>, root: UIElement): void {
  for (const panel of new Set(panels)) {
    for (let step = panel; step && step !== root; step = step.parent) {
      if (step instanceof Group && root.contains(step) && step.children.length > 0) fitGroup(step, root);
    }
  }
}

function fitGroup(group: Group, root: UIElement): void {
  if (!root.surface) return;
  updateLayout(root);
  const box = boxOf(group);
  const corner = transformPoint(transformToAncestor(group, root), box);
  for (const child of group.children) shift(child, vectorBetween(box, ORIGIN), group);
  group.set({ width: roundOff(box.width), height: roundOff(box.height) });
  if (!placesFreely(group.parent)) return;
  updateLayout(root);
  shift(group, vectorBetween(transformPoint(transformToAncestor(group, root), ORIGIN), corner), root);
}

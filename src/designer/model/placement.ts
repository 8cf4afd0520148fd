import type { UIElement } from '../../../layout/ui-element.js';
import { IDENTITY, invert, transformPoint, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import { roundOff, type Point } from '../../../scene/geometry/primitives.js';
import type { PropertyName } from '../../../scene/properties/props.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { Group } from '../../elements/group.js';
import { Connector } from '../../graph/connector/connector.js';
import { localValueOf } from '../../model/local-value-of.js';
import { ORIGIN, boxOf, updateLayout, transformVector, vectorBetween } from './boxes.js';
import { effectOf } from './carry-effects.js';
import { transformClip } from './clips.js';
import { mapPoints, pointsOf } from './waypoints.js';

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

/** The matrix that turns a distance in an ancestor's coordinates into a change of `x` and `y` in a panel. */
export function intoPositions(panel: UIElement, root: UIElement): Matrix {
  return invert(transformToAncestor(panel, root)) ?? IDENTITY;
}

/** Gives a property a value, and leaves it unset if that comes to the same. */
export function putValue<Name extends PropertyName<UIElement>>(
  element: UIElement,
  name: Name,
  value: UIElement[Name],
): void {
  if (element[name] === value) return;
  if (value === 0 || value === 1 || value === null) element.clearValue(name);
  if (element[name] !== value) element[name] = value;
}

/** Moves an element by a distance in an ancestor's coordinates. It does not wait for layout. */
export function shift(element: UIElement, distance: Point, root: UIElement): void {
  const by = transformVector(intoPositions(element.parent!, root), distance);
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
  const saved = names.map((name) => ({ name, value: element[name], local: localValueOf(element, name) }));
  return () => {
    for (const { name, value, local } of saved) {
      if (local === undefined) element.clearValue(name);
      else if (element[name] !== value) element[name] = local as typeof value;
    }
  };
}

/** Whether a change in a group's size would show: in its background, or in the layout of the panel that it is in. */
export function hasVisibleBox(group: Group): boolean {
  return group.background !== null || !placesFreely(group.parent);
}

/**
 * After an edit in some panels, has each group among or above them fit its children again, without moving anything on
 * screen. One that clips to its box keeps it, as do those that `keepsBox` names.
 */
export function fitGroups(
  panels: Iterable<UIElement | null>,
  root: UIElement,
  keepsBox?: (group: Group) => boolean,
): void {
  if (!root.surface) return;
  const seen = new Set<UIElement>();
  const byDepth: Group[][] = [];
  for (const panel of panels) {
    for (let step = panel; step && step !== root && !seen.has(step); step = step.parent) {
      seen.add(step);
      if (!(step instanceof Group) || !root.contains(step) || step.children.length === 0) continue;
      // A mask is in the coordinates of the group, which must then stay where they are.
      const isFixed = step.clipToBounds || effectOf(step, 'mask') !== null || keepsBox?.(step);
      if (!isFixed) (byDepth[[...step.ancestors()].length] ??= []).push(step);
    }
  }
  // Layout runs for each level and not for each group, so that the time stays linear.
  for (const groups of byDepth.filter(Boolean).reverse()) {
    updateLayout(root);
    const corners = groups.map((group) => fitBox(group, root));
    updateLayout(root);
    groups.forEach((group, i) => {
      const now = transformPoint(transformToAncestor(group, root), ORIGIN);
      if (placesFreely(group.parent)) shift(group, vectorBetween(now, corners[i]), root);
    });
  }
}

/** Makes a group's box that of its children. Returns the point of the root where its corner must then be. */
function fitBox(group: Group, root: UIElement): Point {
  const box = boxOf(group);
  const corner = transformPoint(transformToAncestor(group, root), box);
  const by = vectorBetween(box, ORIGIN);
  const isMoved = Math.hypot(by.x, by.y) > 1e-9;
  for (const child of group.children) {
    if (child.right !== null || child.bottom !== null) child.set(positionOf(child));
    const isConnector = child instanceof Connector;
    if (!isConnector) shift(child, by, group);
    if (!isConnector || !isMoved) continue;
    const { x, y } = transformVector(invert(transformToAncestor(child, group)) ?? IDENTITY, by);
    mapPoints(child, pointsOf(child), translation(x, y));
    if (child.clip !== null) child.clip = transformClip(child.clip, translation(x, y));
  }
  if (group.clip !== null && isMoved) group.clip = transformClip(group.clip, translation(by.x, by.y));
  group.set({ width: roundOff(box.width), height: roundOff(box.height) });
  return corner;
}

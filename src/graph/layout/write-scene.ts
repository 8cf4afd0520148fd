import { sidesOf } from '../../../layout/thickness.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { transformBetween } from '../../../scene/coordinates.js';
import { invert, transformPoint } from '../../../scene/geometry/matrix.js';
import { roundOff, type Point, type Rect } from '../../../scene/geometry/primitives.js';
import { rootOf } from '../../../scene/tree/root-of.js';
import { locked } from '../../model/locked.js';
import type { Connector } from '../connector/connector.js';
import type { Box, Link, Problem } from './problem.js';
import { layOutTree, type SceneGraph } from './read-scene.js';

/** The graph as it was read, with what is needed to tell how it has changed since. */
export interface Reading extends Pick<SceneGraph, 'elements' | 'connectors'> {
  readonly rects: readonly Rect[];
  readonly slots: readonly Rect[];
  readonly parents: readonly (UIElement | null)[];
}

/** Notes where a graph's elements are, before a layout moves its boxes. */
export function snapshotOf({ boxes, elements, connectors }: SceneGraph): Reading {
  return {
    elements,
    connectors,
    rects: boxes.map(({ x, y, width, height }) => ({ x, y, width, height })),
    slots: elements.map(({ layoutSlot }) => layoutSlot),
    parents: elements.map(({ parent }) => parent),
  };
}

/** Gives elements the places in a solved problem. One that has since been locked, removed or moved elsewhere is left. */
export function writeScene({ boxes, links }: Problem, reading: Reading): void {
  const { elements, connectors, rects, slots, parents } = reading;
  const canvas = elements[0];
  const indexes = new Map(boxes.map((box, index) => [box, index]));
  const changeOf = (box: Box, name: keyof Rect): number => box[name] - rects[indexes.get(box)!][name];
  const isEditable = (element: UIElement): boolean => ![element, ...element.ancestors()].some(isLocked);
  const isInTree = (connector: Connector): boolean => rootOf(connector) === rootOf(canvas);

  const kept = links.map((link, index) => {
    const connector = connectors[index];
    const keepsShape =
      link.from === link.to || [link.from, link.to].every((end) => end.kind === 'node' && end.isPinned);
    const matrix = keepsShape && isInTree(connector) ? connector.transformTo(canvas) : null;
    if (!matrix) return null;
    const [dx, dy] = [changeOf(link.from, 'x'), changeOf(link.from, 'y')];
    return connector.waypoints.map((point) => transformPoint({ ...matrix, e: matrix.e + dx, f: matrix.f + dy }, point));
  });

  boxes.forEach((box, index) => {
    const element = elements[index];
    if (element.parent !== parents[index] || !canvas.contains(element) || !isEditable(element)) return;
    const { parent } = box;
    if (hasOwnSize(box)) resize(element, box);
    if (!parent || parent.kind !== 'frame') return;

    const slot = slots[index];
    const [dx, dy] = (['x', 'y'] as const).map((axis) => changeOf(box, axis) - changeOf(parent, axis));
    const [x, y] = [slot.x + dx, slot.y + dy].map(roundOff);
    if (x !== element.x || element.right !== null) element.x = x;
    if (y !== element.y || element.bottom !== null) element.y = y;
  });

  layOutTree(canvas);
  links.forEach((link, index) => {
    const connector = connectors[index];
    if (!isInTree(connector) || !isEditable(connector)) return;
    const waypoints = kept[index] ?? link.waypoints;
    const matrix = waypoints.length > 0 ? invert(transformBetween(connector, canvas)) : null;
    reroute(connector, link, matrix ? waypoints.map((point) => transformPoint(matrix, point)) : []);
    // The layout's own bends fit only the places that it gave the ends.
    if (!kept[index]) connector.set({ keepWaypoints: matrix ? false : undefined });
  });
}

function isLocked(element: UIElement): boolean {
  return element.getValue(locked);
}

/** Whether the layout decides a box's size. It does not decide a canvas's, which has no insets. */
function hasOwnSize({ kind, parent, insets, children }: Box): boolean {
  return kind !== 'node' && (parent !== null || (insets.top > 0 && children.length > 0));
}

/** A stack takes its size from its lanes, and they take their length from it. */
function resize(element: UIElement, { kind, parent, width, height }: Box): void {
  const [top, right, bottom, left] = sidesOf(element.margin);
  const size = { width: roundOff(width - left - right), height: roundOff(height - top - bottom) };
  const isAuto = { width: parent?.kind === 'rows', height: parent?.kind === 'columns' };
  for (const name of ['width', 'height'] as const) {
    if (kind !== 'frame' || isAuto[name]) element.clearValue(name);
    else if (element[name] !== size[name]) element[name] = size[name];
  }
}

function reroute(connector: Connector, { labelPosition }: Link, points: readonly Point[]): void {
  const waypoints = points.map(({ x, y }) => ({ x: roundOff(x), y: roundOff(y) }));
  const isSame = ({ x, y }: Point, i: number): boolean => x === waypoints[i].x && y === waypoints[i].y;
  if (connector.waypoints.length !== waypoints.length || !connector.waypoints.every(isSame)) {
    if (waypoints.length === 0) connector.clearValue('waypoints');
    else connector.waypoints = waypoints;
  }
  if (labelPosition !== null && labelPosition !== connector.textPosition) connector.textPosition = labelPosition;
}

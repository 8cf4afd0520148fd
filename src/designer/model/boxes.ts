import { Canvas } from '../../../layout/canvas.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, multiply, rotation, transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import { roundOff, type Point, type Rect } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { Group } from '../../elements/group.js';
import { withoutConnectors } from './element-lists.js';

/** The oriented box of a selection: a rectangle, and the matrix from its coordinates to the root's. */
export interface SelectionFrame {
  readonly box: Rect;
  readonly matrix: Matrix;
}

/** In fractions of a box. */
export const MIDDLE: Point = { x: 0.5, y: 0.5 };
export const ORIGIN: Point = { x: 0, y: 0 };

/** Brings layout up to date, as the functions here expect it to be. */
export function updateLayout(root: UIElement): void {
  root.toSurface(ORIGIN);
}

/** Whether an element's box is just the box around its children: a group, or a canvas that has no size. */
export function isGroupLike(element: UIElement): boolean {
  if (!(element instanceof Canvas) || element.children.length === 0) return false;
  return element instanceof Group || (element.actualWidth === 0 && element.actualHeight === 0);
}

/** The box that a person sees an element as having, in its own coordinates. */
export function boxOf(element: UIElement): Rect {
  if (!isGroupLike(element)) return element.localBounds;
  const shown = [...element.children].filter((child) => child.visibility === 'visible');
  const shapes = withoutConnectors(shown);
  return boxAround(shapes.length > 0 ? shapes : shown, element);
}

/** The axis-aligned box around an element, in the coordinates of an ancestor. */
export function boundsIn(element: UIElement, root: UIElement): Bounds {
  return Bounds.of(boxOf(element)).transform(transformToAncestor(element, root));
}

/**
 * The axis-aligned box around some elements, in the coordinates of an ancestor or in those that `view` leads to from
 * there.
 */
export function boxAround(elements: readonly UIElement[], root: UIElement, view: Matrix = IDENTITY): Rect {
  const all = new Bounds();
  for (const element of elements) {
    const toRoot = transformToAncestor(element, root);
    all.union(Bounds.of(boxOf(element)).transform(view === IDENTITY ? toRoot : multiply(view, toRoot)));
  }
  return all.toRect();
}

/**
 * The box that handles go around: one element's own, or for several, one that is rotated if they all share a rotation.
 */
export function frameOf(elements: readonly UIElement[], root: UIElement): SelectionFrame | null {
  if (elements.length === 0) return null;
  const first = transformToAncestor(elements[0], root);
  if (elements.length === 1) return { box: boxOf(elements[0]), matrix: first };
  const angle = angleOf(first) % 90;
  const isAlike = (element: UIElement): boolean => isRightAngle(angleOf(transformToAncestor(element, root)) - angle);
  const turn = !isRightAngle(angle) && elements.every(isAlike) ? angle : 0;
  return { box: boxAround(elements, root, rotation(-turn)), matrix: rotation(turn) };
}

/** The point at given fractions of a rectangle. */
export function pointAt({ x, y, width, height }: Rect, fractions: Point): Point {
  return { x: x + fractions.x * width, y: y + fractions.y * height };
}

/** The point at given fractions of a frame, in the root's coordinates. */
export function pointOn(frame: SelectionFrame, fractions: Point): Point {
  return transformPoint(frame.matrix, pointAt(frame.box, fractions));
}

/** The rectangle that has two points as opposite corners. */
export function rectBetween(a: Point, b: Point): Rect {
  return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) };
}

/** Whether a point is in a rectangle or on its edge. */
export function isWithin({ x, y }: Point, rect: Rect): boolean {
  return x >= rect.x && y >= rect.y && x <= rect.x + rect.width && y <= rect.y + rect.height;
}

/** The vector from one point to another. */
export function vectorBetween(from: Point, to: Point): Point {
  return { x: to.x - from.x, y: to.y - from.y };
}

/** Applies a matrix to a vector, ignoring its translation. */
export function transformVector(m: Matrix, { x, y }: Point): Point {
  return { x: m.a * x + m.c * y, y: m.b * x + m.d * y };
}

/** The direction of a vector, in degrees clockwise from the right. */
export function directionOf({ x, y }: Point): number {
  return (Math.atan2(y, x) * 180) / Math.PI;
}

/** The direction that a matrix gives the x axis. */
export function angleOf(m: Matrix): number {
  return directionOf({ x: m.a, y: m.b });
}

/** Whether a matrix only translates, but for floating-point error. */
export function isShift({ a, b, c, d }: Matrix): boolean {
  return Math.abs(a - 1) + Math.abs(b) + Math.abs(c) + Math.abs(d - 1) < 1e-7;
}

/** The same direction, written as an angle above -180 and up to 180. */
export function normalizeAngle(degrees: number): number {
  const angle = roundOff(degrees);
  return roundOff(angle - 360 * Math.ceil((angle - 180) / 360));
}

/** Whether an angle is a whole number of right angles. */
export function isRightAngle(degrees: number): boolean {
  return Math.abs(degrees - Math.round(degrees / 90) * 90) < 1e-6;
}

/** `roundOff`, for a point. */
export function roundOffPoint({ x, y }: Point): Point {
  return { x: roundOff(x), y: roundOff(y) };
}

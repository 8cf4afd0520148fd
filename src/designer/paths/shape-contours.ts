import type { UIElement } from '../../../layout/ui-element.js';
import { geometryOf } from '../../../scene/drawing/path-data.js';
import { matrix, transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { Path } from '../../elements/shapes/path.js';
import { Polygon } from '../../elements/shapes/polygon.js';
import { Polyline } from '../../elements/shapes/polyline.js';
import { ORIGIN, roundOffPoint, updateLayout, vectorBetween } from '../model/boxes.js';
import { placesFreely, shift, snapshotValues } from '../model/placement.js';
import { corner, formatContours, parseContours, transformContours, type Contour } from './contours.js';

/** A shape whose points can be edited. */
export type PointShape = Path | Polygon | Polyline;

/** Whether an element is a path, a polygon or a polyline. */
export function isPointShape(element: unknown): element is PointShape {
  return element instanceof Path || element instanceof Polygon || element instanceof Polyline;
}

const lastRead = new WeakMap<Path, { readonly data: string; readonly contours: readonly Contour[] }>();

/** A shape's outline as it is drawn, in its own coordinates. */
export function readContours(shape: PointShape): readonly Contour[] {
  if (!(shape instanceof Path)) {
    return shape.points.length > 0 ? [{ anchors: shape.points.map(corner), isClosed: shape instanceof Polygon }] : [];
  }
  const { data } = shape;
  if (lastRead.get(shape)?.data !== data) lastRead.set(shape, { data, contours: parseContours(data) });
  const { contours } = lastRead.get(shape)!;
  return shape.stretch === 'none' ? contours : transformContours(contours, stretchOf(shape));
}

/** Gives a shape another outline. Its transforms pivot on its box, which changes, so it is moved to make up for that. */
export function writeContours(shape: PointShape, contours: readonly Contour[], root: UIElement): void {
  const origin = originOf(shape, root);
  if (shape instanceof Path) {
    if (shape.stretch !== 'none') shape.stretch = 'none';
    shape.data = formatContours(contours);
  } else shape.points = contours[0].anchors.map(({ point }) => roundOffPoint(point));
  moveOriginTo(shape, origin, root);
}

/** Returns a function that takes back what `writeContours` does from now on. */
export function snapshotContours(shape: PointShape): () => void {
  if (shape instanceof Path) return snapshotValues(shape, ['x', 'y', 'data', 'stretch']);
  return snapshotValues(shape, ['x', 'y', 'points']);
}

/** Where the origin of an element's own coordinates is in an ancestor's. */
export function originOf(element: UIElement, root: UIElement): Point {
  updateLayout(root);
  return transformPoint(transformToAncestor(element, root), ORIGIN);
}

/** Moves an element so that its origin is at a point of an ancestor, unless a layout places it. */
export function moveOriginTo(element: UIElement, origin: Point, root: UIElement): void {
  if (placesFreely(element.parent)) shift(element, vectorBetween(originOf(element, root), origin), root);
}

/** The matrix that fits a stretched path's data to its box. */
function stretchOf(path: Path): Matrix {
  const { actualWidth, actualHeight } = path;
  const inset = path.stroke !== null && path.scaleStroke ? path.strokeWidth : 0;
  const { x, y, width, height } = geometryOf(path.data).bounds.toRect();
  const fit = (room: number, length: number): number => (length > 0 ? Math.max(0, room - inset) / length : Infinity);
  const scales = [fit(actualWidth, width), fit(actualHeight, height)];
  const [across, down] = scales
    .map((scale) => (path.stretch === 'fill' ? scale : Math.min(...scales)))
    .map((scale) => (Number.isFinite(scale) ? scale : 1));
  const [left, top] = [actualWidth / 2 - (x + width / 2) * across, actualHeight / 2 - (y + height / 2) * down];
  return matrix(across, 0, 0, down, left, top);
}

import { sidesOf } from '../../../layout/thickness.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, invert, linearPart, matrix, meanScale, multiply, rotation } from '../../../scene/geometry/matrix.js';
import { transformPoint, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import { roundOff, type Point, type Rect, type Size } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { Connector } from '../../graph/connector/connector.js';
import { ORIGIN, isShift, pointAt, roundOffPoint } from './boxes.js';
import { carryValue, releaseValue } from './carried-values.js';
import { placesFreely, putValue } from './placement.js';
import { mapPoints, pointsOf, type ConnectorPoints } from './waypoints.js';

/** Where an element is seen, whatever holds it. */
export interface Place {
  /** From its coordinates to the root's. */
  readonly toRoot: Matrix;
  /** From its coordinates to its box in the parent, beneath its other transforms. */
  readonly layout: Matrix;
  /** The size of that box. */
  readonly box: Size;
  /** The point of that box that it turns about. */
  readonly pivot: Point;
  /** For one that keeps its screen size, the point of the root that it is pinned to. */
  readonly pin: Point | null;
  /** The lengths that its panel decided, and a canvas would not. */
  readonly lengths: Partial<Size>;
  readonly points: ConnectorPoints | null;
}

/** Where an element is now. Layout must be up to date. */
export function placeOf(element: UIElement, root: UIElement): Place {
  const { actualWidth: width, actualHeight: height, parent } = element;
  const turn = linearPart(element.layoutTransform ?? IDENTITY);
  const box: Rect = new Bounds().set(0, 0, width, height).transform(turn).toRect();
  const layout = multiply(translation(-box.x, -box.y), turn);
  const [top, , bottom] = sidesOf(element.margin);
  const hasOwnHeight =
    !element.child && !element.layoutTransform && height + top + bottom === element.desiredSize.height;
  const isConnector = element instanceof Connector;
  return {
    toRoot: transformToAncestor(element, root),
    layout,
    box,
    pivot: isConnector
      ? ORIGIN
      : pointAt(Bounds.of(element.localBounds).transform(layout).toRect(), element.transformOrigin),
    pin: element.keepScreenSize ? transformPoint(transformToAncestor(parent!, root), element.bounds) : null,
    lengths: placesFreely(parent) || isConnector ? {} : hasOwnHeight ? { width } : { width, height },
    points: isConnector ? pointsOf(element) : null,
  };
}

/**
 * Sets the position, size and transforms that put an element at a place, as a child of a panel. `intoPanel` leads there
 * from the root. Returns the matrix from the element's old coordinates to its new ones, which differ for a connector.
 */
export function putInPlace(element: UIElement, place: Place, panel: UIElement, intoPanel: Matrix): Matrix {
  const { toRoot, layout, pivot, pin, lengths, points } = place;
  const whole = multiply(multiply(intoPanel, toRoot), invert(layout) ?? IDENTITY);
  if (element instanceof Connector && points) return placeConnector(element, points, whole);
  if (!pin) putTransform(element, whole);
  if (!placesFreely(panel)) {
    for (const name of ['x', 'y'] as const) element.clearValue(name);
    for (const name of ['width', 'height'] as const) releaseValue(element, name);
    return IDENTITY;
  }
  for (const name of ['width', 'height'] as const) {
    const length = lengths[name];
    if (length !== undefined && element[name] === 'auto') carryValue(element, name, length);
  }
  const fixed = transformPoint(whole, pivot);
  const { e, f } = element.transform ?? IDENTITY;
  const corner = pin ? transformPoint(intoPanel, pin) : { x: fixed.x - pivot.x - e, y: fixed.y - pivot.y - f };
  const [top, , , left] = sidesOf(element.margin);
  const { x, y } = roundOffPoint({ x: corner.x - left, y: corner.y - top });
  if (x !== element.x || element.right !== null) element.x = x;
  if (y !== element.y || element.bottom !== null) element.y = y;
  return IDENTITY;
}

/**
 * A connector's shift goes into its points. It keeps a rotation or a scale only if that shows: in the width of its
 * line, the slant of its text, or the axes that its route follows.
 */
function placeConnector(connector: Connector, points: ConnectorPoints, toPanel: Matrix): Matrix {
  const { a, b, c, d } = toPanel;
  const isRigid = Math.abs(meanScale(toPanel) - 1) + Math.abs(Math.hypot(a, b) - 1) + Math.abs(a * c + b * d) < 1e-9;
  const isPlain = connector.route === 'straight' && connector.text === '' && connector.shadow === null;
  // Between ends that overlap, even a straight route loops along the axes.
  const isDirect = connector.points.length === points.waypoints.length + 2;
  const frame = isRigid && isPlain && isDirect ? IDENTITY : linearPart(toPanel);
  putTransform(connector, frame);
  for (const name of ['x', 'y'] as const) putValue(connector, name, 0);
  const { e, f } = connector.transform ?? IDENTITY;
  const [top, , , left] = sidesOf(connector.margin);
  const change = multiply(invert({ ...frame, e: e + left, f: f + top }) ?? IDENTITY, toPanel);
  mapPoints(connector, points, change);
  return change;
}

/** Splits a matrix into scales and a rotation, unless the element's own make it already. A skew goes in `transform`. */
function putTransform(element: UIElement, m: Matrix): void {
  const turned = multiply(rotation(element.rotation), matrix(element.scaleX, 0, 0, element.scaleY));
  const undoOwn = invert(multiply(element.transform ?? IDENTITY, turned));
  if (undoOwn && isShift(multiply(m, undoOwn))) return;
  const isMirrored = m.a * m.d < m.b * m.c;
  const flip = isMirrored && m.a < m.d ? -1 : 1;
  const scaleX = Math.hypot(m.a, m.b) * flip;
  const scaleY = scaleX === 0 ? Math.hypot(m.c, m.d) : (m.a * m.d - m.b * m.c) / scaleX;
  const degrees = (Math.atan2(m.b * flip, m.a * flip) * 180) / Math.PI;
  const undo = invert(multiply(rotation(degrees), matrix(scaleX, 0, 0, scaleY)));
  const skew = undo && multiply(linearPart(m), undo);
  putValue(element, 'rotation', roundOff(degrees));
  putValue(element, 'scaleX', roundOff(scaleX));
  putValue(element, 'scaleY', roundOff(scaleY));
  putValue(element, 'transform', skew && !isShift(skew) ? skew : null);
}

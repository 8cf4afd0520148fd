import { pinOf, pointInBox } from '../scene/coordinates.js';
import { invert, matrix, multiply, rotation, transformPoint, type Matrix } from '../scene/geometry/matrix.js';
import { checkFits } from '../scene/tree/attachment.js';
import { rootOf } from '../scene/tree/root-of.js';
import { sidesOf } from './thickness.js';
import type { UIElement } from './ui-element.js';

/** Differences below this come from rounding in the matrices, and are not kept in properties. */
const NOISE = 1e-9;

/** Moves an element to another parent, and sets its position and transforms so that it stays put on screen. */
export function reparentElement(element: UIElement, panel: UIElement, index: number | undefined): void {
  checkFits(panel, element);
  const previous = element.parent;
  if (previous === panel) return panel.children.move(element, index ?? panel.children.length - 1);

  const root = rootOf(panel);
  const isLaidOut = previous !== null && element._host !== null && root.contains(element);
  const keepInPlace = isLaidOut ? planToStayPut(element, previous, panel) : undefined;
  panel.children._takeOver(element, index ?? panel.children.length);
  keepInPlace?.();
}

function planToStayPut(element: UIElement, previous: UIElement, panel: UIElement): () => void {
  const between = previous.transformTo(panel);
  const layout = element._layoutMatrix();
  const whole = multiply(element.transformTo(panel), (layout && invert(layout)) ?? matrix());
  const origin = pointInBox(element, element.transformOrigin);
  const fixed = transformPoint(whole, origin);
  const corner = element.keepScreenSize
    ? transformPoint(between, pinOf(element))
    : { x: fixed.x - origin.x, y: fixed.y - origin.y };

  const [top, , , left] = sidesOf(element.margin);
  const { _width: width, _height: height, _unclippedWidth: wantedWidth, _unclippedHeight: wantedHeight } = element;
  const isTurned = !element.keepScreenSize && (!isShift(between) || element._placement !== null);
  // A `transform` that is kept goes on adding its own shift.
  const { e: shiftX, f: shiftY } = (!isTurned && !element.keepScreenSize && element.transform) || matrix();
  return () => {
    element.set({ x: roundOff(corner.x - left - shiftX), y: roundOff(corner.y - top - shiftY) });
    if (isTurned) takeTransform(element, whole);
    // A canvas stretches nothing, so a size that came from stretching has to be written down.
    if (!panel.placesByPosition) return;
    if (element.width === 'auto' && width > wantedWidth + NOISE) element.width = width;
    if (element.height === 'auto' && height > wantedHeight + NOISE) element.height = height;
  };
}

/** Splits a matrix into scales and a rotation. Only a skew is left for `transform`. */
function takeTransform(element: UIElement, m: Matrix): void {
  const flip = element.scaleX < 0 ? -1 : 1;
  const scaleX = Math.hypot(m.a, m.b) * flip;
  if (scaleX === 0) return;
  const scaleY = (m.a * m.d - m.b * m.c) / scaleX;
  const degrees = (Math.atan2(m.b * flip, m.a * flip) * 180) / Math.PI;
  const undo = invert(multiply(rotation(degrees), matrix(scaleX, 0, 0, scaleY)));
  const rest = undo && multiply(matrix(m.a, m.b, m.c, m.d), undo);
  element.set({
    scaleX: roundOff(scaleX),
    scaleY: roundOff(scaleY),
    rotation: roundOff(degrees),
    transform: rest && !isShift(rest) ? rest : null,
  });
}

function isShift({ a, b, c, d }: Matrix): boolean {
  return Math.abs(a - 1) + Math.abs(b) + Math.abs(c) + Math.abs(d - 1) < NOISE;
}

function roundOff(value: number): number {
  return Math.abs(value - Math.round(value)) < NOISE ? Math.round(value) + 0 : value;
}

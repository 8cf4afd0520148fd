import type { UIElement } from '../../../layout/ui-element.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, isSameMatrix, matrix, transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { Group } from '../../elements/group.js';

/** What a node has become. Its `x`, `y` and transforms are set last, by `transformPart`. */
export interface Part {
  readonly element: UIElement;
  /** SVG's bounding box, which leaves out strokes and markers, in user space. */
  readonly box: Bounds;
  /** Where the origin of the element's own coordinates is in user space. */
  readonly origin: Point;
  /** The middle of its `localBounds`, about which it turns; `null` for text, where that depends on the font. */
  readonly pivot: Point | null;
}

export const ORIGIN: Point = { x: 0, y: 0 };

/** A group of parts that are already in place in its user space. */
export function groupOf(parts: readonly Part[]): Part {
  const box = new Bounds();
  for (const part of parts) box.union(part.box);
  return { element: new Group({ children: parts.map(({ element }) => element) }), box, origin: ORIGIN, pivot: ORIGIN };
}

/** A group round one part, to hold an effect that the part has no room for. */
export function wrap(part: Part): Part {
  return groupOf([transformPart(part, IDENTITY)]);
}

/** Some parts of one user space as one: a group, unless there is just one. */
export function joinParts(parts: readonly Part[]): Part {
  return parts.length === 1 ? parts[0] : groupOf(parts.map((part) => transformPart(part, IDENTITY)));
}

/** Puts a part in place under a transform, as a position, a rotation and scales where those can say it. */
export function transformPart(part: Part, m: Matrix): Part {
  const isShift = m.a === 1 && m.b === 0 && m.c === 0 && m.d === 1;
  if (!isShift && !part.pivot) return transformPart(wrap(part), m);
  const { element, origin } = part;
  const pivot = isShift ? ORIGIN : part.pivot!;
  const fixed = transformPoint(m, { x: origin.x + pivot.x, y: origin.y + pivot.y });
  const [x, y] = [tidy(fixed.x - pivot.x), tidy(fixed.y - pivot.y)];
  if (x !== 0) element.x = x;
  if (y !== 0) element.y = y;
  if (!isShift) setLinearTransform(element, m);
  return isSameMatrix(m, IDENTITY) ? part : { ...part, box: new Bounds().copy(part.box).transform(m) };
}

function setLinearTransform(element: UIElement, { a, b, c, d }: Matrix): void {
  const length = Math.hypot(a, b);
  const isSkewed = length === 0 || Math.abs(a * c + b * d) > 1e-9 * length * Math.hypot(c, d);
  if (isSkewed) {
    element.transform = matrix(a, b, c, d);
    return;
  }
  const scaleX = b === 0 ? a : length;
  const [rotation, scaleY] = [b === 0 ? 0 : (Math.atan2(b, a) * 180) / Math.PI, (a * d - b * c) / scaleX];
  if (rotation !== 0) element.rotation = tidy(rotation);
  if (tidy(scaleX) !== 1) element.scaleX = tidy(scaleX);
  if (tidy(scaleY) !== 1) element.scaleY = tidy(scaleY);
}

/** Removes floating-point error, so that a person sees 30 and not 29.999999999999996. */
export function tidy(value: number): number {
  return Number.isInteger(value) ? value + 0 : Number(value.toPrecision(12));
}

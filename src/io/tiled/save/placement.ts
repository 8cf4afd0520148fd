import type { UIElement } from '../../../../layout/ui-element.js';
import {
  IDENTITY,
  invert,
  matrix,
  multiply,
  rotation,
  transformPoint,
  translation,
  type Matrix,
} from '../../../../scene/geometry/matrix.js';
import type { Point, Rect, Size } from '../../../../scene/geometry/primitives.js';

/** Removes floating-point error, so that files hold 120 and not 119.99999999999999. */
export function tidy(value: number): number {
  return Math.round(value * 1e6) / 1e6 + 0;
}

/** `tidy`, for a point. */
export function tidyPoint({ x, y }: Point): Point {
  return { x: tidy(x), y: tidy(y) };
}

/** Whether two values of JSON are the same, but for floating-point error. */
export function isClose(one: unknown, other: unknown): boolean {
  if (typeof one === 'number' && typeof other === 'number') return Math.abs(one - other) < 2e-6;
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return one === other;
  const [a, b] = [one, other] as Record<string, unknown>[];
  return Object.keys({ ...a, ...b }).every((key) => isClose(a[key], b[key]));
}

/** From an element's coordinates to those of its canvas. Layout may round a position, so this reads `x` and `y`. */
export function matrixOf(element: UIElement, box: Rect = element.localBounds): Matrix {
  const { x, y, scaleX, scaleY, transform, transformOrigin: origin } = element;
  const own = multiply(transform ?? IDENTITY, multiply(rotation(element.rotation), matrix(scaleX, 0, 0, scaleY)));
  const pivot = { x: box.x + origin.x * box.width, y: box.y + origin.y * box.height };
  return multiply(translation(x + pivot.x, y + pivot.y), multiply(own, translation(-pivot.x, -pivot.y)));
}

/** The angle by which a matrix turns the x axis beyond `basis`. Of the ways to write it, this is nearest to `near`. */
export function angleOf(m: Matrix, basis: Matrix, near: number): number {
  const degrees = ((Math.atan2(m.b, m.a) - Math.atan2(basis.b, basis.a)) * 180) / Math.PI;
  return degrees - 360 * Math.round((degrees - near) / 360);
}

/** A box as Tiled can describe one: mirrored, projected, and then turned. */
export interface PlacedBox extends Size {
  readonly centre: Point;
  readonly degrees: number;
  readonly flipX: boolean;
  readonly flipY: boolean;
  /** Whether it also has a shear, which is left out. */
  readonly isSheared: boolean;
}

/** Takes apart the matrix of a box. A mirrored one can be told two ways, and the angle nearer to `near` is taken. */
export function placeBox(m: Matrix, box: Rect, projection: Matrix, near: number): PlacedBox {
  const mirrors = (m.a * m.d - m.b * m.c) * (projection.a * projection.d - projection.b * projection.c) < 0;
  const flipX = mirrors && Math.abs(angleOf(m, projection, near) - near) > 90;
  const degrees = angleOf(flipX ? multiply(m, matrix(-1)) : m, projection, near);
  const rest = multiply(invert(multiply(rotation(degrees), projection))!, m);
  return {
    centre: transformPoint(m, { x: box.x + box.width / 2, y: box.y + box.height / 2 }),
    width: Math.abs(rest.a) * box.width,
    height: Math.abs(rest.d) * box.height,
    degrees,
    flipX,
    flipY: mirrors && !flipX,
    isSheared: Math.abs(rest.c) * box.height > 0.01,
  };
}

import type { ImageOp } from '../../../scene/drawing/operations.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, invert, matrix, multiply, transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { AlphaMap } from './alpha-map.js';

// A pixel is solid if its alpha is at least the operation's `hitAlpha`. An area is taken into the picture's own pixels,
// where it is still convex, and so covers one span of each row.

/** The sides of the polygon that stands for the circle of a tolerance. */
const CIRCLE_SIDES = 16;

/** Whether a point in an operation's coordinates is within `tolerance` of a solid pixel. */
export function hitsSolidPixel(op: ImageOp, x: number, y: number, tolerance: number): boolean {
  if (!op.hitAlpha) return true;
  const circle = Array.from({ length: tolerance > 0 ? CIRCLE_SIDES : 1 }, (_, i) => {
    const angle = (2 * Math.PI * i) / CIRCLE_SIDES;
    return { x: x + tolerance * Math.cos(angle), y: y + tolerance * Math.sin(angle) };
  });
  return touchesSolidPixel(op, IDENTITY, circle);
}

/** Whether a convex area touches a solid pixel. */
export function touchesSolidPixel(op: ImageOp, toArea: Matrix, area: readonly Point[]): boolean {
  const alphas = op.hitAlpha ? AlphaMap.of(op.content) : null;
  if (!alphas) return true;
  const corners = inPixels(op, toArea, area);
  const { minX, minY, maxX, maxY } = Bounds.of(op.source).roundOut();
  const [top, bottom] = cellsBetween(Math.min(...corners.map(({ y }) => y)), Math.max(...corners.map(({ y }) => y)));
  for (let row = Math.max(minY, top); row < Math.min(maxY, bottom); row++) {
    const [left, right] = cellsBetween(...spanOf(corners, row, row + 1));
    if (alphas.hasSolid(row, Math.max(minX, left), Math.min(maxX, right), op.hitAlpha! * 255)) return true;
  }
  return false;
}

/** Whether there are solid pixels, and a convex area holds the middle of every one. */
export function solidPixelsLieWithin(op: ImageOp, toArea: Matrix, area: readonly Point[]): boolean {
  const alphas = op.hitAlpha ? AlphaMap.of(op.content) : null;
  if (!alphas) return false;
  const corners = inPixels(op, toArea, area);
  const { minX, minY, maxX, maxY } = Bounds.of(op.source).roundOut();
  const least = op.hitAlpha! * 255;
  let hasAny = false;
  for (let row = minY; row < maxY; row++) {
    const [from, to] = spanOf(corners, row + 0.5, row + 0.5);
    const left = Math.min(maxX, Math.max(minX, Math.round(from)));
    const right = Math.min(maxX, Math.max(left, Math.round(to)));
    if (alphas.hasSolid(row, minX, left, least) || alphas.hasSolid(row, right, maxX, least)) return false;
    hasAny ||= alphas.hasSolid(row, left, right, least);
  }
  return hasAny;
}

function inPixels({ x, y, width, height, source }: ImageOp, toArea: Matrix, area: readonly Point[]): Point[] {
  const [across, down] = [width / source.width, height / source.height];
  const back = invert(multiply(toArea, matrix(across, 0, 0, down, x - source.x * across, y - source.y * down)));
  return back ? area.map((corner) => transformPoint(back, corner)) : [];
}

/** The first whole cell that a range enters, and the one after its last. A range of no length is in one cell. */
function cellsBetween(from: number, to: number): [number, number] {
  const first = Math.floor(from);
  return [first, Math.max(first + 1, Math.ceil(to))];
}

/** How far left and right a convex polygon reaches between two heights. The range is inverted if it is not there. */
function spanOf(corners: readonly Point[], top: number, bottom: number): [number, number] {
  let [left, right] = [Infinity, -Infinity];
  const add = (x: number): void => {
    left = Math.min(left, x);
    right = Math.max(right, x);
  };
  for (const [i, to] of corners.entries()) {
    const from = corners.at(i - 1)!;
    if (to.y >= top && to.y <= bottom) add(to.x);
    for (const y of [top, bottom]) {
      if ((from.y - y) * (to.y - y) < 0) add(from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y));
    }
  }
  return [left, right];
}

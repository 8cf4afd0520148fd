import { Bounds } from '../geometry/bounds.js';
import { passesNear, windingAt, type Contour } from '../geometry/contour.js';
import { ConvexArea } from '../geometry/convex-area.js';
import { invert, meanScale, type Matrix } from '../geometry/matrix.js';
import type { Point } from '../geometry/primitives.js';
import { addExtent } from './extent.js';
import type { DrawOp, FillRule, ShapeOp } from './operations.js';
import { fillContours, strokeContours } from './outline.js';
import { shapeOf } from './shape-of.js';
import { encloses, signedDistance } from './signed-distance.js';

// Each `matrix` takes an operation to surface pixels, which points, areas and tolerances are in.

const view = new Bounds();
const extent = new Bounds();

/** Whether an operation paints a point, or anywhere within `tolerance` of it. */
export function hitsPoint(op: DrawOp, matrix: Matrix, x: number, y: number, tolerance: number): boolean {
  if (!hitsShape(shapeOf(op), matrix, x, y, tolerance)) return false;
  if (op.kind !== 'content' || !op.type.hitsPoint) return true;
  const toLocal = invert(matrix);
  if (!toLocal) return false;
  const { a, b, c, d, e, f } = toLocal;
  return op.type.hitsPoint(op, a * x + c * y + e, b * x + d * y + f, tolerance * meanScale(toLocal));
}

function hitsShape(op: ShapeOp, matrix: Matrix, x: number, y: number, tolerance: number): boolean {
  const { a, b, c, d, e, f } = matrix;
  const determinant = a * d - b * c;
  const { fill, pen } = op;
  if (determinant === 0 || (!fill && !pen)) return false;
  if (op.kind === 'path') return hitsContours(op, matrix, x, y, tolerance);

  const localX = (d * (x - e) - c * (y - f)) / determinant;
  const localY = (a * (y - f) - b * (x - e)) / determinant;
  if (fill && encloses(op, localX, localY)) return true;

  // A surface pixel spans between these two local lengths, which are equal unless the transform stretches.
  const even = Math.sqrt((a + d) ** 2 + (b - c) ** 2);
  const odd = Math.sqrt((a - d) ** 2 + (b + c) ** 2);
  const shortest = 2 / (even + odd);
  const longest = 2 / Math.abs(even - odd);
  const distance = signedDistance(op, localX, localY);
  const isBanded = pen !== null && !fill;

  const deepest = isBanded ? pen.width * (pen.scales ? 1 : longest) : Infinity;
  // The cap of a dash may stick out of a bend.
  const overhang = pen?.dash ? pen.width * (pen.scales ? 1 : longest) : 0;
  const slack = tolerance * longest + overhang;
  if (distance > slack || distance < -deepest - slack) return false;

  const shallowest = isBanded ? pen.width * (pen.scales ? 1 : shortest) : Infinity;
  const isSurelyNear = distance <= tolerance * shortest && distance >= -shallowest - tolerance * shortest;
  return (isSurelyNear && !(isBanded && pen.dash)) || hitsContours(op, matrix, x, y, tolerance);
}

/** Whether a point is inside a shape, whatever its paints. */
export function containsPoint(shape: ShapeOp, matrix: Matrix, x: number, y: number): boolean {
  const { a, b, c, d, e, f } = matrix;
  const determinant = a * d - b * c;
  if (determinant === 0) return false;
  if (shape.kind === 'path') return fills(fillContours(shape, matrix, view.set(x, y, x, y)), shape.fillRule, x, y);
  return encloses(shape, (d * (x - e) - c * (y - f)) / determinant, (a * (y - f) - b * (x - e)) / determinant);
}

/** Whether an operation paints any part of a convex polygon. */
export function touchesArea(drawn: DrawOp, matrix: Matrix, area: readonly Point[]): boolean {
  if (!shapeTouches(shapeOf(drawn), matrix, area)) return false;
  return drawn.kind !== 'content' || (drawn.type.touchesArea?.(drawn, matrix, area) ?? true);
}

function shapeTouches(op: ShapeOp, matrix: Matrix, area: readonly Point[]): boolean {
  const convex = new ConvexArea(area);
  if (!paints(op, matrix) || !surfaceExtent(op, matrix).overlaps(convex.bounds)) return false;
  if (holdsBox(convex, extent)) return true;
  const touches = (contours: readonly Contour[], rule: FillRule): boolean =>
    contours.some((contour) => convex.meetsContour(contour)) || fills(contours, rule, area[0].x, area[0].y);
  if (op.fill && touches(fillContours(op, matrix, convex.bounds), fillRuleOf(op))) return true;
  return touches(strokeContours(op, matrix, 1, convex.bounds), 'nonzero');
}

/** Whether all that an operation paints is inside a convex polygon. */
export function liesWithinArea(drawn: DrawOp, matrix: Matrix, area: readonly Point[]): boolean {
  if (shapeLiesWithin(shapeOf(drawn), matrix, area)) return true;
  return drawn.kind === 'content' && (drawn.type.liesWithinArea?.(drawn, matrix, area) ?? false);
}

function shapeLiesWithin(op: ShapeOp, matrix: Matrix, area: readonly Point[]): boolean {
  const convex = new ConvexArea(area);
  if (!paints(op, matrix) || !surfaceExtent(op, matrix).overlaps(convex.bounds)) return false;
  if (holdsBox(convex, extent)) return true;
  const holds = (contour: Contour): boolean => convex.holdsContour(contour);
  if (op.fill && !fillContours(op, matrix, convex.bounds).every(holds)) return false;
  // A solid stroke inside a filled box or ellipse adds nothing to it.
  if (op.fill && op.kind !== 'path' && !op.pen?.dash) return true;
  return strokeContours(op, matrix, 1).every(holds);
}

function hitsContours(op: ShapeOp, matrix: Matrix, x: number, y: number, tolerance: number): boolean {
  view.set(x, y, x, y).inflate(tolerance);
  if (op.fill) {
    const inside = fillContours(op, matrix, view);
    if (fills(inside, fillRuleOf(op), x, y) || passesNear(inside, x, y, tolerance)) return true;
  }
  const outline = strokeContours(op, matrix, 1, view);
  return fills(outline, 'nonzero', x, y) || passesNear(outline, x, y, tolerance);
}

function fills(contours: readonly Contour[], rule: FillRule, x: number, y: number): boolean {
  const winding = windingAt(contours, x, y);
  return rule === 'nonzero' ? winding !== 0 : winding % 2 !== 0;
}

function fillRuleOf(op: ShapeOp): FillRule {
  return op.kind === 'path' ? op.fillRule : 'nonzero';
}

function paints(op: ShapeOp, { a, b, c, d }: Matrix): boolean {
  return (op.fill !== null || op.pen !== null) && a * d !== b * c;
}

function surfaceExtent(op: DrawOp, matrix: Matrix): Bounds {
  const reach = addExtent(op, extent.clear());
  return extent.transform(matrix).inflate(reach);
}

function holdsBox(area: ConvexArea, { minX, minY, maxX, maxY }: Bounds): boolean {
  return area.holds(minX, minY) && area.holds(maxX, minY) && area.holds(maxX, maxY) && area.holds(minX, maxY);
}

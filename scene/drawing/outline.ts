import { Bounds } from '../geometry/bounds.js';
import type { Contour, MutableContour } from '../geometry/contour.js';
import { flattenPath, TOLERANCE } from '../geometry/flatten.js';
import { cullPath } from '../geometry/cull-path.js';
import { invert, type Matrix } from '../geometry/matrix.js';
import { CLOSE, CONIC, LINE, MOVE, transformCommands, type PathCommands } from '../geometry/path-commands.js';
import { strokeOutline, strokeReach, type StrokeShape } from '../geometry/stroke.js';
import { fitCornerRadius } from './corner-radius.js';
import type { BoxOp, EllipseOp, ShapeOp } from './operations.js';

const localView = new Bounds();

/** The edges of an operation's inside, in the matrix's output space. Outside `view` they may be coarse. */
export function fillContours(op: ShapeOp, matrix: Matrix, view?: Bounds): Contour[] {
  return flattenPath(transformCommands(commandsNear(op, matrix, view), matrix), TOLERANCE, view);
}

/**
 * The edges of an operation's stroke, in the matrix's output space, to be filled by the nonzero rule. Outside `view`
 * they may be coarse or missing. `pixelRatio` is the number of output units in a surface pixel.
 */
export function strokeContours(op: ShapeOp, matrix: Matrix, pixelRatio: number, view?: Bounds): Contour[] {
  const { pen } = op;
  const { a, b, c, d } = matrix;
  const determinant = a * d - b * c;
  if (!pen || determinant === 0 || !Number.isFinite(determinant)) return [];

  // A stroke that scales is outlined before the transform, and one that does not, after it.
  let shape: StrokeShape = pen.scales ? pen : magnified(pen, pixelRatio);
  let shift = 0;
  if (op.kind !== 'path') {
    if (shape.width >= spanAcross(op, matrix) / 2 && !pen.dash) return fillContours(op, matrix, view);
    ({ op, shape, shift } = insideStroke(op, shape, matrix));
    if (shift === 0) return [];
  }

  const largestScale = (Math.sqrt((a + d) ** 2 + (b - c) ** 2) + Math.sqrt((a - d) ** 2 + (b + c) ** 2)) / 2;
  // Where dashes fall depends on the length of all that comes before them.
  const reach = strokeReach(shape) * (pen.scales ? largestScale : 1);
  const commands = commandsNear(op, matrix, pen.dash ? undefined : view, reach);
  if (!pen.scales) return strokeOutline(transformCommands(commands, matrix), shape, TOLERANCE, view, shift);

  const within = view && localView.copy(view).transform(invert(matrix)!);
  const contours = strokeOutline(commands, shape, TOLERANCE / largestScale, within, shift);
  for (const contour of contours) transformContour(contour, matrix);
  return contours;
}

/** The stroke inside a box or an ellipse, as a centred stroke on the outline of `op` moved sideways by `shift`. */
export function insideStroke(
  op: BoxOp | EllipseOp,
  given: StrokeShape,
  matrix: Matrix,
): { op: BoxOp | EllipseOp; shape: StrokeShape; shift: number } {
  const across = spanAcross(op, matrix);
  const width = Math.min(given.width, across / 2);
  const isMirrored = !op.pen!.scales && matrix.a * matrix.d < matrix.b * matrix.c;
  if (op.kind === 'box' && given.dash && width > 0) {
    op = roundedAtLeast(op, ((width / 2) * Math.min(op.width, op.height)) / across);
  }
  return { op, shape: { ...given, width, join: 'miter', miterLimit: 10 }, shift: (isMirrored ? -width : width) / 2 };
}

/** An operation's outline, in its own coordinates. It is right where `matrix` puts it within `reach` of `view`. */
export function commandsNear(op: ShapeOp, matrix: Matrix, view: Bounds | undefined, reach = 0): PathCommands {
  return op.kind === 'path' && view ? cullPath(op.geometry._commands, matrix, view, reach) : commandsOf(op);
}

function magnified({ width, cap, join, miterLimit, dash, dashOffset }: StrokeShape, factor: number): StrokeShape {
  const lengths = dash && dash.map((length) => length * factor);
  return { width: width * factor, cap, join, miterLimit, dash: lengths, dashOffset: dashOffset * factor };
}

/** In a corner tighter than half the stroke, the centre line would loop backward and carry dashes out of the box. */
function roundedAtLeast(op: BoxOp, least: number): BoxOp {
  const raise = (radius: number): number => (radius > 0 ? Math.max(radius, least) : 0);
  const { radius } = op;
  if (typeof radius === 'number') return { ...op, radius: raise(radius) };
  const raised = [raise(radius[0]), raise(radius[1]), raise(radius[2]), raise(radius[3])] as const;
  return { ...op, radius: fitCornerRadius(raised, op.width, op.height) };
}

/** The lesser distance between opposite sides of a shape's box, in the units of its pen. */
function spanAcross({ width, height, pen }: BoxOp | EllipseOp, { a, b, c, d }: Matrix): number {
  if (pen!.scales) return Math.min(width, height);
  return Math.abs(a * d - b * c) * Math.min(width / Math.hypot(c, d), height / Math.hypot(a, b));
}

function transformContour({ points }: MutableContour, { a, b, c, d, e, f }: Matrix): void {
  for (let index = 0; index < points.length; index += 2) {
    const x = points[index];
    const y = points[index + 1];
    points[index] = a * x + c * y + e;
    points[index + 1] = b * x + d * y + f;
  }
}

/** Boxes and ellipses run clockwise from where SVG starts them, so that dashes fall in the same places. */
function commandsOf(op: ShapeOp): PathCommands {
  if (op.kind === 'path') return op.geometry._commands;
  const { x: left, y: top } = op;
  const right = left + op.width;
  const bottom = top + op.height;
  const commands: number[] = [];
  const turn = (cornerX: number, cornerY: number, x: number, y: number): void => {
    if (x !== cornerX || y !== cornerY) commands.push(CONIC, Math.SQRT1_2, cornerX, cornerY, x, y);
  };

  if (op.kind === 'ellipse') {
    const centerX = left + op.width / 2;
    const centerY = top + op.height / 2;
    commands.push(MOVE, right, centerY);
    turn(right, bottom, centerX, bottom);
    turn(left, bottom, left, centerY);
    turn(left, top, centerX, top);
    turn(right, top, right, centerY);
  } else {
    const { radius } = op;
    const [topLeft, topRight, bottomRight, bottomLeft] =
      typeof radius === 'number' ? [radius, radius, radius, radius] : radius;
    commands.push(MOVE, left + topLeft, top, LINE, right - topRight, top);
    turn(right, top, right, top + topRight);
    commands.push(LINE, right, bottom - bottomRight);
    turn(right, bottom, right - bottomRight, bottom);
    commands.push(LINE, left + bottomLeft, bottom);
    turn(left, bottom, left, bottom - bottomLeft);
    commands.push(LINE, left, top + topLeft);
    turn(left, top, left + topLeft, top);
  }
  commands.push(CLOSE);
  return commands;
}

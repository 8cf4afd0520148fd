import type { Bounds } from './bounds.js';
import { squaredGap, type MutableContour } from './contour.js';
import { CLOSE, COMMAND_SIZE, CONIC, LINE, MOVE, type PathCommands } from './path-commands.js';

/** How far, in pixels, straight pieces may stray from the curve that they stand for. */
export const TOLERANCE = 0.05;

/** One curve becomes at most 2 to this power pieces. */
const MAX_DEPTH = 16;

/** A piece whose bulge is less than this share of its chord can be measured as an arc. */
const GENTLE_BULGE = 1e-3;

/** A curve on the stack is four control points, each as x·w, y·w, w: a form that holds cubics and conics alike. */
const CURVE_SIZE = 12;
const stack = new Float64Array((MAX_DEPTH + 1) * CURVE_SIZE);
const depths = new Uint8Array(MAX_DEPTH + 1);

/** The control points of the piece being looked at. It is overwritten for each piece. */
export class Piece {
  x0 = NaN;
  y0 = NaN;
  x1 = NaN;
  y1 = NaN;
  x2 = NaN;
  y2 = NaN;
  x3 = NaN;
  y3 = NaN;
}

const piece = new Piece();

/** Receives a path as straight pieces. */
export interface PieceSink {
  move(x: number, y: number): void;
  line(x: number, y: number): void;
  /** A curve of the path begins, perhaps at a corner. */
  beginCurve(): void;
  /** Takes a flat piece of a curve, or returns false to be given its halves, which it may not do if `isFinal`. */
  curve(piece: Piece, isFinal: boolean): boolean;
  close(): void;
}

/** A path as contours within `tolerance` of it. Pieces wholly outside `view` may stray further. */
export function flattenPath(commands: PathCommands, tolerance: number, view?: Bounds): MutableContour[] {
  const sink = new ContourSink();
  walkPath(commands, tolerance, view, sink);
  return sink.contours.filter(({ points, closed }) => closed || points.length > 2);
}

/**
 * Feeds a path to a sink. Curves are halved until flat, so the pieces inside a view are the same whatever the view,
 * and a damaged region matches its surroundings. With `keepsLength`, those outside it are fine enough to be measured.
 */
export function walkPath(
  commands: PathCommands,
  tolerance: number,
  view: Bounds | undefined,
  sink: PieceSink,
  keepsLength = false,
): void {
  for (let at = 0; at < commands.length; at += COMMAND_SIZE[commands[at]]) {
    const verb = commands[at];
    if (verb === MOVE) sink.move(commands[at + 1], commands[at + 2]);
    else if (verb === LINE) sink.line(commands[at + 1], commands[at + 2]);
    else if (verb === CLOSE) sink.close();
    else {
      loadCurve(commands, at);
      sink.beginCurve();
      subdivide(tolerance, view, sink, keepsLength);
    }
  }
}

function loadCurve(commands: PathCommands, at: number): void {
  const isConic = commands[at] === CONIC;
  const pull = 2 * commands[at + 1];
  for (let axis = 0; axis < 2; axis++) {
    const start = commands[at - 2 + axis];
    const end = commands[at + (isConic ? 4 : 5) + axis];
    stack[axis] = start;
    stack[3 + axis] = isConic ? (start + pull * commands[at + 2 + axis]) / 3 : commands[at + 1 + axis];
    stack[6 + axis] = isConic ? (end + pull * commands[at + 2 + axis]) / 3 : commands[at + 3 + axis];
    stack[9 + axis] = end;
  }
  stack[2] = stack[11] = 1;
  stack[5] = stack[8] = isConic ? (1 + pull) / 3 : 1;
  depths[0] = 0;
}

function subdivide(tolerance: number, view: Bounds | undefined, sink: PieceSink, keepsLength: boolean): void {
  // A curve strays at most three quarters as far from its chord as its control points do.
  const limit = (tolerance / 0.75) ** 2;
  let top = 0;
  while (top >= 0) {
    readPiece(top * CURVE_SIZE);
    const isFinal =
      depths[top] === MAX_DEPTH || (view !== undefined && liesOutside(view) && (!keepsLength || isGentle()));
    if ((isFinal || !(squaredBulge() > limit)) && sink.curve(piece, isFinal)) {
      top--;
    } else {
      halve(top * CURVE_SIZE);
      depths[top + 1] = ++depths[top];
      top++;
    }
  }
}

function readPiece(at: number): void {
  piece.x0 = stack[at] / stack[at + 2];
  piece.y0 = stack[at + 1] / stack[at + 2];
  piece.x1 = stack[at + 3] / stack[at + 5];
  piece.y1 = stack[at + 4] / stack[at + 5];
  piece.x2 = stack[at + 6] / stack[at + 8];
  piece.y2 = stack[at + 7] / stack[at + 8];
  piece.x3 = stack[at + 9] / stack[at + 11];
  piece.y3 = stack[at + 10] / stack[at + 11];
}

function liesOutside({ minX, minY, maxX, maxY }: Bounds): boolean {
  const { x0, y0, x1, y1, x2, y2, x3, y3 } = piece;
  return (
    (x0 < minX && x1 < minX && x2 < minX && x3 < minX) ||
    (x0 > maxX && x1 > maxX && x2 > maxX && x3 > maxX) ||
    (y0 < minY && y1 < minY && y2 < minY && y3 < minY) ||
    (y0 > maxY && y1 > maxY && y2 > maxY && y3 > maxY)
  );
}

function isGentle(): boolean {
  return squaredBulge() <= GENTLE_BULGE ** 2 * ((piece.x3 - piece.x0) ** 2 + (piece.y3 - piece.y0) ** 2);
}

function squaredBulge(): number {
  const { x0, y0, x1, y1, x2, y2, x3, y3 } = piece;
  return Math.max(squaredGap(x1 - x0, y1 - y0, x3 - x0, y3 - y0), squaredGap(x2 - x0, y2 - y0, x3 - x0, y3 - y0));
}

/** Leaves the second half of a curve in its place, and puts the first half above it on the stack. */
function halve(at: number): void {
  for (let index = at; index < at + 3; index++) {
    const early = (stack[index] + stack[index + 3]) / 2;
    const middle = (stack[index + 3] + stack[index + 6]) / 2;
    const late = (stack[index + 6] + stack[index + 9]) / 2;
    const above = index + CURVE_SIZE;
    stack[above] = stack[index];
    stack[above + 3] = early;
    stack[above + 6] = (early + middle) / 2;
    stack[index + 3] = (middle + late) / 2;
    stack[index + 6] = late;
    stack[index] = stack[above + 9] = (stack[above + 6] + stack[index + 3]) / 2;
  }
}

class ContourSink implements PieceSink {
  readonly contours: { points: number[]; closed: boolean }[] = [];
  private points: number[] = [];

  move(x: number, y: number): void {
    this.points = [x, y];
    this.contours.push({ points: this.points, closed: false });
  }

  line(x: number, y: number): void {
    this.points.push(x, y);
  }

  beginCurve(): void {
    // A fill has no use for corners.
  }

  curve({ x3, y3 }: Piece): boolean {
    this.points.push(x3, y3);
    return true;
  }

  close(): void {
    this.contours[this.contours.length - 1].closed = true;
  }
}

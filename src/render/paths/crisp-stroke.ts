import type { BoxOp, PathOp, Pen, ShapeOp } from '../../../scene/drawing/operations.js';
import { strokeContours } from '../../../scene/drawing/outline.js';
import type { Bounds } from '../../../scene/geometry/bounds.js';
import type { Contour } from '../../../scene/geometry/contour.js';
import { TOLERANCE } from '../../../scene/geometry/flatten.js';
import { IDENTITY, keepsAxisAligned, meanScale, type Matrix } from '../../../scene/geometry/matrix.js';
import {
  CLOSE,
  COMMAND_SIZE,
  LINE,
  MOVE,
  transformCommands,
  type PathCommands,
} from '../../../scene/geometry/path-commands.js';
import { strokeOutline } from '../../../scene/geometry/stroke.js';
import { snap, snapWidth } from '../snapping.js';

/** Snapping would distort an outline smaller than this many pixels more than it would sharpen it. */
const SMALLEST_SNAPPED = 5;

/** As `strokeContours`, but a stroke made only of horizontal and vertical lines is moved onto whole pixels. */
export function crispStrokeContours(op: ShapeOp, m: Matrix, pixelRatio: number, view: Bounds): Contour[] {
  const pen = op.pen!;
  if (!pen.snaps) return strokeContours(op, m, pixelRatio, view);
  const scale = meanScale(m);
  const isEven = Math.abs(Math.abs(m.a + m.c) - scale) < scale * 1e-9;
  const penScale = pen.scales ? scale : pixelRatio;

  if (op.kind === 'box' && keepsAxisAligned(m) && isEven && m.a > 0 && m.d > 0) {
    if (Math.min(op.width, op.height) * scale >= SMALLEST_SNAPPED) {
      return strokeContours(snapBox(op, m, penScale), IDENTITY, 1, view);
    }
  } else if (
    op.kind === 'path' &&
    keepsAxisAligned(m) &&
    (isEven || !pen.scales) &&
    isRectilinear(op.geometry._commands)
  ) {
    const { minX, minY, maxX, maxY } = op.geometry.bounds;
    if (Math.max(maxX - minX, maxY - minY) * scale >= SMALLEST_SNAPPED) return snapLines(op, m, penScale, view);
  }
  return strokeContours(op, m, pixelRatio, view);
}

function snapBox(op: BoxOp, m: Matrix, penScale: number): BoxOp {
  const x = snap(m.a * op.x + m.e);
  const y = snap(m.d * op.y + m.f);
  const width = snap(m.a * (op.x + op.width) + m.e) - x;
  const height = snap(m.d * (op.y + op.height) + m.f) - y;
  const fit = Math.min(m.a, width / op.width, height / op.height);
  const corners = typeof op.radius === 'number' ? [op.radius, op.radius, op.radius, op.radius] : op.radius;
  const radius = [corners[0] * fit, corners[1] * fit, corners[2] * fit, corners[3] * fit] as const;
  const stretch = (width + height) / ((op.width + op.height) * m.a);
  return { ...op, x, y, width, height, radius, pen: snapPen(op.pen!, penScale, stretch) };
}

function snapLines(op: PathOp, m: Matrix, penScale: number, view: Bounds): Contour[] {
  const pen = op.pen!;
  const exact = transformCommands(op.geometry._commands, m);
  const snapped = Array.from(exact);
  const half = Math.max(snapWidth(pen.width * penScale), 1) / 2;
  for (let at = 0; at < exact.length; at += COMMAND_SIZE[exact[at]]) {
    if (exact[at] === CLOSE) continue;
    const neighbour = pen.cap === 'butt' ? neighbourOfEnd(exact, at) : -1;
    for (let axis = 1; axis <= 2; axis++) {
      // A line's sides go on pixel boundaries, and so does a flat end.
      const inset = neighbour >= 0 && exact[neighbour + axis] !== exact[at + axis] ? 0 : half;
      snapped[at + axis] = snap(exact[at + axis] - inset) + inset;
    }
  }
  const isLoop = exact[exact.length - 1] === CLOSE && pen.dash !== null;
  const stretch = isLoop ? lengthOf(snapped) / lengthOf(exact) : 1;
  return strokeOutline(snapped, snapPen(pen, penScale, stretch || 1), TOLERANCE, view);
}

/** `stretch` keeps dashes that were fitted round a loop fitted, when snapping has changed its length. */
function snapPen(pen: Pen, scale: number, stretch: number): Pen {
  const dash = pen.dash && pen.dash.map((length) => length * scale * stretch);
  const dashOffset = pen.dashOffset * scale * stretch;
  return { ...pen, width: snapWidth(pen.width * scale), dash, dashOffset, scales: true };
}

/** If the point at `at` ends an open run of lines, where the point beside it is; otherwise -1. */
function neighbourOfEnd(commands: PathCommands, at: number): number {
  const step = COMMAND_SIZE[LINE];
  if (commands[at] === LINE) return commands[at + step] === LINE || commands[at + step] === CLOSE ? -1 : at - step;
  let end = at + step;
  while (commands[end] === LINE) end += step;
  return end === at + step || commands[end] === CLOSE ? -1 : at + step;
}

/** Whether a path has only horizontal and vertical lines. */
export function isRectilinear(commands: PathCommands): boolean {
  return everyLine(commands, (across, down) => across === 0 || down === 0);
}

function lengthOf(rectilinear: PathCommands): number {
  let length = 0;
  everyLine(rectilinear, (across, down) => {
    length += Math.abs(across) + Math.abs(down);
    return true;
  });
  return length;
}

/** Whether a path is all straight lines, each of which passes a test. */
function everyLine(commands: PathCommands, test: (across: number, down: number) => boolean): boolean {
  let start = 0;
  let from = 0;
  for (let at = 0; at < commands.length; at += COMMAND_SIZE[commands[at]]) {
    const verb = commands[at];
    const to = verb === CLOSE ? start : at;
    if (verb === MOVE) start = at;
    else if (verb !== LINE && verb !== CLOSE) return false;
    else if (!test(commands[to + 1] - commands[from + 1], commands[to + 2] - commands[from + 2])) return false;
    from = to;
  }
  return true;
}

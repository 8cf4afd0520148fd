import { descend } from '../../../scene/coordinates.js';
import { record, type DrawingContext } from '../../../scene/drawing/drawing-context.js';
import type { DrawOp, ShapeOp } from '../../../scene/drawing/operations.js';
import { fillContours } from '../../../scene/drawing/outline.js';
import { shapeOf } from '../../../scene/drawing/shape-of.js';
import { Flag } from '../../../scene/flags.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Contour } from '../../../scene/geometry/contour.js';
import { IDENTITY, matrix, transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import { cornersOf, type Point, type Rect } from '../../../scene/geometry/primitives.js';
import { childrenAndParts, hasFlag, needsRecording, recordedOps } from '../../../scene/internals.js';
import { operationsOf } from '../../../scene/refresh.js';
import type { Visual } from '../../../scene/visual.js';
import { Group } from '../../elements/group.js';
import { bodyBounds } from '../body-bounds.js';
import { advance } from '../vectors.js';

const EPSILON = 1e-7;

/**
 * The outline of an element, in the space that a matrix leads to: what it draws, or for a group, what its children do.
 */
export class Outline {
  /** The element's box, or a group's content's, in the element's own coordinates. */
  readonly box: Rect;
  /** The axis-aligned box around the outline. */
  readonly bounds = new Bounds();
  readonly #matrix: Matrix;
  readonly #contours: Contour[] = [];

  constructor(element: Visual, toOuter: Matrix) {
    this.#matrix = toOuter;
    const isGroup =
      childrenAndParts(element).length > 0 && element.children.length > 0 && drawingOf(element).length === 0;
    const content = isGroup ? bodyBounds(element, IDENTITY) : null;
    this.box = content && !content.isEmpty ? content.toRect() : element.localBounds;
    this.#trace(element, toOuter);
    if (this.#contours.length === 0) this.#contours.push(this.#frame());
    for (const { points } of this.#contours) {
      for (let i = 0; i < points.length; i += 2) this.bounds.add(points[i], points[i + 1], points[i], points[i + 1]);
    }
  }

  /** The point at given fractions of the box. */
  pointAt(fractions: Point): Point {
    const { x, y, width, height } = this.box;
    return transformPoint(this.#matrix, { x: x + width * fractions.x, y: y + height * fractions.y });
  }

  /** Where a ray leaves the outline for the last time. One that misses it, as in a group's gap, stops at the box. */
  exit(origin: Point, direction: Point): Point {
    const length = lastCrossing(this.#contours, origin, direction) ?? lastCrossing([this.#frame()], origin, direction);
    return advance(origin, direction, length ?? 0);
  }

  #trace(visual: Visual, toOuter: Matrix): void {
    // A connector inside the group may be the very one that asks.
    if (hasFlag(visual, Flag.derived) && toOuter !== this.#matrix) return;
    const ops = drawingOf(visual);
    for (const op of ops) this.#add(shapeOf(op), toOuter);
    // An inner group's background counts as a rectangle under its members would.
    if (ops.length > 0 && !(visual instanceof Group && toOuter !== this.#matrix)) return;
    for (const child of childrenAndParts(visual)) {
      if (!hasFlag(child, Flag.hidden)) this.#trace(child, descend(toOuter, child, 1, matrix()));
    }
  }

  #add(shape: ShapeOp, toOuter: Matrix): void {
    for (const { points, closed } of fillContours(shape, toOuter)) {
      this.#contours.push({ points, closed: closed || shape.fill !== null });
    }
  }

  #frame(): Contour {
    const corners = cornersOf(this.box).map((corner) => transformPoint(this.#matrix, corner));
    return { points: corners.flatMap(({ x, y }) => [x, y]), closed: true };
  }
}

function drawingOf(visual: Visual): readonly DrawOp[] {
  if (!needsRecording(visual)) return recordedOps(visual);
  return operationsOf(record(visual as unknown as { draw(ctx: DrawingContext): void }));
}

/** How many times `direction` it is from `origin` to the furthest edge on the ray, if there is one. */
function lastCrossing(contours: readonly Contour[], origin: Point, direction: Point): number | null {
  let furthest = -Infinity;
  for (const { points, closed } of contours) {
    for (let to = closed ? 0 : 2, from = closed ? points.length - 2 : 0; to < points.length; from = to, to += 2) {
      const edgeX = points[to] - points[from];
      const edgeY = points[to + 1] - points[from + 1];
      const offsetX = points[from] - origin.x;
      const offsetY = points[from + 1] - origin.y;
      const cross = direction.x * edgeY - direction.y * edgeX;
      const fraction = (offsetX * direction.y - offsetY * direction.x) / cross;
      if (!(fraction >= -EPSILON && fraction <= 1 + EPSILON)) continue;
      furthest = Math.max(furthest, (offsetX * edgeY - offsetY * edgeX) / cross);
    }
  }
  return furthest >= -EPSILON ? furthest : null;
}

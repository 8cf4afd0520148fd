import type { BoxOp, EllipseOp, Brush, PathOp, ShapeOp } from '../../../scene/drawing/operations.js';
import { fillContours } from '../../../scene/drawing/outline.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Contour } from '../../../scene/geometry/contour.js';
import { invert, matrix, meanScale, multiply, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import type { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import { strokeReach } from '../../../scene/geometry/stroke.js';
import { crispStrokeContours, isRectilinear } from '../paths/crisp-stroke.js';
import { PlacedBox } from '../shapes/placed-box.js';
import { snap } from '../snapping.js';
import { fillPath } from './canvas-brushes.js';
import type { CanvasStack } from './canvas-stack.js';
import { cssOf } from '../css-color.js';

/** A canvas computes in 32-bit floats. What is longer or further out than this many pixels is cut down in doubles. */
const LONGEST = 2 ** 15;

/** Each outline, measured from the corner of its bounds so that one far from the origin loses no precision. */
const paths = new WeakMap<PathGeometry, Path2D>();

/** Draws shapes with the canvas's own curves and strokes where those are right, and otherwise as polygons. */
export class CanvasShapes {
  pixelRatio = 1;
  readonly #stack: CanvasStack;
  readonly #box = new PlacedBox();

  constructor(stack: CanvasStack) {
    this.#stack = stack;
  }

  /** Where outlines must be exact: in `clipRect`, and as far round it as the blur of a box's shadow reaches. */
  get #view(): Bounds {
    return new Bounds().copy(this.#stack.target.clipRect).inflate(100);
  }

  /** Whole device pixels that hold all that a shape paints. */
  boundsOf(op: ShapeOp, m: Matrix): Bounds {
    if (op.kind !== 'path') return Bounds.of(op).transform(m).inflate(1).roundOut();
    const { pen } = op;
    const reach = pen ? strokeReach(pen) * (pen.scales ? Math.hypot(m.a, m.b, m.c, m.d) : this.pixelRatio) : 0;
    return new Bounds()
      .copy(op.geometry.bounds)
      .transform(m)
      .inflate(reach + 1)
      .roundOut();
  }

  paint(op: ShapeOp, m: Matrix): void {
    if (op.kind === 'path') this.#paintPath(op, m);
    else if (this.#box.place(op, m, this.pixelRatio)) this.#paintBox(op, m);
  }

  pushClip(op: ShapeOp, m: Matrix): void {
    const box = this.#box;
    if (op.kind !== 'path') {
      if (!box.place(op, m, 1)) return this.#stack.pushClip(new Bounds());
      if (box.isAxisAligned && box.maxRadius === 0) {
        return this.#stack.pushClip(new Bounds().set(snap(box.left), snap(box.top), snap(box.right), snap(box.bottom)));
      }
    }
    this.#stack.pushClip(this.boundsOf(op, m), this.#traceInside(op, m));
  }

  #paintBox(op: BoxOp | EllipseOp, m: Matrix): void {
    const stack = this.#stack;
    const { context } = stack.target;
    const { fill, pen } = op;
    const { left, top, right, bottom, strokeX, strokeY, scaleX, scaleY, maxRadius, isAxisAligned, fitsShader } =
      this.#box;
    if (!pen && fill?.kind === 'color' && isAxisAligned && maxRadius === 0) {
      context.fillStyle = cssOf(fill);
      return stack.use().fillRect(left, top, right - left, bottom - top);
    }
    // The inner edge of a thick stroke in a flat ellipse is not an ellipse.
    const flatness = pen?.scales ? op.width / op.height : scaleX / scaleY;
    const innerError = Math.max(strokeX, strokeY) * ((flatness - 1) / (flatness + 1)) ** 2;
    const isRing =
      pen && !pen.dash && fitsShader && (innerError < 0.4 || (op.kind === 'box' && (pen.scales || !maxRadius)));
    if (fill) {
      context.beginPath();
      // A fill that reached the outer edge of an opaque stroke would show in its antialiasing.
      if (isRing && pen.brush.kind === 'color' && pen.brush.a === 1 && strokeX >= 1) this.#addBox(0.5);
      else this.#traceInside(op, m);
      this.#fill(op, fill, op, m);
    }
    if (isRing) {
      context.beginPath();
      this.#addBox(0);
      this.#addBox(1);
      this.#fill(op, pen.brush, op, m, 'evenodd');
    } else if (pen) {
      this.#fillStroke(op, pen.brush, op, m);
    }
  }

  #paintPath(op: PathOp, m: Matrix): void {
    const stack = this.#stack;
    const { fill, pen, geometry } = op;
    const box = geometry.bounds.toRect();
    const fromCorner = multiply(m, translation(box.x, box.y));
    const isSmall = (box.width + box.height) * Math.hypot(m.a, m.b, m.c, m.d) < LONGEST;
    if (isSmall && fill?.kind === 'color') {
      const context = stack.use(fromCorner);
      context.fillStyle = cssOf(fill);
      context.fill(pathOf(geometry), op.fillRule);
    } else if (fill) {
      this.#fill(op, fill, box, m, this.#traceInside(op, m));
    }
    if (!pen) return;

    const scale = meanScale(m);
    const keepsAngles = Math.hypot(m.a, m.b, m.c, m.d) < scale * 1.415;
    if (isSmall && pen.brush.kind === 'color' && !pen.dash && keepsAngles && !isRectilinear(geometry._commands)) {
      const context = stack.use(fromCorner);
      context.strokeStyle = cssOf(pen.brush);
      context.lineWidth = pen.scales ? pen.width : (pen.width * this.pixelRatio) / scale;
      context.lineCap = pen.cap;
      context.lineJoin = pen.join;
      // WebKitGTK cuts mitres at 4 until the limit is changed from the default of 10.
      context.miterLimit = pen.miterLimit + 1e-4;
      context.stroke(pathOf(geometry));
    } else {
      // A horizontal or vertical line has no box for a gradient to speak of, so its stroke's width stands in.
      const widened = Bounds.of(box).inflate(box.width ? 0 : pen.width / 2, box.height ? 0 : pen.width / 2);
      this.#fillStroke(op, pen.brush, widened.toRect(), m);
    }
  }

  #fillStroke(op: ShapeOp, brush: Brush, box: Rect, m: Matrix): void {
    this.#trace(crispStrokeContours(op, m, this.pixelRatio, this.#view));
    this.#fill(op, brush, box, m);
  }

  #fill(op: ShapeOp, brush: Brush, box: Rect, m: Matrix, rule?: CanvasFillRule): void {
    const { clipRect } = this.#stack.target;
    const area = brush.kind === 'color' ? clipRect : this.boundsOf(op, m).intersect(clipRect);
    fillPath(this.#stack, brush, box, m, area, rule);
  }

  /** Makes the inside of a shape the current path, and returns its fill rule. A box must have been placed. */
  #traceInside(op: ShapeOp, m: Matrix): CanvasFillRule {
    this.#stack.target.context.beginPath();
    if (op.kind !== 'path' && this.#box.fitsShader) this.#addBox(0);
    else this.#trace(fillContours(op, m, this.#view));
    return op.kind === 'path' ? op.fillRule : 'nonzero';
  }

  /** Adds the placed box to the current path, inset by a share of its stroke. */
  #addBox(share: number): void {
    const box = this.#box;
    const insetX = box.strokeX * share;
    const insetY = box.strokeY * share;
    const halfWidth = box.halfWidth - insetX;
    const halfHeight = box.halfHeight - insetY;
    const axes = invert(matrix(box.normalXx, box.normalYx, box.normalXy, box.normalYy));
    if (!(axes && halfWidth > 0 && halfHeight > 0)) return;
    const cornerOf = (radius: number): DOMPointInit => ({
      x: Math.max(0, radius * box.scaleX - insetX),
      y: Math.max(0, radius * box.scaleY - insetY),
    });
    // A canvas reads a number much faster than a list of points.
    const isEven = box.hasOneRadius && box.isEvenlyScaled && insetX === insetY;
    const radii = isEven ? cornerOf(box.maxRadius).x : Array.from(box.radii, cornerOf);
    this.#stack
      .use({ ...axes, e: (box.left + box.right) / 2, f: (box.top + box.bottom) / 2 })
      .roundRect(-halfWidth, -halfHeight, 2 * halfWidth, 2 * halfHeight, radii);
  }

  #trace(contours: readonly Contour[]): void {
    const context = this.#stack.use();
    context.beginPath();
    for (let { points } of contours) {
      for (const side of [LONGEST, -LONGEST]) points = cutAt(cutAt(points, 0, side), 1, side);
      context.moveTo(points[0], points[1]);
      for (let at = 2; at < points.length; at += 2) context.lineTo(points[at], points[at + 1]);
    }
  }
}

function pathOf(geometry: PathGeometry): Path2D {
  let path = paths.get(geometry);
  if (!path) {
    const { x, y } = geometry.bounds.toRect();
    paths.set(geometry, (path = new Path2D(geometry.transformed(translation(-x, -y)).toString())));
  }
  return path;
}

/** The part of a polygon that lies on the origin's side of `limit`, along x (0) or y (1). */
function cutAt(points: ArrayLike<number>, axis: number, limit: number): number[] {
  const kept: number[] = [];
  for (let to = 0, from = points.length - 2; to < points.length; from = to, to += 2) {
    const before = points[from + axis] / limit - 1;
    const after = points[to + axis] / limit - 1;
    if (before > 0 !== after > 0) {
      for (const i of [0, 1]) kept.push((points[to + i] * before - points[from + i] * after) / (before - after));
    }
    if (after <= 0) kept.push(points[to], points[to + 1]);
  }
  return kept;
}

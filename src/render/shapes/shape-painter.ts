import type { BoxOp, BrushType, EllipseOp, Brush, ResolvedShadow, ShapeOp } from '../../../scene/drawing/operations.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { matrix, multiply, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Color } from '../../../scene/paint/color.js';
import type { Gradient } from '../../../scene/paint/gradient.js';
import { paintBox, paintBoxShadow } from './box-painter.js';
import { brushBoxOf, GradientPainter } from './gradient-painter.js';
import { suitsCentreLine } from '../paths/centre-line.js';
import { deviceBounds, OutlinePainter } from '../paths/outline-painter.js';
import { PlacedBox } from './placed-box.js';
import type { QuadBatch } from '../batch/quad-batch.js';
import { Feature } from '../batch/quad.js';
import { Detail } from '../batch/detail.js';
import type { BrushPainter } from '../brush-type.js';
import type { PainterCache } from '../content-type.js';
import { ThinStrokePainter } from '../paths/thin-stroke-painter.js';

/** How far, in pixels, the shader's inner edge of a stroke may stray before the stroke is rasterized instead. */
const STROKE_TOLERANCE = 0.2;

/** The blur that antialiasing amounts to. A shadow that is sharper is drawn as a plain shape. */
const PIXEL_DEVIATION = 0.3;

/** Turns shapes into quads: by the shader's distance functions where those are right, and otherwise by rasterizing. */
export class ShapePainter {
  pixelRatio = 1;
  readonly gradients: GradientPainter;
  private readonly box = new PlacedBox();
  private readonly outlines: OutlinePainter;
  private readonly thinStrokes: ThinStrokePainter;
  private readonly offset = matrix();
  private readonly shifted = matrix();

  constructor(
    private readonly batch: QuadBatch,
    private readonly brushes: PainterCache<BrushType, BrushPainter>,
  ) {
    this.gradients = new GradientPainter(batch);
    this.outlines = new OutlinePainter(batch);
    this.thinStrokes = new ThinStrokePainter(batch);
  }

  /** No quad may be waiting in the batch. */
  beginFrame(pixelRatio: number): void {
    this.pixelRatio = pixelRatio;
    this.outlines.beginFrame();
  }

  paint(op: ShapeOp, m: Matrix, opacity: number): void {
    const { batch, box } = this;
    const fill = visible(op.fill);
    const stroke = op.pen === null ? null : visible(op.pen.brush);
    if (fill === null && stroke === null) return;

    if (op.kind !== 'path') {
      if (
        !box.place(op, m, this.pixelRatio) ||
        !batch.shows(box.left - 1, box.top - 1, box.right + 1, box.bottom + 1)
      ) {
        return;
      }
      if (this.shaderDraws(op)) {
        batch.begin(opacity);
        if (fill !== null) this.setFill(fill, op, m);
        if (stroke !== null && stroke.kind !== 'custom') this.setStroke(stroke, op, m);
        return paintBox(batch, box, fill !== null);
      }
    }
    if (fill !== null) {
      batch.begin(opacity);
      this.setFill(fill, op, m);
      if (stroke?.kind === 'color' && this.sharesQuads(op, m)) {
        this.setStroke(stroke, op, m);
        return this.outlines.paint(op, 'both', m, this.pixelRatio);
      }
      this.coverInside(op, m);
    }
    if (stroke !== null) {
      batch.begin(opacity);
      this.setFill(stroke, op, m);
      const isOpaque = opacity === 1 && stroke.kind === 'color' && stroke.a === 1;
      if (isOpaque && op.kind === 'path' && this.thinStrokes.paint(op, m, this.pixelRatio)) return;
      this.outlines.paint(op, 'stroke', m, this.pixelRatio);
    }
  }

  /** Whether the stroke is painted over the fill by separate quads, so that fading the two together takes a layer. */
  paintsTwice(op: ShapeOp, m: Matrix): boolean {
    if (op.pen === null || visible(op.fill) === null || visible(op.pen.brush) === null) return false;
    if (op.kind === 'path') return !this.sharesQuads(op, m);
    return this.box.place(op, m, this.pixelRatio) && !this.shaderDraws(op);
  }

  boundsOf(op: ShapeOp, m: Matrix): Bounds {
    return deviceBounds(op, m, this.pixelRatio, new Bounds());
  }

  /** Covers the inside of a shape with the batch's quad, whose fill is already set. */
  coverInside(op: ShapeOp, m: Matrix): void {
    const box = this.box;
    if (op.kind !== 'path') {
      if (!box.place(op, m, this.pixelRatio)) return;
      box.strokeX = box.strokeY = 0;
      if (box.fitsShader) return paintBox(this.batch, box, true);
    }
    this.outlines.paint(op, 'fill', m, this.pixelRatio);
  }

  paintShadow(op: BoxOp | EllipseOp, shadow: ResolvedShadow, m: Matrix, opacity: number): void {
    const { batch, box, offset } = this;
    offset.e = shadow.offsetX;
    offset.f = shadow.offsetY;
    const shifted = multiply(m, offset, this.shifted);
    if (!box.place(op, shifted, this.pixelRatio)) return;
    box.strokeX = box.strokeY = 0;

    // A unit along each of the shape's axes, in pixels across its sides.
    const deviationX = (shadow.blur / 2) * (box.normalXx * m.a + box.normalXy * m.b);
    const deviationY = (shadow.blur / 2) * (box.normalYx * m.c + box.normalYy * m.d);
    batch.begin(opacity).setFill(shadow.color);
    if (Math.max(deviationX, deviationY) < PIXEL_DEVIATION) this.coverInside(op, shifted);
    else paintBoxShadow(batch, box, Math.max(deviationX, PIXEL_DEVIATION), Math.max(deviationY, PIXEL_DEVIATION));
  }

  /** Whether a shape's fill and stroke are rasterized together. */
  private sharesQuads(op: ShapeOp, m: Matrix): boolean {
    return op.pen?.brush.kind === 'color' && !needsOwnQuads(op.fill) && suitsCentreLine(op, m, this.pixelRatio);
  }

  /** Whether the shader can draw the placed shape, stroke and all. */
  private shaderDraws(op: BoxOp | EllipseOp): boolean {
    const { box } = this;
    const { pen } = op;
    if (!box.fitsShader) return false;
    if (pen === null) return true;
    if (pen.dash !== null || needsOwnQuads(pen.brush) || needsOwnQuads(op.fill)) return false;
    if (box.maxRadius === 0 || (pen.scales && op.kind === 'box')) return true;

    // The shader's inner edge is a smaller ellipse. The true one keeps its distance, and is not quite an ellipse.
    const across = pen.scales ? op.width : box.scaleX;
    const down = pen.scales ? op.height : box.scaleY;
    const flatness = 1 - (across + down) / Math.sqrt(2 * (across * across + down * down));
    const skew = pen.scales ? 0 : Math.abs(box.normalXx * box.normalYx + box.normalXy * box.normalYy);
    return Math.max(box.strokeX, box.strokeY) * (flatness + skew) < STROKE_TOLERANCE;
  }

  /** Gives the batch's quad a fill. Any brush but a colour is laid over the box of `op`. */
  setFill(brush: Brush, op: ShapeOp, m: Matrix): void {
    if (brush.kind === 'color') return this.batch.quad.setFill(brush);
    if (brush.kind === 'custom') {
      const area = this.boundsOf(op, m).intersect(this.batch.scope.view);
      return this.brushes.get(brush.type).setFill(brush, brushBoxOf(op), m, area);
    }
    this.batch.quad.features |= Feature.FILL_GRADIENT;
    this.gradients.describe(Detail.FILL_GRADIENT, brush, op, m);
  }

  private setStroke(brush: Color | Gradient, op: ShapeOp, m: Matrix): void {
    if (brush.kind === 'color') return this.batch.quad.setStroke(brush);
    this.batch.quad.features |= Feature.STROKE_GRADIENT;
    this.gradients.describe(Detail.STROKE_GRADIENT, brush, op, m);
  }
}

/** Whether a brush can only be the fill of a quad that has no stroke. */
function needsOwnQuads(brush: Brush | null): boolean {
  return brush !== null && brush.kind !== 'color' && (brush.kind === 'custom' || brush._geometry.isExtended);
}

/** `'transparent'` is common on shapes that exist only to be hit. */
function visible(brush: Brush | null): Brush | null {
  return brush !== null && brush.kind === 'color' && brush.a === 0 ? null : brush;
}

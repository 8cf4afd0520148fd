import type { BoxOp, EdgeOffsets, EllipseOp } from '../../../scene/drawing/operations.js';
import type { Matrix } from '../../../scene/geometry/matrix.js';
import { snap, snapWidth, THINNEST_SNAPPED } from '../snapping.js';

/**
 * Axis-aligned edges further out than this are pulled in, so that a box's centre and size are exact in 32-bit floats.
 */
const FARTHEST_EDGE = 2 ** 20;

/** The longest curve or slanted side, in pixels, that 32-bit floats still place to a small part of a pixel. */
const LONGEST_CURVE = 2 ** 14;

/** A box smaller than this both ways is not snapped: snapping a field of them would draw a moiré of uneven sizes. */
const MIN_SNAPPED_PLAIN = 1.9;
const MIN_SNAPPED_DETAILED = 5;

/** The same for a box whose stroke has begun to fade, which must be zoomed far out. */
const MIN_SNAPPED_DISTANT = 16;

/**
 * A box or an ellipse in device pixels. Its own axes are the unit normals of its sides, so that lengths along them are
 * distances on the screen under any transform. An ellipse is a box that is all corners. Written over for every shape.
 */
export class PlacedBox {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  normalXx = 1;
  normalXy = 0;
  normalYx = 0;
  normalYy = 1;
  halfWidth = 0;
  halfHeight = 0;
  strokeX = 0;
  strokeY = 0;
  /** Clockwise from the top left. Times `scaleX` and `scaleY`, they are each corner's two radii in pixels. */
  readonly radii = new Float64Array(4);
  maxRadius = 0;
  hasOneRadius = true;
  scaleX = 1;
  scaleY = 1;
  isAxisAligned = true;
  isEllipse = false;

  get isEvenlyScaled(): boolean {
    return Math.abs(this.scaleX - this.scaleY) * this.maxRadius < 0.01;
  }

  /** Whether the shader's floats are precise enough for it. */
  get fitsShader(): boolean {
    const curve = Math.max(this.maxRadius * Math.max(this.scaleX, this.scaleY), this.strokeX, this.strokeY);
    return curve < LONGEST_CURVE && (this.isAxisAligned || Math.max(this.halfWidth, this.halfHeight) < LONGEST_CURVE);
  }

  /** Returns false if the shape has no area. */
  place(op: BoxOp | EllipseOp, m: Matrix, pixelRatio: number): boolean {
    const { a, b, c, d } = m;
    const { width, height, pen } = op;
    const det = a * d - b * c;
    if (!(Math.abs(det) * width * height > 0)) return false;

    this.setAxes(m, det);
    const x = a * op.x + c * op.y + m.e;
    const y = b * op.x + d * op.y + m.f;
    this.left = x + Math.min(0, a * width) + Math.min(0, c * height);
    this.top = y + Math.min(0, b * width) + Math.min(0, d * height);
    this.right = x + Math.max(0, a * width) + Math.max(0, c * height);
    this.bottom = y + Math.max(0, b * width) + Math.max(0, d * height);
    this.halfWidth = (width * this.scaleX) / 2;
    this.halfHeight = (height * this.scaleY) / 2;
    this.strokeX = pen === null ? 0 : pen.width * (pen.scales ? this.scaleX : pixelRatio);
    this.strokeY = pen === null ? 0 : pen.width * (pen.scales ? this.scaleY : pixelRatio);

    this.isEllipse = op.kind === 'ellipse';
    if (op.kind === 'ellipse') {
      this.setRadius(1);
      this.scaleX = this.halfWidth;
      this.scaleY = this.halfHeight;
    } else {
      if (typeof op.radius === 'number') this.setRadius(op.radius);
      else this.setRadii(op.radius);
      if (op.offsets && a > 0 && d > 0 && this.isAxisAligned) this.snapWithFrame(op.offsets);
      if (this.isAxisAligned && op.snaps !== false) this.snapToPixels();
    }
    return true;
  }

  private setAxes({ a, b, c, d }: Matrix, det: number): void {
    if (b === 0 && c === 0) {
      this.isAxisAligned = true;
      this.scaleX = Math.abs(a);
      this.scaleY = Math.abs(d);
      this.normalXx = a > 0 ? 1 : -1;
      this.normalYy = d > 0 ? 1 : -1;
      this.normalXy = this.normalYx = 0;
      return;
    }
    const alongX = Math.sqrt(a * a + b * b) * Math.sign(det);
    const alongY = Math.sqrt(c * c + d * d) * Math.sign(det);
    this.isAxisAligned = a === 0 && d === 0;
    this.scaleX = det / alongY;
    this.scaleY = det / alongX;
    this.normalXx = d / alongY;
    this.normalXy = -c / alongY;
    this.normalYx = -b / alongX;
    this.normalYy = a / alongX;
  }

  private setRadius(radius: number): void {
    const radii = this.radii;
    radii[0] = radii[1] = radii[2] = radii[3] = radius;
    this.maxRadius = radius;
    this.hasOneRadius = true;
  }

  private setRadii(radii: readonly number[]): void {
    this.radii.set(radii);
    this.maxRadius = Math.max(radii[0], radii[1], radii[2], radii[3]);
    this.hasOneRadius = this.maxRadius === Math.min(radii[0], radii[1], radii[2], radii[3]);
  }

  private snapWithFrame([top, right, bottom, left]: EdgeOffsets): void {
    this.top = snapPast(this.top, top * this.scaleY);
    this.right = snapPast(this.right, right * this.scaleX);
    this.bottom = snapPast(this.bottom, bottom * this.scaleY);
    this.left = snapPast(this.left, left * this.scaleX);
  }

  private snapToPixels(): void {
    const width = this.right - this.left;
    const height = this.bottom - this.top;
    const isDistant = this.strokeX > 0 && this.strokeX < THINNEST_SNAPPED;
    const minWhenNear = this.maxRadius > 0 || this.strokeX > 0 ? MIN_SNAPPED_DETAILED : MIN_SNAPPED_PLAIN;
    const minSnapped = isDistant ? MIN_SNAPPED_DISTANT : minWhenNear;
    // A whole number of pixels is no accident of zooming: someone asked for a dot.
    if (width < minSnapped && height < minSnapped && !(isWhole(width) && isWhole(height))) return;

    if (width >= THINNEST_SNAPPED) {
      this.left = Math.max(snap(this.left), -FARTHEST_EDGE);
      this.right = Math.max(Math.min(snap(this.right), FARTHEST_EDGE), this.left + 1);
    }
    if (height >= THINNEST_SNAPPED) {
      this.top = Math.max(snap(this.top), -FARTHEST_EDGE);
      this.bottom = Math.max(Math.min(snap(this.bottom), FARTHEST_EDGE), this.top + 1);
    }
    this.strokeX = snapWidth(this.strokeX);
    this.strokeY = snapWidth(this.strokeY);

    const rotated = this.normalXx === 0;
    this.halfWidth = (rotated ? this.bottom - this.top : this.right - this.left) / 2;
    this.halfHeight = (rotated ? this.right - this.left : this.bottom - this.top) / 2;
    if (this.maxRadius > 0) this.fitRadii();
  }

  /** Snapping may have left a side too short for its two corners. */
  private fitRadii(): void {
    const radii = this.radii;
    const across = Math.max(radii[0] + radii[1], radii[2] + radii[3]) * this.scaleX;
    const down = Math.max(radii[0] + radii[3], radii[1] + radii[2]) * this.scaleY;
    const fit = Math.min(1, (2 * this.halfWidth) / across, (2 * this.halfHeight) / down);
    this.scaleX *= fit;
    this.scaleY *= fit;
  }
}

/** Snaps the line that an edge lies `offset` past, and keeps the edge a stroke's width from it. */
function snapPast(edge: number, offset: number): number {
  return snap(edge - offset) + Math.sign(offset) * snapWidth(Math.abs(offset));
}

function isWhole(length: number): boolean {
  return length > 0.5 && Math.abs(length - Math.round(length)) < 1e-6;
}

import { Bounds } from '../../../scene/geometry/bounds.js';
import type { PlacedBox } from './placed-box.js';
import { WORTH_A_HOLE, type QuadBatch } from '../batch/quad-batch.js';
import { Feature } from '../batch/quad.js';
import { BLUR_REACH } from '../shaders/coverage-shader.js';
import { Detail } from '../batch/detail.js';

/** An inside with this many pixels gets a solid quad of its own, or none at all when there is no fill. */
const LARGE_INSIDE = 10_000;

/** A tall slanted shape is covered by bands of this height, which follow it more closely than one rectangle. */
const BAND_HEIGHT = 32;

/** The radius that a blur gives a square corner, in standard deviations. */
const BLUR_ROUNDING = 1.8;

/** An ellipse with a radius under this many pixels may cover less of a pixel than its distance suggests. */
const SMALL_RADIUS = 3;

const inside = new Bounds();

/** Covers a box or an ellipse with the batch's quad, whose paints are already set. */
export function paintBox(batch: QuadBatch, box: PlacedBox, filled: boolean): void {
  const quad = batch.quad;
  const { left, top, right, bottom, strokeX, strokeY } = box;
  const isSolid = (right - left) * (bottom - top) > WORTH_A_HOLE && box.isAxisAligned && quad.hasOpaqueFill;
  if (isSolid) {
    const { minX, minY, maxX, maxY } = insideOf(box, 0);
    batch.occlude(minX, minY, maxX, maxY);
  }
  if (box.isAxisAligned && box.hasOneRadius && box.isEvenlyScaled && strokeX === strokeY) {
    const onPixels = isOnPixels(box);
    const plain = onPixels && box.maxRadius === 0 && strokeX === 0;
    quad.setCoverage(plain ? 0 : onPixels ? Feature.BOX : Feature.BOX | Feature.FINE);
    quad.setShape(left, top, right, bottom);
    quad.setEdge(box.maxRadius * box.scaleX, strokeX);
    if (plain && isSolid && batch.clearAhead(left, top, right, bottom)) return;
    if (plain) return batch.add(left, top, right, bottom);
  } else if (isSimpleEllipse(box)) {
    const isSmall = Math.min(box.halfWidth, box.halfHeight) < SMALL_RADIUS;
    quad.setCoverage(isSmall ? Feature.ELLIPSE | Feature.FINE : Feature.ELLIPSE);
    quad.setShape(left, top, right, bottom);
    quad.setEdge(0, strokeX);
  } else {
    quad.setCoverage(Feature.SHAPE);
    quad.setEdge(strokeX, strokeY);
    describeShape(batch, box, 1, 1);
  }
  if (!box.isAxisAligned) return coverSlanted(batch, box, 1, 1);
  if (!isSolid || !clearInside(batch, box)) coverAxisAligned(batch, box, 0, filled);
}

/** Covers the blur of a box or an ellipse. The deviations are in pixels along the box's own axes. */
export function paintBoxShadow(batch: QuadBatch, box: PlacedBox, deviationX: number, deviationY: number): void {
  // A blur rounds corners. So long as the box is wide enough, it is much like a rounder box with soft edges.
  const radius = Math.hypot(box.maxRadius * box.scaleX, BLUR_ROUNDING * deviationX);
  const half = Math.min(box.halfWidth, box.halfHeight);
  const isEven = box.isAxisAligned && box.hasOneRadius && box.isEvenlyScaled && deviationX === deviationY;
  if (isEven && half >= 2 * deviationX && half >= 0.95 * radius) {
    batch.quad.setCoverage(Feature.SOFT_BOX);
    batch.quad.setShape(box.left, box.top, box.right, box.bottom);
    batch.quad.setEdge(Math.min(radius, half), 1 / deviationX);
    // The blur's tail is under 35/16 of the fourth power of what is left of its reach. Half a level changes no pixel.
    const unseen = Math.min(1, (16 / 35 / (2 * 255 * batch.quad.fillAlpha)) ** 0.25);
    return coverAxisAligned(batch, box, deviationX * BLUR_REACH * (1 - unseen), true, deviationX * BLUR_REACH);
  }
  batch.quad.setCoverage(Feature.SHADOW);
  describeShape(batch, box, deviationX, deviationY);
  if (box.isAxisAligned) coverAxisAligned(batch, box, Math.max(deviationX, deviationY) * BLUR_REACH, true);
  else coverSlanted(batch, box, deviationX * BLUR_REACH, deviationY * BLUR_REACH);
}

/** The shader's distance is right only near the edge, so the stroke must be thin beside the tightest bend. */
function isSimpleEllipse({ isEllipse, isAxisAligned, strokeX, strokeY, halfWidth, halfHeight }: PlacedBox): boolean {
  if (!isEllipse || !isAxisAligned || strokeX !== strokeY) return false;
  const tightest = Math.min(halfWidth, halfHeight) ** 2 / Math.max(halfWidth, halfHeight);
  return strokeX <= tightest / 3;
}

function isOnPixels({ left, top, right, bottom }: PlacedBox): boolean {
  return Number.isInteger(left) && Number.isInteger(top) && Number.isInteger(right) && Number.isInteger(bottom);
}

/** Hands the shader a shape, measured in units of the given numbers of pixels. */
function describeShape(batch: QuadBatch, box: PlacedBox, unitX: number, unitY: number): void {
  const { radii, normalXx, normalXy, normalYx, normalYy } = box;
  const x = box.scaleX / unitX;
  const y = box.scaleY / unitY;
  const centreX = (box.left + box.right) / 2;
  const centreY = (box.top + box.bottom) / 2;
  batch.quad.setShape(centreX, centreY, box.halfWidth / unitX, box.halfHeight / unitY);
  batch.setDetail(Detail.AXES, normalXx / unitX, normalXy / unitX, normalYx / unitY, normalYy / unitY);
  batch.setDetail(Detail.RADII_X, radii[0] * x, radii[1] * x, radii[2] * x, radii[3] * x);
  batch.setDetail(Detail.RADII_Y, radii[0] * y, radii[1] * y, radii[2] * y, radii[3] * y);
}

/** How far the corners reach into a box: an arc cuts in by 1 - √½ of its radius. */
function cornerCut({ maxRadius, scaleX, scaleY }: PlacedBox): number {
  return 0.3 * maxRadius * Math.max(scaleX, scaleY);
}

/** The whole pixels of an axis-aligned box that its antialiased edge, and a stroke of some width, leave alone. */
function insideOf(box: PlacedBox, stroke: number): Bounds {
  const rim = cornerCut(box) + stroke + (box.maxRadius > 0 ? 0.5 : 0);
  const { left, top, right, bottom } = box;
  return inside.set(Math.ceil(left + rim), Math.ceil(top + rim), Math.floor(right - rim), Math.floor(bottom - rim));
}

/** Has the inside of an opaque box cleared to its colour, and covers the rim. Returns false if that does not pay. */
function clearInside(batch: QuadBatch, box: PlacedBox): boolean {
  const { minX, minY, maxX, maxY } = insideOf(box, Math.max(box.strokeX, box.strokeY));
  if (!batch.clearAhead(minX, minY, maxX, maxY)) return false;
  const left = Math.floor(box.left);
  const right = Math.ceil(box.right);
  batch.add(left, Math.floor(box.top), right, minY);
  batch.add(left, minY, minX, maxY);
  batch.add(maxX, minY, right, maxY);
  batch.add(left, maxY, right, Math.ceil(box.bottom));
  return true;
}

/** A blur shows `blur` pixels outside the box, and reaches `inward` pixels into it. */
function coverAxisAligned(batch: QuadBatch, box: PlacedBox, blur: number, filled: boolean, inward = blur): void {
  const left = Math.floor(box.left - blur);
  const top = Math.floor(box.top - blur);
  const right = Math.ceil(box.right + blur);
  const bottom = Math.ceil(box.bottom + blur);
  if ((right - left) * (bottom - top) < LARGE_INSIDE) return batch.add(left, top, right, bottom);

  const rim = Math.ceil(cornerCut(box) + Math.max(box.strokeX, box.strokeY) + blur + inward) + 2;
  const width = right - left - 2 * rim;
  if (width <= 0 || width * (bottom - top - 2 * rim) < LARGE_INSIDE) return batch.add(left, top, right, bottom);

  batch.add(left, top, right, top + rim);
  batch.add(left, top + rim, left + rim, bottom - rim);
  batch.add(right - rim, top + rim, right, bottom - rim);
  batch.add(left, bottom - rim, right, bottom);
  if (!filled) return;
  batch.quad.setCoverage(0);
  batch.add(left + rim, top + rim, right - rim, bottom - rim);
}

/** The margins are how far the paint reaches beyond each pair of sides. */
function coverSlanted(batch: QuadBatch, box: PlacedBox, marginX: number, marginY: number): void {
  const { normalXx, normalXy, normalYx, normalYy } = box;
  const centreX = (box.left + box.right) / 2;
  const centreY = (box.top + box.bottom) / 2;
  const halfWidth = box.halfWidth + marginX;
  const halfHeight = box.halfHeight + marginY;
  const det = Math.abs(normalXx * normalYy - normalXy * normalYx);
  const reachX = (halfWidth * Math.abs(normalYy) + halfHeight * Math.abs(normalXy)) / det;
  const reachY = (halfWidth * Math.abs(normalYx) + halfHeight * Math.abs(normalXx)) / det;
  const view = batch.scope.view;
  const top = Math.max(Math.floor(centreY - reachY), view.minY);
  const bottom = Math.min(Math.ceil(centreY + reachY), view.maxY);
  if (reachY < BAND_HEIGHT) return batch.add(Math.floor(centreX - reachX), top, Math.ceil(centreX + reachX), bottom);

  for (let y = top; y < bottom; y += BAND_HEIGHT) {
    const middle = y + BAND_HEIGHT / 2 - centreY;
    const left = Math.max(
      -reachX,
      bandEdge(normalXx, normalXy, halfWidth, middle, -1),
      bandEdge(normalYx, normalYy, halfHeight, middle, -1),
    );
    const right = Math.min(
      reachX,
      bandEdge(normalXx, normalXy, halfWidth, middle, 1),
      bandEdge(normalYx, normalYy, halfHeight, middle, 1),
    );
    batch.add(Math.floor(centreX + left), y, Math.ceil(centreX + right), Math.min(y + BAND_HEIGHT, bottom));
  }
}

/** How far left (-1) or right (1) the strip between two parallel sides goes within a band. */
function bandEdge(normalX: number, normalY: number, half: number, middle: number, side: number): number {
  if (Math.abs(normalX) < 1e-9) return side * Infinity;
  const spread = (half + (Math.abs(normalY) * BAND_HEIGHT) / 2) / Math.abs(normalX);
  return (-normalY * middle) / normalX + side * spread;
}

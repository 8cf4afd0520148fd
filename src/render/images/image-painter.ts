import type { ImageOp } from '../../../scene/drawing/operations.js';
import { shapeOf } from '../../../scene/drawing/shape-of.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { keepsAxisAligned, matrix, type Matrix } from '../../../scene/geometry/matrix.js';
import { Detail } from '../batch/detail.js';
import { Feature, WHITE } from '../batch/quad.js';
import type { ContentPainter, GpuTools } from '../content-type.js';
import { snap } from '../snapping.js';
import { coverRotated } from './cover-rotated.js';
import { ImageStore } from './image-store.js';

/**
 * A rotated picture wider or taller than this is covered in bands, as any box is, which still fit it closely when they
 * are clipped.
 */
const LARGEST_ROTATED_SPRITE = 256;

/** Draws pictures: most as sprites, and the rest as boxes, with the corners and edges of any other box. */
export class ImagePainter implements ContentPainter<ImageOp> {
  private readonly store: ImageStore;
  /** The device pixels round the picture being drawn. */
  private readonly box = new Bounds();
  /** From the device's pixels to the picture's, and then to texels. */
  private readonly back = matrix();

  constructor(private readonly tools: GpuTools) {
    this.store = new ImageStore(tools);
  }

  paint(op: ImageOp, m: Matrix, opacity: number): void {
    const { box, back, store } = this;
    const { batch } = this.tools;
    box.set(op.x, op.y, op.x + op.width, op.y + op.height).transform(m);
    if (!batch.shows(box.minX - 1, box.minY - 1, box.maxX + 1, box.maxY + 1) || !this.invert(op, m)) return;
    const shown = op.content._drawOn ? this.drawInPlace(op, m) : op;
    if (!shown) return;
    if (shown.content._isMoving) shown.content._willShow?.();

    // The scale is taken before snapping, so that equal tiles all read the same texture and share a draw call.
    const copy = store.find(shown, back);
    if (!copy) return;
    const isAxisAligned = keepsAxisAligned(m);
    if (isAxisAligned) this.snapToPixels(shown === op);
    back.a *= copy.scaleX;
    back.b *= copy.scaleY;
    back.c *= copy.scaleX;
    back.d *= copy.scaleY;
    back.e = back.e * copy.scaleX + copy.x;
    back.f = back.f * copy.scaleY + copy.y;

    const quad = batch.begin(opacity);
    batch.image = copy.texture;
    const { minX, minY, maxX, maxY } = copy.texels;
    const isSquare = typeof op.radius === 'number' ? op.radius === 0 : Math.max(...op.radius) === 0;
    const isSprite =
      isSquare && copy.level === 0 && (isAxisAligned || (copy.isExact && shown === op && this.suitsSprite()));
    if (isSprite) {
      quad.features = isAxisAligned ? Feature.SPRITE : Feature.SPRITE | Feature.FINE;
      quad.setShape(back.a, back.b, back.c, back.d);
      quad.setEdge(back.e, back.f);
      quad.setTexels(minX, minY, maxX, maxY, copy.isNearest);
      if (op.tint) quad.setTint(op.tint);
    } else {
      const isCropped = copy.level > 0 && (maxX - minX < copy.texture.width || maxY - minY < copy.texture.height);
      quad.features = isCropped ? Feature.IMAGE | Feature.CROPPED : Feature.IMAGE;
      quad.setFill(op.tint ?? WHITE);
      batch.setDetail(Detail.IMAGE, back.a, back.b, back.c, back.d);
      batch.setDetail(Detail.IMAGE + 1, back.e, back.f, copy.level, copy.isNearest ? 1 : 0);
      batch.setDetail(Detail.IMAGE + 2, minX + 0.5, minY + 0.5, maxX - 0.5, maxY - 0.5);
    }

    if (isSquare && isAxisAligned) batch.add(box.minX, box.minY, box.maxX, box.maxY);
    else if (isSprite) coverRotated(batch, op, m);
    else this.tools.shapes.coverInside(shapeOf(op), m);
  }

  endFrame(): void {
    this.store.trim();
  }

  destroy(): void {
    this.store.destroy();
  }

  /** Sets `back`. Returns false if the picture has no area. */
  private invert({ x, y, width, height, source }: ImageOp, { a, b, c, d, e, f }: Matrix): boolean {
    const { back } = this;
    const determinant = a * d - b * c;
    const across = source.width / (width * determinant);
    const down = source.height / (height * determinant);
    const left = a * x + c * y + e;
    const top = b * x + d * y + f;
    back.a = d * across;
    back.b = -b * down;
    back.c = -c * across;
    back.d = a * down;
    back.e = source.x - back.a * left - back.c * top;
    back.f = source.y - back.b * left - back.d * top;
    return across * down > 0 && Number.isFinite(back.e + back.f);
  }

  /** It is asked for all of its box that is in view, and not for a region, so that it draws once in a frame. */
  private drawInPlace(op: ImageOp, m: Matrix): ImageOp | null {
    const { batch } = this.tools;
    const area = new Bounds().copy(this.box).roundOut().intersect(batch.scope.view);
    if (!(area.maxX > area.minX && area.maxY > area.minY)) return null;
    // A live picture asks for its next frame by being drawn, and its one texture may still be needed as it is.
    batch.provisionalQuads++;
    if (batch.scope.target) batch.submit();
    const { content, x, y } = op.content._drawOn!(area, m);
    Object.assign(this.back, matrix(1, 0, 0, 1, -x, -y));
    return { ...op, content, source: { x: 0, y: 0, width: content.width, height: content.height } };
  }

  /**
   * Takes each edge of `box` to the nearest pixel boundary, however small it is, so that tiles meet with no seam. One
   * that would vanish gets the pixel under its middle. The picture may follow its box, and so stay sharp.
   */
  private snapToPixels(movesPicture: boolean): void {
    const { box, back } = this;
    const { minX, minY, maxX, maxY } = box;
    box.set(snap(minX), snap(minY), snap(maxX), snap(maxY));
    if (box.minX === box.maxX) box.maxX = (box.minX = Math.floor((minX + maxX) / 2)) + 1;
    if (box.minY === box.maxY) box.maxY = (box.minY = Math.floor((minY + maxY) / 2)) + 1;
    if (!movesPicture) return;

    const fitX = (maxX - minX) / (box.maxX - box.minX);
    const fitY = (maxY - minY) / (box.maxY - box.minY);
    const shiftX = minX - box.minX * fitX;
    const shiftY = minY - box.minY * fitY;
    back.e += back.a * shiftX + back.c * shiftY;
    back.f += back.b * shiftX + back.d * shiftY;
    back.a *= fitX;
    back.b *= fitX;
    back.c *= fitY;
    back.d *= fitY;
  }

  /** Whether a rotated picture is small, not much skewed, and at least a pixel thick, as a sprite's edges assume. */
  private suitsSprite(): boolean {
    const { minX, minY, maxX, maxY } = this.box;
    if (maxX - minX > LARGEST_ROTATED_SPRITE || maxY - minY > LARGEST_ROTATED_SPRITE) return false;
    const { a, b, c, d } = this.back;
    const { texels } = this.store.copy;
    const across = a * a + c * c;
    const down = b * b + d * d;
    const isThick = across <= (texels.maxX - texels.minX) ** 2 && down <= (texels.maxY - texels.minY) ** 2;
    return isThick && (a * b + c * d) ** 2 < (across * down) / 4;
  }
}

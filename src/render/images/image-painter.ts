import type { ImageContent, ImageOp } from '../../../scene/drawing/operations.js';
import { shapeOf } from '../../../scene/drawing/shape-of.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { invert, keepsUpright, matrix, multiply, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import type { ContentPainter, PaintTools } from '../content-painters.js';
import { ImageStore } from './image-store.js';
import { Feature, WHITE } from '../batch/quad.js';
import { snap } from '../snapping.js';
import { Detail } from '../batch/detail.js';

/** The pixels to read, and the way back to them from the device's. */
interface Placement extends Pick<ImageOp, 'content' | 'source'> {
  readonly back: Matrix;
}

/** Fills boxes with pictures, so that their corners and edges are those of any other box. */
export class ImagePainter implements ContentPainter<ImageOp> {
  private readonly store: ImageStore;
  private readonly box = new Bounds();

  /** `beforeShowing` is told of each picture that is about to be seen. */
  constructor(
    private readonly tools: PaintTools,
    private readonly beforeShowing: (content: ImageContent) => void,
  ) {
    this.store = new ImageStore(tools);
  }

  paint(op: ImageOp, m: Matrix, opacity: number): void {
    const { batch, shapes } = this.tools;
    const { minX, minY, maxX, maxY } = this.box.set(op.x, op.y, op.x + op.width, op.y + op.height).transform(m);
    if (!batch.shows(minX - 1, minY - 1, maxX + 1, maxY + 1)) return;
    const placement = op.content._drawOn ? this.drawInPlace(op, m) : this.place(op, m);
    if (!placement) return;
    const { content, source, back } = placement;

    this.beforeShowing(content);
    const shrinks = [Math.hypot(back.a, back.b), Math.hypot(back.c, back.d)];
    const isHard = op.sampling === 'nearest' && Math.min(...shrinks) <= 1.001;
    const copy = this.store.find(content, isHard ? 1 : Math.min(...shrinks), isHard ? 1 : Math.max(...shrinks));
    if (!copy) return;

    const { x, y, scaleX, scaleY } = copy;
    const left = x + source.x * scaleX;
    const top = y + source.y * scaleY;
    const right = left + source.width * scaleX;
    const bottom = top + source.height * scaleY;
    // Reading stops at the middle of the outermost texels, so that nothing bleeds in from a neighbouring sprite.
    const insetX = Math.min(0.5, (right - left) / 2);
    const insetY = Math.min(0.5, (bottom - top) / 2);

    batch.begin(opacity).setFill(WHITE);
    batch.image = copy.texture;
    batch.quad.features = Feature.IMAGE;
    batch.setDetail(Detail.IMAGE, back.a * scaleX, back.b * scaleY, back.c * scaleX, back.d * scaleY);
    batch.setDetail(Detail.IMAGE + 1, x + back.e * scaleX, y + back.f * scaleY, copy.level, isHard ? 1 : 0);
    batch.setDetail(Detail.IMAGE + 2, left + insetX, top + insetY, right - insetX, bottom - insetY);
    shapes.coverInside(shapeOf(op), m);
  }

  endFrame(): void {
    this.store.trim();
  }

  destroy(): void {
    this.store.destroy();
  }

  private place(op: ImageOp, m: Matrix): Placement | null {
    const back = invert(this.toDevice(op, m));
    return back && { content: op.content, source: op.source, back };
  }

  /** It is asked for all of its box that is in view, and not for a region, so that it draws once in a frame. */
  private drawInPlace(op: ImageOp, m: Matrix): Placement | null {
    const area = this.box.roundOut().intersect(this.tools.batch.scope.view);
    if (!(area.maxX > area.minX && area.maxY > area.minY) || !invert(m)) return null;
    // A live picture asks for its next frame by being drawn, and its one texture may still be needed as it is.
    this.tools.batch.drafts++;
    if (this.tools.batch.scope.target) this.tools.batch.submit();
    const { content, x, y } = op.content._drawOn!(area, m);
    return { content, source: { x: 0, y: 0, width: content.width, height: content.height }, back: translation(-x, -y) };
  }

  /** From the picture's pixels to the device's. An upright picture follows its box onto the grid, and so stays sharp. */
  private toDevice({ x, y, width, height, source }: ImageOp, m: Matrix): Matrix {
    const across = width / source.width;
    const down = height / source.height;
    const exact = multiply(m, matrix(across, 0, 0, down, x - source.x * across, y - source.y * down));
    if (!keepsUpright(m)) return exact;
    const { minX, minY, maxX, maxY } = this.box;
    const fitX = Math.max(1, snap(maxX) - snap(minX)) / (maxX - minX);
    const fitY = Math.max(1, snap(maxY) - snap(minY)) / (maxY - minY);
    return multiply(matrix(fitX, 0, 0, fitY, snap(minX) - minX * fitX, snap(minY) - minY * fitY), exact);
  }
}

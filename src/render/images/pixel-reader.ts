import type { ImageContent } from '../../../scene/drawing/operations.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import type { Pixels } from './average-pixels.js';
import { hasArea } from './draw-scaled.js';

const PAGE = 256;

/** Reads parts of pictures. The browser is asked for a square page at a time, which is far quicker than for each part. */
export class PixelReader {
  private readonly context = new OffscreenCanvas(PAGE, PAGE).getContext('2d', { willReadFrequently: true })!;
  private readonly pages = new Map<ImageContent, Int32Array[]>();
  private buffer = new Int32Array(0);

  /** The pixels of a rectangle. They last until the next call. */
  read(content: ImageContent, { x, y, width, height }: Rect): Pixels {
    if (this.buffer.length < width * height) this.buffer = new Int32Array(width * height);
    const { buffer } = this;
    for (let top = y - (y % PAGE); top < y + height; top += PAGE) {
      for (let left = x - (x % PAGE); left < x + width; left += PAGE) {
        const page = this.pageAt(content, left, top);
        const first = Math.max(x, left);
        const count = Math.min(x + width, left + PAGE) - first;
        for (let row = Math.max(y, top); row < Math.min(y + height, top + PAGE); row++) {
          const from = (row - top) * PAGE + first - left;
          const to = (row - y) * width + first - x;
          for (let i = 0; i < count; i++) buffer[to + i] = page[from + i];
        }
      }
    }
    return { data: new Uint8ClampedArray(buffer.buffer), width, height };
  }

  /** Frees the pages. Call it before any picture can have changed. */
  forget(): void {
    this.pages.clear();
  }

  private pageAt(content: ImageContent, left: number, top: number): Int32Array {
    let pages = this.pages.get(content);
    if (!pages) this.pages.set(content, (pages = []));
    return (pages[(top * Math.ceil(content.width / PAGE) + left) / PAGE] ??= this.readPage(content, left, top));
  }

  private readPage({ _pixels: pixels, width, height }: ImageContent, left: number, top: number): Int32Array {
    const { context } = this;
    context.clearRect(0, 0, PAGE, PAGE);
    const source = pixels as CanvasImageSource;
    if (hasArea(source)) context.drawImage(source, -left, -top, width, height);
    return new Int32Array(context.getImageData(0, 0, PAGE, PAGE).data.buffer);
  }
}

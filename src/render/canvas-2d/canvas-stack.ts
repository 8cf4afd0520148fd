import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, type Matrix } from '../../../scene/geometry/matrix.js';

/** Layers come in multiples of this size, so that groups of nearly one size can use the same one. */
const LAYER_STEP = 64;

/** The most pixels of layers that are kept from one frame to the next. */
const MAX_SPARE_PIXELS = 16 << 20;

/** The context of the canvas, or of a layer. */
export type Context2D = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** A canvas whose corner is at the device pixel `x`, `y`. */
interface Target {
  readonly context: Context2D;
  /** The window whose web fonts it knows. */
  readonly view: object | null;
  x: number;
  y: number;
  /** The device pixels in which drawing can still show. */
  readonly clipRect: Bounds;
}

/** Where drawing goes: the canvas under the open clips, or the latest open layer. Layers are pooled. */
export class CanvasStack {
  target: Target;
  /** What ends each open clip and layer. */
  readonly #closers: (() => void)[] = [];
  /** The most recently used first. */
  #spares: Pick<Target, 'context' | 'view'>[] = [];

  constructor(context: CanvasRenderingContext2D) {
    const clipRect = new Bounds().set(0, 0, Infinity, Infinity);
    this.target = { context, view: context.canvas.ownerDocument.defaultView, x: 0, y: 0, clipRect };
  }

  /** The current context, set to draw through a matrix that leads to device pixels. */
  use({ a, b, c, d, e, f }: Matrix = IDENTITY): Context2D {
    const { context, x, y } = this.target;
    context.setTransform(a, b, c, d, e - x, f - y);
    return context;
  }

  /** Clips to whole pixels, or to the context's current path, which lies within them. */
  pushClip(bounds: Bounds, pathRule?: CanvasFillRule): void {
    const outer = this.target;
    const context = this.use();
    const clipRect = new Bounds().copy(bounds).intersect(outer.clipRect);
    if (!pathRule) {
      const { x, y, width, height } = clipRect.toRect();
      context.beginPath();
      context.rect(x, y, width, height);
    }
    context.save();
    context.clip(pathRule);
    this.target = { ...outer, clipRect };
    this.#closers.push(() => {
      context.restore();
      this.target = outer;
    });
  }

  /** Sends what follows to a layer over whole pixels. `prepare` sets up the context that `pop` draws the layer on. */
  pushLayer(clipRect: Bounds, prepare: (context: Context2D) => void, view: object = window): void {
    const outer = this.target;
    const { x, y, width, height } = clipRect.toRect();
    const context = this.#borrow(width, height, view);
    this.target = { context, view, x, y, clipRect };
    this.#closers.push(() => {
      this.target = outer;
      this.use().save();
      outer.context.globalAlpha = 1;
      outer.context.imageSmoothingEnabled = true;
      prepare(outer.context);
      if (width * height > 0) outer.context.drawImage(context.canvas, 0, 0, width, height, x, y, width, height);
      outer.context.restore();
      this.#spares.unshift({ context, view });
    });
  }

  pop(): void {
    const close = this.#closers.pop();
    if (!close) throw new Error('Renderer: pop() has no clip, opacity or shadow to end. Call it once for each push.');
    close();
  }

  popAll(): void {
    while (this.#closers.length > 0) this.pop();
  }

  /** Drops the layers that have been unused for longest, until the rest fit in so many pixels. */
  trim(pixels = MAX_SPARE_PIXELS): void {
    this.#spares = this.#spares.filter(({ context: { canvas } }) => (pixels -= canvas.width * canvas.height) >= 0);
  }

  /** A browser may copy all of a canvas to draw a part of it, so a layer is never much larger than was asked. */
  #borrow(width: number, height: number, view: object): Context2D {
    const [across, down] = [width, height].map((length) => LAYER_STEP * Math.ceil(length / LAYER_STEP || 1));
    const index = this.#spares.findIndex(
      ({ context: { canvas }, view: owner }) =>
        owner === view &&
        canvas.width >= across &&
        canvas.height >= down &&
        canvas.width * canvas.height <= 4 * across * down,
    );
    if (index < 0) return new (view as typeof globalThis).OffscreenCanvas(across, down).getContext('2d')!;
    const [{ context }] = this.#spares.splice(index, 1);
    context.resetTransform();
    context.globalCompositeOperation = 'source-over';
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    return context;
  }
}

import type { DrawOp, ShapeOp } from '../../../scene/drawing/operations.js';
import type { BlendMode } from '../../../scene/effects/blending.js';
import type { ColorFunction } from '../../../scene/effects/filter.js';
import type { MaskMode } from '../../../scene/effects/mask.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Matrix } from '../../../scene/geometry/matrix.js';
import type { Renderer } from '../../stage/renderer.js';
import { cssOf } from '../css-color.js';
import type { CanvasStack, Context2D } from '../canvas-2d/canvas-stack.js';
import type { Compositor, PictureStore, PixelBlur, StoredPicture } from './compositor.js';
import { GroupPainter } from './group-painter.js';

/** The most pixels of stored pictures. */
const MAX_KEPT = 2 ** 24;

/** A picture that has not been used for this many frames is freed. */
const FRAMES_KEPT = 600;

/** Effects in Canvas 2D, by its own filters and blend modes. */
export class CanvasEffects implements Compositor, PictureStore {
  readonly painter: GroupPainter;
  readonly store = this;
  readonly view: Bounds;
  readonly #renderer: Renderer;
  readonly #stack: CanvasStack;
  /** The stored pictures, from the one that has been unused for longest. */
  readonly #kept = new Map<StoredPicture, { readonly pixels: number; readonly lastUse: number; free(): void }>();
  #keptPixels = 0;
  #frame = 0;

  /** `view` is the renderer's own box, which its painters trim content to. */
  constructor(renderer: Renderer, stack: CanvasStack, view: Bounds) {
    this.#renderer = renderer;
    this.#stack = stack;
    this.view = view;
    this.painter = new GroupPainter(renderer, this);
  }

  blend(mode: BlendMode, opacity: number, area: Bounds, paint: () => void): void {
    this.#stack.pushLayer(this.#shown(area), (outer) => {
      outer.globalAlpha = opacity;
      if (mode !== 'normal') outer.globalCompositeOperation = operationOf(mode);
    });
    paint();
    this.#stack.pop();
  }

  blendDirectly(mode: BlendMode, op: DrawOp | null, paint: () => void): boolean {
    // Text and pictures may be drawn in several overlapping steps.
    if (op?.kind === 'content') return false;
    const { context } = this.#stack.target;
    context.globalCompositeOperation = operationOf(mode);
    paint();
    context.globalCompositeOperation = 'source-over';
    return true;
  }

  clipThrough(shape: ShapeOp, m: Matrix, paint: () => void): void {
    this.#renderer.pushClip(shape, m);
    paint();
    this.#renderer.pop();
  }

  mask(mode: MaskMode, wanted: Bounds, paint: () => void, paintMask: () => void): void {
    const stack = this.#stack;
    const area = this.#shown(wanted);
    if (!area.hasArea) return;
    stack.pushLayer(area, () => {});
    paint();
    stack.pushLayer(area, (outer) => (outer.globalCompositeOperation = 'destination-in'));
    paintMask();
    if (mode === 'luminance') luminanceToAlpha(stack.target.context, area);
    stack.pop();
    stack.pop();
  }

  recolor(functions: readonly ColorFunction[], area: Bounds, paint: () => void): void {
    const css = functions.map(({ name, amount }) => `${name}(${amount}${name === 'hue-rotate' ? 'deg' : ''})`);
    this.#layer(area, paint, (outer) => (outer.filter = css.join(' ')));
  }

  blur({ deviation, shadow, keepsSource }: PixelBlur, _area: Bounds, source: Bounds, paint: () => void): void {
    if (shadow && keepsSource) {
      const css = `drop-shadow(${shadow.x}px ${shadow.y}px ${deviation}px ${cssOf(shadow.color)})`;
      return this.#layer(source, paint, (outer) => (outer.filter = css));
    }
    const paintTinted = (): void => {
      paint();
      if (!shadow) return;
      const { x, y, width, height } = source.toRect();
      const context = this.#stack.use();
      Object.assign(context, { globalAlpha: 1, globalCompositeOperation: 'source-in', fillStyle: cssOf(shadow.color) });
      context.fillRect(x, y, width, height);
    };
    this.#layer(source, paintTinted, (outer) => {
      outer.filter = `blur(${deviation}px)`;
      if (shadow) outer.translate(shadow.x, shadow.y);
    });
  }

  resample({ a, b, c, d, e, f }: Matrix, _area: Bounds, source: Bounds, paint: () => void): void {
    this.#layer(source, paint, (outer) => outer.transform(a, b, c, d, e, f));
  }

  record(area: Bounds, paint: () => void, former?: StoredPicture): StoredPicture | null {
    if (former) this.#free(former);
    for (const [other, { lastUse }] of this.#kept) {
      if (this.#keptPixels + area.area <= MAX_KEPT || lastUse === this.#frame) break;
      this.#free(other);
    }
    if (this.#keptPixels + area.area > MAX_KEPT) return null;

    const stack = this.#stack;
    const outer = stack.target;
    const { x, y, width, height } = area.toRect();
    const canvas = new OffscreenCanvas(width, height);
    stack.target = { context: canvas.getContext('2d')!, view: window, x, y, clipRect: area };
    try {
      paint();
    } finally {
      stack.target = outer;
    }

    const kept = this.#kept;
    const free = (): void => void (canvas.width = canvas.height = 0);
    const touch = (): void => {
      kept.delete(picture);
      kept.set(picture, { pixels: width * height, lastUse: this.#frame, free });
    };
    const picture: StoredPicture = {
      get isUsable() {
        return kept.has(picture);
      },
      draw(shift, opacity) {
        touch();
        const context = stack.use();
        context.globalAlpha = opacity;
        context.drawImage(canvas, x + shift.x, y + shift.y);
      },
    };
    this.#keptPixels += width * height;
    touch();
    return picture;
  }

  endFrame(): void {
    this.painter.endFrame();
    this.#frame++;
    for (const [picture, { lastUse }] of this.#kept) {
      if (lastUse >= this.#frame - FRAMES_KEPT) break;
      this.#free(picture);
    }
  }

  #free(picture: StoredPicture): void {
    const entry = this.#kept.get(picture);
    entry?.free();
    this.#keptPixels -= entry?.pixels ?? 0;
    this.#kept.delete(picture);
  }

  #shown(area: Bounds): Bounds {
    return new Bounds().copy(area).intersect(this.#stack.target.clipRect);
  }

  /** Draws a filter's input, which may lie off the canvas, on a layer. */
  #layer(area: Bounds, paint: () => void, prepare: (outer: Context2D) => void): void {
    const view = new Bounds().copy(this.view);
    this.#stack.pushLayer(area, prepare);
    this.view.copy(area);
    paint();
    this.view.copy(view);
    this.#stack.pop();
  }
}

function operationOf(mode: BlendMode): GlobalCompositeOperation {
  return mode === 'plus-lighter' ? 'lighter' : mode === 'normal' ? 'source-over' : mode;
}

/** Canvas 2D has no operation for this. */
function luminanceToAlpha(context: Context2D, area: Bounds): void {
  const { width, height } = area.toRect();
  const image = context.getImageData(0, 0, width, height);
  const { data } = image;
  for (let i = 0; i < data.length; i += 4) {
    data[i + 3] *= (0.2125 * data[i] + 0.7154 * data[i + 1] + 0.0721 * data[i + 2]) / 255;
  }
  context.putImageData(image, 0, 0);
}

import type { InputHost } from '../../../input/input-host.js';
import { RoutedEvent } from '../../../input/routed-event.js';
import type { Stretch } from '../../../layout/stretch.js';
import { checkThickness, copyThickness, sidesOf, type Thickness } from '../../../layout/thickness.js';
import { UIElement } from '../../../layout/ui-element.js';
import { checkCornerRadius } from '../../../scene/drawing/corner-radius.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import type { CornerRadius, Sampling } from '../../../scene/drawing/operations.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { copyRect, type Rect, type Size } from '../../../scene/geometry/primitives.js';
import { yieldName } from '../../../scene/internals.js';
import { checkRect, oneOf, or } from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Property } from '../../../scene/properties/property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { Bitmap, checkSource, type PictureSource, type PictureStatus } from './bitmap.js';
import { PictureFailedEvent } from './picture-events.js';
import { slicedParts, stretchedPart, wantedSize } from './picture-parts.js';
import { drawPlaceholder, PLACEHOLDER_SIDE } from './placeholder.js';
import { checkHitAlpha, checkTint } from './tint.js';

const NOTHING: Rect = { x: 0, y: 0, width: 0, height: 0 };

/**
 * Shows an image, a canvas or a video. It loads when it comes onto a surface, and lets go when it leaves.
 *
 * @example
 * ```ts
 * import { Picture, Surface } from 'scenewright';
 *
 * const picture = new Picture({ source: 'things.png', width: 288, height: 48, sampling: 'nearest' });
 * picture.on('picturefailed', ({ error }) => console.warn(error.message));
 * new Surface(document.getElementById('app')!, { root: picture });
 * ```
 */
export class Picture extends UIElement {
  /** A URL, a `Blob`, an `ImageBitmap`, a canvas, an `<img>` or a `<video>`. */
  declare source: PictureSource | null;
  /** How the picture fits the element's box. The default is `'uniform'`. */
  declare stretch: Stretch;
  /** The part to show, in the picture's pixels: a frame of a sprite sheet, say. */
  declare sourceRect: Rect | null;
  /** `'nearest'` enlarges pixels as hard squares. The default is `'smooth'`. */
  declare sampling: Sampling;
  /** The widths of the picture's borders, which keep their size while the rest fills the box. It overrules `stretch`. */
  declare slice: Thickness | null;
  /** One radius, or `[topLeft, topRight, bottomRight, bottomLeft]`. */
  declare cornerRadius: CornerRadius;
  /** A colour that multiplies every pixel, alpha included. */
  declare tint: string | null;
  /** Only pixels with at least this alpha, from 0 to 1, are hit. With 0, the default, clear ones are too. */
  declare hitAlpha: number;
  /** How far the source has got; `null` if there is none. */
  declare readonly status: PictureStatus | null;

  /** @internal */
  static readonly _status = defineProperty(Picture, 'status', { default: null, readOnly: true });

  // A subclass may use these names for something else.
  static #tint: Property<string | null>;
  static #hitAlpha: Property<number>;

  static {
    declareType(this, 'Picture', { urls: ['source'] });
    const affects = ['measure', 'draw'] as const;
    defineProperty(this, 'source', {
      default: null,
      validate: or(checkSource, null),
      changed: (picture) => picture.#changeSource(),
      affects,
    });
    const validate = oneOf('none', 'fill', 'uniform', 'uniformToFill');
    defineProperty(this, 'stretch', { default: 'uniform', validate, affects });
    defineProperty(this, 'sourceRect', {
      default: null,
      validate: or(checkRect, null),
      normalize: (rect) => rect && copyRect(rect),
      affects,
    });
    defineProperty(this, 'sampling', { default: 'smooth', validate: oneOf('smooth', 'nearest'), affects: 'draw' });
    defineProperty(this, 'slice', {
      default: null,
      validate: or(checkThickness, null),
      normalize: (slice) => slice && copyThickness(slice),
      affects: 'draw',
    });
    defineProperty(this, 'cornerRadius', {
      default: 0,
      validate: checkCornerRadius,
      normalize: (radius) => (typeof radius === 'number' ? radius : Object.freeze([...radius] as const)),
      affects: 'draw',
    });
    Picture.#tint = yieldName(defineProperty(this, 'tint', { default: null, validate: checkTint, affects: 'draw' }));
    Picture.#hitAlpha = yieldName(
      defineProperty(this, 'hitAlpha', { default: 0, validate: checkHitAlpha, affects: 'draw' }),
    );
  }

  #bitmap: Bitmap | null = null;
  #stopWatching: (() => void) | null = null;
  #naturalSize: Size = { width: 0, height: 0 };
  /** The status that events have last told of. */
  #announced: PictureStatus | null = null;

  constructor(props?: Props<Picture>) {
    super();
    this.set(props);
  }

  /** The size of the whole source in pixels; 0 until it is ready. */
  get naturalSize(): Size {
    return this.#naturalSize;
  }

  /** Reads the source again, here and wherever else it is shown. Call it after drawing on a canvas. */
  refresh(): void {
    this.#bitmap?.refresh();
  }

  protected override measureOverride(available: Size): Size {
    const side = PLACEHOLDER_SIDE;
    const { width, height } = this.status === 'failed' ? { width: side, height: side } : this.#shownPixels();
    return wantedSize({ width, height }, available, this.stretch, this.width !== 'auto', this.height !== 'auto');
  }

  protected override draw(ctx: DrawingContext): void {
    const { localBounds: box, background: fill, cornerRadius, slice, sampling } = this;
    if (fill !== null) ctx.box(box, { fill, cornerRadius });
    if (this.status === 'failed') return drawPlaceholder(ctx, box, cornerRadius);
    const source = this.#shownPixels();
    if (!this.#bitmap || source.width * source.height * box.width * box.height === 0) return;
    const parts =
      slice === null
        ? [stretchedPart(source, box, this.stretch, cornerRadius)]
        : slicedParts(source, box, sidesOf(slice), cornerRadius);
    const [tint, hitAlpha] = [this.getValue(Picture.#tint), this.getValue(Picture.#hitAlpha)];
    for (const part of parts) ctx.image(this.#bitmap, part.rect, { ...part, sampling, tint, hitAlpha });
  }

  /** @internal */
  override _loadedChanged(isLoaded: boolean, host: InputHost): void {
    this.#watch(isLoaded);
    super._loadedChanged(isLoaded, host);
  }

  #shownPixels(): Rect {
    const pixels = new Bounds().set(0, 0, this.#naturalSize.width, this.#naturalSize.height);
    if (this.sourceRect) pixels.intersect(Bounds.of(this.sourceRect));
    return pixels.isEmpty ? NOTHING : pixels.toRect();
  }

  #changeSource(): void {
    this.#bitmap = this.source === null ? null : Bitmap.from(this.source);
    this.#announced = null;
    this.#watch(this.surface !== null);
  }

  #watch(isShown: boolean): void {
    const stopOld = this.#stopWatching;
    this.#stopWatching = isShown && this.#bitmap ? this.#bitmap.watch(() => this.#update()) : null;
    stopOld?.();
    this.#update();
  }

  #update(): void {
    const bitmap = this.#bitmap;
    const { width = 0, height = 0, status = null } = bitmap ?? {};
    if (width !== this.#naturalSize.width || height !== this.#naturalSize.height || status !== this.status) {
      this.#naturalSize = { width, height };
      this.invalidateMeasure();
    }
    this.invalidateDrawing();
    this.setValue(Picture._status, status);
    // Whoever watches the status may have changed the source.
    if (bitmap !== this.#bitmap || !this.#stopWatching || status === this.#announced) return;
    this.#announced = status;
    if (bitmap?.error) this.raise(new PictureFailedEvent(bitmap.error));
    else if (status === 'ready') this.raise(new RoutedEvent('pictureready'));
  }
}

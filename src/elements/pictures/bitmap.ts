import { quote } from '../../../scene/describe.js';
import type { ImageContent } from '../../../scene/drawing/operations.js';
import type { Size } from '../../../scene/geometry/primitives.js';
import { checkFunction, validate, type Check } from '../../../scene/properties/checks.js';
import { reportUncaught } from '../../../scene/scene-host.js';
import { browserImages, isBlob, isLive, isVideo, type LivePixels } from '../../browser/browser-images.js';
import { BitmapCache } from './bitmap-cache.js';
import { imageContentType } from './image-content-type.js';

declare module '../../../scene/scene-types.js' {
  interface SceneTypes {
    bitmap: Bitmap;
  }
}

/** Where a picture's pixels come from. A string is a URL. */
export type PictureSource = string | Blob | LivePixels | Bitmap;

/** How far a picture has got. */
export type PictureStatus = 'loading' | 'ready' | 'failed';

/** Accepts a `PictureSource`. */
export const checkSource: Check = (value) =>
  (typeof value === 'string' && value !== '') || isBlob(value) || isLive(value) || value instanceof Bitmap
    ? undefined
    : 'must be a URL, a Blob, an ImageBitmap, a canvas, an <img> or a <video>';

let cache: BitmapCache<Bitmap> | undefined;

/** The pixels of one source, shared by everything that shows it. They are loaded and kept while it is watched. */
export class Bitmap implements ImageContent {
  /** @internal */ readonly _type = imageContentType;
  /** @internal */ _pixels: LivePixels | null = null;
  /** @internal */ _version = 0;
  /** @internal */ _isReleased = false;
  /** @internal */ readonly _isMoving: boolean;

  readonly #source: string | Blob | LivePixels;
  readonly #watchers = new Set<() => void>();
  #size: Size = { width: 0, height: 0 };
  #error: Error | null = null;
  #session: AbortController | null = null;
  #awaitsVideoFrame = false;

  private constructor(source: string | Blob | LivePixels) {
    this.#source = source;
    this._isMoving = isVideo(source);
    if (isLive(source)) this.#take(source);
  }

  /** The one bitmap of a source. */
  static from(source: PictureSource): Bitmap {
    if (source instanceof Bitmap) return source;
    validate('Bitmap.from', 'source', source, checkSource);
    cache ??= new BitmapCache((bitmap) => bitmap.#forget());
    return cache.find(source, () => new Bitmap(source));
  }

  /** @internal */
  get _source(): string | Blob | LivePixels {
    return this.#source;
  }

  /** In pixels; 0 until it is ready. */
  get width(): number {
    return this.#size.width;
  }

  /** In pixels; 0 until it is ready. */
  get height(): number {
    return this.#size.height;
  }

  /** A URL or a `Blob` stays `'loading'` until something watches it. */
  get status(): PictureStatus {
    if (this.#error) return 'failed';
    return this._pixels ? 'ready' : 'loading';
  }

  /** Why it failed. */
  get error(): Error | null {
    return this.#error;
  }

  /** Loads and holds the pixels, and calls back whenever they change or fail. Returns a function that lets go. */
  watch(callback: () => void): () => void {
    validate('Bitmap', 'the callback', callback, checkFunction);
    const watcher = (): void => callback();
    if (this.#watchers.size === 0) this.#hold();
    this.#watchers.add(watcher);
    return () => {
      if (this.#watchers.delete(watcher) && this.#watchers.size === 0) this.#release();
    };
  }

  /** Reads the source again, wherever it is shown. Call it after drawing on a canvas, or to retry a URL that failed. */
  refresh(): void {
    if (isLive(this.#source)) this.#take(this.#source);
    else if (this.#session) this.#open();
    else this.#forget();
    this.#notifyWatchers();
  }

  #hold(): void {
    const source = this.#source;
    this._isReleased = false;
    cache!.markUsed(this);
    // Nobody was listening to an element, or there to refresh a canvas.
    if (isLive(source)) this.#take(source);
    if (isLive(source) || !this._pixels) this.#open();
    else this.#session = new AbortController();
  }

  #open(): void {
    const source = this.#source;
    this.#session?.abort();
    const { signal } = (this.#session = new AbortController());
    if (isLive(source)) return browserImages.listen(source, signal, () => this.refresh());
    this.#error = null;
    const unlessAborted =
      <Result>(use: (result: Result) => void) =>
      (result: Result): void => {
        if (signal.aborted) return;
        use(result);
        this.#notifyWatchers();
      };
    browserImages.decode(source, signal).then(
      unlessAborted((pixels) => this.#take(pixels)),
      unlessAborted((error) => this.#fail(error)),
    );
  }

  #release(): void {
    this._isReleased = true;
    this.#session?.abort();
    this.#session = null;
    if (isLive(this.#source)) return;
    if (this._pixels) cache!.markUnused(this);
    else this.#forget();
  }

  #take(pixels: LivePixels): void {
    try {
      const size = browserImages.inspect(pixels);
      this.#forget();
      if (size) [this._pixels, this.#size] = [pixels, size];
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(cause: unknown): void {
    this.#forget();
    const reason = cause instanceof Error ? cause.message.replace(/\.$/, '') : String(cause);
    const name = typeof this.#source === 'string' ? quote(this.#source) : `from a ${this.#source.constructor.name}`;
    this.#error = new Error(`The picture ${name} cannot be shown: ${reason}.`, { cause });
  }

  #forget(): void {
    cache?.markUsed(this);
    this._pixels = this.#error = null;
    this.#size = { width: 0, height: 0 };
    this._version++;
  }

  #notifyWatchers(): void {
    for (const watcher of [...this.#watchers]) {
      try {
        if (this.#watchers.has(watcher)) watcher();
      } catch (error) {
        reportUncaught(error);
      }
    }
  }

  /** @internal Each painting asks for one more frame, so a video that is paused or out of sight costs nothing. */
  _willShow(): void {
    const video = this.#source;
    if (!isVideo(video) || this.#awaitsVideoFrame) return;
    this.#awaitsVideoFrame = true;
    this._version++;
    browserImages.onNextFrame(video, () => {
      this.#awaitsVideoFrame = false;
      this.#notifyWatchers();
    });
  }
}

import { quote } from '../../../scene/describe.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { accepting, checkFunction, validate, type Check } from '../../../scene/properties/checks.js';
import { checkObject } from '../../model/records/check-record.js';
import { declareShared } from '../../model/shared-kinds.js';
import type { Bitmap, PictureSource, PictureStatus } from '../pictures/bitmap.js';
import { checkedOptions } from './check-sheet.js';
import { readAtlas } from './read-atlas.js';
import { SheetImage } from './sheet-image.js';
import type { FrameKey, SpriteFrameOptions, SpriteGridOptions, SpriteSheetOptions } from './sheet-options.js';
import { SpriteAnimation } from './sprite-animation.js';
import { resolveFrame, type SpriteFrame } from './sprite-frame.js';

/** Accepts a `SpriteSheet`. */
export const checkSheet: Check = /* @__PURE__ */ accepting({ kind: 'other' }, (value) =>
  value instanceof SpriteSheet ? undefined : 'must be a SpriteSheet',
);

/** Frames cut from one or more images, and animations of them. It never changes, so any number of elements can share it. */
export class SpriteSheet {
  static {
    declareShared<SpriteSheet>({
      name: 'spriteSheet',
      includes: (value) => value instanceof SpriteSheet,
      dataOf: (sheet) => sheet.options,
      create: (options: SpriteSheetOptions) => new SpriteSheet(options),
      urlsOf: (sheet) => [...sheet.#images.keys()].filter((source) => typeof source === 'string'),
    });
  }

  /** The options from which the constructor makes an equal sheet. */
  readonly options: SpriteSheetOptions;

  readonly #images = new Map<PictureSource, SheetImage>();
  readonly #listed = new Map<number, SpriteFrameOptions>();
  readonly #indexByName = new Map<string, number>();
  readonly #animations = new Map<string, SpriteAnimation>();
  /** Each holds while its image is at that version. */
  readonly #resolved = new Map<number, { frame: SpriteFrame; image: SheetImage; version: number }>();
  #listedCount = 0;
  /** Remembered, so that a grid keeps its frames while its image is unloaded. */
  #imageSize = { width: 0, height: 0 };

  constructor(options: SpriteSheetOptions) {
    const { source, frames = [], grid, animations = {}, repeats = {} } = (this.options = checkedOptions(options));
    if (grid) this.#imageOf(source!);
    let index = -1;
    for (const frame of frames) {
      index = frame.index ?? index + 1;
      if (this.#listed.has(index)) throw new RangeError(`SpriteSheet: two frames have the number ${index}.`);
      this.#listed.set(index, frame);
      this.#listedCount = Math.max(this.#listedCount, index + 1);
      if (frame.name !== undefined && !this.#indexByName.has(frame.name)) this.#indexByName.set(frame.name, index);
      this.#imageOf(frame.source ?? source!);
    }
    for (const [name, steps] of Object.entries(animations)) {
      const numbered = steps.map(({ frame: key, duration }) => {
        const frame = typeof key === 'string' ? this.#indexByName.get(key) : key;
        if (frame !== undefined && (grid ? frame < (grid.count ?? Infinity) : this.#listed.has(frame))) {
          return Object.freeze({ frame, duration });
        }
        throw new RangeError(`SpriteSheet: the animation ${quote(name)} shows ${quote(key)}, which is not a frame.`);
      });
      this.#animations.set(name, new SpriteAnimation(numbered, Object.hasOwn(repeats, name) ? repeats[name] : 1));
    }
  }

  /** Cuts an image into equal frames, numbered in rows from 0. */
  static grid(source: PictureSource, options: SpriteGridOptions): SpriteSheet {
    validate('SpriteSheet.grid', 'the options', options, checkObject);
    const { animations, repeats, fitCells, keepAspect, offset, transparentColor, scale, ...grid } = options;
    const shared = { animations, repeats, fitCells, keepAspect, offset, transparentColor, scale };
    return new SpriteSheet({ source, grid, ...shared });
  }

  /** Reads the JSON of TexturePacker or Aseprite: parsed, as text or as a file's bytes. Tags become animations. */
  static fromAtlas(json: object | string, source: PictureSource): SpriteSheet {
    return new SpriteSheet({ source, ...readAtlas(json) });
  }

  /** One more than the highest frame number. A grid with no `count` has 0 until its image has loaded. */
  get frameCount(): number {
    const { grid } = this.options;
    if (!grid) return this.#listedCount;
    return grid.count ?? this.columns * this.#framesAlong('height', grid.frameHeight);
  }

  /** The frames in a row of a grid. It is 0 for any other sheet, and while it depends on an image that has not loaded. */
  get columns(): number {
    const { grid } = this.options;
    return grid ? (grid.columns ?? this.#framesAlong('width', grid.frameWidth)) : 0;
  }

  /** The numbers of the frames, in order. */
  get frameIndexes(): number[] {
    if (this.options.grid) return Array.from({ length: this.frameCount }, (_, index) => index);
    return [...this.#listed.keys()].sort((a, b) => a - b);
  }

  /** The names of the frames that have one. */
  get frameNames(): string[] {
    return [...this.#indexByName.keys()];
  }

  /** The names of the animations. */
  get animationNames(): string[] {
    return [...this.#animations.keys()];
  }

  /** How far a tile layer moves these frames from their cells. */
  get offset(): Point {
    return this.options.offset ?? { x: 0, y: 0 };
  }

  /** `'failed'` if any image has, and `'ready'` once all are. Images load while the sheet is shown or watched. */
  get status(): PictureStatus {
    let status: PictureStatus = 'ready';
    for (const { original } of this.#images.values()) {
      if (original.error) return 'failed';
      if (original.status === 'loading') status = 'loading';
    }
    return status;
  }

  /** Why the first image that failed did. */
  get error(): Error | null {
    for (const { original } of this.#images.values()) if (original.error) return original.error;
    return null;
  }

  /** A frame, or `null` if there is none such. What depends on the size of an image is known once that has loaded. */
  getFrame(key: FrameKey): SpriteFrame | null {
    const index = this.#indexOf(key);
    const known = this.#resolved.get(index);
    if (known && known.version === known.image.original._version) return known.frame;
    const options = this.options.grid ? this.#gridFrame(index) : this.#listed.get(index);
    if (!options) return null;
    const image = this.#imageOf(options.source ?? this.options.source!);
    const frame = resolveFrame(index, options, image.bitmap, this.options.scale ?? 1);
    this.#resolved.set(index, { frame, image, version: image.original._version });
    return frame;
  }

  /** An animation, or `null` if there is none of that name. */
  getAnimation(name: string | number): SpriteAnimation | null {
    return this.#animations.get(String(name)) ?? null;
  }

  /** Loads and holds the images, and calls back whenever one changes or fails. Returns a function that lets go. */
  watch(callback: () => void): () => void {
    validate('SpriteSheet', 'the callback', callback, checkFunction);
    const stops = [...this.#images.values()].map(({ original }) => original.watch(callback));
    return () => {
      for (const stop of stops) stop();
    };
  }

  /** Resolves with the sheet once its images have loaded, and rejects if one cannot. */
  load(): Promise<this> {
    return new Promise((resolve, reject) => {
      const settle = (): void => {
        const { status, error } = this;
        if (status === 'loading') return;
        if (this.options.grid) this.#noteImageSize();
        stop();
        if (error) reject(error);
        else resolve(this);
      };
      const stop = this.watch(settle);
      settle();
    });
  }

  /** @internal The images that must load for some frames to show, or for all. */
  _bitmapsOf(keys?: readonly FrameKey[]): Bitmap[] {
    if (!keys || this.#images.size === 1) return [...this.#images.values()].map(({ original }) => original);
    const frames = keys.flatMap((key) => this.#listed.get(this.#indexOf(key)) ?? []);
    return [...new Set(frames.map(({ source }) => this.#imageOf(source ?? this.options.source!).original))];
  }

  #indexOf(key: FrameKey): number {
    return typeof key === 'string' ? (this.#indexByName.get(key) ?? -1) : key;
  }

  #imageOf(source: PictureSource): SheetImage {
    let image = this.#images.get(source);
    if (!image) this.#images.set(source, (image = new SheetImage(source, this.options.transparentColor)));
    return image;
  }

  #noteImageSize(): void {
    const { width, height } = this.#imageOf(this.options.source!).original;
    if (width > 0) this.#imageSize = { width, height };
  }

  /** As in Tiled, the margin is needed only before the first frame. */
  #framesAlong(side: 'width' | 'height', frameLength: number): number {
    const { margin = 0, spacing = 0 } = this.options.grid!;
    this.#noteImageSize();
    return Math.max(0, Math.floor((this.#imageSize[side] - margin + spacing) / (frameLength + spacing)));
  }

  #gridFrame(index: number): SpriteFrameOptions | undefined {
    const { frameWidth: width, frameHeight: height, margin = 0, spacing = 0 } = this.options.grid!;
    const { columns } = this;
    if (!Number.isInteger(index) || index < 0 || index >= this.frameCount || columns === 0) return undefined;
    const x = margin + (index % columns) * (width + spacing);
    const y = margin + Math.floor(index / columns) * (height + spacing);
    return { rect: { x, y, width, height } };
  }
}

import type { Device } from '../gpu/device.js';
import type { ImageTexture } from '../gpu/image-texture.js';
import type { Pixels } from '../images/average-pixels.js';
import { canReadPixels } from '../images/can-read-pixels.js';
import type { QuadBatch } from './quad-batch.js';

/** The atlas is filled, and evicted, a band of this height at a time. No sprite is taller. */
export const BAND_HEIGHT = 256;

interface Band {
  readonly top: number;
  /** Rises when the band is emptied. */
  generation: number;
  lastUse: number;
}

/** A row of sprites of about one height, in the band being filled. */
interface Shelf {
  readonly top: number;
  readonly height: number;
  used: number;
  uploaded: number;
  /** Sprites to be uploaded that are not on the canvas. */
  readonly ready: { readonly x: number; readonly pixels: Pixels }[];
}

/** A place in the atlas, good for as long as `Atlas.use` says so. */
export interface Sprite {
  readonly x: number;
  readonly y: number;
  readonly band: Band;
  readonly generation: number;
}

/** One texture of fixed size for text and small pictures. When it is full, the band unused for longest is emptied. */
export class Atlas {
  readonly texture: ImageTexture;
  /** If not, the canvas is uploaded as it is, which is slower, and `addPixels` must not be used. */
  readonly canReadPixels = canReadPixels();
  private readonly bands: Band[] = [];
  /** A copy of the band being filled, on which the browser draws. */
  private readonly context: OffscreenCanvasRenderingContext2D;
  private band: Band;
  private shelves: Shelf[] = [];
  private uses = 0;

  constructor(
    private readonly device: Device,
    private readonly batch: QuadBatch,
  ) {
    const side = sideFor(device);
    this.texture = device.createTexture();
    this.texture.fill(side, side, null);
    for (let top = 0; top < side; top += BAND_HEIGHT) this.bands.push({ top, generation: 0, lastUse: 0 });
    this.band = this.bands[0];
    this.context = new OffscreenCanvas(side, BAND_HEIGHT).getContext('2d', { willReadFrequently: true })!;
    batch.beforeSubmit = () => this.upload();
  }

  /** Whether the canvas has grown so much that a screenful of text might not fit. */
  get isOutgrown(): boolean {
    return sideFor(this.device) > this.texture.width;
  }

  /** Whether a sprite is still there. If so, it counts as used. */
  use(sprite: Sprite | undefined): sprite is Sprite {
    if (sprite === undefined || sprite.generation !== sprite.band.generation) return false;
    sprite.band.lastUse = ++this.uses;
    return true;
  }

  /**
   * Makes a sprite. `paint` draws it with its corner at the origin. It may submit the batch, so begin the quad after.
   */
  add(width: number, height: number, paint: (context: OffscreenCanvasRenderingContext2D) => void): Sprite {
    const sprite = this.allocate(this.shelfFor(width, height), width);
    const { context } = this;
    context.save();
    try {
      context.translate(sprite.x, sprite.y - sprite.band.top);
      context.beginPath();
      context.rect(0, 0, width, height);
      context.clip();
      paint(context);
    } finally {
      context.restore();
    }
    return sprite;
  }

  /** The same, for pixels that are ready and will not change. They skip the canvas, which is slow to take each one. */
  addPixels(pixels: Pixels): Sprite {
    const shelf = this.shelfFor(pixels.width, pixels.height);
    shelf.ready.push({ x: shelf.used, pixels });
    return this.allocate(shelf, pixels.width);
  }

  destroy(): void {
    this.batch.beforeSubmit = this.batch.image = null;
    this.texture.destroy();
  }

  private allocate(shelf: Shelf, width: number): Sprite {
    const { band } = this;
    shelf.used += width;
    band.lastUse = ++this.uses;
    return { x: shelf.used - width, y: band.top + shelf.top, band, generation: band.generation };
  }

  private shelfFor(width: number, height: number): Shelf {
    const fits = (shelf: Shelf): boolean => shelf.height >= height && shelf.used + width <= this.texture.width;
    const closeFit = this.shelves.find((shelf) => fits(shelf) && shelf.height <= 1.5 * height + 4);
    if (closeFit) return closeFit;

    const last = this.shelves.at(-1);
    let top = last ? last.top + last.height : 0;
    if (top + height > BAND_HEIGHT) {
      const loose = this.shelves.find(fits);
      if (loose) return loose;
      this.nextBand();
      top = 0;
    }
    const shelf = {
      top,
      height: Math.min(4 * Math.ceil(height / 4), BAND_HEIGHT - top),
      used: 0,
      uploaded: 0,
      ready: [],
    };
    this.shelves.push(shelf);
    return shelf;
  }

  private nextBand(): void {
    // Quads that are waiting may read the band that is about to go.
    this.batch.submit();
    this.band = this.bands.reduce((oldest, band) => (band.lastUse < oldest.lastUse ? band : oldest));
    this.band.generation++;
    this.shelves = [];
    this.context.clearRect(0, 0, this.texture.width, BAND_HEIGHT);
  }

  private upload(): void {
    for (const shelf of this.shelves) {
      const { used, uploaded } = shelf;
      if (used === uploaded) continue;
      shelf.uploaded = used;
      const pixels = this.read(shelf, uploaded, used - uploaded);
      this.texture.patch(uploaded, this.band.top + shelf.top, pixels);
    }
  }

  private read({ top, height, ready }: Shelf, left: number, width: number): TexImageSource {
    if (!this.canReadPixels) {
      const part = new OffscreenCanvas(width, height);
      part.getContext('2d', { willReadFrequently: true })!.drawImage(this.context.canvas, -left, -top);
      return part;
    }
    const pixels = this.context.getImageData(left, top, width, height);
    for (const sprite of ready.splice(0)) copyInto(pixels, sprite.x - left, sprite.pixels);
    return pixels;
  }
}

function copyInto({ data: to, width: stride }: ImageData, left: number, { data, width, height }: Pixels): void {
  for (let row = 0, from = 0; row < height; row++) {
    for (let at = 4 * (row * stride + left), end = at + 4 * width; at < end; at++) to[at] = data[from++];
  }
}

function sideFor({ width, height, maxSize }: Device): number {
  return Math.min(width * height > 2_200_000 ? 4096 : 2048, maxSize);
}

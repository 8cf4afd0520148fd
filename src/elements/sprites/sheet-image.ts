import { parseColor } from '../../../scene/paint/color.js';
import { createOffscreenCanvas } from '../../browser/browser-images.js';
import { Bitmap, type PictureSource } from '../pictures/bitmap.js';

/** One image of a sheet, with the sheet's transparent colour taken out. */
export class SheetImage {
  /** The image as it is loaded. */
  readonly original: Bitmap;
  readonly #transparentColor: string | undefined;
  #keyed: { bitmap: Bitmap; version: number } | null = null;

  constructor(source: PictureSource, transparentColor: string | undefined) {
    this.original = Bitmap.from(source);
    this.#transparentColor = transparentColor;
  }

  /** What to draw. */
  get bitmap(): Bitmap {
    const { original } = this;
    if (this.#transparentColor === undefined || !original._pixels) return original;
    if (this.#keyed?.version !== original._version) {
      this.#keyed = { bitmap: Bitmap.from(withoutColor(original, this.#transparentColor)), version: original._version };
    }
    return this.#keyed.bitmap;
  }
}

function withoutColor({ width, height, _pixels: pixels }: Bitmap, color: string): OffscreenCanvas {
  const canvas = Object.assign(createOffscreenCanvas(), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.drawImage(pixels!, 0, 0, width, height);
  const image = context.getImageData(0, 0, width, height);
  const { data } = image;
  const { r, g, b } = parseColor(color)!;
  const [red, green, blue] = [r, g, b].map((channel) => Math.round(channel * 255));
  for (let i = 0; i < data.length; i += 4) {
    if (data[i] === red && data[i + 1] === green && data[i + 2] === blue) data[i + 3] = 0;
  }
  context.putImageData(image, 0, 0);
  return canvas;
}

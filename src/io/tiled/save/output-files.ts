import { quote } from '../../../../scene/describe.js';
import type { Size } from '../../../../scene/geometry/primitives.js';
import { createOffscreenCanvas, encodePicture, isBlob } from '../../../browser/browser-images.js';
import { Bitmap, type PictureSource } from '../../../elements/pictures/bitmap.js';
import type { SpriteFrame } from '../../../elements/sprites/sprite-frame.js';
import { SpriteSheet } from '../../../elements/sprites/sprite-sheet.js';
import { bytesOfDataUrl } from '../../../platform/data-url.js';
import { rasterSizeOf } from '../../../platform/image-header.js';
import { fetchBytes } from '../files/fetched-files.js';
import { imageTypeOf } from '../files/image-types.js';
import { baseName, isAbsolute, resolvePath } from '../files/paths.js';
import { TiledMapError, type Where } from '../tiled-map-error.js';

type Bytes = Uint8Array<ArrayBuffer>;

/** An image that has been given a file. */
export interface SavedImage extends Size {
  /** What the file that names it should call it. */
  readonly reference: string;
}

/** The files that go with a saved map, by their paths from its folder. */
export class OutputFiles {
  readonly blobs = new Map<string, Blob>();
  readonly #images = new Map<PictureSource, { bytes: Bytes; size: Size }>();
  /** By path in lower case, since most disks ignore case. */
  readonly #sources = new Map<string, PictureSource>();

  addText(path: string, text: string): void {
    this.blobs.set(path, new Blob([text], { type: text.startsWith('<') ? 'application/xml' : 'application/json' }));
  }

  /** Adds an image that the file at `from` names. It keeps the name that it was `written` with, if that is relative. */
  async addImage(source: PictureSource, from: string, written: string | undefined, where: Where): Promise<SavedImage> {
    const { bytes, size } = await this.#read(source, where);
    const { extension = 'png', type } = imageTypeOf(bytes) ?? {};
    const wanted = written && !isAbsolute(written) ? written : `${stemOf(written ?? source)}.${extension}`;
    let reference = wanted;
    const keyOf = (): string => resolvePath(from, reference).toLowerCase();
    for (let copy = 2; (this.#sources.get(keyOf()) ?? source) !== source; copy++) {
      reference = wanted.replace(/(\.\w+)?$/, `-${copy}$1`);
    }
    this.#sources.set(keyOf(), source);
    this.blobs.set(resolvePath(from, reference), new Blob([bytes], { type }));
    return { reference, ...size };
  }

  async #read(source: PictureSource, where: Where): Promise<{ bytes: Bytes; size: Size }> {
    try {
      if (!this.#images.has(source)) {
        const bytes = await bytesOf(source, where);
        if (!imageTypeOf(bytes)) throw new Error('is not a picture');
        this.#images.set(source, { bytes, size: rasterSizeOf(bytes) ?? (await sizeOf(source)) });
      }
      return this.#images.get(source)!;
    } catch (error) {
      if (error instanceof TiledMapError) throw error;
      throw new TiledMapError(
        where,
        `the image ${quote(source)} ${(error as Error).message.replace(/\.$/, '')}.`,
        error,
      );
    }
  }
}

/** The name of an image without its extension, or "image" if it has none. */
export function stemOf(source: PictureSource): string {
  const given = source instanceof Bitmap ? source._source : source;
  const name = typeof given === 'string' ? (/^(data|blob):/i.test(given) ? '' : given) : ((given as File).name ?? '');
  return (
    baseName(name)
      .replace(/[?#].*/, '')
      .replace(/\.\w+$/, '')
      .replace(/%20|[<>:"|*%]/g, '-') || 'image'
  );
}

async function bytesOf(given: PictureSource, where: Where): Promise<Bytes> {
  const source = given instanceof Bitmap ? given._source : given;
  if (typeof source === 'string') return bytesOfDataUrl(source) ?? (await fetchBytes(source, where)).bytes;
  if (isBlob(source)) return new Uint8Array(await source.arrayBuffer());
  await sizeOf(source);
  return bytesOfDataUrl(encodePicture(Bitmap.from(source)))!;
}

async function sizeOf(source: PictureSource): Promise<Size> {
  const { width, height } = (await new SpriteSheet({ source, frames: [{}] }).load()).getFrame(0)!;
  return { width, height };
}

/** A frame as a picture of its own: upright, untrimmed and at its sheet's scale. Its image must have loaded. */
export function cutFrame({ bitmap, rect, rotated, width, height, trimmedRect: to }: SpriteFrame): OffscreenCanvas {
  const canvas = Object.assign(createOffscreenCanvas(), { width: Math.ceil(width), height: Math.ceil(height) });
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  if (rotated) context.setTransform(0, -to.height, to.width, 0, to.x, to.y + to.height);
  else context.setTransform(to.width, 0, 0, to.height, to.x, to.y);
  context.drawImage(bitmap._pixels!, rect.x, rect.y, rect.width, rect.height, 0, 0, 1, 1);
  return canvas;
}

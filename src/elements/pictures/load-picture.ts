import { quote } from '../../../scene/describe.js';
import type { Size } from '../../../scene/geometry/primitives.js';
import { checkPositive, validate } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { canDecodePictures, isBlob } from '../../browser/browser-images.js';
import { dataUrlOf } from '../../platform/data-url.js';
import { rasterSizeOf } from '../../platform/image-header.js';
import { Bitmap } from './bitmap.js';
import { Picture } from './picture.js';

/** The limits on a picture's file. */
export interface LoadPictureOptions {
  /** The largest file, in bytes. The default is 20,000,000. */
  readonly maxBytes?: number;
  /** The most pixels. The default is 64,000,000. */
  readonly maxPixels?: number;
}

/** Each type of file, with a pattern for its first bytes read as Latin-1. */
const SIGNATURES = [
  ['image/png', /^\x89PNG/],
  ['image/jpeg', /^\xff\xd8\xff/],
  ['image/gif', /^GIF8[79]a/],
  ['image/webp', /^RIFF.{4}WEBP/s],
  ['image/avif', /^.{4}ftypavi[fs]/s],
  ['image/bmp', /^BM.{4}\0{4}/s],
] as const;
const SVG = 'image/svg+xml';
/** What a browser gives an image that has no size of its own. */
const DEFAULT_SIZE: Size = { width: 300, height: 150 };

/**
 * Makes a `Picture` of a file, at its own size and with a `data:` URL, so that it can be saved. It takes PNG, JPEG, GIF,
 * WebP, AVIF, BMP and SVG. Any other file, or one past a limit, rejects with a message that can be shown to a person.
 */
export async function loadPicture(file: Blob, options: LoadPictureOptions = {}): Promise<Picture> {
  validate('loadPicture', 'the file', file, (value) => (isBlob(value) ? undefined : 'must be a File or a Blob'));
  validateOptions('loadPicture', options, { maxBytes: checkPositive, maxPixels: checkPositive });
  const { maxBytes = 20e6, maxPixels = 64e6 } = options;
  const { name = '' } = file as Partial<File>;
  const who = name ? quote(name) : 'The file';

  function checkPixels(size: Size | null): void {
    if (!size || size.width * size.height <= maxPixels) return;
    const limit = `${millions(maxPixels)} megapixels`;
    throw new RangeError(`${who} is too large: ${size.width} × ${size.height} pixels. The limit is ${limit}.`);
  }

  const head = String.fromCharCode(...new Uint8Array(await file.slice(0, 16).arrayBuffer()));
  const isSvg = file.type === SVG || /\.svg$/i.test(name);
  const type = SIGNATURES.find(([, pattern]) => pattern.test(head))?.[0] ?? (isSvg ? SVG : null);
  if (!type) {
    throw new TypeError(`${who} is not a picture that can be used. Use PNG, JPEG, GIF, WebP, AVIF, BMP or SVG.`);
  }
  if (file.size > maxBytes) throw new RangeError(`${who} is too large. The limit is ${millions(maxBytes)} MB.`);

  const bytes = new Uint8Array(await file.arrayBuffer());
  const stated = rasterSizeOf(bytes);
  checkPixels(stated);
  const source = dataUrlOf(type, bytes);
  // Only decoding finds damage, and the way up that a camera recorded.
  const size = canDecodePictures() ? await decodedSize(source) : type === SVG ? DEFAULT_SIZE : stated;
  if (!size) throw new Error(`${who} is damaged, or is a kind of picture that cannot be shown here.`);
  checkPixels(size);
  return new Picture({ source, ...size });
}

function decodedSize(source: string): Promise<Size | null> {
  const bitmap = Bitmap.from(source);
  return new Promise((resolve) => {
    const stop = bitmap.watch(settle);
    function settle(): void {
      const { status, width, height } = bitmap;
      if (status === 'loading') return;
      stop();
      resolve(status === 'ready' ? { width, height } : null);
    }
    settle();
  });
}

function millions(count: number): number {
  return Number((count / 1e6).toPrecision(3));
}

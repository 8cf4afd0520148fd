import type { ImageContent } from '../../scene/drawing/operations.js';
import type { Size } from '../../scene/geometry/primitives.js';
import type { ImageLoader } from '../platform/images.js';
import { canReadPixels } from '../render/images/can-read-pixels.js';

/** Pixels that the browser already holds, or is fetching for an element. */
export type LivePixels = ImageBitmap | HTMLImageElement | HTMLCanvasElement | OffscreenCanvas | HTMLVideoElement;

const LIVE_TYPES = ['ImageBitmap', 'HTMLImageElement', 'HTMLCanvasElement', 'OffscreenCanvas', 'HTMLVideoElement'];

/** The most pixels that a picture is encoded with: as many as the renderer keeps of it. */
const MOST_ENCODED = 1 << 25;
const LONGEST_ENCODED = 16_384;

let taintProbe: OffscreenCanvasRenderingContext2D | null = null;

/** Loads pictures as the browser does. In Node, decoding fails with an error that says so. */
export const browserImages: ImageLoader<string | Blob, LivePixels> = {
  decode: decodePicture,
  inspect: inspectPixels,
  listen: listenToPixels,
  onNextFrame(pixels, callback) {
    if (isVideo(pixels)) pixels.requestVideoFrameCallback(callback);
  },
};

/** Unlike `instanceof`, this works in Node and on objects from another frame. */
function typeOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether a value is a bitmap, or an element that shows pixels. */
export function isLive(value: unknown): value is LivePixels {
  return LIVE_TYPES.includes(typeOf(value));
}

/** Whether a value is a `Blob` or a `File`. */
export function isBlob(value: unknown): value is Blob {
  return typeOf(value) === 'Blob' || typeOf(value) === 'File';
}

/** Whether a value is a `<video>`. */
export function isVideo(value: unknown): value is HTMLVideoElement {
  return typeOf(value) === 'HTMLVideoElement';
}

/** Throws in the name of `who` if a file made from a canvas would hold noise. */
export function validateReadback(who: string): void {
  if (canReadPixels()) return;
  throw new Error(
    `${who}: this browser scrambles the pixels of a canvas, to resist fingerprinting. Allow this site to extract canvas data.`,
  );
}

/** The pixels of a picture that has loaded, as a `data:` URL of a PNG. A vast one is reduced. */
export function encodePicture({ width: across, height: down, _pixels: pixels }: ImageContent): string {
  validateReadback('exportSvg');
  const fit = Math.min(1, LONGEST_ENCODED / Math.max(across, down), Math.sqrt(MOST_ENCODED / (across * down)));
  const [width, height] = [Math.ceil(across * fit), Math.ceil(down * fit)];
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d', { willReadFrequently: true })!.drawImage(pixels as CanvasImageSource, 0, 0, width, height);
  return canvas.toDataURL();
}

/** A canvas of one pixel, in no document, to be resized and drawn on. */
export function createOffscreenCanvas(): OffscreenCanvas {
  return new OffscreenCanvas(1, 1);
}

/** Whether there is a browser to decode pictures. */
export function canDecodePictures(): boolean {
  return typeof Image === 'function';
}

/** Rows of RGBA bytes with straight alpha, as something that a canvas or a texture takes. They are not copied. */
export function imageDataOf(bytes: ArrayBuffer, width: number): ImageData {
  return new ImageData(new Uint8ClampedArray(bytes), width);
}

async function decodePicture(source: string | Blob, signal: AbortSignal): Promise<LivePixels> {
  if (!canDecodePictures()) throw new Error('there is no browser to decode it');
  // Only an <img> decodes SVG.
  if (typeof source !== 'string' && !source.type.includes('svg')) return createImageBitmap(source);
  const url = typeof source === 'string' ? source : URL.createObjectURL(source);
  const image = new Image();
  try {
    await new Promise((resolve, reject) => {
      const hint = 'it is missing, is not a picture, or is on another origin that does not allow CORS';
      image.onload = resolve;
      image.onerror = () => reject(new Error(hint));
      signal.addEventListener('abort', () => {
        if (!image.complete) image.src = '';
      });
      image.crossOrigin = 'anonymous';
      image.src = url;
    });
    // Decoding ahead keeps the work out of a frame. The browser may decline, and the picture is still good.
    await image.decode().catch(() => {});
    return image;
  } finally {
    if (url !== source) URL.revokeObjectURL(url);
  }
}

function inspectPixels(pixels: LivePixels): Size | null {
  const size = sizeOf(pixels);
  if (size && !(size.width > 0 && size.height > 0)) throw new Error('it has no pixels');
  if (size && isTainted(pixels)) throw new Error("it is from another origin; load it with crossOrigin = 'anonymous'");
  return size;
}

function listenToPixels(pixels: LivePixels, signal: AbortSignal, onChange: () => void): void {
  if (!('currentSrc' in pixels)) return;
  const types = isVideo(pixels) ? ['loadeddata', 'seeked', 'resize', 'emptied', 'error'] : ['load', 'error'];
  for (const type of types) pixels.addEventListener(type, onChange, { signal });
}

function sizeOf(pixels: LivePixels): Size | null {
  if (isVideo(pixels)) {
    if (pixels.error) throw new Error(pixels.error.message || 'the video cannot be played');
    const hasFrame = pixels.readyState >= pixels.HAVE_CURRENT_DATA || (pixels.seeking && pixels.videoWidth > 0);
    return hasFrame ? { width: pixels.videoWidth, height: pixels.videoHeight } : null;
  }
  if (!('naturalWidth' in pixels)) return { width: pixels.width, height: pixels.height };
  return pixels.complete && pixels.currentSrc ? { width: pixels.naturalWidth, height: pixels.naturalHeight } : null;
}

/**
 * One tainted picture would make the whole atlas unreadable. A pattern passes on the taint with no pixel copied, but
 * WebKit taints every pattern of an SVG, so drawing has the last word.
 */
function isTainted(pixels: LivePixels): boolean {
  return (
    taints((probe) => (probe.fillStyle = probe.createPattern(pixels, null) ?? 'black')) &&
    taints((probe) => probe.drawImage(pixels, 0, 0, 1, 1))
  );
}

function taints(use: (probe: OffscreenCanvasRenderingContext2D) => void): boolean {
  const probe = (taintProbe ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!);
  try {
    use(probe);
    probe.fillStyle = 'black';
    probe.getImageData(0, 0, 1, 1);
    return false;
  } catch {
    taintProbe = null;
    return true;
  }
}

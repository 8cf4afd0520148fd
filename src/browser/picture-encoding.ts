import type { ImageContent } from '../../scene/drawing/operations.js';

/** The pixels of a picture that has loaded, as a `data:` URL of a PNG. */
export function encodePicture({ width, height, _pixels: pixels }: ImageContent): string {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d', { willReadFrequently: true })!.drawImage(pixels as CanvasImageSource, 0, 0, width, height);
  return canvas.toDataURL();
}

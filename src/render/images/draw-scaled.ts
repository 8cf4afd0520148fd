import type { Size } from '../../../scene/geometry/primitives.js';
import { canReadPixels } from './can-read-pixels.js';

let averages: boolean | undefined;

/** Draws a picture of `natural` size at another, at the context's origin, leaving none of its pixels out. */
export function drawScaled(
  context: OffscreenCanvasRenderingContext2D,
  pixels: CanvasImageSource,
  natural: Size,
  { width, height }: Size,
): void {
  context.imageSmoothingQuality = 'high';
  const isFar = natural.width > 2 * width || natural.height > 2 * height;
  averages ??= isFar ? canReadPixels() && browserAverages() : undefined;
  if (!isFar || averages) return context.drawImage(pixels, 0, 0, width, height);

  const halve = (from: number, to: number): number => Math.max(to, Math.ceil(from / 2));
  const half = new OffscreenCanvas(halve(natural.width, width), halve(natural.height, height));
  half.getContext('2d')!.drawImage(pixels, 0, 0, half.width, half.height);
  drawScaled(context, half, half, { width, height });
  half.width = 0;
}

/** Firefox reads only the four nearest pixels however far it shrinks, and so misses one in a corner. */
function browserAverages(): boolean {
  const [large, small] = [8, 1].map((side) => new OffscreenCanvas(side, side).getContext('2d')!);
  large.fillRect(0, 0, 2, 2);
  small.imageSmoothingQuality = 'high';
  small.drawImage(large.canvas, 0, 0, 1, 1);
  return small.getImageData(0, 0, 1, 1).data[3] > 0;
}

/** Its owner may have closed a bitmap or emptied a canvas since it was loaded, and drawing that throws. */
export function hasArea(pixels: CanvasImageSource): boolean {
  const { width, height } = pixels as ImageBitmap;
  return 'currentSrc' in pixels || (width > 0 && height > 0);
}

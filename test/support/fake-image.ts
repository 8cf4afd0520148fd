import { onTestFinished, vi } from 'vitest';
import type { PictureSource } from 'scenewright';
import { browserImages } from '../../src/browser/browser-images.js';

/** A source that is ready at once in Node. It has a size and no pixels. */
export function fakeImage(width: number, height: number): PictureSource {
  const spy = vi.spyOn(browserImages, 'inspect').mockImplementation((pixels) => pixels);
  onTestFinished(() => spy.mockRestore());
  return Object.create({ width, height, [Symbol.toStringTag]: 'ImageBitmap' });
}

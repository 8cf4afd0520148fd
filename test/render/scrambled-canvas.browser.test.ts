import { expect, onTestFinished, test, vi } from 'vitest';
import { Canvas, Picture, TextBlock, exportPng, exportSvg } from 'scenewright';
import { largestDifference, mount, pixelsOf } from '../support/page.js';

/** Does what Firefox's `privacy.resistFingerprinting` does, and returns a function that stops it. */
function scrambleReadback() {
  const spy = vi.spyOn(OffscreenCanvasRenderingContext2D.prototype, 'getImageData');
  spy.mockImplementation((_x, _y, width, height) => {
    const stripes = Uint8ClampedArray.from({ length: 4 * width * height }, (_, i) => ((i % 32) * 37) % 256);
    return new ImageData(stripes, width, height);
  });
  onTestFinished(() => spy.mockRestore());
  return () => spy.mockRestore();
}

function scene() {
  const source = Object.assign(document.createElement('canvas'), { width: 128, height: 64 });
  const context = source.getContext('2d');
  for (const [i, color] of ['red', 'blue'].entries()) {
    context.fillStyle = color;
    context.fillRect(64 * i, 0, 64, 64);
  }
  const cell = { x: 64, y: 0, width: 64, height: 64 };
  const children = [
    new TextBlock({ x: 10, y: 10, text: 'Text, not stripes', fontSize: 24 }),
    new Picture({ x: 10, y: 60, source }),
    new Picture({ x: 200, y: 60, width: 10, height: 10, source, sourceRect: cell }),
  ];
  return new Canvas({ children });
}

test('text, pictures and shrunken sprites look the same where reading a canvas gives noise', async () => {
  const expected = pixelsOf(await mount({ root: scene() }));
  const stop = scrambleReadback();
  const surface = await mount({ root: scene() });
  stop();
  expect(largestDifference(pixelsOf(surface), expected)).toBeLessThanOrEqual(1);
});

test('an export that would hold noise is refused, with the cause', async () => {
  scrambleReadback();
  await expect(exportPng(scene())).rejects.toThrow(/^exportPng: this browser scrambles/);
  expect(() => exportSvg(scene())).toThrow(/^exportSvg: this browser scrambles/);
  expect(exportSvg(new TextBlock({ text: 'Vectors' }))).toContain('>Vectors<');
});

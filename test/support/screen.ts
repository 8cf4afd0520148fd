import { commands } from 'vitest/browser';
import { nextFrame } from './real-input.js';

/** What the browser shows, HTML and all: a function from a device pixel of the test's window to `[r, g, b]`. */
export async function screenshot(): Promise<(x: number, y: number) => number[]> {
  await nextFrame();
  const { data } = await commands.devtools<{ data: string }>('Page.captureScreenshot', {});
  const picture = await createImageBitmap(new Blob([Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0))]));
  const context = new OffscreenCanvas(picture.width, picture.height).getContext('2d', { willReadFrequently: true })!;
  context.drawImage(picture, 0, 0);
  return (x, y) => [...context.getImageData(x, y, 1, 1).data.slice(0, 3)];
}

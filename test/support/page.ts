import { onTestFinished } from 'vitest';
import { Surface } from 'scenewright';

/** The style of a host that is 400 by 300 at the page's corner, where client and surface coordinates agree. */
export const HOST = 'position:fixed;left:0;top:0;width:400px;height:300px';

/** A styled element in the page, removed after the test. */
export function addDiv(css = '', parent: ParentNode = document.body): HTMLElement {
  const div = (parent.ownerDocument ?? document).createElement('div');
  div.style.cssText = css;
  parent.append(div);
  onTestFinished(() => div.remove());
  return div;
}

/** An empty iframe in the page, removed after the test. With no doctype, it is in quirks mode. */
export function addFrame(css = ''): HTMLIFrameElement {
  const frame = addDiv().appendChild(document.createElement('iframe'));
  frame.style.cssText = css;
  return frame;
}

/** A ready surface, destroyed after the test. */
export async function mount(options, host = addDiv(HOST)) {
  const surface = new Surface(host, { background: 'white', ...options });
  onTestFinished(() => surface.destroy());
  await surface.ready;
  return surface;
}

/** All of a surface's device pixels as they stand, without flushing. */
export function pixelsOf({ canvas }: Surface): ImageData {
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d', { willReadFrequently: true })!;
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, canvas.width, canvas.height);
}

/** `[r, g, b, a]` at a device pixel. */
export function pixelAt(surface: Surface, x: number, y: number): number[] {
  const { data, width } = pixelsOf(surface);
  return [...data.slice((y * width + x) * 4, (y * width + x) * 4 + 4)];
}

/** The greatest difference in any channel of any pixel. */
export function largestDifference(a: ImageData, b: ImageData): number {
  let largest = a.data.length === b.data.length ? 0 : 255;
  for (let i = 0; i < a.data.length; i++) largest = Math.max(largest, Math.abs(a.data[i] - b.data[i]));
  return largest;
}

/** The pixels of a copy of a surface's tree, drawn in one go by a renderer that has seen nothing else. */
export async function freshPixelsOf(surface: Surface): Promise<ImageData> {
  const host = addDiv(`position:fixed;left:0;top:0;width:${surface.width}px;height:${surface.height}px`);
  const fresh = await mount({ root: surface.root!.clone(), background: surface.background }, host);
  const pixels = pixelsOf(fresh);
  fresh.destroy();
  host.remove();
  return pixels;
}

// Compares what each way of drawing a scene gives with what the browser makes of the same thing written by hand.
import { Canvas, exportPng, exportSvg, type UIElement } from 'scenewright';
import { mount, pixelsOf } from '../support/page.js';
import { mountWithoutWebGl } from './canvas-2d/without-webgl.js';

export const [WIDTH, HEIGHT] = [400, 300];

/** A zoom about the origin, and then a shift. */
export type View = readonly [zoom: number, x: number, y: number];

async function decode(file: Blob): Promise<ImageData> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  await image.decode();
  const context = whiteCanvas();
  context.drawImage(image, 0, 0);
  URL.revokeObjectURL(image.src);
  return context.getImageData(0, 0, WIDTH, HEIGHT);
}

function whiteCanvas(): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(WIDTH, HEIGHT).getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = 'white';
  context.fillRect(0, 0, WIDTH, HEIGHT);
  return context;
}

const svgFile = (text: string) => new Blob([text], { type: 'image/svg+xml' });

export function svgReference(markup: string, [zoom, x, y]: View): Promise<ImageData> {
  const root = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">`;
  return decode(svgFile(`${root}<g transform="translate(${x} ${y}) scale(${zoom})">${markup}</g></svg>`));
}

export function canvasReference(draw: (context: OffscreenCanvasRenderingContext2D) => void, [zoom, x, y]: View) {
  const context = whiteCanvas();
  context.setTransform(zoom, 0, 0, zoom, x, y);
  draw(context);
  return context.getImageData(0, 0, WIDTH, HEIGHT);
}

/** The mean difference of a channel, out of 255, over the least box that holds all that either picture paints. */
export function meanError(actual: ImageData, expected: ImageData): number {
  let [sum, left, top, right, bottom] = [0, WIDTH, HEIGHT, -1, -1];
  for (let at = 0; at < expected.data.length; at++) {
    if (at % 4 === 3 || actual.data[at] + expected.data[at] === 510) continue;
    sum += Math.abs(actual.data[at] - expected.data[at]);
    const [x, y] = [(at >> 2) % WIDTH, Math.floor(at / 4 / WIDTH)];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  }
  if (right < 0) throw new Error('Both pictures are blank.');
  return sum / (3 * (right - left + 1) * (bottom - top + 1));
}

/** Opens both renderers. The function that it gives draws a scene with each, and exports it in both formats. */
export async function openOutputs() {
  const surfaces = { webgl: await mount({}), canvas: await mountWithoutWebGl({}) };
  return async (create: () => UIElement[], [zoom, e, f]: View, withPng = false) => {
    const transform = { a: zoom, b: 0, c: 0, d: zoom, e, f };
    const pictures: Record<string, ImageData> = {};
    for (const [name, surface] of Object.entries(surfaces)) {
      surface.root = new Canvas({ children: [new Canvas({ transform, children: create() })] });
      surface.flush();
      pictures[name] = pixelsOf(surface);
    }
    const options = { area: { x: 0, y: 0, width: WIDTH, height: HEIGHT } };
    pictures.svg = await decode(svgFile(exportSvg(surfaces.webgl.root!, options)));
    if (withPng) pictures.png = await decode(await exportPng(surfaces.webgl.root!, options));
    return pictures;
  };
}

/** The outputs whose mean error is over a limit, with their errors. */
export function mismatches(pictures: Record<string, ImageData>, expected: ImageData, limit = 2): string[] {
  const errors = Object.entries(pictures).map(([name, picture]) => [name, meanError(picture, expected)] as const);
  return errors.filter(([, error]) => error > limit).map(([name, error]) => `${name}: ${error.toFixed(2)}`);
}

import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Bitmap, Canvas, exportPng, Path, pattern, Rectangle, TextBlock, type Paint } from 'scenewright';
import { mountWithoutWebGl } from '../../render/canvas-2d/without-webgl.js';
import { canvasReference, mismatches, openOutputs, svgReference, type View } from '../../render/svg-reference.js';
import { freshPixelsOf, largestDifference, mount, pixelAt, pixelsOf } from '../../support/page.js';

const OUTLINE = 'M40 40H340V240H40Z';
const shapesIn = (paint: Paint) => () => [new Path({ data: OUTLINE, fill: paint, stroke: paint, strokeWidth: 40 })];
const turned = { a: 0.8, b: 0.6, c: -0.6, d: 0.8, e: 7, f: 3 };

let made = 0;

/** Each is a picture that nothing has loaded yet. */
function svgUrl(content: string): string {
  const root = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40" id="n${made++}">`;
  return `data:image/svg+xml,${encodeURIComponent(`${root}${content}</svg>`)}`;
}

const solid = (color: string) => svgUrl(`<rect width="40" height="40" fill="${color}"/>`);

async function loaded(source: string): Promise<string> {
  const bitmap = Bitmap.from(source);
  onTestFinished(bitmap.watch(() => {}));
  await vi.waitFor(() => expect(bitmap.status).toBe('ready'));
  return source;
}

function quarters(): OffscreenCanvas {
  const context = new OffscreenCanvas(64, 48).getContext('2d')!;
  ['tomato', 'gold', 'teal', 'navy'].forEach((color, i) => {
    context.fillStyle = color;
    context.fillRect(32 * (i % 2), 24 * (i >> 1), 32, 24);
  });
  return context.canvas;
}

test.each([
  ['both', 'repeat', 'smooth'],
  ['both', 'repeat', 'nearest'],
  ['x', 'repeat-x', 'smooth'],
  ['y', 'repeat-y', 'smooth'],
  ['none', 'no-repeat', 'smooth'],
] as const)('a pattern that repeats in %s is as a canvas paints %s, %s', async (repeat, repetition, sampling) => {
  const draw = await openOutputs();
  const source = quarters();
  const tile = { x: 120, y: 10, width: 128, height: 96 };
  const paint = pattern({ source, tile, transform: turned, repeat, sampling, opacity: 0.8 });
  for (const view of [
    [1, 0, 0],
    [0.5, 20, 20],
    [6, -500, -800],
  ] as View[]) {
    const expected = canvasReference((context) => {
      const style = context.createPattern(source, repetition)!;
      style.setTransform(DOMMatrix.fromMatrix(turned).translate(120, 10).scale(2));
      Object.assign(context, { fillStyle: style, strokeStyle: style, lineWidth: 40, globalAlpha: 0.8 });
      context.imageSmoothingEnabled = sampling === 'smooth';
      context.fill(new Path2D(OUTLINE));
      context.stroke(new Path2D(OUTLINE));
    }, view);
    expect(mismatches(await draw(shapesIn(paint), view, view[0] === 1), expected), `${view}`).toEqual([]);
  }
});

test('a pattern of an SVG picture is as sharp as its shapes at any zoom', async () => {
  const draw = await openOutputs();
  const content = '<rect width="40" height="40" fill="gold"/><circle cx="20" cy="20" r="14" fill="teal"/>';
  const paint = pattern({ source: await loaded(svgUrl(content)) });
  const copies = Array.from({ length: 63 }, (_, i) => `translate(${40 * (i % 9)} ${40 * Math.floor(i / 9)})`);
  const circles = copies.map((transform) => `<circle cx="20" cy="20" r="14" fill="teal" transform="${transform}"/>`);
  const markup = `<rect width="360" height="280" fill="gold"/>${circles.join('')}`;
  const create = () => [new Rectangle({ width: 360, height: 280, fill: paint })];
  for (const view of [
    [1, 0, 0],
    [3.33, -100, -50],
    [30, -2300, -1700],
    [2000, -219_600, -219_650],
  ] as View[]) {
    const pictures = await draw(create, view);
    // The browser rasterizes the whole tile of an exported pattern, and so blurs a vast one.
    if (view[0] > 100) delete pictures.svg;
    expect(mismatches(pictures, await svgReference(markup, view)), `${view}`).toEqual([]);
  }
});

test.each(['Woven', 'Wo😀'])('the text %s is painted with a pattern', async (text) => {
  const draw = await openOutputs();
  const source = quarters();
  const font = { fontSize: 90, fontFamily: 'sans-serif', fontWeight: 700 };
  const create = () => [new TextBlock({ text, ...font, foreground: pattern({ source }) })];
  const { baseline } = create()[0].textLayout.lines[0];
  for (const view of [
    [1, 0, 0],
    [3, -100, -40],
  ] as View[]) {
    const expected = canvasReference((context) => {
      const fillStyle = context.createPattern(source, 'repeat');
      Object.assign(context, { font: '700 90px sans-serif', textRendering: 'geometricPrecision', fillStyle });
      context.fillText(text, 0, baseline);
    }, view);
    expect(mismatches(await draw(create, view), expected), `${view}`).toEqual([]);
  }
});

describe.each([
  ['WebGL', mount],
  ['Canvas 2D', mountWithoutWebGl],
])('on %s', (_, open) => {
  test.each([0.37, 1.61, 77.7])('tiles meet with no seam at a zoom of %d', async (scale) => {
    const fill = pattern({ source: await loaded(solid('navy')), transform: turned });
    const box = new Rectangle({ x: -4000, y: -4000, width: 9000, height: 9000, fill });
    const transform = { a: scale, b: 0, c: 0, d: scale, e: 0, f: 0 };
    const surface = await open({ root: new Canvas({ children: [new Canvas({ transform, children: [box] })] }) });
    surface.flush();
    const { data } = pixelsOf(surface);
    expect(data.every((byte, at) => byte === [0, 0, 128, 255][at % 4])).toBe(true);
  });

  test('shapes and text repaint when the picture arrives', async () => {
    const paint = pattern({ source: solid('lime') });
    const box = new Rectangle({ width: 50, height: 50, fill: paint });
    const text = new TextBlock({ x: 100, fontSize: 80, runs: [{ text: '█', foreground: paint }] });
    const surface = await open({ root: new Canvas({ opacity: 0.999, children: [box, text] }) });
    await vi.waitFor(() => expect(pixelAt(surface, 25, 25)).toEqual([0, 255, 0, 255]));
    expect(pixelAt(surface, 120, 50)).toEqual([0, 255, 0, 255]);
  });

  test('a canvas that is refreshed repaints', async () => {
    const source = quarters();
    const surface = await open({ root: new Rectangle({ fill: pattern({ source }) }) });
    surface.flush();
    source.getContext('2d')!.fillRect(0, 0, 64, 48);
    Bitmap.from(source).refresh();
    surface.flush();
    expect(pixelAt(surface, 70, 55)).toEqual([0, 0, 128, 255]);
  });
});

test('a partial redraw equals a full one', async () => {
  const fill = pattern({ source: await loaded(svgUrl('<circle cx="20" cy="20" r="14"/>')), transform: turned });
  const dot = new Rectangle({ x: 5, y: 20, width: 200, height: 9, fill: 'red' });
  const surface = await mount({ root: new Canvas({ children: [...shapesIn(fill)(), dot] }) });
  surface.flush();
  dot.y = 120;
  surface.flush();
  expect(largestDifference(pixelsOf(surface), await freshPixelsOf(surface))).toBe(0);
});

test('the texture goes when nothing is painted with the pattern', async () => {
  const box = new Rectangle({ fill: pattern({ source: quarters() }) });
  const surface = await mount({ root: box });
  surface.flush();
  const deleted = vi.spyOn(WebGL2RenderingContext.prototype, 'deleteTexture');
  onTestFinished(() => deleted.mockRestore());
  box.fill = 'red';
  surface.flush();
  expect(deleted).toHaveBeenCalledTimes(1);
});

test('exportPng waits for the picture, in a tree on no surface', async () => {
  const file = await exportPng(new Rectangle({ width: 9, height: 9, fill: pattern({ source: solid('lime') }) }));
  const context = new OffscreenCanvas(9, 9).getContext('2d')!;
  context.drawImage(await createImageBitmap(file), 0, 0);
  expect([...context.getImageData(4, 4, 1, 1).data]).toEqual([0, 255, 0, 255]);
});

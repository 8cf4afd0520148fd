import fontUrl from '@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2?url';
import { expect, onTestFinished, test } from 'vitest';
import { Canvas, Group, Rectangle, TextBlock, ZoomViewer, embeddedFonts, exportPng, exportSvg } from 'scenewright';
import { mount } from '../../support/page.js';

async function pixels(file: Blob | string) {
  const image = new Image();
  image.src = URL.createObjectURL(typeof file === 'string' ? new Blob([file], { type: 'image/svg+xml' }) : file);
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
  context.drawImage(image, 0, 0);
  URL.revokeObjectURL(image.src);
  return context.getImageData(0, 0, image.width, image.height);
}

const colorAt = ({ data, width }: ImageData, x: number, y: number) => [...data.slice(4 * (y * width + x)).slice(0, 4)];

function addStyle(css: string) {
  const style = document.head.appendChild(Object.assign(document.createElement('style'), { textContent: css }));
  onTestFinished(() => style.remove());
}

test.each([exportSvg, exportPng])(
  '%o keeps the places and the stacking of a list, and leaves out the rest',
  async (run) => {
    const square = (x, y, fill, props = {}) => new Rectangle({ x, y, width: 20, height: 20, fill, ...props });
    const [red, lime, blue] = [square(100, 50, 'red', { zIndex: 1 }), square(100, 70, 'lime'), square(0, 0, 'blue')];
    const group = new Group({ x: 110, y: 60, scaleX: 2, transformOrigin: { x: 0, y: 0 }, children: [blue] });
    await mount({ root: new ZoomViewer({ zoom: 3, child: new Canvas({ children: [red, lime, group] }) }) });

    const picture = await pixels(await run([red, blue, red]));
    expect([picture.width, picture.height]).toEqual([50, 30]);
    expect(colorAt(picture, 15, 15)).toEqual([255, 0, 0, 255]);
    expect(colorAt(picture, 45, 25)).toEqual([0, 0, 255, 255]);
    expect(colorAt(picture, 5, 25)).toEqual([0, 0, 0, 0]);

    const part = await pixels(await run([blue, red], { area: { x: 125, y: 65, width: 10, height: 5 } }));
    expect([part.width, part.height, ...colorAt(part, 0, 0)]).toEqual([10, 5, 0, 0, 255, 255]);
  },
);

test('a list must have elements, all of one tree', () => {
  expect(() => exportSvg([])).toThrow('exportSvg: the list is empty.');
  expect(() => exportSvg([new Rectangle(), new Canvas()])).toThrow('are not in the same tree');
  expect(() => exportSvg([new Rectangle(), 'box'] as never)).toThrow("must be a UIElement; got 'box'");
});

test('an SVG with its fonts embedded looks as the PNG does, and holds only the faces that it uses', async () => {
  addStyle(`
    @media all { @font-face { font-family: 'Web Mono'; font-weight: 100 800; src: url(${fontUrl}) format('woff2'); } }
    @font-face { font-family: 'Web Mono'; font-weight: 100 800; src: url(/greek.woff2); unicode-range: U+370-3FF; }
    @font-face { font-family: Unused; src: url(/unused.woff2); }`);
  const words = new TextBlock({ text: 'mill Wing 017', fontFamily: "'Web Mono', serif", fontSize: 40 });
  const options = { background: 'white' };
  const embedded = await exportSvg(words, { ...options, embedFonts: true });
  const wanted = await pixels(await exportPng(words, options));
  const errorOf = ({ data }: ImageData) =>
    data.reduce((sum, level, i) => sum + Math.abs(level - wanted.data[i]), 0) / data.length;

  expect(embedded.match(/@font-face/g)).toHaveLength(1);
  expect(errorOf(await pixels(embedded))).toBeLessThan(2);
  expect(errorOf(await pixels(exportSvg(words, options)))).toBeGreaterThan(10);
});

test('a font with no file to fetch is named in an error, and one that the scene carries is embedded', async () => {
  const bytes = await (await fetch(fontUrl)).arrayBuffer();
  const face = new FontFace('Scripted', bytes);
  document.fonts.add(await face.load());
  onTestFinished(() => void document.fonts.delete(face));
  const words = new TextBlock({ text: 'Hello', fontFamily: 'Scripted' });
  await expect(exportSvg(words, { embedFonts: true })).rejects.toThrow(/the font "?Scripted"? cannot be embedded/);

  const source = `data:font/woff2;base64,${btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(''))}`;
  new Canvas({ children: [words] }).setValue(embeddedFonts, [
    { family: 'Scripted', source },
    { family: 'Other', source },
  ]);
  const text = await exportSvg(words, { embedFonts: true });
  expect(text).toContain(source);
  expect(text).not.toContain('Other');
});

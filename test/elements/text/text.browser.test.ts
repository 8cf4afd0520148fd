import fontUrl from '@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2?url';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { Canvas, Rectangle, TextBlock, ZoomViewer, linearGradient } from 'scenewright';
import { largestDifference, mount, pixelAt, pixelsOf } from '../../support/page.js';

/** What Canvas 2D draws for a one-line label. */
function reference(label, zoom) {
  const context = new OffscreenCanvas(400, 300).getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = 'white';
  context.fillRect(0, 0, 400, 300);
  const { x, y } = label.toSurface({ x: 0, y: label.textLayout.lines[0].baseline });
  context.setTransform(zoom, 0, 0, zoom, Math.round(x), Math.round(y));
  Object.assign(context, { font: `14px ${label.fontFamily}`, textRendering: 'geometricPrecision', fillStyle: 'black' });
  context.fillText(label.text, 0, 0);
  return context.getImageData(0, 0, 400, 300);
}

function redrawn(surface) {
  surface._repaint();
  surface.flush();
  return pixelsOf(surface);
}

const labels = (count, props = {}) =>
  Array.from(
    { length: count },
    (_, n) => new TextBlock({ x: (n % 5) * 80, y: Math.floor(n / 5) * 15, text: `Label ${n}`, ...props }),
  );

test.each([1, 1.25, 2, 8])(
  'at a zoom of %s, text has the pixels that the browser itself would give it',
  async (zoom) => {
    const label = new TextBlock({ x: 3.3, y: 4.6, text: 'Sharp fjord 😀' });
    const surface = await mount({ root: new ZoomViewer({ zoom, child: new Canvas({ children: [label] }) }) });
    expect(largestDifference(pixelsOf(surface), reference(label, zoom))).toBeLessThanOrEqual(4);
  },
);

test('a right-to-left word beside one of the other direction is drawn whole', async () => {
  const label = new TextBlock({ text: 'שלום ab', fontSize: 60, flowDirection: 'rtl' });
  const { data } = pixelsOf(await mount({ root: label }));
  const rightmost = Math.max(
    ...[...data.keys()].filter((at) => at < 400 * 80 * 4 && data[at] < 128).map((at) => (at >> 2) % 400),
  );
  expect(rightmost).toBeGreaterThan(392);
});

test('a letter far larger than the atlas is drawn, with no seams between its tiles', async () => {
  const child = new Canvas({ children: [new TextBlock({ text: '█', fontSize: 100, foreground: 'blue' })] });
  const surface = await mount({ root: new ZoomViewer({ zoom: 200, panX: -4000, panY: -12_000, child }) });
  expect(pixelsOf(surface).data.every((value, index) => value === (index % 4 < 2 ? 0 : 255))).toBe(true);
});

test('text too small to read is a faint bar', async () => {
  const surface = await mount({ root: new TextBlock({ text: 'i i i i i i i i i i i i i i i', fontSize: 3 }) });
  const row = [2, 5, 9, 14].map((x) => pixelAt(surface, x, 2)[0]);
  expect(new Set(row).size).toBe(1);
  expect(row[0]).toBeGreaterThan(150);
  expect(row[0]).toBeLessThan(230);
});

test('labels and boxes share a draw call', async () => {
  const children = labels(20).flatMap((label) => [
    new Rectangle({ x: label.x, y: label.y, width: 70, height: 14, fill: 'gold' }),
    label,
  ]);
  const surface = await mount({ root: new Canvas({ children }) });
  expect(surface.stats.drawCalls / surface.stats.frames).toBe(1);
});

test('a later shape covers a label, also inside a translucent group', async () => {
  const pair = () => [
    new TextBlock({ text: '██', fontSize: 40 }),
    new Rectangle({ width: 20, height: 50, fill: 'white' }),
  ];
  const children = [...pair(), new Canvas({ y: 100, opacity: 0.5, children: pair() })];
  const surface = await mount({ root: new Canvas({ children }) });
  const shade = (x, y) => Math.round(pixelAt(surface, x, y)[0] / 25.5) / 10;
  expect([shade(10, 25), shade(30, 25), shade(10, 125), shade(30, 125)]).toEqual([1, 0, 1, 0.5]);
});

test('a zoom gesture over much text comes to rest sharp, and then asks for no more frames', async () => {
  const viewer = new ZoomViewer({ child: new Canvas({ children: labels(100) }) });
  const surface = await mount({ root: viewer });
  const still = await mount({ root: new ZoomViewer({ zoom: 1.2, child: new Canvas({ children: labels(100) }) }) });
  for (const zoom of [1.05, 1.1, 1.15, 1.2]) {
    viewer.zoom = zoom;
    surface.flush();
  }
  await expect.poll(() => largestDifference(pixelsOf(surface), pixelsOf(still)), { timeout: 20_000 }).toBe(0);
  const { frames } = surface.stats;
  await new Promise((done) => setTimeout(done, 300));
  expect(surface.stats.frames).toBe(frames);
});

test('text is still right after more has been drawn than the atlas holds', async () => {
  const big = new TextBlock({ y: 40, fontSize: 220, wrap: false });
  const surface = await mount({ root: new Canvas({ children: [...labels(5), big] }) });
  const before = pixelsOf(surface);
  for (let n = 0; n < 80; n++) {
    big.text = `${n}Wg`;
    surface.flush();
  }
  big.text = '';
  expect(largestDifference(redrawn(surface), before)).toBe(0);
});

test('repainting the damage gives the picture that a full redraw does', async () => {
  const edits = [
    (n) => ({ x: (n % 3000) / 10, y: (n % 251) + 0.4 }),
    (n) => ({ text: ['fjÅ̊ỵ', 'שלום 12', 'one two 😀 three', ''][n % 4] }),
    (n) => ({ fontSize: 2 + (n % 60), fontStyle: 'italic', lineHeight: 0.6 }),
    (n) => ({ rotation: [0, 90, n % 360][n % 3], scaleX: n % 2 ? 1 : -1 }),
    (n) => ({ opacity: 0.5, underline: n % 2 === 0, width: 30 + (n % 90) }),
    (n) => ({ foreground: n % 2 ? 'teal' : linearGradient({ stops: ['red', 'blue'] }) }),
  ];
  const children = labels(8);
  const surface = await mount({ root: new Canvas({ children }) });
  for (const [edit, n, which] of fc.sample(fc.tuple(fc.constantFrom(...edits), fc.nat(), fc.nat(7)), {
    seed: 5,
    numRuns: 80,
  })) {
    children[which].set(edit(n));
    surface.flush();
    expect(largestDifference(pixelsOf(surface), redrawn(surface))).toBeLessThanOrEqual(1);
  }
});

test.each(['added, then loaded', 'loaded, then added'])(
  'a web font that is %s has its text laid out and drawn again',
  async (order) => {
    const fontFamily = `Late ${order.length}${order[0]}`;
    const label = new TextBlock({ text: 'iiiiiiiiii', fontSize: 20, fontFamily });
    const surface = await mount({ root: new Canvas({ children: [label] }) });
    const before = pixelsOf(surface);
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const face = new FontFace(fontFamily, `url(${fontUrl})`);
    onTestFinished(() => void document.fonts.delete(face));
    if (order.startsWith('loaded')) await face.load();
    document.fonts.add(face);
    await face.load();
    await expect.poll(() => label.actualWidth, { timeout: 20_000 }).toBeCloseTo(120, 0);
    expect(largestDifference(pixelsOf(surface), before)).toBeGreaterThan(100);
  },
);

test('text is measured with real fonts before there is a surface', () => {
  const widthOf = (text) => new TextBlock({ text }).textLayout.width;
  expect(widthOf('WWW')).toBeGreaterThan(2 * widthOf('iii'));
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Border, Canvas, Ellipse, Path, Rectangle, ScrollViewer, SelectionBorder, TextBlock } from 'scenewright';
import { UIElement, ZoomViewer, linearGradient } from 'scenewright';
import { watchGl } from '../../support/gl-counts.js';
import { addDiv, largestDifference, mount, pixelAt, pixelsOf } from '../../support/page.js';
import { setPixelRatio } from '../../support/real-input.js';

const COLORS = ['tomato', 'teal', 'gold', '#0008'];

/** Too many small shapes for a frame's budget, under a few large ones of each kind. */
function heavyContent(pitch = 7) {
  const data = `M0 0H${pitch - 1}L2 ${pitch - 1}Z`;
  const dots = Array.from({ length: 90 * 90 }, (_, n) => {
    return new Path({ x: (n % 90) * pitch, y: Math.floor(n / 90) * pitch, data, fill: COLORS[Math.floor(n / 7) % 4] });
  });
  const faded = [new Rectangle({ width: 40, height: 30, fill: 'navy' }), new TextBlock({ text: 'Faded' })];
  const others = [
    new Path({ data: 'M-20 10C200 0 100 280 420 310', stroke: 'black', strokeWidth: 2 }),
    new Path({ data: 'M200 20 390 60 250 140Z', fill: '#fff8', stroke: 'navy' }),
    new TextBlock({ x: 190, y: 230, text: 'Tiles', fontSize: 30 }),
    new Canvas({ x: 240, y: 160, opacity: 0.5, shadow: { blur: 10, offsetY: 3 }, children: faded }),
    new Ellipse({ name: 'ball', x: 30, y: 40, width: 90, height: 50, fill: 'white', stroke: 'navy' }),
  ];
  return new Canvas({ width: 90 * pitch, height: 90 * pitch, children: [...dots, ...others] });
}

/** Makes a change, and resolves with what the frame loop then painted. */
function frameAfter(surface, change) {
  return new Promise<{ isExact: boolean; primitives: number }>((resolve) => {
    const stop = surface.on('frame', (info) => (stop(), resolve(info)));
    change();
  });
}

function restored(surface) {
  return new Promise((resolve) => surface.on('frame', ({ isExact }) => isExact && resolve(null)));
}

/** The picture as it is, and then as a full, exact redraw makes it. */
function withExact(surface): [ImageData, ImageData] {
  const shown = pixelsOf(surface);
  surface._repaint();
  surface.flush();
  return [shown, pixelsOf(surface)];
}

/** The colour of a nearly transparent pixel means little until it is multiplied by its alpha. */
function premultiplied({ data, width }: ImageData) {
  return new ImageData(
    data.map((value, at) => ((at & 3) === 3 ? value : (value * data[at | 3]) / 255)),
    width,
  );
}

/** The greatest difference between the mean colours of two pictures' blocks of 20 pixels square. */
function blockDifference(first: ImageData, second: ImageData) {
  const sums = new Map<number, number>();
  first.data.forEach((value, at) => {
    const [x, y] = [(at >> 2) % first.width, Math.floor((at >> 2) / first.width)];
    const key = (Math.floor(y / 20) * 1000 + Math.floor(x / 20)) * 4 + (at & 3);
    sums.set(key, (sums.get(key) ?? 0) + value - second.data[at]);
  });
  return Math.max(...[...sums.values()].map(Math.abs)) / 400;
}

test.each([1, 1.25])('a pan among edits shows what an exact frame would, at a ratio of %d', async (ratio) => {
  await setPixelRatio(ratio);
  const content = heavyContent();
  const viewer = new ZoomViewer({ zoom: 0.93, background: linearGradient({ stops: ['red', 'blue'] }), child: content });
  const badge = new Rectangle({ width: 40, height: 20, margin: 30, alignX: 'end', alignY: 'end', fill: '#f008' });
  const pane = new Border({ margin: 3, clipToBounds: true, child: viewer });
  const surface = await mount({ root: new UIElement({ children: [pane, badge] }) });
  const ball = content.findName('ball');
  ball.adorners.add(new SelectionBorder({ speed: 0 }));
  const edits = [
    (n) => ball.set({ x: n % 600, y: n % 499 }),
    (n) => content.children.at(n % 8000).remove(),
    (n) => content.children.add(new Rectangle({ x: n % 700, y: n % 601, width: 30, height: 30, fill: 'lime' })),
    (n) => content.children.at(n % 8000).set({ fill: 'black', scaleX: 9 }),
    (n) => badge.set({ width: n % 90 }),
    () => surface.hitTest({ x: 0, y: 0 }),
  ];

  const travel = fc.integer({ min: -40, max: 20 });
  const step = fc.tuple(travel, travel, fc.constantFrom(...edits), fc.nat());
  for (const steps of fc.sample(fc.array(step, { minLength: 6, maxLength: 6 }), { seed: 2, numRuns: 4 })) {
    for (const [x, y, edit, n] of steps) {
      const { isExact } = await frameAfter(surface, () => (edit(n), viewer.panBy({ x: x / ratio, y: y / ratio })));
      expect(isExact).toBe(false);
    }
    // Colours are rounded once more on their way through a tile.
    expect(largestDifference(...withExact(surface))).toBeLessThanOrEqual(2);
  }
});

test('a zoom is never blank or far from the truth, and ends in the picture of flush()', async () => {
  const viewer = new ZoomViewer({ zoom: 0.8, child: heavyContent() });
  const surface = await mount({ root: viewer });
  const exactViewer = viewer.clone();
  const exact = await mount({ root: exactViewer });
  for (const zoom of [0.85, 0.99, 1.3, 1.7, 1.3, 0.97, 0.7, 0.52, 0.39, 0.3, 0.41]) {
    const camera = { zoom, panX: 200 - 250.3 * zoom, panY: 150 - 240.7 * zoom };
    exactViewer.set(camera);
    exact.flush();
    await frameAfter(surface, () => viewer.set(camera));
    expect(blockDifference(pixelsOf(surface), pixelsOf(exact)), `at ${zoom}`).toBeLessThan(64);
  }
  expect(largestDifference(pixelsOf(surface), pixelsOf(exact))).toBeGreaterThan(10);
  await restored(surface);
  exact._repaint();
  exact.flush();
  expect(largestDifference(pixelsOf(surface), pixelsOf(exact))).toBe(0);
});

test('markers, adorners and a clip round the viewer stay sharp and the same size in a zoom', async () => {
  const content = heavyContent();
  const marker = { width: 20, height: 20, keepScreenSize: true, x: 100, y: 100 };
  content.children.add(new Canvas({ children: [new Rectangle({ ...marker, fill: 'blue' })] }));
  content.children.add(new Rectangle({ ...marker, width: 10, height: 10, fill: 'lime' }));
  content
    .findName('ball')
    .adorners.add(new Rectangle({ width: 6, height: 6, alignX: 'start', alignY: 'start', fill: 'red' }));
  const viewer = new ZoomViewer({ child: content });
  const surface = await mount({ root: new Border({ cornerRadius: 30, clipToBounds: true, child: viewer }) });
  await frameAfter(surface, () => (viewer.panX = 1));
  expect((await frameAfter(surface, () => viewer.set({ zoom: 1.3, panX: 0 }))).isExact).toBe(false);

  const [lime, blue, red] = [
    [0, 255, 0, 255],
    [0, 0, 255, 255],
    [255, 0, 0, 255],
  ];
  expect([130, 139, 140, 149].map((at) => pixelAt(surface, at, at))).toEqual([lime, lime, blue, blue]);
  expect(pixelAt(surface, 151, 151)).not.toEqual(blue);
  expect([pixelAt(surface, 39, 52), pixelAt(surface, 44, 57)]).toEqual([red, red]);
  expect(pixelAt(surface, 2, 2)).toEqual([255, 255, 255, 255]);
});

test.each([
  ['its group fades', (pin) => (pin.parent.opacity = 0.2)],
  ['its group clips it', (pin) => (pin.parent.clip = { x: 0, y: 0, width: 110, height: 110 })],
  ['its group is hidden', (pin) => (pin.parent.visibility = 'hidden')],
  ['it stops keeping its size', (pin) => (pin.keepScreenSize = false)],
  ['it is removed', (pin) => pin.remove()],
])('a marker is right in the next frame of a pan when %s', async (_, edit) => {
  const pin = new Rectangle({ x: 100, y: 100, width: 40, height: 40, fill: '#00f8', keepScreenSize: true });
  const content = heavyContent();
  content.children.add(new Canvas({ children: [pin] }));
  const viewer = new ZoomViewer({ child: content });
  const surface = await mount({ root: viewer });
  await frameAfter(surface, () => (viewer.panX = -1));
  expect((await frameAfter(surface, () => (edit(pin), (viewer.panX = -2)))).isExact).toBe(false);
  expect(largestDifference(...withExact(surface))).toBeLessThanOrEqual(2);
});

test('scrolling draws little, and pinned parts and scroll bars stay put', async () => {
  const content = heavyContent();
  content.children.add(new Rectangle({ x: 60, width: 50, height: 20, fill: '#0f08', pinned: true }));
  const viewer = new ScrollViewer({ child: content });
  const surface = await mount({ root: viewer });
  const drawn = [];
  for (let step = 1; step <= 20; step++) {
    drawn.push((await frameAfter(surface, () => viewer.scrollBy({ y: 3.3 }))).primitives);
  }
  expect(drawn.sort((a, b) => a - b)[10]).toBeLessThan(1000);
  expect(largestDifference(...withExact(surface))).toBeLessThanOrEqual(2);
});

test.each([
  [null, null],
  ['#00f8', null],
  ['white', 'gold'],
  ['white', '#f008'],
])('tiles lie over a surface of %s and a viewer of %s, and over each other', async (background, viewerBackground) => {
  const children = [heavyContent(), heavyContent(8).set({ rotation: 90 })];
  const viewer = new ZoomViewer({ background: viewerBackground, margin: 7, children });
  const surface = await mount({ root: viewer, background });
  expect((await frameAfter(surface, () => (viewer.panX = -3))).isExact).toBe(false);
  const [shown, exact] = withExact(surface).map(premultiplied);
  expect(largestDifference(shown, exact)).toBeLessThanOrEqual(3);
});

test('flush() in the middle of a gesture is exact', async () => {
  const viewer = new ZoomViewer({ child: heavyContent() });
  const surface = await mount({ root: viewer });
  await frameAfter(surface, () => (viewer.panX = -1));
  expect((await frameAfter(surface, () => (viewer.zoom = 1.1))).isExact).toBe(false);
  surface.flush();
  expect(largestDifference(...withExact(surface))).toBe(0);
});

test('a steady pan at 3840×2160 creates no texture or framebuffer, and the switch frees the tiles', async () => {
  const viewer = new ZoomViewer({ child: heavyContent(56) });
  const surface = await mount({ root: viewer }, addDiv('position:fixed;left:0;top:0;width:3840px;height:2160px'));
  const countGl = watchGl(surface.canvas);
  const pan = async (frames) => {
    for (let frame = 0; frame < frames; frame++) {
      expect((await frameAfter(surface, () => viewer.panBy({ x: -33.3, y: -21.7 }))).isExact).toBe(false);
    }
  };
  await pan(2);
  expect((await countGl(() => pan(12))).created).toBe(0);
  // Each is 16 MB.
  expect((await countGl(() => frameAfter(surface, () => (surface.tileCache = false)))).deleted).toBe(8);
  expect((await frameAfter(surface, () => viewer.panBy({ x: 3.3, y: 0 }))).isExact).toBe(true);
});

test('tiles are drawn afresh after the context is lost and restored', async () => {
  const viewer = new ZoomViewer({ child: heavyContent() });
  const surface = await mount({ root: viewer });
  await frameAfter(surface, () => (viewer.panX = -3));
  const control = surface.canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!;
  await new Promise((resolve) => (surface.on('contextlost', () => setTimeout(resolve)), control.loseContext()));
  await frameAfter(surface, () => control.restoreContext());
  expect((await frameAfter(surface, () => (viewer.panX = -6))).isExact).toBe(false);
  expect(largestDifference(...withExact(surface))).toBeLessThanOrEqual(2);
});

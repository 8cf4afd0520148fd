import fontUrl from '@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2?url';
import { expect, onTestFinished, test } from 'vitest';
import {
  Border,
  Button,
  Canvas,
  CheckBox,
  Picture,
  PixiHost,
  Rectangle,
  Slider,
  StackPanel,
  TextBlock,
  TextBox,
  ZoomViewer,
  linearGradient,
  radialGradient,
} from 'scenewright';
import { HOST, addDiv, addFrame, largestDifference, mount, pixelAt, pixelsOf } from '../../support/page.js';
import { mountWithoutWebGl } from './without-webgl.js';

const PATIENCE = { timeout: 20_000 };
const COLORS = ['red', 'lime', 'blue', 'yellow'];

const holding = (...children) => ({ root: new Canvas({ children }) });

/** Four square cells in two rows, with no gutters. */
function sheet(side = 16) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 2 * side, height: 2 * side });
  const context = canvas.getContext('2d')!;
  COLORS.forEach((color, index) => {
    context.fillStyle = color;
    context.fillRect((index % 2) * side, (index >> 1) * side, side, side);
  });
  return canvas;
}

/** The mean difference where either picture is not white, and how many pixels are out by over 80. */
function difference({ data: mine }: ImageData, { data: theirs }: ImageData) {
  let [sum, painted, strays] = [0, 0, 0];
  for (let at = 0; at < mine.length; at += 4) {
    const channels = [at, at + 1, at + 2];
    const gap = Math.max(...channels.map((i) => Math.abs(mine[i] - theirs[i])));
    if (channels.some((i) => mine[i] < 255 || theirs[i] < 255)) painted++;
    if (gap > 80) strays++;
    sum += gap;
  }
  return { mean: sum / painted, strays };
}

const words = (props) => new TextBlock({ text: 'Sphinx of black quartz', ...props });
const stops = ['crimson', 'teal'];

/** Each with the mean difference that it may have. */
const trees = {
  text: [
    1.5,
    () => [
      words({ x: 10.3, y: 5.6 }),
      words({ y: 30, fontSize: 30, fontWeight: 700, foreground: 'teal', opacity: 0.5 }),
      words({ y: 70, text: 'שלום עולם 😀 again' }),
      words({ y: 100, fontSize: 30, foreground: linearGradient({ stops, to: { x: 1, y: 0 } }) }),
      words({ y: 140, fontSize: 30, foreground: radialGradient({ stops }), opacity: 0.6 }),
      words({ y: 200, fontSize: 24, shadow: { blur: 4, offsetY: 3, color: '#0008' } }),
    ],
  ],
  'tiny text': [0.5, () => [0, 1, 2].map((row) => words({ y: 10 + row * 7.3, fontSize: 2.5 }))],
  pictures: [
    0.6,
    () => [
      new Picture({ source: sheet(), x: 5.4, y: 5 }),
      new Picture({ source: sheet(), x: 50, y: 5, width: 100, sampling: 'nearest' }),
      new Picture({ source: sheet(), x: 160, y: 5, width: 100, cornerRadius: 24, opacity: 0.5 }),
      new Picture({ source: sheet(400), x: 280, y: 5, width: 100 }),
      new Picture({ source: sheet(), x: 5, y: 130, width: 90, sourceRect: { x: 8, y: 4.5, width: 20, height: 20 } }),
      new Picture({ source: sheet(), x: 130, y: 130, width: 90, rotation: 20 }),
      new Picture({ source: sheet(), x: 260.3, y: 130, width: 90, height: 60, stretch: 'fill', rotation: 90 }),
      new Picture({ source: sheet(), x: 5, y: 240, width: 50, scaleX: -1 }),
    ],
  ],
  controls: [
    0.6,
    () => [
      new StackPanel({
        x: 10,
        y: 10,
        width: 200,
        children: [
          new Button({ content: 'Save' }),
          new Button({ content: 'Delete', enabled: false }),
          new CheckBox({ content: 'Snap', isChecked: true }),
          new Slider({ value: 40 }),
          new TextBox({ text: 'Landing page' }),
        ],
      }),
      new Border({ x: 230.4, y: 10.3, width: 100, height: 60, borderColor: 'navy', borderWidth: [1, 2.5, 6, 0] }),
      new Border({
        x: 230,
        y: 100,
        width: 100,
        height: 60,
        borderColor: 'navy',
        borderWidth: [1, 3, 6, 9],
        cornerRadius: 16,
        background: 'gold',
      }),
    ],
  ],
} as const;

test.each(Object.keys(trees))('%s: the picture is that of WebGL', async (name) => {
  const [tolerance, build] = trees[name];
  const surfaces = [await mount(holding(...build())), await mountWithoutWebGl(holding(...build()))];
  const { mean, strays } = difference(...surfaces.map(pixelsOf));
  expect(strays).toBe(0);
  expect(mean).toBeLessThan(tolerance);
});

test("the page's text styles do not reach the scene", async () => {
  const styles =
    'letter-spacing:3px;word-spacing:9px;direction:rtl;font-variant:small-caps;font-kerning:none;font-feature-settings:"liga" 0';
  const label = () => holding(words({ text: 'AVA To office, waffle!', fontSize: 24 }));
  const surfaces = [await mountWithoutWebGl(label()), await mountWithoutWebGl(label(), addDiv(`${HOST};${styles}`))];
  expect(largestDifference(...surfaces.map(pixelsOf))).toBe(0);
});

test.each(['the iframe', 'the page round it'])('in an iframe, text is drawn in a font of %s', async (where) => {
  const frame = addFrame(HOST).contentDocument!;
  const page = where === 'the iframe' ? frame : document;
  const fontFamily = `Font of ${where}`;
  const face = await new page.defaultView.FontFace(fontFamily, `url("${location.origin}${fontUrl}")`).load();
  page.fonts.add(face);
  onTestFinished(() => void page.fonts.delete(face));
  // One is drawn straight on the canvas, and one on a layer.
  const labels = () =>
    [null, { blur: 0, color: 'transparent' }].map((shadow, row) =>
      words({ text: 'iiiiiiiiii', y: row * 40, fontSize: 20, fontFamily, shadow }),
    );
  const mine = labels();
  const surfaces = [
    await mount(holding(...labels()), addDiv(HOST, frame.body)),
    await mountWithoutWebGl(holding(...mine), addDiv(HOST, frame.body)),
  ];
  await expect.poll(() => mine[0].actualWidth, PATIENCE).toBeCloseTo(120, 0);
  for (const surface of surfaces) surface.flush();
  expect(largestDifference(...surfaces.map(pixelsOf))).toBeLessThanOrEqual(2);
});

test.each(['smooth', 'nearest'])('%s tiles show only their own cell, with no seam, at any zoom', async (sampling) => {
  const source = sheet();
  const sourceRect = { x: 16, y: 0, width: 16, height: 16 };
  const children = Array.from({ length: 400 }, (_, i) => {
    return new Picture({ source, sourceRect, sampling, x: (i % 20) * 16, y: Math.floor(i / 20) * 16 });
  });
  const map = new Canvas({ x: 3.3, y: 2.7, transformOrigin: { x: 0, y: 0 }, children });
  const surface = await mountWithoutWebGl(holding(map));
  for (const zoom of [3.7, 1, 0.7, 0.35, 0.09, 0.04]) {
    map.set({ scaleX: zoom, scaleY: zoom });
    surface.flush();
    const { data, width } = pixelsOf(surface);
    const seen = new Set<string>();
    for (let y = 3; y < Math.min(300, 2 + 320 * zoom); y++) {
      for (let x = 3; x < Math.min(400, 2 + 320 * zoom); x++) {
        seen.add(data.subarray((y * width + x) * 4, (y * width + x + 1) * 4).join());
      }
    }
    expect([...seen], `at ${zoom}`).toEqual(['0,255,0,255']);
  }
});

test('a picture that is shrunk a long way leaves none of its pixels out, and follows its source', async () => {
  const source = Object.assign(document.createElement('canvas'), { width: 640, height: 640 });
  const context = source.getContext('2d')!;
  for (let x = 0; x < 640; x += 4) context.fillRect(x, 0, 1, 640);
  const picture = new Picture({ source, width: 40 });
  const surface = await mountWithoutWebGl(holding(picture));
  expect(Math.abs(pixelAt(surface, 20, 20)[0] - 191)).toBeLessThanOrEqual(2);
  context.fillRect(0, 0, 640, 640);
  picture.refresh();
  surface.flush();
  expect(pixelAt(surface, 20, 20)).toEqual([0, 0, 0, 255]);

  source.width = 0;
  const errors = [];
  surface.on('error', (error) => errors.push(error));
  picture.x = 1;
  surface.flush();
  expect(errors).toEqual([]);
});

test('a video keeps playing, and brings frames only while it is shown', async () => {
  const film = sheet(64);
  const context = film.getContext('2d')!;
  const video = Object.assign(document.createElement('video'), { muted: true, srcObject: film.captureStream(30) });
  const timer = setInterval(() => context.fillRect(0, 0, 128, 128), 20);
  onTestFinished(() => clearInterval(timer));
  const picture = new Picture({ source: video, width: 30 });
  const surface = await mountWithoutWebGl(holding(picture));
  await video.play();
  for (const [color, dark] of [
    ['red', 1],
    ['blue', 0],
    ['red', 2],
  ] as const) {
    context.fillStyle = color;
    await expect.poll(() => pixelAt(surface, 5, 5)[dark], PATIENCE).toBeLessThan(50);
  }

  picture.x = 5000;
  surface.flush();
  const { frames } = surface.stats;
  for (let count = 0; count < 5; count++) await new Promise((done) => video.requestVideoFrameCallback(done));
  expect(surface.stats.frames).toBe(frames);
});

test('content that draws itself on device pixels is cut to its box', async () => {
  const { Graphics } = await import('pixi.js');
  const container = new Graphics().rect(0, 0, 100, 100).fill('red');
  const host = new PixiHost({ container, x: 20, y: 20, width: 50, height: 50 });
  const surface = await mountWithoutWebGl({
    root: new ZoomViewer({
      child: new Canvas({ children: [host, new Rectangle({ x: 30, y: 30, width: 9, height: 9, fill: 'blue' })] }),
    }),
  });
  await expect.poll(() => pixelAt(surface, 20, 20), PATIENCE).toEqual([255, 0, 0, 255]);
  const greens = [19, 35, 69, 70].map((at) => pixelAt(surface, at, at).slice(0, 2).join());
  expect(greens).toEqual(['255,255', '0,0', '255,0', '255,255']);
});

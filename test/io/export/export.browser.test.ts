import { expect, onTestFinished, test, vi } from 'vitest';
import { Canvas, Connector, Ellipse, Line, Path, Picture, Rectangle, TextBlock } from 'scenewright';
import { exportPng, exportSvg, linearGradient, radialGradient } from 'scenewright';
import { largestDifference, mount, pixelsOf } from '../../support/page.js';

const HEART = 'M60 98C20 70 4 50 4 31a28 28 0 0156-4 28 28 0 0156 4c0 19-16 39-56 67Z';
const box = (x, y, props) => new Rectangle({ x, y, width: 120, height: 80, ...props });
const oval = (x, y, props) => new Ellipse({ x, y, width: 140, height: 70, ...props });
const page = (children) => new Canvas({ width: 400, height: 300, children });

function checkers() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 4, height: 4 });
  const context = canvas.getContext('2d');
  for (let i = 0; i < 16; i++) {
    context.fillStyle = `hsl(${i * 67} 80% 50%)`;
    context.fillRect(i % 4, i >> 2, 1, 1);
  }
  return canvas;
}

async function decode(blob) {
  const image = new Image();
  image.src = URL.createObjectURL(blob);
  await image.decode();
  URL.revokeObjectURL(image.src);
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true });
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

const svgBlob = (svg) => new Blob([svg], { type: 'image/svg+xml' });

/** The greatest difference between the means of 4 by 4 blocks, which forgives antialiasing and nothing wider. */
function blockDifference(a, b) {
  const sums = new Float64Array(Math.ceil(a.width / 4) * Math.ceil(a.height / 4) * 4);
  for (let i = 0; i < a.data.length; i++) {
    const [x, y] = [(i >> 2) % a.width, Math.floor((i >> 2) / a.width)];
    sums[((y >> 2) * Math.ceil(a.width / 4) + (x >> 2)) * 4 + (i & 3)] += (a.data[i] - b.data[i]) / 16;
  }
  return sums.reduce((most, sum) => Math.max(most, Math.abs(sum)), 0);
}

const SCENES = {
  'inside strokes': () => [
    box(10, 10, { fill: 'gold', stroke: 'navy', strokeWidth: 8, cornerRadius: 20 }),
    box(140, 10, { fill: 'gold', stroke: '#00008080', strokeWidth: 16, cornerRadius: [4, 30, 0, 12] }),
    box(270, 10, { stroke: 'navy', strokeWidth: 4, dash: [12, 6], cornerRadius: 12 }),
    oval(10, 110, { fill: 'gold', stroke: 'navy', strokeWidth: 20 }),
    oval(170, 110, { stroke: 'navy', strokeWidth: 3, rotation: 20 }),
    box(10, 200, { stroke: 'navy', strokeWidth: 60 }),
  ],
  'dashes inside shapes': () => [
    oval(10, 10, { stroke: 'navy', strokeWidth: 14, dash: [20, 10], dashOffset: 5 }),
    oval(200, 10, { stroke: 'navy', strokeWidth: 12, dash: [0, 18], lineCap: 'round' }),
    box(10, 110, { stroke: 'navy', strokeWidth: 16, dash: [25, 9], cornerRadius: [0, 30, 4, 0] }),
    box(210, 110, { stroke: 'navy', strokeWidth: 4, dash: [12, 6], scaleStroke: false, scaleX: -2, rotation: 5 }),
    oval(10, 210, { stroke: 'navy', strokeWidth: 16, dash: [0, 0.1], lineCap: 'round' }),
  ],
  'paths and connectors': () => [
    new Path({ x: 10, y: 10, data: HEART, fill: 'pink', stroke: 'crimson', strokeWidth: 6 }),
    new Path({ x: 150, y: 20, data: 'M50 0L80 90 0 35H100L20 90Z', fill: 'teal', fillRule: 'evenodd' }),
    new Line({ x1: 280, y1: 20, x2: 380, y2: 100, stroke: 'teal', strokeWidth: 10, lineCap: 'round', dash: [0, 20] }),
    new Connector({ from: { x: 20, y: 160 }, to: { x: 360, y: 260 }, route: 'curved', toArrow: 'triangle' }),
  ],
  'strokes that do not scale': () => [
    box(120, 20, { stroke: 'navy', strokeWidth: 4, scaleStroke: false, scaleX: 2.5, cornerRadius: 10 }),
    new Path({ x: 120, y: 150, data: HEART, stroke: 'navy', strokeWidth: 4, scaleStroke: false, scaleX: 2.5 }),
  ],
  gradients: () => [
    box(10, 10, { fill: linearGradient({ stops: ['red', 'blue'], to: { x: 1, y: 1 } }) }),
    box(140, 10, { fill: linearGradient({ stops: ['red', 'transparent', 'lime'] }) }),
    box(270, 10, { fill: linearGradient({ stops: ['red', '#0000ff20'] }) }),
    oval(10, 110, { fill: radialGradient({ stops: ['yellow', 'green'] }) }),
    box(170, 110, { stroke: linearGradient({ stops: ['red', 'blue'] }), strokeWidth: 14, rotation: 15 }),
    new Path({ x: 10, y: 190, data: HEART, fill: linearGradient({ stops: ['red', 'blue'] }) }),
  ],
  'clips and opacity': () => [
    new Canvas({ x: 10, y: 10, clip: HEART, rotation: 10, children: [box(0, 30, { fill: 'teal' })] }),
    new Canvas({ x: 170, opacity: 0.5, children: [box(0, 10, { fill: 'red' }), oval(60, 50, { fill: 'blue' })] }),
    box(20, 180, { fill: 'red', stroke: 'blue', strokeWidth: 12, dash: [20, 10], opacity: 0.5 }),
    box(200, 180, { clipToBounds: true, children: [oval(0, 0, { fill: 'green', scaleY: 2 })] }),
  ],
  shadows: () => [
    box(30, 30, { fill: 'white', cornerRadius: 12, rotation: 10, shadow: { color: 'black', blur: 16, offsetY: 10 } }),
    new Path({
      x: 220,
      y: 120,
      data: HEART,
      fill: 'pink',
      scaleX: 1.5,
      scaleY: 1.5,
      shadow: { color: 'blue', blur: 8, offsetX: 8 },
    }),
  ],
  pictures: () => [
    new Picture({ x: 20, y: 20, width: 120, height: 120, source: checkers(), sampling: 'nearest', cornerRadius: 30 }),
    new Picture({ x: 200, y: 20, width: 120, height: 120, source: checkers() }),
    new Picture({
      x: 20,
      y: 160,
      width: 120,
      height: 120,
      source: checkers(),
      sampling: 'nearest',
      sourceRect: { x: 1, y: 2, width: 2, height: 2 },
    }),
  ],
  text: () => [
    new TextBlock({ x: 10, y: 10, width: 300, text: 'Fish  & <chips>, wrapped over two lines', fontSize: 28 }),
    new TextBlock({
      x: 10,
      y: 120,
      text: 'Bold',
      fontSize: 40,
      fontWeight: 'bold',
      foreground: 'teal',
      underline: true,
    }),
    new TextBlock({ x: 10, y: 200, text: 'one שלום עולם! two', fontSize: 28 }),
  ],
};

test.each(Object.keys(SCENES))('%s look the same in the SVG and the PNG as on the canvas', async (name) => {
  const root = page(SCENES[name]());
  const shown = pixelsOf(await mount({ root }));
  const options = { background: 'white', area: { x: 0, y: 0, width: 400, height: 300 } };
  // Glyphs are placed on whole pixels on the canvas, and between them in an SVG.
  const allowed = name === 'text' ? 64 : 20;
  expect(blockDifference(await decode(svgBlob(exportSvg(root, options))), shown)).toBeLessThan(allowed);
  expect(largestDifference(await decode(await exportPng(root, options)), shown)).toBeLessThanOrEqual(1);
});

test('control characters and lone surrogates leave the SVG well formed', () => {
  const svg = exportSvg(new TextBlock({ text: 'a\0b\x01\x1b\ud800c\uffff]]>😀', fontFamily: 'x\x02' }));
  const parsed = new DOMParser().parseFromString(svg, 'image/svg+xml');
  expect(parsed.querySelector('parsererror')).toBe(null);
  expect(parsed.documentElement.textContent.trim()).toMatch(/^a.*b.*c.*\]\]>😀$/su);
});

test('a PNG 20,000 pixels wide has no seams between its tiles', async () => {
  const shadow = { color: 'blue', blur: 4 };
  const band = new Path({ data: 'M0 0H9988V8H0Z', fill: '#ff000080', shadow });
  const { data, width, height } = await decode(await exportPng(band, { scale: 2, background: 'white' }));
  expect([width, height]).toEqual([20_000, 40]);
  for (const y of [8, 20]) {
    const greens = Array.from({ length: width - 200 }, (_, x) => data[(y * width + x + 100) * 4 + 1]);
    expect(Math.max(...greens)).toBeLessThan(250);
    expect(Math.max(...greens) - Math.min(...greens)).toBeLessThanOrEqual(2);
  }
});

test('a PNG past the limit is refused, and every export gives its GL context back', async () => {
  const getContext = vi.spyOn(HTMLCanvasElement.prototype, 'getContext');
  onTestFinished(() => getContext.mockRestore());
  const shape = box(0, 0, { fill: 'red' });
  const results = await Promise.allSettled([1, 300, 0.5].map((scale) => exportPng(shape, { scale })));
  expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
  expect(results[1].reason.message).toMatch(/36000 by 24000 pixels; the limit is 32767 a side.*scale of 114/);
  const contexts = new Set(getContext.mock.results.map(({ value }) => value));
  const lost = [...contexts]
    .filter((context) => context instanceof WebGL2RenderingContext)
    .map((gl) => gl.isContextLost());
  // Each export first asks a spare canvas whether there is WebGL2.
  expect(lost).toEqual(Array(6).fill(true));
});

test('a PNG of a tree on no surface waits for its pictures, and is transparent round them', async () => {
  const png = await exportPng(new Picture({ source: checkers().toDataURL() }), { padding: 2 });
  const { data, width } = await decode(png);
  expect([width, data[3], data[(3 * width + 3) * 4 + 3]]).toEqual([8, 0, 255]);
});

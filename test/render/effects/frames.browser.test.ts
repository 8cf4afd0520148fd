import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Canvas, Ellipse, Path, Rectangle, TextBlock, ZoomViewer, radialGradient, type Surface } from 'scenewright';
import { BLEND_MODES } from '../../../scene/effects/blending.js';
import { watchGl } from '../../support/gl-counts.js';
import { addDiv, freshPixelsOf, largestDifference, mount, pixelAt, pixelsOf } from '../../support/page.js';
import { mountWithoutWebGl } from '../canvas-2d/without-webgl.js';
import { figure, meanError } from './artwork.js';

const RENDERERS = [
  ['WebGL', mount],
  ['Canvas 2D', mountWithoutWebGl],
] as const;

const LARGE_HOST = 'position:fixed;left:0;top:0;width:1100px;height:700px';

/** What the frame after a change takes. */
function workOf(surface: Surface, change: () => unknown) {
  const { drawCalls, primitives } = surface.stats;
  change();
  surface.flush();
  return { drawCalls: surface.stats.drawCalls - drawCalls, primitives: surface.stats.primitives - primitives };
}

// These come first, while the code for effects has yet to be fetched.
test('on WebGL, a first effect on a live surface never shows without it', async () => {
  const box = new Rectangle({ width: 50, height: 50, fill: 'black' });
  const surface = await mount({ root: new Canvas({ children: [box] }) });
  const next = new Promise((resolve) => surface.on('frame', () => resolve(pixelAt(surface, 10, 10))));
  box.set({ fill: 'red', filter: 'invert(1)' });
  surface.flush();
  expect(pixelAt(surface, 10, 10)).toEqual([0, 0, 0, 255]);
  expect(await next).toEqual([0, 255, 255, 255]);
});

test('on Canvas 2D, ready waits for the effects of the first frame', async () => {
  const surface = await mountWithoutWebGl({ root: new Rectangle({ fill: 'red', filter: 'invert(1)' }) });
  expect([pixelAt(surface, 10, 10), surface.stats.frames]).toEqual([[0, 255, 255, 255], 1]);
});

test.each(['plus-lighter', 'screen', 'exclusion', 'multiply'] as const)(
  '1,000 lights in %s take no layer, and a few draw calls',
  async (blendMode) => {
    const fill = radialGradient({ stops: ['orange', 'transparent'] });
    const light = (_, n) =>
      new Ellipse({ x: (n * 37) % 380, y: (n * 53) % 280, width: 24, height: 24, fill, blendMode });
    const viewer = new ZoomViewer({ child: new Canvas({ children: Array.from({ length: 1000 }, light) }) });
    const surface = await mount({ root: viewer, background: 'navy' });
    const { switches, created } = await watchGl(surface.canvas)(() => {
      const { drawCalls, primitives } = workOf(surface, () => (viewer.zoom = 0.9));
      expect(primitives).toBe(1000);
      expect(drawCalls).toBeLessThanOrEqual(3);
    });
    expect({ switches, created }).toEqual({ switches: 0, created: 0 });
  },
);

test('many effects in a first frame, while their textures are still growing, look as in Canvas 2D', async () => {
  const looks = [{ filter: 'blur(3px)' }, { filter: 'sepia(1)' }, { blendMode: 'difference' }, { mask: figure() }];
  const place = (_, n) => figure({ x: 60 + (n % 10) * 95, y: 50 + Math.floor(n / 10) * 90, ...looks[n % 4] }).element();
  const [gl, canvas] = RENDERERS.map(([, open]) => async () => {
    return pixelsOf(
      await open({ root: new Canvas({ children: Array.from({ length: 60 }, place) }) }, addDiv(LARGE_HOST)),
    );
  });
  expect(meanError(await gl(), await canvas())).toBeLessThan(2);
});

test('large opaque shapes, thin curves and text are blended too', async () => {
  const blendMode = 'plus-lighter';
  const children = [
    new Rectangle({ width: 400, height: 200, fill: '#400000', blendMode }),
    new Path({ data: 'M0 210C100 290 300 150 400 230', stroke: '#400000', strokeWidth: 4, blendMode }),
    new TextBlock({ y: 250, text: 'Light', fontSize: 36, foreground: '#400000', blendMode }),
  ];
  const { data } = pixelsOf(await mount({ root: new Canvas({ children }), background: '#000080' }));
  expect(new Set(data.filter((_, i) => i % 4 === 2))).toEqual(new Set([128]));
  expect(data.reduce((most, value, i) => (i % 4 === 0 ? Math.max(most, value) : most))).toBe(64);
});

describe.each(RENDERERS)('on %s', (_, open) => {
  test('an unchanged filtered element is not filtered again', async () => {
    const blurred = figure({ x: 150, y: 120, filter: 'blur(4px) sepia(1)' }).element();
    const cursor = new Rectangle({ x: 140, y: 110, width: 30, height: 30, fill: 'red' });
    const content = new Canvas({ children: [blurred, cursor] });
    const viewer = new ZoomViewer({ child: content });
    const surface = await open({ root: viewer });
    const drawn = (change) => workOf(surface, change).primitives;

    expect(drawn(() => (cursor.x += 5))).toBe(1);
    expect(drawn(() => viewer.panBy({ x: 7, y: -3 }))).toBe(1);
    expect(drawn(() => (blurred.x += 10))).toBe(1);
    expect(drawn(() => blurred.set({ opacity: 0.5, blendMode: 'overlay' }))).toBe(1);
    expect(drawn(() => content.set({ isolate: true, opacity: 0.9 }))).toBe(1);
    expect(drawn(() => (blurred.mask = new Ellipse({ x: -40, y: -40, width: 80, height: 80, fill: 'red' })))).toBe(2);
    expect(drawn(() => (blurred.mask!.x += 2.5))).toBe(2);
    expect(drawn(() => (blurred.child!.x += 1))).toBe(5);
  });

  test('nor is one that fills a large canvas, under another that changes in every frame', async () => {
    const backdrop = new Ellipse({ width: 1100, height: 700, fill: 'teal', filter: 'blur(20px)' });
    const glow = new Ellipse({ x: 500, y: 300, width: 60, height: 60, fill: 'red', filter: 'blur(3px)' });
    const surface = await open({ root: new Canvas({ children: [backdrop, glow] }) }, addDiv(LARGE_HOST));
    for (let step = 0; step < 20; step++) expect(workOf(surface, () => (glow.x += 1.3)).primitives).toBe(1);
  });

  test('a small edit under a large colour filter draws only what is near it', async () => {
    const cell = (_, n) =>
      new Rectangle({ x: (n % 11) * 100, y: Math.floor(n / 11) * 100, width: 90, height: 90, fill: 'red' });
    const root = new Canvas({ filter: 'grayscale(1)', children: Array.from({ length: 77 }, cell) });
    const surface = await open({ root }, addDiv(LARGE_HOST));
    expect(workOf(surface, () => (root.children.at(12)!.opacity = 0.5)).primitives).toBe(1);
    expect(meanError(pixelsOf(surface), await freshPixelsOf(surface))).toBeLessThan(0.5);
  });

  test.each([
    ['a vast blur', 'blur(1e300px)', 1],
    ['a blur at the deepest zoom', 'blur(30px)', 256],
    ['a far shadow', 'drop-shadow(1e9px 1e9px 1e9px)', 256],
    ['the longest chain', 'drop-shadow(300px 200px 90px) '.repeat(32), 1],
  ])('%s has bounded work', { timeout: 60_000 }, async (_, filter, zoom) => {
    const surface = await open({ root: figure({ isolate: true }).element() });
    const vast = new Rectangle({ x: -1e6, y: -1e6, width: 2e6, height: 2e6, fill: 'red', filter });
    const { primitives, drawCalls } = workOf(surface, () => {
      surface.root = new ZoomViewer({ zoom, child: new Canvas({ children: [vast] }) });
    });
    expect(primitives).toBeLessThanOrEqual(8);
    expect(drawCalls).toBeLessThanOrEqual(8 * 32 * 6);
    expect(pixelAt(surface, 200, 150)).toEqual(filter === 'blur(1e300px)' ? [255, 255, 255, 255] : [255, 0, 0, 255]);
  });
});

const COLORS = ['tomato', 'teal', 'gold', '#0008', 'rebeccapurple'];
const FILTERS = [null, 'blur(2px)', 'blur(9px) invert(1)', 'drop-shadow(9px -5px 3px navy)', 'sepia(1)', null];

const shape = (n: number) =>
  new (n % 2 ? Rectangle : Ellipse)({
    x: (n * 53) % 260,
    y: (n * 29) % 180,
    width: 70,
    height: 50,
    fill: COLORS[n % 5],
  });

const EDITS = [
  (el, n) => el.set({ x: (n % 2000) / 10, y: n % 141 }),
  (el, n) => el.set({ x: el.x + (n % 9) }),
  (el, n) => el.set({ rotation: n % 360 }),
  (el, n) => el.set({ opacity: (1 + (n % 2)) / 2, isolate: n % 3 === 0 }),
  (el, n) => el.set({ blendMode: BLEND_MODES[n % BLEND_MODES.length] }),
  (el, n) => el.set({ filter: FILTERS[n % FILTERS.length] }),
  (el, n) => el.set({ shadow: n % 2 ? { blur: 6, offsetX: 5 } : null }),
  (el, n) => el.set({ clip: n % 2 ? { x: 3, y: 3, width: 150, height: 90, cornerRadius: 12 } : null }),
  (el, n) => el.set({ mask: n % 4 ? new Canvas({ children: [shape(0), shape(n)] }) : null }),
  (el, n) => el.set({ maskMode: n % 2 ? 'alpha' : 'luminance' }),
  (el, n) => el.mask?.child.set({ x: n % 40, fill: COLORS[n % 5] }),
  (el, n) => el.set({ visibility: n % 3 ? 'visible' : 'hidden' }),
];

test('after any edits, repainting the damage gives the picture of a fresh renderer', { timeout: 120_000 }, async () => {
  const surface = await mount({ root: figure({ isolate: true }).element() });
  const edit = fc.tuple(fc.constantFrom(...EDITS), fc.nat(), fc.nat());
  const script = fc.array(edit, { minLength: 60, maxLength: 60 });
  const property = fc.asyncProperty(fc.constantFrom(0.75, 1, 1.5), script, async (zoom, edits) => {
    const groups = [0, 2, 4].map((n) => new Canvas({ children: [shape(n), shape(n + 1)] }));
    const all = groups.flatMap((group) => [group, ...group.children]);
    surface.root = new ZoomViewer({ zoom, child: new Canvas({ children: groups }) });
    for (const [apply, pick, n] of edits) workOf(surface, () => apply(all[pick % all.length], n));
    expect(largestDifference(pixelsOf(surface), await freshPixelsOf(surface))).toBeLessThanOrEqual(2);
  });
  await fc.assert(property, { seed: 15, numRuns: 8, endOnFailure: true });
});

test('heavy content pans from tiles with its effects, unless something in it blends with what is behind', async () => {
  const dot = (_, n) =>
    new Path({ x: (n % 90) * 7, y: Math.floor(n / 90) * 7, data: 'M0 0H6L2 6Z', fill: COLORS[n % 5] });
  const blended = figure({ x: 250, y: 150, blendMode: 'difference', filter: 'blur(3px)', mask: figure() }).element();
  const content = new Canvas({ children: [...Array.from({ length: 8100 }, dot), blended] });
  const viewer = new ZoomViewer({ child: content });
  const surface = await mount({ root: viewer });
  async function pan() {
    let isExact = true;
    for (let step = 0; step < 6; step++) {
      isExact = await new Promise((resolve) => {
        const stop = surface.on('frame', (info) => (stop(), resolve(info.isExact)));
        viewer.panBy({ x: -3, y: -2 });
      });
    }
    const shown = pixelsOf(surface);
    workOf(surface, () => surface._repaint());
    expect(meanError(shown, pixelsOf(surface))).toBeLessThan(0.5);
    return isExact;
  }
  expect(await pan()).toBe(true);
  content.isolate = true;
  expect(await pan()).toBe(false);
  content.isolate = false;
  expect(await pan()).toBe(true);
  blended.blendMode = 'normal';
  expect(await pan()).toBe(false);
});

test('effects come back after a lost context', async () => {
  const surface = await mount({ root: figure({ x: 99, y: 99, filter: 'blur(3px)', blendMode: 'hue' }).element() });
  const before = pixelsOf(surface);
  const loser = surface.canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!;
  surface.on('contextlost', () => setTimeout(() => loser.restoreContext()));
  loser.loseContext();
  await new Promise((resolve) => surface.on('frame', resolve));
  expect(largestDifference(before, pixelsOf(surface))).toBe(0);
});

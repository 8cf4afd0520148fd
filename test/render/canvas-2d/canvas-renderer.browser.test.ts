import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { server } from 'vitest/browser';
import { IDENTITY, matrix } from '../../../scene/geometry/matrix.js';
import { linearGradient } from '../../../scene/paint/gradient.js';
import { CanvasRenderer } from '../../../src/render/canvas-2d/canvas-renderer.js';
import {
  at,
  box,
  RenderHarness,
  ellipse,
  HEIGHT,
  path,
  seeded,
  shadow,
  sharedHarness,
  WIDTH,
  type Scene,
} from '../harness.js';
import { randomCurves, randomPaths, scenes, thinCurves } from '../scenes.js';

const gpu = sharedHarness();
const harness = new RenderHarness();
// In WebKitGTK, this asks for a canvas that is drawn on the CPU. Its other kind has far coarser antialiasing.
const willReadFrequently = server.browser === 'webkit';
harness.renderer = new CanvasRenderer(harness.canvas.getContext('2d', { willReadFrequently })!);
harness.renderer.resize(WIDTH, HEIGHT);

const fromGpu = (scene: Scene, options = {}) => harness.paint(scene, options).differenceFrom(gpu.paint(scene, options));
const card = { fill: 'gold', stroke: 'navy', strokeWidth: 2 };
const FAR = 1e8;

const more = {
  screenWidthStrokes(renderer) {
    const pen = { stroke: 'navy', strokeWidth: 3, scaleStroke: false };
    const ops = [
      path('M0 0C30 0 0 20 30 20', pen),
      ellipse(0, 0, 30, 20, pen),
      box(0, 0, 30, 20, { ...pen, dash: [6, 4] }),
    ];
    ops.forEach((op, index) => {
      renderer.draw(op, at(20 + index * 200, 20, 5), 1);
      renderer.draw(op, matrix(5, 0, 0, 2, 20 + index * 200, 160), 1);
      renderer.draw(op, at(80 + index * 200, 260, 4, 30), 1);
    });
  },
  farAway(renderer) {
    const there = at(0.25 - 3 * FAR, -3 * FAR, 3);
    const fill = linearGradient({ stops: ['red', 'blue'] });
    const rounded = box(FAR + 10, FAR + 10, 50, 40, { ...card, fill, cornerRadius: 8 });
    renderer.drawShadow(rounded, shadow(4, 2, 2), there);
    renderer.draw(rounded, there, 1);
    renderer.draw(path(`M${FAR + 80} ${FAR + 10}c50 0 50 60 0 60a20 30 0 0 1 0-60z`, card), there, 1);
    renderer.pushClip(ellipse(FAR + 20, FAR + 80, 90, 60), there);
    renderer.draw(box(0, 0, 2 * FAR, 2 * FAR, { fill: 'teal' }), there, 1);
    renderer.pop();
  },
  deepZoom(renderer) {
    renderer.draw(ellipse(0, -50, 100, 100, { fill: 'gold' }), at(100, 240, 1e7), 1);
    renderer.draw(path('M-9 -3 9 3 9 9Z', { fill: 'teal' }), at(0, 300, 1e8), 1);
    renderer.draw(path('M-9 9 9 -9', { stroke: 'navy', strokeWidth: 4, scaleStroke: false }), at(300, 100, 1e8), 1);
  },
  vastShadows(renderer) {
    renderer.drawShadow(box(0, 0, 40, 30), shadow(10, 2, 3), at(250, 200, 30));
    renderer.drawShadow(box(0, 0, 1e7, 40), shadow(8, 0, 3, 'red'), at(30, 30));
  },
  dots(renderer) {
    renderer.draw(
      path('M20 20h0M60 20 90 50M120 20z', { stroke: 'black', strokeWidth: 12, lineCap: 'round' }),
      IDENTITY,
      1,
    );
  },
} satisfies Record<string, Scene>;

const all = { ...scenes, ...more, paths: randomPaths(9), curves: randomCurves(5, 120), thinCurves };

/** Mean differences in levels of 255, where 1.5 is too few. The browser's coarser antialiasing tells on thin lines. */
const MEANS = {
  ellipses: 3,
  paths: 2.5,
  curves: 6.5,
  thinCurves: 8,
  screenWidthStrokes: 7,
  dots: 2.5,
  vastShadows: 3.5,
};
/** How many pixels may be out by over 80. */
const STRAYS = { ellipses: 5, paths: 5, curves: 120, thinCurves: 20 };

describe.each(Object.entries(all))('%s', (name, scene) => {
  test('looks as it does with WebGL', () => {
    const { mean, strays, where } = fromGpu(scene);
    expect(strays, where).toBeLessThanOrEqual(STRAYS[name] ?? 0);
    expect(mean).toBeLessThan(MEANS[name] ?? 1.5);
  });

  // The browser antialiases an edge a little differently when a clip cuts it.
  test('is the same after a partial redraw, but for antialiasing', () => {
    const random = seeded(3);
    const between = (low: number, high: number) => low + Math.floor(random() * (high - low));
    const regions = Array.from({ length: 16 }, () => {
      return { x: between(-20, WIDTH), y: between(-20, HEIGHT), width: between(1, 220), height: between(1, 220) };
    });
    const full = harness.paint(scene);
    const { mean, worst } = harness.paint(scene, { regions }).differenceFrom(full);
    expect(worst).toBeLessThan(100);
    expect(mean).toBeLessThan(1);
  });
});

test('a partial redraw leaves the rest alone, and clears what it covers', () => {
  const region = { x: 2, y: 5, width: 2, height: 1 };
  harness.paint((renderer) => renderer.draw(box(0, 0, 100, 100), IDENTITY, 1));
  const shadowed: Scene = (renderer) => {
    renderer.pushShadow(shadow(9), IDENTITY, { x: 0, y: 0, width: 50, height: 50 });
    renderer.draw(box(0, 0, 50, 50, { fill: 'white' }), IDENTITY, 1);
    renderer.pop();
  };
  const inked = harness.paint(shadowed, { regions: [region] }).darkness(0, 4, 5, 3);
  expect(inked).toEqual([255, 255, 255, 255, 255, 255, 255, 0, 0, 255, 255, 255, 255, 255, 255]);
  expect(harness.paint(() => {}, { regions: [region], background: null }).rgba(2, 5)).toEqual([0, 0, 0, 0]);
});

test.each([1, 1.25, 1.5, 2])('at a pixel ratio of %s, boxes and level lines snap to the same pixels', (ratio) => {
  const random = seeded(ratio * 4);
  // WebGL rounds the place of a path to a 64th of a pixel before it snaps it.
  const fraction = () => Math.floor(random() * 64) / 64;
  const ops = [
    box(0, 0, 20.3, 14.6),
    box(0, 0, 20.3, 14.6, { ...card, strokeWidth: 1 }),
    box(0, 0, 20.3, 14.6, { ...card, stroke: '#00f8', strokeWidth: 2.4 }),
    path('M0 0H20.3V14.6', { stroke: 'black', strokeWidth: 1 }),
  ];
  const places = Array.from({ length: 120 }, (_, i) =>
    at((i % 12) * 52 + 4 + fraction(), Math.floor(i / 12) * 46 + 4 + fraction(), ratio),
  );
  const scene: Scene = (renderer) => places.forEach((place, i) => renderer.draw(ops[i % 4], place, 1));
  const { worst, where } = fromGpu(scene, { pixelRatio: ratio });
  expect(worst, where).toBeLessThanOrEqual(1);
});

test('gradients mix premultiplied colours', () => {
  const fades = [
    ['red', 'transparent'],
    ['transparent', 'blue', '#0f02'],
    ['#ff000020', [0.5, 'navy'], [0.5, 'gold'], '#0000'],
  ].map((stops, row) => box(0, row * 50, 600, 40, { fill: linearGradient({ stops, to: { x: 1, y: 0 } }) }));
  const { worst, where } = fromGpu((renderer) => fades.forEach((op) => renderer.draw(op, IDENTITY, 1)));
  expect(worst, where).toBeLessThanOrEqual(4);
});

test('a second frame makes no layer and no path', () => {
  harness.paint(scenes.opacity);
  const star = path('M50 0 79 90 2 35 98 35 21 90Z', card);
  const frame = (scale: number) => {
    harness.renderer.beginFrame(1);
    harness.renderer.beginRegion({ x: 0, y: 0, width: WIDTH, height: HEIGHT }, null);
    for (let i = 0; i < 20; i++) harness.renderer.draw(star, at(40 + i * 9, 40, scale), 0.5);
    harness.renderer.endFrame();
  };
  frame(1);
  const made = [vi.spyOn(window, 'OffscreenCanvas'), vi.spyOn(window, 'Path2D')];
  onTestFinished(() => void vi.restoreAllMocks());
  frame(0.98);
  for (const constructor of made) expect(constructor).not.toHaveBeenCalled();
});

test('a frame that was left with clips and layers open does not spoil the next', () => {
  const before = harness.paint(scenes.boxes);
  harness.renderer.beginRegion({ x: 0, y: 0, width: 9, height: 9 }, null);
  harness.renderer.pushClip(ellipse(0, 0, 5, 5), IDENTITY);
  harness.renderer.pushOpacity(0.5, { x: 0, y: 0, width: 9, height: 9 });
  expect(harness.paint(scenes.boxes).differenceFrom(before).worst).toBe(0);
});

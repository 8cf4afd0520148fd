import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Border, Canvas, Ellipse, Path, Rectangle, ScrollViewer, SelectionBorder, TextBlock } from 'scenewright';
import { UIElement, ZoomViewer, linearGradient } from 'scenewright';
import { largestDifference, mount, pixelsOf } from '../support/page.js';
import { setPixelRatio } from '../support/real-input.js';

const COLORS = ['tomato', 'teal', 'gold', '#0008'];

/** Enough small shapes in view that moving their pixels pays, and a few large ones of each kind. */
function crowd() {
  const specks = Array.from({ length: 9000 }, (_, n) => {
    const place = { x: (n % 100) * 4.3, y: Math.floor(n / 100) * 3.7 };
    return new Rectangle({ ...place, width: 3.1, height: 2.4, fill: COLORS[n % 4] });
  });
  const others = [
    new Ellipse({ x: 30, y: 40, width: 90, height: 50, fill: 'white', stroke: 'navy' }),
    new Path({ data: 'M-20 10C200 0 100 280 420 310', stroke: 'black', strokeWidth: 2 }),
    new Path({ data: 'M200 20 390 60 250 140Z', fill: '#fff8', stroke: 'navy' }),
    new TextBlock({ x: 10, y: 200, text: 'Sliding', fontSize: 30 }),
    new Rectangle({ x: 150, y: 150, width: 2, height: 2, fill: 'navy', keepScreenSize: true }),
  ];
  return new Canvas({ width: 900, height: 900, children: [...others, ...specks].reverse() });
}

function expectFullRedrawToAgree(surface) {
  const patched = pixelsOf(surface);
  surface._repaint();
  surface.flush();
  expect(largestDifference(patched, pixelsOf(surface))).toBeLessThanOrEqual(1);
}

function primitivesOf(surface, change) {
  const before = surface.stats.primitives;
  change();
  surface.flush();
  return surface.stats.primitives - before;
}

test.each([1, 1.25])('a crowd that pans by whole pixels is mostly not redrawn, at a ratio of %d', async (ratio) => {
  await setPixelRatio(ratio);
  const content = crowd();
  const viewer = new ZoomViewer({ zoom: 0.93, background: '#00f2', child: content });
  const badge = new Rectangle({ width: 40, height: 20, margin: 30, alignX: 'end', alignY: 'end', fill: '#f008' });
  const pane = new Border({ cornerRadius: 9, clipToBounds: true, child: viewer });
  const frame = new Border({ margin: 3, borderWidth: 2, borderColor: 'black', child: pane });
  const surface = await mount({ root: new UIElement({ children: [frame, badge] }) });
  content.children.at(-1).adorners.add(new SelectionBorder({ speed: 0 }));

  const step = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: 1, max: 9 }), fc.nat(5));
  for (const steps of fc.sample(fc.array(step, { minLength: 3, maxLength: 3 }), { seed: 2, numRuns: 4 })) {
    viewer.set({ panX: 0, panY: 0 });
    surface.flush();
    expectFullRedrawToAgree(surface);
    for (const [x, y, edit] of steps) {
      const drawn = primitivesOf(surface, () => {
        if (edit === 0) content.children.at(-4).x += 11;
        if (edit === 1) content.children.at(4000).remove();
        if (edit === 2) badge.width += 5;
        if (edit < 2) surface.hitTest({ x: 0, y: 0 });
        viewer.panBy({ x: x / ratio, y: (edit % 2 ? y : -y) / ratio });
      });
      expect(drawn).toBeLessThan(6000);
    }
    expectFullRedrawToAgree(surface);
  }
});

test('pinned parts and scroll bars stay put while a crowd scrolls', async () => {
  const content = crowd();
  content.children.add(new Rectangle({ x: 60, width: 50, height: 20, fill: '#0f08', pinned: true }));
  const viewer = new ScrollViewer({ child: content });
  const surface = await mount({ root: viewer });
  for (const scrollY of [7, 20, 12]) {
    expect(primitivesOf(surface, () => viewer.set({ scrollY }))).toBeLessThan(6000);
  }
  expectFullRedrawToAgree(surface);
});

test.each([
  ['by part of a pixel', (viewer) => (viewer.panX += 0.5)],
  ['and zooms', (viewer) => viewer.set({ panX: 3, zoom: 0.99 })],
  ['and fades', (viewer) => viewer.set({ panX: 3 }).child.set({ opacity: 0.5 })],
  ['twice in a frame', (viewer) => viewer.set({ panX: 3 }).surface.hitTest({ x: 0, y: 0 }) && (viewer.panX = 8)],
  ['over a gradient', (viewer) => (viewer.panX += 4), linearGradient({ stops: ['red', 'blue'] })],
])('a crowd that pans %s is redrawn', async (_, pan, background = null) => {
  const viewer = new ZoomViewer({ background, child: crowd() });
  const surface = await mount({ root: viewer });
  expect(primitivesOf(surface, () => pan(viewer))).toBeGreaterThan(6000);
  expectFullRedrawToAgree(surface);
});

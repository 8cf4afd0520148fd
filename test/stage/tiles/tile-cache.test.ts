import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Canvas, Rectangle, ScrollViewer, ZoomViewer } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { blankRenderer } from '../../../src/testing/blank-renderer.js';

const VIEW = { width: 600, height: 400 };

/** A renderer on which each operation costs a tenth of a millisecond, and which notes what it does with tiles. */
function recorder() {
  const log = { operations: 0, tilesDrawn: 0, shown: [], stores: 0, capacity: 0 };
  const renderer = {
    ...blankRenderer,
    beginFrame: () => void (log.shown = []),
    draw: () => void log.operations++,
    get cost() {
      return { script: log.operations / 10, shading: 0 };
    },
    createTileStore(capacity) {
      Object.assign(log, { capacity, stores: log.stores + 1 });
      return {
        capacity,
        isLost: false,
        beginTile: (slot) => (expect(slot).toBeLessThan(capacity), log.tilesDrawn++),
        endTiles() {},
        drawTiles: (quads) => log.shown.push(...quads),
        destroy: () => log.stores--,
      };
    },
  };
  return { renderer, log };
}

function show(count = 2500, Viewer = ZoomViewer) {
  const side = Math.sqrt(count);
  const place = (n) => ({ x: (n % side) * 20, y: Math.floor(n / side) * 20 });
  const boxes = Array.from(
    { length: count },
    (_, n) => new Rectangle({ ...place(n), width: 18, height: 18, fill: 'red' }),
  );
  const ground = new Rectangle({ x: -1e6, y: -1e6, width: 2e6, height: 2e6, fill: 'white' });
  const content = new Canvas({ width: 1000, height: 1000, children: [ground, ...boxes] });
  const viewer = new Viewer({ child: content });
  const ui = createTestSurface(VIEW);
  const { renderer, log } = recorder();
  const frames = [];
  ui._renderer = renderer;
  ui.on('frame', (info) => frames.push({ ...info, shown: log.shown }));
  ui.root = viewer;
  ui.flush();
  /** Makes a change, and returns the frame that the frame loop draws for it. The test surface flushes after that. */
  const step = (change) => {
    const next = frames.length;
    change();
    ui.advance(16);
    return frames[next];
  };
  return { ui, viewer, content, boxes, log, frames, step };
}

test('a scene that fits the budget stays exact, and makes no tiles', () => {
  const { ui, viewer, log, step } = show(25);
  for (let n = 1; n < 20; n++) expect(step(() => viewer.set({ zoom: 1 + n / 50, panX: n * 3.3 })).isExact).toBe(true);
  expect([log.stores, ui.isIdle]).toEqual([0, true]);
});

test('in any gesture, tiles fill the view once over, read only their own pixels, and are stretched at most twice', () => {
  const move = fc.tuple(
    fc.double({ min: 0.75, max: 1.3, noNaN: true }),
    fc.integer({ min: -900, max: 900 }),
    fc.nat(5),
  );
  fc.assert(
    fc.property(fc.array(move, { minLength: 25, maxLength: 25 }), (moves) => {
      const { ui, viewer, log, step } = show();
      let fromTiles = 0;
      for (const [factor, travel, kind] of moves) {
        if (kind === 0) ui.advance(400);
        const zoom = kind < 3 ? viewer.zoom : viewer.zoom * factor;
        const { isExact, shown } = step(() =>
          viewer.set({ zoom, panX: viewer.panX + travel / 10 + 0.05, panY: travel / 7 }),
        );
        if (isExact) continue;
        fromTiles++;
        expect(shown.reduce((sum, { to }) => sum + to.area, 0)).toBe(VIEW.width * VIEW.height);
        for (const { to, scale, offsetX, offsetY } of shown) {
          expect(Math.max(scale, 1 / scale)).toBeLessThan(2.01);
          expect(Math.min((to.minX + 0.5) * scale + offsetX, (to.minY + 0.5) * scale + offsetY)).toBeGreaterThanOrEqual(
            0.5,
          );
          expect(Math.max((to.maxX - 0.5) * scale + offsetX, (to.maxY - 0.5) * scale + offsetY)).toBeLessThanOrEqual(
            255.5,
          );
        }
      }
      expect(fromTiles).toBeGreaterThan(15);
      expect(log.stores).toBe(1);
    }),
    { seed: 5, numRuns: 15 },
  );
});

test.each([
  ['pan', (viewer) => viewer.panBy({ x: -3.3, y: -1.7 })],
  ['zoom out', (viewer) => viewer.set({ zoom: 0.98, panX: 6, panY: 4 })],
])('the first frame of a %s finds its tiles ready, and a second later the surface is idle', (_, move) => {
  const { ui, viewer, log, frames, step } = show();
  ui.advance(1000);
  expect([frames.length, ui.isIdle]).toEqual([1, true]);
  const before = log.tilesDrawn;
  expect(step(() => move(viewer)).isExact).toBe(false);
  // The test clock stands still, so the frame draws all that it would like to have, which is at most the next strip.
  expect(log.tilesDrawn - before).toBeLessThan(before / 4);
  ui.advance(1000);
  expect(ui.isIdle).toBe(true);
});

test('an edit in a gesture draws again only what it touches', () => {
  const { ui, viewer, boxes, step } = show();
  ui.advance(1000);
  step(() => viewer.panBy({ x: -1, y: 0 }));
  expect(step(() => viewer.panBy({ x: -1, y: 0 })).primitives).toBe(0);
  const { primitives } = step(() => (viewer.panBy({ x: -1, y: 0 }), (boxes[255].fill = 'blue')));
  expect(primitives).toBeGreaterThan(0);
  expect(primitives).toBeLessThan(30);
});

test.each([
  ['most of which changes', ({ viewer, boxes }) => (viewer.panBy({ x: 1, y: 0 }), boxes.forEach((box) => box.x++))],
  ['that turns', ({ viewer }) => (viewer.rotation += 3)],
  ['that leaps to where there are no tiles', ({ viewer }) => (viewer.zoom = 3)],
])('content %s is drawn exactly', (_, change) => {
  const scene = show();
  scene.ui.advance(1000);
  expect(scene.step(() => change(scene)).isExact).toBe(true);
});

test('markers too many to draw in every frame are shown at one size, and so not torn, as a zoom goes out', () => {
  const { ui, viewer, boxes, step } = show();
  for (const box of boxes) box.keepScreenSize = true;
  viewer.zoom = 0.5;
  ui.advance(1000);
  step(() => (viewer.panX = -1));
  ui.advance(1000);
  for (const zoom of [0.47, 0.42, 0.37, 0.33]) {
    const { isExact, shown } = step(() => viewer.set({ zoom, panX: 300 - 602 * zoom, panY: 200 - 400 * zoom }));
    expect([isExact, new Set(shown.map(({ scale }) => scale)).size]).toEqual([false, 1]);
  }
});

test('a scroll viewer prepares no tiles for zooming out', () => {
  const [zooming, scrolling] = [show(2500, ZoomViewer), show(2500, ScrollViewer)];
  for (const { ui } of [zooming, scrolling]) ui.advance(1000);
  expect(scrolling.log.tilesDrawn).toBeGreaterThan(0);
  expect(scrolling.log.tilesDrawn).toBeLessThan(zooming.log.tilesDrawn);
});

test.each([
  ['the content leaves', ({ viewer }) => (viewer.child = null)],
  ['the switch is turned off', ({ ui }) => (ui.tileCache = false)],
  ['the surface is destroyed', ({ ui }) => ui.destroy()],
])('tiles are freed when %s', (_, end) => {
  const scene = show();
  scene.ui.advance(1000);
  expect(scene.log.stores).toBe(1);
  scene.step(() => end(scene));
  expect(scene.log.stores).toBe(0);
});

test('the switch is an option too, and takes only true or false', () => {
  expect(createTestSurface({ tileCache: false }).tileCache).toBe(false);
  expect(() => (show(25).ui.tileCache = 'off')).toThrow(/tileCache must be true or false/);
});

import { expect, test, vi } from 'vitest';
import { Canvas, Rectangle, UIElement, ZoomViewer } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function field() {
  const tile = (_, i) =>
    new Rectangle({ x: (i % 100) * 50, y: Math.floor(i / 100) * 50, width: 40, height: 40, fill: 'red' });
  const children = Array.from({ length: 10_000 }, tile);
  const viewer = new ZoomViewer({ child: new Canvas({ children }) });
  return { children, viewer, ui: createTestSurface({ width: 495, height: 495, root: viewer }) };
}

function costOf(ui, act) {
  const before = { ...ui.stats };
  act();
  ui.advance(100);
  return Object.fromEntries(Object.entries(ui.stats).map(([name, total]) => [name, total - before[name]]));
}

test('only what is in view is painted, and then the surface rests', () => {
  const { ui } = field();
  expect([ui.stats.primitives, ui.isIdle]).toEqual([100, true]);
  expect(costOf(ui, () => ui.pointerMove(20, 20)).frames).toBe(0);
});

test('a change repaints only its own place, and one out of view paints nothing', () => {
  const { children, ui } = field();
  expect(costOf(ui, () => (children[0].fill = 'blue'))).toMatchObject({ frames: 1, primitives: 1, measured: 0 });
  expect(costOf(ui, () => children[101].set({ x: 250, y: 250 }))).toMatchObject({ frames: 1, primitives: 2 });
  expect(costOf(ui, () => (children[5000].fill = 'blue')).frames).toBe(0);
});

test('panning and zooming neither lay out nor record any shape', () => {
  const { viewer, ui } = field();
  const draw = vi.spyOn(Rectangle.prototype, 'draw');
  const cost = costOf(ui, () => viewer.set({ panX: -1000, zoom: 0.5 }));
  expect([cost.measured, cost.arranged, draw.mock.calls.length]).toEqual([0, 1, 0]);
  expect(cost.primitives).toBe(400);
  draw.mockRestore();
});

test('a drawing that throws is reported with its element, and the rest is painted', () => {
  class Smudge extends UIElement {
    draw(ctx) {
      ctx.box(this.localBounds, { fill: 'no such colour' });
    }
  }
  const ui = createTestSurface({ root: new Canvas() });
  const errors = vi.fn();
  ui.on('error', errors);
  const smudge = new Smudge({ width: 10, height: 10 });
  const cost = costOf(ui, () => ui.root.children.add(smudge, new Rectangle({ width: 5, height: 5, fill: 'red' })));
  expect([errors.mock.calls[0][1].element, cost.primitives]).toEqual([smudge, 1]);
});

test('with no error listener, an error goes to reportError', () => {
  const reportError = vi.fn();
  vi.stubGlobal('reportError', reportError);
  const ui = createTestSurface();
  ui.delay(5, () => JSON.parse('{'));
  ui.advance(5);
  vi.unstubAllGlobals();
  expect(reportError).toHaveBeenCalledWith(expect.any(SyntaxError));
});

test('frames keep coming for a per-frame callback, and stop with it or with the surface', () => {
  const ui = createTestSurface();
  const elapsed = [];
  const stop = ui.everyFrame((_, sinceLast) => elapsed.push(sinceLast));
  ui.advance(48);
  stop();
  expect([ui.advance(16).isIdle, elapsed]).toEqual([true, [16, 16, 16]]);
  ui.everyFrame(() => {});
  ui.delay(1000, () => {});
  ui.destroy();
  ui.destroy();
  expect(ui.isIdle).toBe(true);
});

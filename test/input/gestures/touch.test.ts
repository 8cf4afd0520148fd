import { describe, expect, test, vi } from 'vitest';
import { Canvas, Rectangle, ScrollViewer, ZoomViewer } from 'scenewright';
import { autoScroll, dragSource, lockPointer, movable, pinchable } from 'scenewright';
import { createTestSurface, type TestSurface } from 'scenewright/testing';

const one = { pointerId: 11, pointerType: 'touch' } as const;
const two = { pointerId: 12, pointerType: 'touch' } as const;
const at = (x: number, y: number) => ({ x, y });

/** A movable item in a scroller in a zoom viewer. */
function scene(options = {}) {
  const item = new Rectangle({ x: 50, y: 150, width: 100, height: 100, fill: 'red', behaviors: [movable()] });
  const page = new Canvas({ height: 2000, background: 'white', children: [item] });
  const scroller = new ScrollViewer({ width: 300, height: 400, child: page });
  const viewer = new ZoomViewer({ child: new Canvas({ children: [scroller] }) });
  const log: string[] = [];
  for (const type of ['click', 'tap', 'doubletap', 'longpress', 'contextmenu'] as const) {
    viewer.on(type, () => log.push(type));
  }
  return { ui: createTestSurface({ root: viewer, ...options }), item, page, scroller, viewer, log };
}

function fling(ui: TestSurface, x: number, y: number, rest = 0) {
  ui.pointerDown(x, y, one);
  for (let step = 1; step <= 5; step++) ui.advance(16).pointerMove(x, y - step * 16, one);
  ui.advance(rest).pointerUp(x, y - 80, one);
}

describe('taps', () => {
  test('two taps are a double tap, and a mouse makes neither', () => {
    const { ui, log } = scene();
    ui.click(60, 160).click(60, 160, one).click(64, 160, two);
    expect(log).toEqual(['click', 'click', 'tap', 'click', 'tap', 'doubletap']);
    expect(ui.isIdle).toBe(true);
  });

  test('a long press asks for the menu, and once that is shown makes no click', () => {
    const { ui, item, log } = scene();
    item.on('contextmenu', (e) => (log.push('menu'), (e.handled = true)));
    ui.pointerDown(60, 160, one).pointerMove(63, 160, one).advance(2000).pointerUp(63, 160, one);
    expect(log).toEqual(['longpress', 'menu']);
  });

  test('a finger that moves on makes no long press', () => {
    const { ui, log } = scene();
    ui.pointerDown(200, 160, one).pointerMove(200, 140, one).advance(2000).pointerUp(200, 140, one);
    expect(log).toEqual([]);
  });
});

describe('an item in a scroller in a zoom viewer', () => {
  test.each([
    ['a mouse drags it at once', {}, 0, at(60, 110), [50, 100, 0]],
    ['a swipe along the scroller scrolls', one, 0, at(65, 110), [50, 150, 50]],
    ['a move across the scroller drags it', one, 0, at(110, 165), [100, 155, 0]],
    ['a long press picks it up', one, 600, at(60, 110), [50, 100, 0]],
  ])('%s', (_, pointer, wait, to, expected) => {
    const { ui, item, scroller, viewer } = scene();
    ui.pointerDown(60, 160, pointer).advance(wait).pointerUp(to.x, to.y, pointer);
    expect([item.x, item.y, scroller.scrollY]).toEqual(expected);
    expect([viewer.panX, viewer.panY]).toEqual([0, 0]);
  });

  test('a scroller at its end hands the rest on, unless it contains it', () => {
    const { ui, scroller, viewer } = scene();
    scroller.scrollY = 30;
    ui.drag(at(200, 50), at(205, 150), one);
    expect([scroller.scrollY, viewer.panX, viewer.panY]).toEqual([0, 0, 70]);
    scroller.chaining = 'contain';
    ui.drag(at(200, 100), at(200, 200), one);
    expect(viewer.panY).toBe(70);
  });

  test('zoomed content stays under the finger', () => {
    const { ui, scroller, viewer } = scene();
    viewer.zoom = 2;
    ui.drag(at(400, 250), at(400, 150), one);
    expect(scroller.scrollY).toBe(50);
  });

  test('a button that has captured the finger lets a swipe go', () => {
    const { ui, item, scroller, log } = scene();
    item.set({ role: 'button', behaviors: [] }).on('pointerdown', (e) => {
      e.handled = item.capturePointer(e.pointerId);
    });
    ui.drag(at(60, 160), at(60, 110), one);
    expect([scroller.scrollY, log]).toEqual([50, []]);
  });

  test('two fingers zoom and pan the viewer about themselves, whatever they land on', () => {
    const { ui, item, viewer, log } = scene();
    item.on('pointerdown', (e) => (e.handled = true));
    ui.pinch([at(60, 160), at(140, 160)], [at(120, 260), at(280, 260)]);
    expect(viewer.zoom).toBeCloseTo(2);
    expect(item.toSurface(at(10, 10))).toEqual(at(expect.closeTo(120), expect.closeTo(260)));
    expect([item.x, item.y, log]).toEqual([50, 150, []]);
  });

  test('a second finger takes over from a drag and hands back, and nothing jumps', () => {
    const { ui, item, viewer } = scene();
    const grip = () => item.toSurface(at(10, 10));
    ui.pointerDown(60, 160, one).pointerMove(100, 160, one).pointerDown(400, 160, two);
    expect(grip()).toEqual(at(100, 160));
    ui.pointerMove(700, 160, two).pointerUp(700, 160, two);
    expect([viewer.zoom, grip()]).toEqual([2, at(100, 160)]);
    ui.pointerMove(110, 165, one).pointerUp(110, 165, one);
    expect([item.x, grip()]).toEqual([90, at(110, 165)]);
    expect(ui.isIdle).toBe(true);
  });

  test('a second finger drops nothing', () => {
    const { ui, item, page } = scene();
    const onEnd = vi.fn();
    page.allowDrop = true;
    item.behaviors = [dragSource({ data: () => ({}), onEnd })];
    ui.pointerDown(60, 160, one).pointerMove(200, 160, one).pointerDown(400, 160, two);
    expect(onEnd.mock.calls).toEqual([['none', item]]);
  });

  test('on a cooperative surface one finger is left to the page, and two still zoom', () => {
    const { ui, item, scroller, viewer } = scene({ gestures: 'cooperative' });
    ui.drag(at(60, 160), at(60, 100), one).drag(at(500, 160), at(400, 100), one);
    expect([item.y, scroller.scrollY, viewer.panY]).toEqual([150, 0, 0]);
    ui.pinch([at(400, 100), at(500, 100)], [at(350, 100), at(550, 100)]);
    expect(viewer.zoom).toBeCloseTo(2);
  });

  test('with nothing to zoom, two fingers scroll on a cooperative surface', () => {
    const root = new ScrollViewer({ child: new Canvas({ height: 2000 }) });
    const ui = createTestSurface({ root, gestures: 'cooperative' });
    ui.pinch([at(100, 300), at(200, 300)], [at(100, 200), at(200, 200)]);
    expect(root.scrollY).toBe(100);
  });
});

describe('inertia', () => {
  test('a fling carries on, slows and leaves the surface idle', () => {
    const { ui, scroller, viewer } = scene();
    fling(ui, 200, 300);
    fling(ui, 500, 300);
    ui.advance(3000);
    for (const travelled of [scroller.scrollY, -viewer.panY]) expect(travelled).toBeCloseTo(400, -1);
    expect(ui.isIdle).toBe(true);
  });

  test('a touch stops it and clicks nothing', () => {
    const { ui, scroller, log } = scene();
    fling(ui, 200, 300);
    const caught = ui.advance(100) && scroller.scrollY;
    ui.click(200, 200, one).advance(1000);
    expect([scroller.scrollY, log]).toEqual([caught, []]);
  });

  test('scrolling from code stops it', () => {
    const { ui, scroller } = scene();
    fling(ui, 200, 300);
    scroller.scrollTo({ y: 0 });
    ui.advance(1000);
    expect(scroller.scrollY).toBe(0);
  });

  test.each([
    ['after a rest', 100, false],
    ['with reduced motion', 0, true],
  ])('there is none %s', (_, rest, isReduced) => {
    const { ui, scroller } = scene();
    ui.prefersReducedMotion = isReduced;
    fling(ui, 200, 300, rest);
    ui.advance(1000);
    expect(scroller.scrollY).toBe(80);
  });
});

test('a pinchable element stays under both fingers as they spread and twist', () => {
  const { ui, item, viewer } = scene();
  item.attach(pinchable());
  ui.pinch([at(60, 160), at(100, 160)], [at(200, 100), at(200, 180)]);
  expect([item.scaleX, item.rotation, viewer.zoom]).toEqual([expect.closeTo(2), expect.closeTo(90), 1]);
  expect(item.toSurface(at(10, 10))).toEqual(at(expect.closeTo(200), expect.closeTo(100)));
});

describe('near an edge', () => {
  test('autoScroll scrolls, keeps the item under the pointer, and stops with the drag', () => {
    const { ui, item, scroller } = scene();
    item.attach(autoScroll());
    ui.pointerDown(60, 160).pointerMove(60, 395).advance(600);
    expect(scroller.scrollY).toBeGreaterThan(200);
    expect(item.toSurface(at(10, 10)).y).toBeCloseTo(395);
    expect(ui.pointerUp().isIdle).toBe(true);
  });

  test('drag and drop scrolls to the end, meets the target there, and rests', () => {
    const { ui, item, page, scroller } = scene();
    const onEnd = vi.fn();
    item.behaviors = [dragSource({ data: () => ({}), onEnd })];
    page.children.add(new Rectangle({ y: 1900, width: 200, height: 100, fill: 'blue', allowDrop: true }));
    ui.pointerDown(60, 160).pointerMove(60, 395).advance(4000);
    expect([scroller.scrollY, ui.cursor, ui.isIdle]).toEqual([1600, 'copy', true]);
    ui.pointerUp();
    expect(onEnd.mock.calls).toEqual([['copy', item]]);
  });

  test('drag and drop pans a zoom viewer', () => {
    const { ui, item, viewer } = scene();
    item.behaviors = [dragSource({ data: () => ({}) })];
    ui.pointerDown(60, 160).pointerMove(795, 300).advance(600).press('Escape');
    expect(viewer.panX).toBeLessThan(-200);
    expect(ui.isIdle).toBe(true);
  });
});

test('a locked pointer outlives its press, and removing the element unlocks it once', async () => {
  const { ui, item } = scene();
  const onEnd = vi.fn();
  const moves: number[] = [];
  item.on('pointerdown', (e) => lockPointer(item, e, { onEnd }));
  item.on('pointermove', (e) => moves.push(e.movementX));
  ui.click(60, 160).pointerMove(560, 160);
  item.remove();
  expect([moves, onEnd.mock.calls.length]).toEqual([[500], 1]);
});

import { describe, expect, test } from 'vitest';
import { Canvas, Rectangle, ScrollViewer, UIElement, ZoomViewer } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

const ORIGIN = { x: 0, y: 0 };
const box = (props) => new Rectangle({ width: 50, height: 50, fill: 'red', ...props });

function open(props = {}, children = [], surface = {}) {
  const content = new Canvas({ minWidth: props.scrolls ? 2000 : 0, height: 1000, children });
  const viewer = new ScrollViewer({ child: content, ...props });
  return { viewer, content, ui: createTestSurface({ width: 300, height: 200, root: viewer, ...surface }) };
}

describe('offsets', () => {
  test('the wheel scrolls without measuring, and sideways with Shift', () => {
    const { viewer, content, ui } = open({ scrolls: 'both' });
    const { measured } = ui.stats;
    ui.wheel(50, 50, { deltaY: 100 }).wheel(50, 50, { deltaY: 30, shiftKey: true });
    expect(content.toSurface(ORIGIN)).toEqual({ x: -30, y: -100 });
    expect(ui.stats.measured).toBe(measured);
    expect([viewer.extent, viewer.viewport]).toEqual([
      { width: 2000, height: 1000 },
      { width: 300, height: 200 },
    ]);
  });

  test('an offset is clamped at once, and does not come back when the content grows', () => {
    const { viewer, content, ui } = open();
    viewer.scrollY = 5000;
    expect(viewer.scrollY).toBe(800);
    ui.flush();
    content.height = 3000;
    ui.flush();
    expect(viewer.scrollY).toBe(800);
    expect(viewer.scrollBy({ x: 5, y: -900 })).toEqual({ x: 5, y: -100 });
    expect(() => (viewer.scrollY = NaN)).toThrow(/ScrollViewer.*scrollY.*NaN/);
  });

  test('an offset set before the viewer has a size is kept', () => {
    const { viewer, ui } = open({ scrollY: 300 }, [], { width: 0, height: 0 });
    ui.resize(300, 200);
    expect(viewer.scrollY).toBe(300);
  });

  test('content is drawn on device pixels', () => {
    const { content, ui } = open({ scrollY: 10.3 }, [], { pixelRatio: 2 });
    expect(content.toSurface(ORIGIN).y).toBe(-10.5);
    ui.resize(300, 200, 1);
    expect(content.toSurface(ORIGIN).y).toBe(-10);
  });

  test('a smooth scroll animates and stops, or jumps for a person who asks for less motion', () => {
    const { viewer, ui } = open();
    viewer.scrollTo({ y: 400 }, { smooth: true });
    ui.advance(50);
    expect(viewer.scrollY).toBeGreaterThan(0);
    expect(viewer.scrollY).toBeLessThan(400);
    expect([ui.advance(400).isIdle, viewer.scrollY]).toEqual([true, 400]);
    ui.prefersReducedMotion = true;
    viewer.scrollTo({ y: 100 }, { smooth: true });
    expect(viewer.scrollY).toBe(100);
  });

  test('smooth notches add up', () => {
    const { viewer, ui } = open({ smoothWheel: true });
    ui.wheel(50, 50, { deltaY: 100 }).advance(32).wheel(50, 50, { deltaY: 100 }).advance(400);
    expect(viewer.scrollY).toBe(200);
  });

  test('stickToEnd follows new content only while the reader is at the end', () => {
    const { viewer, content, ui } = open({ stickToEnd: true });
    const growTo = (height) => (content.set({ height }), ui.flush(), viewer.scrollY);
    expect(growTo(1100)).toBe(900);
    ui.wheel(50, 50, { deltaY: -100 });
    expect(growTo(1200)).toBe(800);
    ui.wheel(50, 50, { deltaY: 900 });
    expect(growTo(1300)).toBe(1100);
  });
});

test('keys scroll a focused viewer, and only the page keys do so from inside it', () => {
  const inner = box({ focusable: true });
  const { viewer, ui } = open({ focusable: true }, [inner]);
  inner.focus();
  ui.flush();
  ui.press('ArrowDown').press('PageDown');
  expect(viewer.scrollY).toBe(175);
  viewer.focus();
  ui.press('End').press('ArrowUp');
  expect(viewer.scrollY).toBe(760);
});

test('in right-to-left flow the view starts at the right, and the wheel and thumb go the way they are moved', () => {
  const target = box({ x: 100 });
  const { viewer, content, ui } = open({ scrolls: 'x', flowDirection: 'rtl' }, [target]);
  expect(content.toSurface(ORIGIN).x).toBe(-1700);
  ui.wheel(50, 50, { deltaX: -100 });
  expect([viewer.scrollX, content.toSurface(ORIGIN).x]).toEqual([100, -1600]);
  ui.drag({ x: 270, y: 194 }, { x: -50, y: 194 });
  expect(content.toSurface(ORIGIN).x).toBe(0);
  viewer.scrollX = 0;
  target.bringIntoView();
  expect(target.toSurface(ORIGIN).x).toBe(0);
});

describe('bars', () => {
  test('dragging the thumb scrolls, and Escape puts it back', () => {
    const { viewer, ui } = open();
    ui.pointerDown(294, 10).pointerMove(100, 500);
    expect(viewer.scrollY).toBe(800);
    ui.press('Escape');
    expect(viewer.scrollY).toBe(0);
  });

  test('a click on the track pages once, and holding it pages up to the pointer', () => {
    const { viewer, ui } = open();
    ui.click(294, 150).advance(1000);
    expect(viewer.scrollY).toBe(175);
    ui.pointerDown(294, 150).advance(2000).pointerUp().advance(500);
    expect([viewer.scrollY, ui.isIdle]).toEqual([700, true]);
  });

  test('bars that hide come back with a scroll, and leave the surface idle', () => {
    const { viewer, ui } = open({ scrollBars: 'autoHide' });
    expect([ui.advance(2000).isIdle, viewer.verticalBar.opacity]).toEqual([true, 0]);
    ui.wheel(50, 50, { deltaY: 10 });
    expect(viewer.verticalBar.opacity).toBe(1);
  });
});

describe('nested scrollers', () => {
  test.each([
    ['innerFirst', [100, 0], [100, 800]],
    ['outerFirst', [0, 100], [100, 800]],
    ['contain', [100, 0], [100, 0]],
  ])('%s', (chaining, afterOne, afterMany) => {
    const inner = new ScrollViewer({ chaining, width: 200, height: 1000, child: new UIElement({ height: 1100 }) });
    const { viewer, ui } = open({}, [inner]);
    ui.wheel(50, 50, { deltaY: 100 });
    expect([inner.scrollY, viewer.scrollY]).toEqual(afterOne);
    for (let i = 0; i < 12; i++) ui.wheel(50, 50, { deltaY: 100 });
    expect([inner.scrollY, viewer.scrollY]).toEqual(afterMany);
  });
});

describe('pinned', () => {
  test('stays still at any depth, above its siblings, far down a long extent', () => {
    const label = box({ pinned: true, x: 5, y: 5, width: 10, height: 10 });
    const header = new Canvas({ pinned: 'y', children: [label] });
    const scaled = box({ pinned: true, x: 50, y: 20 });
    const group = new Canvas({ scaleX: 2, scaleY: 2, children: [scaled] });
    const { viewer, content, ui } = open({ scrolls: 'both' }, [header, group, box({ y: 140_000, x: 700 })]);
    content.height = 150_000;
    viewer.scrollTo({ x: 700, y: 140_000.3 });
    expect(label.toSurface(ORIGIN)).toEqual({ x: 5, y: 5 });
    expect(header.toSurface(ORIGIN)).toEqual({ x: -700, y: 0 });
    expect(scaled.toSurface(ORIGIN)).toEqual({ x: 100, y: 40 });
    expect(ui.hitTest({ x: 8, y: 8 })).toBe(label);
    header.pinned = false;
    ui.flush();
    expect([header.toSurface(ORIGIN).y, label.toSurface(ORIGIN).y]).toEqual([-140_000, 5]);
  });
});

describe('bringIntoView', () => {
  test('moves no further than it must, and clear of a pinned header', () => {
    const [header, target] = [box({ pinned: 'y', width: 300, height: 30 }), box({ y: 500 })];
    const { viewer } = open({}, [header, target]);
    target.bringIntoView();
    expect(viewer.scrollY).toBe(350);
    viewer.scrollY = 800;
    header.bringIntoView();
    expect(viewer.scrollY).toBe(800);
    target.bringIntoView();
    expect(viewer.scrollY).toBe(470);
    target.bringIntoView({ alignY: 'center' });
    expect(viewer.scrollY).toBe(410);
  });

  test('goes through scrollers and zoom viewers, even when asked before loading', () => {
    const target = box({ x: 900, y: 900 });
    target.bringIntoView();
    const zoomer = new ZoomViewer({
      y: 600,
      width: 200,
      height: 150,
      zoom: 2,
      child: new Canvas({ children: [target] }),
    });
    const { viewer } = open({}, [zoomer]);
    expect(target.toSurface({ x: 50, y: 50 })).toEqual({ x: 200, y: 200 });
    expect(viewer.scrollY).toBe(550);
  });
});

test('an element that is pinned after scrolling is in its place at once', () => {
  const header = box();
  const { ui } = open({ scrollY: 300 }, [header]);
  header.pinned = 'y';
  expect(header.toSurface(ORIGIN)).toEqual(ORIGIN);
  expect(ui.hitTest({ x: 9, y: 9 })).toBe(header);
});

test.each([
  ['start', 250],
  ['end', 0],
])('right to left, bringing an element to the %s puts it at %i', (alignX, x) => {
  const target = box({ x: 1000 });
  open({ scrolls: 'x', flowDirection: 'rtl' }, [target]);
  target.bringIntoView({ alignX });
  expect(target.toSurface(ORIGIN).x).toBe(x);
});

test('a viewer whose surface is destroyed during a smooth scroll arrives at once', () => {
  const viewer = new ScrollViewer({ child: new Canvas({ height: 5000 }) });
  const first = createTestSurface({ root: viewer });
  viewer.scrollTo({ y: 2000 }, { smooth: true });
  first.advance(20).destroy();
  createTestSurface({ root: viewer }).wheel(50, 50, { deltaY: 30 });
  expect(viewer.scrollY).toBe(2030);
});

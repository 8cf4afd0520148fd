import { expect, test, vi } from 'vitest';
import { Canvas, Rectangle, ZoomViewer, movable } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function scene(options, props = { x: 10, y: 10 }) {
  const box = new Rectangle({ ...props, width: 40, height: 40, fill: 'red', behaviors: [movable(options)] });
  return { box, ui: createTestSurface({ root: new Canvas({ children: [box] }) }) };
}

test('a wobble is a click, and a drag is not', () => {
  const { box, ui } = scene();
  const clicks = vi.fn();
  box.on('click', clicks);
  ui.pointerDown(20, 20).pointerMove(22, 20).pointerUp();
  expect([box.x, clicks.mock.calls.length]).toEqual([10, 1]);
  ui.drag({ x: 20, y: 20 }, { x: 90, y: 50 });
  expect([box.x, box.y, clicks.mock.calls.length]).toEqual([80, 40, 1]);
});

test.each([
  ['Escape', (ui) => ui.press('Escape')],
  ['a cancelled pointer', (ui) => ui.pointerCancel()],
  ['leaving the window', (ui) => ui.blur()],
])('%s puts the box back and ends the drag once', (_, interrupt) => {
  const onEnd = vi.fn();
  const { box, ui } = scene({ onEnd });
  interrupt(ui.pointerDown(20, 20).pointerMove(90, 20));
  ui.pointerMove(200, 20).pointerUp();
  expect([box.x, onEnd.mock.calls]).toEqual([10, [[box, true]]]);
});

test('the threshold, an axis and bounds hold it', () => {
  const { box, ui } = scene({ threshold: 20, axis: 'x', bounds: 'parent' });
  ui.pointerDown(20, 20).pointerMove(35, 20);
  expect(box.x).toBe(10);
  ui.pointerMove(2000, 300);
  expect([box.x, box.y]).toEqual([760, 10]);
});

test('a box held by its right edge moves without a jump, and is held so again after Escape', () => {
  const { box, ui } = scene({}, { right: 10 });
  ui.pointerDown(760, 20).pointerMove(700, 20);
  expect(box.bounds.x).toBe(690);
  ui.press('Escape').resize(400, 300);
  expect(box.bounds.x).toBe(350);
});

test('the gripped point stays under the pointer under any ancestors, and the viewer does not pan', () => {
  const box = new Rectangle({ x: 10, y: 10, width: 40, height: 40, rotation: 20, fill: 'red', behaviors: [movable()] });
  const turned = new Canvas({ x: 100, y: 50, rotation: 70, scaleX: -2, children: [box] });
  const viewer = new ZoomViewer({ zoom: 1.5, panY: 200, child: new Canvas({ children: [turned] }) });
  const ui = createTestSurface({ root: viewer });
  ui.drag(box.toSurface({ x: 5, y: 30 }), { x: 500, y: 400 });
  expect(box.toSurface({ x: 5, y: 30 }).x).toBeCloseTo(500);
  expect(box.toSurface({ x: 5, y: 30 }).y).toBeCloseTo(400);
  expect(viewer.panX).toBe(0);
});

test('of two movable elements, one inside the other, the inner one moves', () => {
  const { box, ui } = scene();
  ui.root = new Canvas({ child: new Canvas({ behaviors: [movable()] }) });
  box.reparent(ui.root.child);
  ui.drag({ x: 20, y: 20 }, { x: 70, y: 20 });
  expect([box.x, box.parent.x]).toEqual([60, 0]);
});

test.each(['onStart', 'onMove'])('a box that %s puts in another canvas stays under the pointer', (callback) => {
  const layer = new Canvas({ x: 100, y: 50, width: 100, height: 100, rotation: 30, scaleX: 2, scaleY: 2 });
  const { box, ui } = scene({ [callback]: (element) => element.reparent(layer) });
  ui.root.children.add(layer);
  ui.pointerDown(20, 20).pointerMove(40, 20).pointerMove(60, 30).pointerMove(90, 70);
  expect(box.parent).toBe(layer);
  expect(box.toSurface({ x: 10, y: 10 })).toEqual({ x: expect.closeTo(90), y: expect.closeTo(70) });
});

test('it can be taken off, and refuses bad options', () => {
  const { box, ui } = scene();
  box.behaviors = [];
  ui.drag({ x: 20, y: 20 }, { x: 70, y: 20 });
  expect(box.x).toBe(10);
  expect(() => movable({ axis: 'z' })).toThrow(`movable: axis must be one of 'x', 'y'`);
});

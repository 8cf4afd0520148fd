import { expect, test } from 'vitest';
import { Canvas, Connector, Line, Rectangle, ZoomViewer } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function scene(props, options) {
  const box = new Rectangle({ x: 1000, y: -500, width: 200, height: 100, fill: 'red' });
  const viewer = new ZoomViewer({ ...props, child: new Canvas({ children: [box] }) });
  return { box, viewer, ui: createTestSurface({ ...options, root: viewer }) };
}

test('the wheel zooms about the pointer, in proportion to how far it turns', () => {
  const [whole, inParts] = [scene(), scene()];
  whole.ui.wheel(300, 200, { deltaY: -200 });
  for (let i = 0; i < 20; i++) inParts.ui.wheel(300, 200, { deltaY: -10 });
  expect(whole.viewer.zoom).toBeGreaterThan(1.2);
  expect(inParts.viewer.zoom).toBeCloseTo(whole.viewer.zoom);
  expect(whole.viewer.child.fromSurface({ x: 300, y: 200 }).x).toBeCloseTo(300);
});

test('at a zoom limit the content stops, and does not drift', () => {
  const { viewer, ui } = scene({ maxZoom: 2 });
  for (let i = 0; i < 20; i++) ui.wheel(100, 100, { deltaY: -100 });
  expect([viewer.zoom, Math.round(viewer.panX)]).toEqual([2, -100]);
  viewer.zoom = 0.0001;
  expect(viewer.zoom).toBe(0.01);
  expect(() => (viewer.zoom = 0)).toThrow('zoom must be a finite number above 0');
});

test('dragging pans, with the middle button even when the main one is off, and within the limits', () => {
  const { viewer, ui } = scene({ panLimits: { x: 0, y: 0, width: 1000, height: 1000 } });
  ui.drag({ x: 10, y: 10 }, { x: 60, y: 590 });
  expect([viewer.panX, viewer.panY]).toEqual([50, 300]);
  viewer.dragToPan = false;
  ui.drag({ x: 10, y: 10 }, { x: 60, y: 10 });
  ui.drag({ x: 10, y: 10 }, { x: 30, y: 10 }, { button: 1 });
  expect(viewer.panX).toBe(70);
});

test('in pan mode the wheel pans, sideways with Shift, and zooms with Ctrl', () => {
  const { viewer, ui } = scene({ wheel: 'pan' });
  ui.wheel(0, 0, { deltaY: 30 }).wheel(0, 0, { deltaY: 20, shiftKey: true });
  expect([viewer.panX, viewer.panY, viewer.zoom]).toEqual([-20, -30, 1]);
  ui.wheel(0, 0, { deltaY: -100 * Math.log(1.1), ctrlKey: true });
  expect(viewer.zoom).toBeCloseTo(1.1);
});

test('a cooperative surface leaves the plain wheel to the page', () => {
  const { viewer, ui } = scene({}, { gestures: 'cooperative' });
  ui.wheel(0, 0, { deltaY: 100 });
  expect(viewer.zoom).toBe(1);
  ui.wheel(0, 0, { deltaY: 100, ctrlKey: true });
  expect(viewer.zoom).toBeLessThan(1);
});

test('fit centres the content, an element or a rectangle', () => {
  const { box, viewer } = scene();
  viewer.fit();
  expect([viewer.zoom, box.toSurface({ x: 100, y: 50 })]).toEqual([4, { x: 400, y: 300 }]);
  viewer.fit(box, { padding: 100 });
  expect(viewer.zoom).toBe(3);
  viewer.fit({ x: 0, y: 0, width: 8000, height: 6000 });
  expect(viewer.visibleRect).toEqual({ x: 0, y: 0, width: 8000, height: 6000 });
  expect(() => viewer.fit(new Rectangle())).toThrow('not inside it');
});

test('fit counts a connector where it will be, when its end has only just moved', () => {
  const { box, viewer, ui } = scene();
  const other = new Rectangle({ x: 5000, y: -500, width: 200, height: 100, fill: 'red' });
  viewer.child.children.add(other, new Connector({ from: box, to: other }));
  ui.flush();
  other.x = 1600;
  viewer.fit();
  expect(viewer.zoom).toBe(1);
});

test('fit copes with nothing, with a level line, and with having no size yet', () => {
  const { box, viewer, ui } = scene({}, { width: 0, height: 0 });
  viewer.fit();
  ui.resize(400, 400);
  expect(viewer.zoom).toBe(2);
  box.remove();
  viewer.fit();
  expect(viewer.zoom).toBe(2);
  viewer.child.child = new Line({ y1: 50, x2: 100, y2: 50, stroke: 'red' });
  viewer.fit();
  expect([viewer.zoom, viewer.panY]).toEqual([4, 0]);
});

test.each(['clip', 'panLimits'])('%s copies a rectangle, even one with inherited fields as a DOMRect has', (name) => {
  const fields = { x: 1, y: 2, width: 30, height: 40 };
  const viewer = new ZoomViewer({ [name]: Object.create(fields) });
  fields.width = 99;
  expect(viewer[name]).toEqual({ x: 1, y: 2, width: 30, height: 40 });
});

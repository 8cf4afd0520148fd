import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  Canvas,
  Connector,
  ElementSelection,
  Line,
  Path,
  Polygon,
  TransformHandles,
  UIElement,
  locked,
} from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { at, box, corners, edit, expectNear, rectOf, spot } from './editor.js';

test.each([
  [at(100, 100), [120, 110, 80, 50], 'nwse-resize'],
  [at(150, 100), [100, 110, 100, 50], 'ns-resize'],
  [at(200, 100), [100, 110, 120, 50], 'nesw-resize'],
  [at(200, 130), [100, 100, 120, 60], 'ew-resize'],
  [at(200, 160), [100, 100, 120, 70], 'nwse-resize'],
  [at(150, 160), [100, 100, 100, 70], 'ns-resize'],
  [at(100, 160), [120, 100, 80, 70], 'nesw-resize'],
  [at(100, 130), [120, 100, 80, 60], 'ew-resize'],
])('the handle at %o resizes its own sides', (handle, wanted, cursor) => {
  const a = box(100, 100);
  const { ui, select, history } = edit([a]);
  select(a);
  expect(ui.pointerMove(handle.x, handle.y).cursor).toBe(cursor);
  ui.drag(handle, at(handle.x + 20, handle.y + 10));
  expect(rectOf(a)).toEqual(wanted);
  history.undo();
  expect([rectOf(a), history.canUndo]).toEqual([[100, 100, 100, 60], false]);
});

test('cursors turn with the shape', () => {
  const a = box(100, 100, 100, 60, { rotation: 90 });
  const { ui, select } = edit([a]);
  select(a);
  const { x, y } = spot(a, 1, 0.5);
  expect(ui.pointerMove(x, y).cursor).toBe('ns-resize');
});

test('Shift keeps the ratio and Alt the centre, from the moment that they are pressed', () => {
  const a = box(100, 100);
  const { ui, select } = edit([a]);
  select(a);
  ui.pointerDown(200, 160).pointerMove(250, 165).keyDown('Shift');
  expect(rectOf(a)).toEqual([100, 100, 150, 90]);
  ui.keyUp('Shift').keyDown('Alt');
  expect(rectOf(a)).toEqual([50, 95, 200, 70]);
});

test('minimum and maximum sizes hold, and the far side stays still', () => {
  const a = box(100, 100, 100, 60, { minWidth: 80, maxHeight: 70 });
  const { ui, select } = edit([a]);
  select(a);
  ui.drag(at(100, 100), at(170, 20));
  expect(rectOf(a)).toEqual([120, 90, 80, 70]);
});

test('mirror, rotate, then drag a handle past the opposite edge: the anchor and the rotation stay', () => {
  const a = box(300, 200, 100, 60, { rotation: 30, scaleX: -1 });
  const { ui, select } = edit([a]);
  select(a);
  const [anchor, target] = [spot(a, 0, 0.5), spot(a, -0.5, 0.5)];
  ui.drag(spot(a, 1, 0.5), target);
  expect([a.rotation, a.scaleX, a.scaleY, a.width, a.height]).toEqual([30, 1, 1, 50, 60]);
  expectNear([spot(a, 0, 0.5), spot(a, 1, 0.5)], [anchor, target]);
});

test('under any nesting, turn, mirror and zoom, a corner follows the pointer and its opposite stays', () => {
  const angle = fc.integer({ min: -180, max: 180 });
  const scale = fc.constantFrom(1, -1, 1.5);
  const share = fc.constantFrom(-0.7, 0.5, 1.4);
  const check = (outer, inner, scaleX, scaleY, zoom, u, v) => {
    const a = box(40, 40, 100, 60, { rotation: inner, scaleX, scaleY, transformOrigin: at(0.2, 0.9), margin: 3 });
    const panel = new Canvas({ x: 250, y: 200, width: 200, height: 150, rotation: outer, child: a });
    const { ui, select, designer } = edit([panel]);
    designer.viewer.zoomAt(at(350, 280), zoom);
    select(a);
    const [anchor, target] = [spot(a, 0, 0), spot(a, u, v)];
    ui.drag(spot(a, 1, 1), target);
    expectNear([spot(a, 0, 0), spot(a, 1, 1)], [anchor, target]);
    expect(a.rotation).toBe(inner);
  };
  fc.assert(fc.property(angle, angle, scale, scale, fc.constantFrom(0.6, 1), share, share, check), {
    seed: 6,
    numRuns: 30,
  });
});

test('stretching a selection with mixed rotations locks the ratio and skews nothing', () => {
  const [a, b, c] = [box(100, 100), box(180, 170, 40, 20, { rotation: 30 }), box(200, 240)];
  const { ui, select } = edit([a, b, c]);
  select(a, b, c);
  const before = corners(b);
  ui.drag(at(300, 300), at(500, 320));
  expect([b.width, b.height, b.rotation, b.transform, b.scaleX]).toEqual([80, 40, 30, null, 1]);
  expectNear(
    corners(b),
    before.map(({ x, y }) => at(2 * x - 100, 2 * y - 100)),
  );
});

test('stretching a group changes sizes and geometry, and no stroke', () => {
  const ink = { stroke: 'black', strokeWidth: 4 };
  const a = box(100, 100, 100, 100, ink);
  const line = new Line({ x1: 100, y1: 150, x2: 300, y2: 200, ...ink });
  const polygon = new Polygon({ x: 200, y: 100, points: [at(0, 0), at(100, 0), at(50, 50)], ...ink });
  const path = new Path({ x: 200, y: 150, data: 'M0 0Q50 50 100 0', ...ink });
  const all = [a, line, polygon, path];
  const { ui, selection } = edit(all);
  const before = all.flatMap(corners);
  ui.press('Mod+A').press('Mod+G').drag(at(300, 200), at(500, 250));
  expectNear(
    all.flatMap(corners),
    before.map(({ x, y }) => at(2 * x - 100, 1.5 * y - 50)),
  );
  expect(rectOf(selection.items[0])).toEqual([100, 100, 400, 150]);
  for (const shape of [...all, selection.items[0]]) expect([shape.scaleX, shape.scaleY]).toEqual([1, 1]);
  expect(all.map(({ strokeWidth }) => strokeWidth)).toEqual([4, 4, 4, 4]);
});

test('a line has a handle at each end', () => {
  const line = new Line({ x1: 100, y1: 100, x2: 200, y2: 100, stroke: 'black' });
  const { ui, select } = edit([line]);
  select(line);
  ui.drag(at(200, 100), at(240, 180));
  expect([line.x1, line.y1, line.x2, line.y2, line.x]).toEqual([100, 100, 240, 180, 0]);
});

test('the rotation handle turns several about their centre, in steps of 15° with Shift', () => {
  const [a, b] = [box(100, 200, 100, 100), box(300, 200, 100, 100)];
  const { ui, select } = edit([a, b]);
  select(a, b);
  ui.drag(at(250, 178), at(400, 255), { shiftKey: true });
  expect([a.rotation, b.rotation, rectOf(a), rectOf(b)]).toEqual([90, 90, [200, 100, 100, 100], [200, 300, 100, 100]]);
});

test('flipping a turned element mirrors it on screen', () => {
  const a = box(100, 100, 100, 60, { rotation: 20 });
  const { ui, select } = edit([a]);
  select(a);
  const before = corners(a);
  ui.press('Shift+H');
  expectNear(
    corners(a),
    before.map(({ x, y }) => at(300 - x, y)),
  );
});

test('a finger takes a handle from further off than a mouse, and can still move a small element', () => {
  const a = box(100, 100, 30, 30);
  const { ui, select } = edit([a]);
  select(a);
  ui.drag(at(115, 115), at(135, 115), { pointerType: 'touch' });
  ui.drag(at(165, 145), at(185, 165), { pointerType: 'touch' });
  expect(rectOf(a)).toEqual([120, 100, 50, 50]);
  ui.drag(at(185, 165), at(205, 185));
  expect(rectOf(a)).toEqual([120, 100, 50, 50]);
});

test('the keyboard resizes and rotates', () => {
  const a = box(100, 100);
  const { ui, select } = edit([a]);
  select(a);
  ui.press('Mod+ArrowRight').press('Mod+Shift+ArrowUp').press('.');
  expect([rectOf(a), a.rotation]).toEqual([[100, 100, 101, 50], 15]);
});

test('handles work with no designer and no history, and Escape still cancels', () => {
  const a = box(100, 100);
  const canvas = new Canvas({ children: [a] });
  const selection = new ElementSelection(canvas);
  const ui = createTestSurface({ root: new UIElement({ children: [canvas, new TransformHandles({ selection })] }) });
  selection.set([a]);
  ui.pointerDown(100, 100).pointerMove(50, 60);
  expect(rectOf(a)).toEqual([50, 60, 150, 100]);
  ui.press('Escape').pointerUp();
  expect(rectOf(a)).toEqual([100, 100, 100, 60]);
  expect(ui.hitTest(at(150, 130)) === a).toBe(true);
});

test('stretching a group moves the waypoints of a connector that joins its members from outside it', () => {
  const [a, b] = [box(100, 100), box(200, 140)];
  const link = new Connector({ from: a, to: b, waypoints: [at(250, 110)] });
  const { ui, select } = edit([a, b, link]);
  select(a, b);
  ui.press('Mod+G').drag(at(300, 200), at(500, 300));
  expectNear(link.waypoints, [at(400, 120)]);
});

test('the handles of a large selection follow a pan, an edit from code and a lock', () => {
  const boxes = Array.from({ length: 500 }, () => box(100, 100));
  const { ui, designer } = edit(boxes);
  ui.press('Mod+A');
  designer.viewer.panX = 50;
  expect(ui.pointerMove(250, 160).cursor).toBe('nwse-resize');
  boxes[0].x = 300;
  expect(ui.pointerMove(450, 160).cursor).toBe('nwse-resize');
  boxes[0].setValue(locked, true);
  expect(ui.pointerMove(250, 160).cursor).toBe('nwse-resize');
});

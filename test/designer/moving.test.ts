import { expect, test } from 'vitest';
import { Border, Canvas, DockPanel, Grid, Rectangle, StackPanel, WrapPanel } from 'scenewright';
import { at, box, corners, edit, expectNear, expectSame, rectOf, spot } from './editor.js';

const row = (props = {}) => new Rectangle({ height: 40, fill: 'gold', ...props });

test('a drag moves by the pointer at any zoom, along one axis with Shift, and Escape takes it back', () => {
  const a = box(100, 100);
  const { ui, designer, history } = edit([a]);
  designer.viewer.zoom = 2;
  ui.pointerDown(300, 260).pointerMove(347, 270);
  expect([a.x, a.y]).toEqual([123.5, 105]);
  ui.keyDown('Shift');
  expect([a.x, a.y]).toEqual([123.5, 100]);
  ui.keyUp('Shift').press('Delete').press('Escape').pointerUp();
  expect([a.x, a.y, a.parent === designer.canvas, history.canUndo]).toEqual([100, 100, true, false]);
});

test('a run of nudges is one step', () => {
  const a = box(100, 100);
  const { ui, select, history } = edit([a]);
  select(a);
  ui.press('ArrowRight').press('Shift+ArrowDown').advance(2000).press('ArrowLeft');
  history.undo();
  expect([a.x, a.y]).toEqual([101, 110]);
  history.undo();
  expect([a.x, a.y, history.canUndo]).toEqual([100, 100, false]);
});

test('Alt-drag moves a copy', () => {
  const a = box(100, 100);
  const { ui, canvas, selection, history } = edit([a]);
  ui.drag(at(150, 130), at(350, 130), { altKey: true });
  expect([...canvas.children].map(({ x }) => x)).toEqual([100, 300]);
  expectSame(selection.items, [canvas.children.at(1)]);
  history.undo();
  expectSame(canvas.children, [a]);
  expectSame(selection.items, [a]);
});

test('an element goes into a turned, scaled panel and out again with no jump', () => {
  const a = box(50, 50);
  const panel = new Canvas({ x: 400, y: 200, width: 200, height: 200, rotation: 25, scaleX: 1.2, scaleY: 1.2 });
  const { ui, canvas } = edit([a, panel]);
  const before = corners(a);
  ui.drag(at(100, 80), at(500, 300));
  expect(a.parent === panel).toBe(true);
  expectNear(
    corners(a),
    before.map(({ x, y }) => at(x + 400, y + 220)),
  );
  ui.drag(at(500, 300), at(100, 80));
  expectSame(canvas.children, [panel, a]);
  expectNear(corners(a), before);
});

test('passing over a panel leaves the order as it was', () => {
  const [a, b, panel] = [box(50, 50), box(50, 200), new Canvas({ x: 400, y: 200, width: 200, height: 200 })];
  const { ui, canvas } = edit([a, b, panel]);
  ui.pointerDown(100, 80).pointerMove(500, 300).pointerMove(110, 80).pointerUp();
  expectSame(canvas.children, [a, b, panel]);
  expect(rectOf(a)).toEqual([60, 50, 100, 60]);
});

test('a stack takes a drop between its children, is reordered, and gives a child up at its stretched size', () => {
  const [a, b, c] = [row(), row(), box(50, 50)];
  const stack = new StackPanel({ x: 300, y: 100, width: 200, spacing: 10, children: [a, b] });
  const { ui, canvas, history, designer } = edit([stack, c]);
  const file = designer.save();
  ui.drag(at(100, 80), at(400, 145));
  expectSame(stack.children, [a, c, b]);
  expect(c.hasValue('x')).toBe(false);

  ui.pointerDown(400, 120).pointerMove(400, 250);
  expectNear([spot(a, 0, 0), spot(b, 0, 0)], [at(300, 230), at(300, 220)]);
  ui.pointerUp();
  expectSame(stack.children, [c, b, a]);
  expect(a.width).toBe('auto');

  ui.drag(at(400, 240), at(400, 440));
  expect([a.parent === canvas, rectOf(a)]).toEqual([true, [300, 420, 200, 40]]);
  while (history.undo());
  expect(designer.save()).toBe(file);
});

test('Escape puts a child back in its stack', () => {
  const stack = new StackPanel({ x: 300, y: 100, width: 200, children: [row(), row()] });
  const { ui, designer } = edit([stack]);
  const file = designer.save();
  ui.pointerDown(400, 120).pointerMove(100, 400).press('Escape').pointerUp();
  expect(designer.save()).toBe(file);
});

test('a grid, a dock and a wrap panel each take a drop at the pointer', () => {
  const size = { width: 200, height: 200 };
  const [fill, first, second] = [row({ height: 'auto' }), row({ width: 80 }), row({ width: 80 })];
  const grid = new Grid({ ...size, x: 20, y: 300, columns: ['*', '*'], rows: ['*', '*'] });
  const dock = new DockPanel({ ...size, x: 250, y: 300, children: [fill] });
  const wrap = new WrapPanel({ ...size, x: 500, y: 300, children: [first, second] });
  const [a, b, c] = [box(50, 50, 40, 40), box(150, 50, 40, 40), box(250, 50, 40, 40)];
  const { ui } = edit([grid, dock, wrap, a, b, c]);
  ui.drag(at(70, 70), at(180, 450)).drag(at(170, 70), at(440, 400)).drag(at(270, 70), at(590, 320));
  expect([a.parent === grid, a.row, a.column, b.dock]).toEqual([true, 1, 1, 'right']);
  expectSame(dock.children, [b, fill]);
  expectSame(wrap.children, [first, c, second]);
  ui.press('ArrowRight');
  expectSame(wrap.children, [first, second, c]);
});

test('insert puts a new element in the panel at a point, as one step', () => {
  const [a, b, c] = [row(), row(), row()];
  const stack = new StackPanel({ x: 300, y: 100, width: 200, children: [a, b] });
  const { designer, history, selection } = edit([stack]);
  designer.insert(c, at(400, 135));
  expectSame(stack.children, [a, c, b]);
  expectSame(selection.items, [c]);
  history.undo();
  expectSame(stack.children, [a, b]);
});

test('moving a member of a turned group leaves the others still, and the group fits them again', () => {
  const [a, b] = [box(100, 100), box(300, 200)];
  const { ui, selection, select } = edit([a, b]);
  ui.press('Mod+A').press('Mod+G').press('.');
  const [group] = selection.items;
  const before = corners(b);
  select(a);
  const press = spot(a, 0.5, 0.5);
  ui.drag(press, at(press.x - 40, press.y + 300));
  expectNear([...corners(b), spot(a, 0.5, 0.5)], [...before, at(press.x - 40, press.y + 300)]);
  expect([a.parent === group, Math.min(a.x, b.x), Math.min(a.y, b.y)]).toEqual([true, 0, 0]);
});

test('with a grid, moves and resizes snap to it unless Mod is held', () => {
  const a = box(100, 100);
  const { ui } = edit([a], { snapping: { grid: 20 } });
  ui.drag(at(150, 130), at(177, 164)).drag(at(220, 200), at(251, 208));
  expect(rectOf(a)).toEqual([120, 140, 140, 60]);
  ui.pointerDown(150, 170).pointerMove(157, 170, { ctrlKey: true }).pointerUp();
  expect(a.x).toBe(127);
});

test('edges and centres snap to other elements within 6 px on screen, with guides', () => {
  const [a, b] = [box(100, 100), box(303, 301, 50, 50)];
  const { ui, designer } = edit([a, b], { snapping: { elements: true } });
  ui.pointerDown(150, 130).pointerMove(331, 140);
  expect([a.x, a.y]).toEqual([278, 110]);
  expect(designer.snapper.guides).toEqual([{ points: [110, 170, 301, 351].map((y) => at(328, y)) }]);
  ui.pointerMove(340, 140);
  expect([a.x, designer.snapper.guides]).toEqual([290, []]);
  ui.pointerMove(331, 140).pointerUp();
  expect(designer.snapper.guides).toEqual([]);
});

test('a drag that rests at the edge scrolls the view and keeps up', () => {
  const a = box(100, 100);
  const { ui, designer } = edit([a]);
  ui.pointerDown(150, 130).pointerMove(400, 130).pointerMove(797, 130).advance(1000);
  expect(designer.viewer.panX).toBeLessThan(-50);
  expectNear(spot(a, 0.5, 0.5), at(797, 130));
});

test('a stack inside a card is reordered once the card has been entered', () => {
  const [a, b] = [row(), row()];
  const stack = new StackPanel({ children: [a, b] });
  const { ui, select } = edit([new Border({ x: 300, y: 100, width: 200, child: stack })]);
  select(a);
  ui.drag(at(400, 120), at(400, 170));
  expectSame(stack.children, [b, a]);
});

test('like boxes in a column get a guide at each side, and none through the middle', () => {
  const { ui, designer } = edit([box(100, 100), box(300, 300)], { snapping: { elements: true } });
  ui.pointerDown(350, 330).pointerMove(152, 330);
  expect(designer.snapper.guides.map(({ points }) => points[0].x)).toEqual([100, 200]);
});

import { expect, test } from 'vitest';
import {
  Border,
  Button,
  Canvas,
  Designer,
  ElementSelection,
  Group,
  Line,
  Rectangle,
  Resources,
  Style,
  effect,
  locked,
} from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { at, box, edit, expectSame } from './editor.js';

test('click selects, shift-click adds and takes away, and none of it changes the file', () => {
  const [a, b] = [box(100, 100), box(300, 100)];
  const { ui, selection, designer, history } = edit([a, b]);
  const file = designer.save();
  ui.click(150, 130).click(350, 130, { shiftKey: true });
  expectSame(selection.items, [a, b]);
  ui.click(150, 130, { shiftKey: true });
  expectSame(selection.items, [b]);
  ui.click(600, 500);
  expectSame(selection.items, []);
  ui.drag(at(50, 50), at(500, 300)).press('Mod+A');
  expectSame(selection.items, [a, b]);
  expect([designer.save(), history.canUndo, history.isDirty]).toEqual([file, false, false]);
});

test('a click 3 px off a horizontal line selects it at any zoom, even over a panel', () => {
  const line = new Line({ x1: 10, y1: 50, x2: 150, y2: 50, stroke: 'black' });
  const { ui, selection, designer } = edit([new Canvas({ width: 200, height: 99, background: 'red', child: line })]);
  ui.click(80, 53);
  expectSame(selection.items, [line]);
  selection.clear();
  designer.viewer.zoom = 0.5;
  ui.click(20, 28);
  expectSame(selection.items, [line]);
});

test("a marquee over the empty corner of a diagonal's box misses it", () => {
  const line = new Line({ x1: 100, y1: 100, x2: 300, y2: 300, stroke: 'black' });
  const { ui, selection } = edit([line]);
  ui.drag(at(320, 80), at(240, 160));
  expectSame(selection.items, []);
  ui.drag(at(320, 80), at(190, 210));
  expectSame(selection.items, [line]);
});

test('Escape during a marquee puts the selection back', () => {
  const [a, b] = [box(100, 100), box(300, 100)];
  const { ui, selection, select } = edit([a, b]);
  select(a);
  ui.pointerDown(280, 50, { shiftKey: true }).pointerMove(450, 200);
  expectSame(selection.items, [a, b]);
  ui.press('Escape').pointerUp();
  expectSame(selection.items, [a]);
});

test('a locked element is passed over and never changed, and its lock is saved', () => {
  const [under, over] = [box(100, 100), box(100, 100).setValue(locked, true)];
  const { ui, selection, designer, select } = edit([under, over]);
  ui.click(150, 130);
  expectSame(selection.items, [under]);
  ui.press('Mod+A');
  expectSame(selection.items, [under]);
  select(over);
  ui.press('ArrowRight').press('Delete');
  expect([over.x, over.parent === designer.canvas]).toEqual([100, true]);

  const other = new Designer();
  other.load(designer.save());
  expect(other.canvas.children.at(1).getValue(locked)).toBe(true);
  ui.press('Mod+Alt+L');
  expect(over.getValue(locked)).toBe(false);
});

test('a double click enters a group, and Escape leaves it', () => {
  const [a, b] = [box(0, 0), box(200, 0)];
  const group = new Group({ x: 100, y: 100, children: [a, b] });
  const { ui, selection } = edit([group]);
  ui.click(150, 130);
  expectSame(selection.items, [group]);
  ui.advance(1000).dblclick(150, 130);
  expectSame(selection.items, [a]);
  ui.click(350, 130);
  expectSame(selection.items, [b]);
  ui.press('Escape');
  expectSame(selection.items, [group]);
});

test('a button is selected and not clicked, until the designer has no tool', () => {
  const button = new Button({ x: 100, y: 100, width: 80, height: 30, content: 'Go' });
  let clicks = 0;
  button.on('click', () => clicks++);
  const { ui, selection, designer } = edit([button]);
  ui.click(140, 115);
  expectSame(selection.items, [button]);
  expect([clicks, button.isPointerOver, button.focus()]).toEqual([0, false, false]);
  designer.tool = null;
  ui.advance(1000).click(140, 115);
  expect(clicks).toBe(1);
});

test('the keyboard walks the elements, says what it is on, and gets out again', () => {
  const inner = box(0, 0);
  const [a, b] = [box(100, 100, 50, 50, { label: 'Start' }), new Border({ x: 300, y: 100, child: inner })];
  const { ui, selection, designer } = edit([a, b]);
  ui.press('Enter');
  expectSame(selection.items, [a]);
  expect(ui.announcements.at(-1)).toBe('Start selected');
  ui.press('N');
  expectSame(selection.items, [a, b]);
  ui.press('Shift+Tab').press('Tab').press('Enter');
  expectSame(selection.items, [inner]);
  ui.press('Shift+Enter').press('Tab');
  expect(designer.isFocused).toBe(false);
});

test('Space or the middle button pans, whatever is under the pointer', () => {
  const a = box(100, 100);
  const { ui, designer, selection } = edit([a]);
  ui.keyDown('Space').drag(at(150, 130), at(170, 160)).keyUp('Space');
  ui.drag(at(170, 160), at(180, 160), { button: 1 });
  expect([designer.viewer.panX, designer.viewer.panY, a.x, selection.items.length]).toEqual([30, 30, 100, 0]);
});

test('selecting thousands adds no elements and draws a few indicators', () => {
  // They are in view and paint nothing, so that only their indicators are counted.
  const boxes = Array.from({ length: 3000 }, (_, i) => box(i / 5, 100, 100, 60, { fill: null }));
  const { ui, designer, selection } = edit(boxes);
  const [count, primitives] = [[...designer.descendants()].length, ui.stats.primitives];
  ui.press('Mod+A');
  expect(selection.items).toHaveLength(3000);
  expect([...designer.descendants()]).toHaveLength(count);
  expect(boxes.some(({ adorners }) => adorners.length > 0)).toBe(false);
  expect(ui.stats.primitives - primitives).toBeLessThan(50);
  expect(ui.advance(100).isIdle).toBe(true);
});

test('a selection works alone, is reactive, drops what is removed and rejects elements outside its root', () => {
  const [a, b] = [box(0, 0), box(0, 0)];
  const selection = new ElementSelection(new Canvas({ children: [a, b] }));
  const counts = [];
  const stop = effect(() => void counts.push(selection.items.length));
  selection.set([a, b]);
  stop();
  a.remove();
  expectSame(selection.items, [b]);
  expect(() => selection.set([a])).toThrow(/not inside Canvas.*Add it there first/);
  expectSame(selection.items, [b]);
  expect(counts).toEqual([0, 2]);
});

test('bad options are refused', () => {
  expect(() => new Designer({ snapping: { grid: -1 } })).toThrow(/snapping.*grid/);
  expect(() => new Designer({ tool: 'lasso' })).toThrow(/tool.*'select'.*lasso/);
  expect(() => new Designer({ tools: [] })).toThrow(/must include 'select'/);
});

test('a marquee that scrolls keeps what has gone out of view', () => {
  const [a, b] = [box(30, 100, 20, 20), box(850, 100)];
  const { ui, selection, designer } = edit([a, b]);
  ui.pointerDown(10, 80).pointerMove(400, 200).pointerMove(797, 200).advance(1000);
  expect(designer.viewer.panX).toBeLessThan(-60);
  expectSame(selection.items, [a, b]);
});

test('implicit styles from around a designer reach its document', () => {
  const plain = new Rectangle({ width: 10, height: 10 });
  const resources = new Resources({ styles: [new Style({ target: Rectangle, values: { fill: 'gold' } })] });
  edit([plain], { resources });
  expect(plain.fill).toBe('gold');
});

test('a right click selects what it is on, and keeps a selection that it is in', () => {
  const [a, b, c] = [box(100, 100), box(300, 100), box(100, 300)];
  const { ui, selection, select } = edit([a, b, c]);
  select(a, b);
  ui.click(150, 130, { button: 2 }).press('Shift+F10');
  expectSame(selection.items, [a, b]);
  ui.click(150, 330, { button: 2 });
  expectSame(selection.items, [c]);
  ui.click(700, 500, { button: 2 });
  expectSame(selection.items, []);
});

test('a selection by itself tells its listeners when a selected element is removed', () => {
  const node = box(0, 0);
  const root = new Canvas({ children: [node] });
  const ui = createTestSurface({ root });
  const selection = new ElementSelection(root);
  selection.set([node]);
  const heard: number[] = [];
  selection.on('change', () => heard.push(selection.items.length));
  node.remove();
  ui.flush();
  expect(heard).toEqual([0]);
});

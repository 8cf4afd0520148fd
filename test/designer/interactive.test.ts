import { expect, test } from 'vitest';
import { Border, CheckBox, ComboBox, NumberBox, Slider, bound, interactive, locked, signal } from 'scenewright';
import { at, box, edit, expectSame, spot } from './editor.js';
import { Sum, editNodes } from './nodes.js';

test('a drag on a slider is one step of its value, and a drag beside it moves the node', () => {
  const { ui, nodes, selection, history } = editNodes();
  const [node] = nodes;
  ui.drag(spot(node.slider, 0.3, 0.5), spot(node.slider, 0.99, 0.5));
  expect([node.amount, node.x, selection.items.length, node.slider.isFocused]).toEqual([100, 20, 0, true]);
  ui.press('Mod+Z');
  expect([node.amount, node.slider.value, history.canUndo]).toEqual([0, 0, false]);
  ui.drag(at(100, 40), at(150, 40));
  expect(node.x).toBe(70);
});

test('typing switches no tool and deletes no node, and Mod+Z is the designer’s', () => {
  const { ui, nodes, designer, select, history } = editNodes();
  const [node] = nodes;
  ui.drag(at(100, 40), at(150, 40));
  select(node);
  const { x, y } = spot(node.field, 0.5, 0.5);
  ui.click(x, y).type('rocks').press('Backspace');
  expect([node.text, designer.tool, node.parent]).toEqual(['rock', 'select', designer.canvas]);
  ui.press('Mod+Z');
  expect([node.text, node.x]).toEqual(['', 70]);
  ui.press('Mod+Z');
  expect([node.x, history.canUndo]).toEqual([20, false]);
  ui.press('Mod+Shift+Z').press('Mod+Shift+Z');
  expect(node.field.text).toBe('rock');
});

test('Mod+Z first takes back a number that is typed but not entered', () => {
  const field = new NumberBox({ x: 20, y: 20, value: 1 }).setValue(interactive, true);
  const other = box(300, 300);
  const { ui } = edit([field, other]);
  ui.drag(at(350, 330), at(360, 330)).click(30, 30).press('Mod+A').type('7').press('Mod+Z');
  expect([field.value, field.text, other.x]).toEqual([1, '1', 310]);
});

test('a value that is bound to the app’s signal is undone too', () => {
  const isOn = signal(false);
  const check = new CheckBox({ content: 'On', isChecked: bound(isOn, { twoWay: true }) }).setValue(interactive, true);
  const { ui, history } = edit([new Border({ x: 20, y: 20, child: check })]);
  const { x, y } = spot(check, 0.2, 0.5);
  ui.click(x, y);
  expect(isOn.value).toBe(true);
  history.undo();
  expect(isOn.value).toBe(false);
});

test('a control that is unmarked, covered or locked gets nothing', () => {
  const make = (y) => new Slider({ x: 20, y, width: 200, max: 100 });
  const sliders = [make(20), make(120).setValue(interactive, true), make(220).setValue(interactive, true)];
  sliders[2].setValue(locked, true);
  const { ui } = edit([...sliders, box(100, 100)]);
  for (const slider of sliders) ui.click(spot(slider, 0.6, 0.5).x, spot(slider, 0.6, 0.5).y);
  expect(sliders.map((slider) => [slider.value, slider.isFocused])).toEqual(Array(3).fill([0, false]));
});

test('a disabled control drags its node', () => {
  const { ui, nodes } = editNodes();
  nodes[0].slider.enabled = false;
  const from = spot(nodes[0].slider, 0.5, 0.5);
  ui.drag(from, at(from.x + 30, from.y));
  expect([nodes[0].x, nodes[0].amount]).toEqual([50, 0]);
});

test('a choice from a combo box’s popup is one step', () => {
  const combo = new ComboBox({ x: 20, y: 20, items: ['add', 'mix'], selectedIndex: 0 }).setValue(interactive, true);
  const { ui, history } = edit([combo]);
  ui.click(40, 30).flush();
  const { x, y } = spot(combo, 0.3, 2.7);
  ui.click(x, y);
  expect(combo.selectedItem).toBe('mix');
  ui.press('Mod+Z');
  expect([combo.selectedItem, history.canUndo]).toEqual(['add', false]);
});

test('a control that goes away while it is pressed leaves no step open', () => {
  const { ui, nodes, history } = editNodes();
  const { x, y } = spot(nodes[0].slider, 0.5, 0.5);
  ui.pointerDown(x, y);
  nodes[0].remove();
  ui.pointerUp(x, y);
  expect(history.undo()).toBe(true);
});

test('Enter and Tab reach the controls, and Escape goes back to the node', () => {
  const { nodes, select, keys, designer, selection, history } = editNodes();
  select(nodes[0]);
  keys('Enter Tab Tab Tab ArrowRight ArrowRight');
  expect([nodes[0].amount, nodes[0].x]).toEqual([2, 20]);
  keys('Tab');
  expect(nodes[0].field.isFocused).toBe(true);
  keys('Escape');
  expect(designer.isFocused).toBe(true);
  expectSame(selection.items, [nodes[0]]);
  history.undo();
  expect(nodes[0].amount).toBe(0);
});

test('the controls of a duplicate edit the duplicate', () => {
  const { ui, nodes, select, selection } = editNodes();
  select(nodes[1]);
  ui.press('Mod+D');
  const copy = selection.items[0] as Sum;
  ui.drag(spot(copy.slider, 0.3, 0.5), spot(copy.slider, 0.95, 0.5));
  expect([copy.amount > 90, nodes[1].amount]).toEqual([true, 0]);
});

test('the mark is saved', () => {
  const { designer, canvas } = edit([new Slider().setValue(interactive, true)]);
  designer.load(designer.save());
  expect(canvas.child.getValue(interactive)).toBe(true);
});

import { expect, test } from 'vitest';
import { Button, Canvas, Connector, Group, Label, TextBlock, TextBox, designerCommands } from 'scenewright';
import { clipboardOf } from '../../src/browser/system-clipboard.js';
import { box, corners, edit, expectNear, expectSame } from './editor.js';

test('grouping, turning and ungrouping move nothing on screen, and keep the order', () => {
  const [a, b, c] = [box(100, 100), box(300, 200, 50, 50, { rotation: 10 }), box(0, 0)];
  const { ui, canvas, selection, select } = edit([a, b, c]);
  const before = [a, b].flatMap(corners);
  select(b, a);
  ui.press('Mod+G');
  expect(selection.items[0]).toBeInstanceOf(Group);
  expectSame(canvas.children, [selection.items[0], c]);
  expectNear([a, b].flatMap(corners), before);
  const turned = (ui.press('.'), [a, b].flatMap(corners));
  ui.press('Mod+Shift+G');
  expectSame(canvas.children, [a, b, c]);
  expectSame(selection.items, [a, b]);
  expectNear([a, b].flatMap(corners), turned);
});

test('grouping and ungrouping many gives the first file again', () => {
  const { ui, designer } = edit(Array.from({ length: 100 }, (_, i) => box(20 + i * 3, 30 + i)));
  const file = designer.save();
  ui.press('Mod+A').press('Mod+G');
  expect(designer.canvas.children.length).toBe(1);
  ui.press('Mod+Shift+G');
  expect(designer.save()).toBe(file);
});

test('order', () => {
  const [a, b, c] = [box(0, 0), box(0, 0), box(0, 0)];
  const { ui, canvas, select } = edit([a, b, c]);
  select(a);
  for (const [keys, order] of [
    ['Mod+]', [b, a, c]],
    [']', [b, c, a]],
    ['Mod+[', [b, a, c]],
    ['[', [a, b, c]],
  ] as const) {
    ui.press(keys);
    expectSame(canvas.children, order);
  }
});

test.each([
  ['alignLeft', 'x', [0, 0, 0]],
  ['alignCenter', 'x', [150, 175, 150]],
  ['alignRight', 'x', [300, 350, 300]],
  ['alignTop', 'y', [0, 0, 0]],
  ['alignMiddle', 'y', [100, 120, 100]],
  ['alignBottom', 'y', [200, 240, 200]],
  ['distributeHorizontally', 'x', [0, 175, 300]],
  ['distributeVertically', 'y', [0, 120, 200]],
])('%s', (name, axis, wanted) => {
  const all = [box(0, 0), box(110, 70, 50, 20), box(300, 200)];
  const { ui, designer } = edit(all);
  expect(designerCommands[name].canExecute(undefined, designer)).toBe(false);
  ui.press('Mod+A').press(designerCommands[name].keys[0]);
  expect(all.map((element) => element[axis])).toEqual(wanted);
});

test.each([[['Mod+D']], [['Mod+C', 'Mod+V']]])('%s copies two nodes with the connector between them', (keys) => {
  const [a, b] = [box(100, 100), box(300, 100)];
  const { ui, selection, select } = edit([a, b, new Connector({ from: a, to: b })]);
  select(a, b);
  for (const gesture of keys) ui.press(gesture);
  const [a2, b2, link] = selection.items;
  expect([a2.x, a2.y, a.x]).toEqual([120, 120, 100]);
  expectSame([link.from, link.to], [a2, b2]);
});

test('what is cut from a turned panel is pasted where it was seen, in any designer', () => {
  const a = box(20, 20);
  const { ui, select } = edit([new Canvas({ x: 200, y: 200, width: 200, height: 200, rotation: 30, child: a })]);
  const before = corners(a);
  select(a);
  ui.press('Mod+X');
  expect(a.parent).toBe(null);
  const other = edit([]);
  other.ui.press('Mod+V');
  expectNear(corners(other.canvas.child), before);
});

test.each(['Hello <b>you</b>', '{"format":"other"}'])('%s is pasted as text', (text) => {
  const a = box(100, 100);
  const { ui, designer, canvas, select } = edit([a]);
  select(a);
  clipboardOf(designer).write(text);
  ui.press('Mod+V');
  const [first, block] = canvas.children;
  expect([first === a, block instanceof TextBlock, block.text]).toEqual([true, true, text]);
});

test('damaged elements on the clipboard are reported, and nothing is pasted', () => {
  const { ui, designer, canvas, select } = edit([box(100, 100)]);
  const errors = [];
  ui.on('error', (error) => errors.push(error.message));
  select(canvas.child);
  clipboardOf(designer).write('{"format":"scenewright","version":1,"elements":[{"ty');
  ui.press('Mod+V');
  expect([canvas.children.length, errors]).toEqual([1, [expect.stringContaining('cut short')]]);
});

test('a node removed by code does not stop a save', () => {
  const [from, to] = [box(100, 100), box(300, 100)];
  const { designer, canvas } = edit([from, to, new Connector({ from, to })]);
  to.remove();
  designer.load(designer.save());
  const [node, link] = canvas.children;
  expect([link.from === node, link.to]).toEqual([true, null]);
});

test('a toolbar over the designer runs commands and keeps its own keys', () => {
  const a = box(100, 100);
  const { ui, designer, select } = edit([a]);
  const button = new Button({ content: 'Delete', command: designerCommands.delete, alignX: 'start', alignY: 'start' });
  designer.children.add(button);
  select(a);
  button.focus();
  ui.press('Delete');
  expect(a.parent).not.toBe(null);
  ui.click(10, 10);
  expect(a.parent).toBe(null);
});

test('an element with a value that no file can hold is copied without it, and that is reported', () => {
  const node = box(100, 100, 100, 60, { tag: new Date() });
  const { ui, canvas, select } = edit([node]);
  const errors: string[] = [];
  ui.on('error', (error) => errors.push((error as Error).message));
  select(node);
  ui.press('Mod+C').press('Mod+V');
  expect([...canvas.children].map(({ tag }) => tag instanceof Date)).toEqual([true, false]);
  expect(errors).toEqual([expect.stringMatching(/tag of Rectangle cannot be saved/)]);
});

function labelledField() {
  const field = new TextBox({ x: 100, y: 50 });
  return [new Label({ x: 10, y: 50, content: 'Width', target: field }), field] as const;
}

test.each([[['Mod+D']], [['Mod+C', 'Mod+V']]])('a label copied with its field by %s names the new field', (keys) => {
  const [label, field] = labelledField();
  const { ui, canvas, select } = edit([label, field]);
  select(label, field);
  for (const key of keys) ui.press(key);
  expect(canvas.children.length).toBe(4);
  expect((canvas.children.at(2) as Label).target === canvas.children.at(3)).toBe(true);
  expect(label.target === field).toBe(true);
});

test("a drawing still saves once a label's field has been deleted, and undo joins them again", () => {
  const [label, field] = labelledField();
  const { ui, designer, select } = edit([label, field]);
  const file = designer.save();
  select(field);
  ui.press('Delete');
  expect(designer.save()).not.toContain('target');
  ui.press('Mod+Z');
  expect(designer.save()).toBe(file);
});

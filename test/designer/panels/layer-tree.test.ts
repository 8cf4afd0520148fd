import { expect, test } from 'vitest';
import { Grid, Group, LayerTree, StackPanel, TextBlock, locked } from 'scenewright';
import { box, corners, expectNear } from '../editor.js';
import { beside } from './beside.js';

const boxes = (names: string) => [...names].map((name, i) => box(i * 20, 0, 10, 10, { name }));
const namesIn = (parent) => [...parent.children].map(({ name }) => name).join('');

function list(children, props = {}) {
  const view = beside(children, (designer) => new LayerTree({ designer, ...props }));
  const { ui, panel, at } = view;
  const rows = () =>
    [...panel.descendants()]
      .filter((one) => one.role === 'treeitem' && one.isVisible)
      .sort((a, b) => a.index - b.index)
      .map((row) => '-'.repeat(row.level - 1) + row.label)
      .join(' ');
  function drag(from, to, y, x = 0.5) {
    const [start, end] = [at(from), at(to, x, y)];
    ui.advance(600)
      .pointerDown(...start)
      .pointerMove(start[0] + 10, start[1])
      .pointerMove(...end)
      .pointerUp();
  }
  return { ...view, rows, drag };
}

test('rows are topmost first in a canvas and as laid out in a stack, and follow edits, undo and loads', () => {
  const [a, b] = boxes('ab');
  const stack = new StackPanel({ name: 'S', children: boxes('xy') });
  const { designer, ui, panel, rows, canvas } = list([a, b, stack]);
  const file = designer.save();
  void panel.expand(stack);
  designer.history.transact('Edit', () => (a.set({ zIndex: 1 }), canvas.children.add(new TextBlock({ text: 'Hi' }))));
  ui.flush();
  expect(rows()).toBe('a Hi S -x -y b');
  designer.history.undo();
  ui.flush();
  expect(rows()).toBe('S -x -y b a');
  designer.load(file);
  ui.flush();
  expect(rows()).toBe('S b a');
});

test('the selection is shared both ways, and rows open to show it', () => {
  const [a, b, c] = boxes('abc');
  const { designer, ui, panel, at, select, rows } = list([a, new Group({ name: 'G', children: [b, c] })]);
  select(b);
  expect([rows(), panel.selectedItems.length]).toEqual(['G -c -b a', 1]);
  ui.click(...at('a'), { ctrlKey: true });
  expect(designer.selection.items.map(({ name }) => name)).toEqual(['b', 'a']);
  ui.press('Delete');
  expect(rows()).toBe('G -c');
  ui.press('Mod+Z');
  expect([rows(), panel.selectedItems.length]).toEqual(['G -c -b a', 2]);
});

test('an element that a gesture adds and selects has its row before the gesture is over', () => {
  const [a, b, c] = boxes('abc');
  const { designer, canvas, rows, select } = list([a]);
  designer.history.begin('Draw');
  for (const added of [b, c]) {
    canvas.children.add(added);
    select(added);
  }
  expect(rows()).toBe('c b a');
});

test('a selection spread over many collapsed groups is shown whole', () => {
  const groups = Array.from({ length: 40 }, () => new Group({ children: boxes('ab') }));
  const { panel, select } = list(groups);
  select(...groups.map(({ child }) => child));
  expect([panel.selectedItems.length, groups.every((group) => panel.isExpanded(group))]).toEqual([40, true]);
});

test('F2 and a double click rename, and Escape does not', () => {
  const [a] = boxes('a');
  const { ui, panel, at, rows, undoAll } = list([a]);
  ui.click(...at('a'))
    .press('F2')
    .type('Front door')
    .press('Enter');
  expect([a.name, rows(), panel.isFocused]).toEqual(['Front door', 'Front door', true]);
  ui.advance(600)
    .dblclick(...at('Front door'))
    .type('No')
    .press('Escape');
  expect([a.name, undoAll()]).toEqual(['Front door', ['Rename']]);
});

test('buttons and keys hide and lock, and a screen reader is told', () => {
  const [a, b] = boxes('ab');
  const { designer, ui, at, find, undoAll } = list([a, b]);
  ui.pointerMove(...at('a')).click(...at('Hide'));
  expect([a.visibility, designer.selection.items]).toEqual(['hidden', []]);
  ui.click(...at('a')).press('Mod+Shift+L');
  expect([a.getValue(locked), find('a').aria.description]).toEqual([true, 'Hidden, Locked']);
  ui.press('Mod+Shift+H');
  expect([a.hasValue('visibility'), undoAll()]).toEqual([false, ['Hide', 'Lock', 'Show']]);
});

test('a dragged row restacks, and goes into and out of a turned group without moving on screen', () => {
  const [a, b, c] = boxes('abc');
  const group = new Group({ name: 'G', x: 100, y: 100, rotation: 30, children: [c] });
  const { rows, drag, undoAll, canvas } = list([a, b, group]);
  const [place, placeOfC] = [corners(a), corners(c)];
  drag('a', 'b', 0.1);
  expect(rows()).toBe('G a b');
  drag('a', 'G', 0.5);
  expect(rows()).toBe('G -c -a b');
  drag('G', 'c', 0.9);
  expect(rows()).toBe('G -c -a b');
  expectNear([...corners(a), ...corners(c)], [...place, ...placeOfC]);
  drag('c', 'a', 0.9, 0.05);
  expect(rows()).toBe('G -a c b');
  expect([undoAll(), namesIn(canvas)]).toEqual([['Reorder', 'Move into', 'Move into'], 'abG']);
});

test('several dragged rows keep their order, in whichever order they were selected', () => {
  const [a, b, c] = boxes('abc');
  const { rows, drag, select } = list([a, b, c]);
  select(a, b);
  drag('a', 'c', 0.1);
  expect(rows()).toBe('b a c');
});

test('in a stack rows reorder the layout, and in a grid they trade cells', () => {
  const stack = new StackPanel({ name: 'S', children: boxes('ab') });
  const cells = boxes('xy').map((one, column) => one.set({ column }));
  const grid = new Grid({ name: 'G', y: 200, columns: [50, 50], children: cells });
  const { select, drag, rows } = list([grid, stack]);
  select(stack.child, cells[0]);
  select();
  drag('b', 'a', 0.1);
  drag('y', 'x', 0.1);
  expect([namesIn(stack), cells[0].column, cells[1].column]).toEqual(['ba', 1, 0]);
  drag('a', 'x', 0.1);
  expect([rows(), cells[0].row, cells[0].column]).toEqual(['S -b G -y -a -x', 1, 0]);
});

test('Alt and the arrows move rows, but not locked ones or against canMove', () => {
  const [a, b, c] = boxes('abc');
  const children = [a, b.setValue(locked, true), new Group({ name: 'G', children: [c] })];
  const { ui, at, rows, panel } = list(children);
  ui.click(...at('a'))
    .press('Alt+ArrowUp')
    .press('Alt+ArrowRight');
  expect([rows(), ui.announcements]).toEqual(['G -c -a b', expect.arrayContaining(['Moved to 2 of 2 in G'])]);
  ui.press('Alt+ArrowLeft').press('Alt+ArrowDown').press('ArrowUp').press('Alt+ArrowUp');
  expect(rows()).toBe('G -c b a');
  panel.canMove = () => false;
  ui.press('End').press('Alt+ArrowUp');
  expect(rows()).toBe('G -c b a');
});

test('a finger drags a row after a long press', () => {
  const { ui, at, rows } = list(boxes('abc'));
  const touch = { pointerType: 'touch' } as const;
  const end = at('a', 0.5, 0.9);
  ui.pointerDown(...at('c'), touch)
    .advance(600)
    .pointerMove(...at('b'), touch)
    .pointerMove(...end, touch);
  ui.pointerUp(...end, touch);
  expect(rows()).toBe('b a c');
});

test('labels, the filter and renaming can be replaced', () => {
  const [a, b] = boxes('ab').map((one) => one.set({ tag: one.name.toUpperCase() }));
  const { ui, panel, rows, select } = list([a, b], {
    itemText: ({ tag }) => tag,
    itemFilter: (element) => element !== b,
    onRename: (element, tag) => element.set({ tag }),
  });
  select(b);
  panel.rename(a);
  ui.advance(32).type('Z').press('Enter');
  expect([rows(), a.name, panel.selectedItems]).toEqual(['Z', 'a', []]);
});

test('in a long list only the rows in view exist, and they agree with the canvas after long moves', () => {
  const all = Array.from({ length: 1500 }, (_, i) => box(0, 0, 1, 1, { name: `${i}` }));
  const { designer, ui, panel, rows, canvas } = list(all);
  for (const [from, to] of [
    [0, 1499],
    [1498, 3],
    [700, 1490],
  ]) {
    designer.history.transact('Move', () => canvas.children.move(from, to));
    ui.flush();
    panel.selectAll();
    expect(
      panel.selectedItems
        .map(({ name }) => name)
        .reverse()
        .join(''),
    ).toBe(namesIn(canvas));
    designer.selection.clear();
  }
  expect(rows().split(' ').length).toBeLessThan(50);
});

test('a tap selects one row in place of the others, and a second tap leaves it selected', () => {
  const [a, b] = boxes('ab');
  const { ui, at, designer } = list([a, b]);
  const touch = { pointerType: 'touch' } as const;
  for (const element of [a, b, b]) {
    const point = at(element.name, 0.4);
    ui.advance(600)
      .pointerDown(...point, touch)
      .pointerUp(...point, touch);
    expect(designer.selection.items.map(({ name }) => name)).toEqual([element.name]);
  }
});

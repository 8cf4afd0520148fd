import { expect, test } from 'vitest';
import { Border, Designer, Grid, Rectangle, StackPanel } from 'scenewright';
import { at, box, edit, expectSame } from './editor.js';

const row = (props = {}) => new Rectangle({ height: 40, fill: 'gold', ...props });
const page = (children) => new StackPanel({ x: 100, y: 100, width: 200, children });
const pair = (children) => new Grid({ columns: ['*', '*'], children });
const cells = (grid) => [...grid.children].map((child) => [child.row, child.column]);
const isContainer = (element) => element instanceof Border || element instanceof StackPanel;

test('a drop at the edge of a nested stack goes beside it, and one further in goes inside', () => {
  const [first, second] = [new StackPanel({ children: [row()] }), new StackPanel({ children: [row()] })];
  const [outer, between, inside] = [page([first, second]), row(), row()];
  const { designer } = edit([outer]);
  designer.insert(between, at(200, 143));
  designer.insert(inside, at(200, 110));
  expectSame(outer.children, [first, between, second]);
  expect(first.children.indexOf(inside)).toBe(0);
});

test('a drop on the padding of a card goes into its stack, and a card with other content takes none', () => {
  const [a, b, added, refused] = [row(), row(), row(), row({ width: 40 })];
  const stack = new StackPanel({ children: [a, b] });
  const card = new Border({ x: 100, y: 100, width: 200, padding: 20, child: stack });
  const full = new Border({ x: 400, y: 100, width: 200, padding: 20, child: row() });
  const { designer, canvas } = edit([card, full], { isContainer });
  designer.insert(added, at(105, 165));
  designer.insert(refused, at(500, 140));
  expectSame(stack.children, [a, added, b]);
  expectSame(canvas.children, [card, full, refused]);
});

test('two children of a grid swap cells, in one step', () => {
  const [a, b] = [row(), row({ column: 1 })];
  const { ui, designer, history } = edit([page([pair([a, b])])]);
  const file = designer.save();
  ui.drag(at(150, 120), at(250, 120));
  expect([a.column, b.column, a.parent === b.parent]).toEqual([1, 0, true]);
  history.undo();
  expect(designer.save()).toBe(file);
});

test('a drop on a taken cell goes beside the grid, and one on a free cell goes in', () => {
  const [grid, below, inside] = [pair([row()]), row(), row()];
  const outer = page([grid]);
  const { designer } = edit([outer]);
  designer.insert(below, at(150, 128));
  designer.insert(inside, at(250, 120));
  expectSame(outer.children, [grid, below]);
  expect(cells(grid)).toEqual([
    [0, 0],
    [0, 1],
  ]);
});

test('duplicates fill the free cells of a grid, and then a new row', () => {
  const grid = pair([row()]);
  const { ui, select } = edit([page([grid])]);
  select(grid.child);
  ui.press('Mod+D').press('Mod+D');
  expect(cells(grid)).toEqual([
    [0, 0],
    [0, 1],
    [1, 0],
  ]);
  expect(grid.rows.length).toBe(2);
});

test('what is copied in a stack and pasted there still stretches', () => {
  const stack = page([row()]);
  const { ui, select } = edit([stack]);
  select(stack.child);
  ui.press('Mod+C').press('Mod+V');
  expect([...stack.children].map(({ width, height }) => [width, height])).toEqual([
    ['auto', 40],
    ['auto', 40],
  ]);
});

test('the neighbour above a selected row can be clicked where a rotation handle would be', () => {
  const [a, b] = [row(), row()];
  const { ui, select, selection } = edit([page([a, b])]);
  select(b);
  ui.pointerDown(200, 118).pointerUp();
  expectSame(selection.items, [a]);
});

test('an element of a fixed size is moved by its corner', () => {
  const fixed = box(100, 100, 32, 32, { minWidth: 32, maxWidth: 32, minHeight: 32, maxHeight: 32 });
  const { ui, select } = edit([fixed]);
  select(fixed);
  ui.drag(at(130, 130), at(180, 150));
  expect([fixed.x, fixed.y]).toEqual([150, 120]);
});

test('a tool can be added and chosen in one call, and a bad name then changes nothing', () => {
  const designer = new Designer();
  const tools = [...designer.tools, { name: 'paint', start: () => ({}) }];
  expect(() => designer.set({ tools, tool: 'piant' })).toThrow(/piant/);
  expect(designer.tools.length).toBe(tools.length - 1);
  expect(designer.set({ tools, tool: 'paint' }).tool).toBe('paint');
});

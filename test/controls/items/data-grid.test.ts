import { expect, test } from 'vitest';
import { DataGrid, DataGridHeader, ObservableList, ScrollViewer, TextBlock, TextBox } from 'scenewright';
import { signal, type DataGridColumn } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { centreOf } from '../../support/centre.js';
import { allOf, rowsOf, textsOf } from './rows.js';

const part = (name: string, id: number, stock: number) => ({ name, id, stock: signal(stock) });
type Part = ReturnType<typeof part>;

const columns: DataGridColumn<Part>[] = [
  { header: 'Name', value: 'name', width: 200, editable: true },
  { header: 'Id', value: 'id', width: 100 },
  { header: 'Stock', value: 'stock', editable: true },
];

function show(parts = [part('Nut', 1, 30), part('Bolt', 2, 10), part('Screw', 3, 20)]) {
  const items = new ObservableList(parts);
  const grid = new DataGrid({ items, columns });
  const ui = createTestSurface({ width: 602, height: 400, root: grid });
  const names = () => rowsOf(grid).map((row) => textsOf(row)[0]);
  const header = (index: number) => allOf(grid, DataGridHeader)[index];
  const editor = () => allOf(grid, TextBox)[0];
  return { items, grid, ui, names, header, editor };
}

test('with no columns it has one for each field, even if the first item comes later', () => {
  const items = new ObservableList<object>();
  const grid = new DataGrid({ items });
  const ui = createTestSurface({ root: grid });
  items.push({ firstName: 'Ada', born: 1815 });
  ui.flush();
  expect(textsOf(grid)).toEqual(['First name', 'Born', 'Ada', '1815']);
});

test('a header sorts one way, the other and not at all, and the selection and the list stay as they are', () => {
  const { items, grid, ui, names, header } = show();
  grid.selectedItem = items.at(0)!;
  const press = () => (ui.advance(600).click(...centreOf(header(2))), names());
  expect([press(), grid.selectedIndex, header(2).aria.sort]).toEqual([['Bolt', 'Screw', 'Nut'], 2, 'ascending']);
  expect(press()).toEqual(['Nut', 'Screw', 'Bolt']);
  expect(press()).toEqual(['Nut', 'Bolt', 'Screw']);
});

test('sorted rows follow new items and changed values', () => {
  const { items, grid, ui, names } = show();
  grid.sort = { column: 2, direction: 'ascending' };
  items.push(part('Pin', 4, 15));
  ui.advance(600);
  items.at(3)!.stock.value = 99;
  ui.advance(600);
  expect(names()).toEqual(['Bolt', 'Screw', 'Nut', 'Pin']);
  expect(ui.advance(2000).isIdle).toBe(true);
});

test('a column is resized by dragging or by keys, and Escape puts it back', () => {
  const { grid, ui } = show();
  expect(grid.columnWidths).toEqual([200, 100, 300]);
  ui.drag({ x: 198, y: 16 }, { x: 248, y: 16 });
  expect([grid.columnWidths, grid.sort]).toEqual([[250, 100, 250], null]);
  ui.advance(600).pointerDown(248, 16).pointerMove(10, 16);
  expect(grid.columnWidths[0]).toBe(40);
  ui.press('Escape').pointerUp();
  ui.press('ArrowUp').press('Shift+ArrowRight').press('Enter');
  expect([grid.columnWidths[0], grid.sort]).toEqual([266, { column: 0, direction: 'ascending' }]);
});

test('while editing, arrows leave only from the edge of the text, skip read-only cells, and wrap', () => {
  const { items, grid, ui, editor } = show();
  ui.dblclick(50, 50).press('Home').press('ArrowRight').press('ArrowRight').press('ArrowRight');
  expect(editor().text).toBe('Nut');
  ui.type('s').press('ArrowRight');
  expect([items.at(0)!.name, editor().text]).toEqual(['Nuts', '30']);
  ui.type('31').press('ArrowRight');
  expect([items.at(0)!.stock.value, editor().text, grid.selectedIndex]).toEqual([31, 'Bolt', 1]);
  ui.press('ArrowUp').press('ArrowUp');
  expect(editor().text).toBe('Screw');
  ui.type('x').press('Escape');
  expect([textsOf(rowsOf(grid)[0]), items.at(2)!.name, grid.isFocused]).toEqual([['Nuts', '1', '31'], 'Screw', true]);
});

test('text that is no number stays in its cell with a message, whatever is clicked', () => {
  const { items, grid, ui, editor } = show();
  ui.click(400, 50).type('abc').press('Enter');
  ui.advance(600).click(50, 115);
  expect([editor().text, editor().isFocused, grid.selectedIndex]).toEqual(['abc', true, 0]);
  expect(editor().errors[0].message).toMatch(/Enter a number/);
  ui.type(' 12 ').advance(600).click(50, 115);
  expect([items.at(0)!.stock.value, editor(), grid.selectedIndex]).toEqual([12, undefined, 2]);
});

test('an edit stays with its item when rows come above it, and ends when the item goes', () => {
  const { items, grid, ui, editor } = show();
  const bolt = items.at(1)!;
  grid.beginEdit(bolt, 0);
  ui.type('Rivet');
  items.insert(0, part('Pin', 4, 1));
  ui.press('Enter');
  expect([...items].map(({ name }) => name)).toEqual(['Pin', 'Nut', 'Rivet', 'Screw']);
  ui.type('Q');
  items.remove(bolt);
  ui.flush();
  expect([editor(), [...items].map(({ name }) => name)]).toEqual([undefined, ['Pin', 'Nut', 'Screw']]);
});

test('a million rows: it reads those in view, the header stays, and the last row knows its place', () => {
  let reads = 0;
  const items = { length: 1_000_000, at: (index: number) => (reads++, index) };
  const grid = new DataGrid({ items, columns: [{ header: 'N', value: (n) => n }] });
  const ui = createTestSurface({ height: 400, root: grid });
  expect(reads).toBeLessThan(100);
  ui.press('Tab').press('Mod+End');
  const last = rowsOf(grid).at(-1)!;
  expect([textsOf(last), last.aria.rowIndex, grid.aria.rowCount]).toEqual([['999999'], 1_000_001, 1_000_001]);
  expect(grid.findPart('viewer', ScrollViewer)!.scrollY).toBeGreaterThan(1e7);
  expect(allOf(grid, DataGridHeader)[0].toSurface({ x: 0, y: 0 }).y).toBe(1);
});

test('one changed value redraws only its own text', () => {
  const { items, grid, ui } = show();
  const drawn: unknown[] = [];
  for (const element of allOf(grid, Object) as { draw(ctx: unknown): void }[]) {
    const draw = element.draw.bind(element);
    element.draw = (ctx) => (drawn.push(element instanceof TextBlock ? element.text : element.constructor), draw(ctx));
  }
  items.at(1)!.stock.value = 12345;
  ui.flush();
  expect(drawn).toEqual(['12345']);
});

test('bad columns are refused by name', () => {
  expect(() => new DataGrid({ columns: [{ header: 'A', width: -1 }] })).toThrow(/column 0, whose width must be/);
  expect(() => new DataGrid({ columns: [{ header: 'A', key: 'a' } as never] })).toThrow(/column 0 has key/);
});

test('commitEdits stores the cell that is being edited, and a column is given by its index', () => {
  const part = { name: 'Bolt' };
  const grid = new DataGrid({ items: [part], columns: [{ header: 'Name', value: 'name', editable: true }] });
  const ui = createTestSurface({ root: grid });
  expect(() => grid.beginEdit(part, 'name' as never)).toThrow(/DataGrid.*index of the column/);
  grid.beginEdit(part, 0);
  ui.type('Nut');
  grid.commitEdits();
  expect(part.name).toBe('Nut');
});

import { expect, test } from 'vitest';
import { DataGrid, ScrollViewer, TextBlock } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';

function setUp(props = {}) {
  const items = Array.from({ length: 100 }, (_, row) => ({ row, edits: {} }));
  const columns = Array.from({ length: 5000 }, (_, column) => ({
    header: `C${column}`,
    width: 100,
    editable: true,
    value: (item) => item.edits[column] ?? `${item.row}:${column}`,
    write: (item, value) => void (item.edits[column] = value),
  }));
  const grid = new DataGrid({ items, columns, ...props });
  const ui = createTestSurface({ width: 600, height: 200, root: grid });
  ui.on('error', (error) => expect.unreachable(String(error)));
  ui.flush();
  const withRole = (role) => [...grid.descendants()].filter((one) => one.role === role);
  return { ui, grid, items, withRole, viewer: grid.findPart('viewer', ScrollViewer) };
}

const textIn = (cell) => [...cell.descendants()].find((one) => one instanceof TextBlock).text;

test.each(['ltr', 'rtl'])('only the columns in view have cells, and they are the right ones: %s', (flowDirection) => {
  const { ui, grid, withRole, viewer } = setUp({ flowDirection });
  for (const scrollX of [0, 250_030, 250_130, 70, 499_000]) {
    viewer.scrollX = scrollX;
    ui.flush();
    const x = flowDirection === 'rtl' ? 280 : 320;
    const under = (role) =>
      withRole(role).find((one) => one.fromSurface({ x, y: 0 }).x >= 0 && one.fromSurface({ x, y: 0 }).x < 100);
    const column = Math.floor((scrollX + 319) / 100);
    expect([textIn(under('columnheader')), textIn(under('gridcell'))]).toEqual([`C${column}`, `0:${column}`]);
    const indexes = withRole('columnheader').map(({ aria }) => aria.colIndex);
    expect(indexes).toEqual(indexes.toSorted((a, b) => a - b));
    expect(indexes.length).toBeLessThanOrEqual(10);
    expect(withRole('gridcell').length).toBe(indexes.length * (withRole('row').length - 1));
  }
  expect(grid.aria.colCount).toBe(5000);
});

test('keys reach and edit a far column, and the edit outlasts a scroll', () => {
  const { ui, grid, items, viewer } = setUp();
  ui.click(50, 50).press('End');
  expect(textIn(grid.aria.activeDescendant)).toBe('0:4999');
  ui.type('ne');
  viewer.scrollX = 0;
  ui.type('w').press('Enter');
  expect(items[0].edits).toEqual({ 4999: 'new' });
});

test('fewer columns can take the place of many, far from the start', () => {
  const { ui, grid, withRole } = setUp();
  ui.click(50, 50).press('End');
  grid.columns = grid.columns.slice(0, 2);
  ui.flush();
  expect(withRole('columnheader').map(textIn)).toEqual(['C0', 'C1']);
});

import { expect, test } from 'vitest';
import { Grid, GridSplitter } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { block } from '../blocks.js';

function split(columns, gridProps = {}, splitterProps = { column: 1 }) {
  const splitter = new GridSplitter(splitterProps);
  const grid = new Grid({ columns, child: splitter, ...gridProps });
  const ui = createTestSurface({ root: grid, width: 410, height: 210 });
  const dragBy = (x, y = 0) => {
    const from = splitter.toSurface({ x: 3, y: 3 });
    ui.drag(from, { x: from.x + x, y: from.y + y });
  };
  return { ui, grid, splitter, dragBy };
}

test('dragging between two stars leaves them stars, which go on sharing', () => {
  const { ui, grid, dragBy } = split(['*', 10, '*']);
  dragBy(100);
  expect(grid.columns).toEqual(['1.5*', 10, '0.5*']);
  expect(ui.resize(810, 210).root.columnWidths).toEqual([600, 10, 200]);
});

test('the splitter stays under the pointer when other stars are about', () => {
  const { grid, dragBy } = split([100, 10, '*', '2*']);
  dragBy(50);
  expect(grid.columnWidths).toEqual([150, 10, 50, 200]);
});

test('it stops at the limits of either track', () => {
  const { grid, dragBy } = split([{ size: 100, min: 60 }, 10, { min: 150 }]);
  dragBy(-90);
  expect(grid.columnWidths).toEqual([60, 10, 340]);
  dragBy(300);
  expect(grid.columns).toEqual([{ size: 250, min: 60 }, 10, { size: '1*', min: 150 }]);
});

test('a star dragged shut opens again', () => {
  const { grid, dragBy } = split(['*', 10, '*']);
  dragBy(-500);
  expect(grid.columnWidths).toEqual([0, 10, 400]);
  dragBy(100);
  expect(grid.columnWidths).toEqual([100, 10, 300]);
});

test('Escape puts the tracks back as they were written', () => {
  const { ui, grid } = split(['auto', 10, '*']);
  grid.children.add(block(50, 50));
  ui.pointerDown(55, 9).pointerMove(155, 9);
  expect(grid.columns[0]).toBe(150);
  ui.press('Escape');
  expect(grid.columns).toEqual(['auto', 10, '*']);
});

test('one that lies flat resizes rows, and the cursor says which', () => {
  const { ui, grid, dragBy } = split([], { rows: ['*', 10, 100] }, { row: 1 });
  dragBy(0, 30);
  expect(grid.rowHeights).toEqual([130, 10, 70]);
  expect(ui.cursor).toBe('row-resize');
  expect(split(['*', 10, '*']).ui.pointerMove(205, 9).cursor).toBe('col-resize');
});

test('at the edge of a track, it resizes the two that meet there', () => {
  const { grid, dragBy } = split([100, '*'], {}, { alignX: 'end' });
  dragBy(20);
  expect(grid.columnWidths).toEqual([120, 290]);
});

test('it follows the pointer from right to left too', () => {
  const { grid, dragBy } = split([100, 10, '*'], { flowDirection: 'rtl' });
  dragBy(-40);
  expect(grid.columnWidths).toEqual([140, 10, 260]);
});

test('with a track on one side only, it does nothing', () => {
  const { grid, dragBy } = split([100, 10]);
  dragBy(-40);
  expect(grid.columns).toEqual([100, 10]);
});

test('Tab reaches it, and the arrow keys along its axis move it', () => {
  const { ui, grid } = split([100, 10, '*']);
  ui.press('Tab').press('ArrowRight').press('ArrowRight').press('Shift+ArrowLeft').press('ArrowDown');
  expect(grid.columnWidths).toEqual([119, 10, 281]);
});

import { Grid } from '../../../layout/grid/grid.js';
import type { UIElement } from '../../../layout/ui-element.js';

/** A place in a grid. */
interface Cell {
  readonly row: number;
  readonly column: number;
}

/** The children that are seen in a cell, but for those that span the whole grid, as a backdrop does. */
export function occupantsOf(grid: Grid, { row, column }: Cell): UIElement[] {
  const [rows, columns] = [grid.rows.length || 1, grid.columns.length || 1];
  const covers = (index: number, start: number, span: number, count: number): boolean =>
    Math.min(start, count - 1) <= index && index < start + span;
  return [...grid.children].filter(
    (child) =>
      child.visibility === 'visible' &&
      covers(row, child.row, child.rowSpan, rows) &&
      covers(column, child.column, child.columnSpan, columns) &&
      (child.rowSpan < rows || child.columnSpan < columns),
  );
}

/** Moves a child of a grid on from a cell that it shares to the next free one. A full grid gets another row. */
export function takeFreeCell(element: UIElement): void {
  const grid = element.parent;
  if (!(grid instanceof Grid)) return;
  const [rows, columns] = [grid.rows.length || 1, grid.columns.length || 1];
  for (let index = element.row * columns + element.column; index < rows * columns; index++) {
    const cell = { row: Math.floor(index / columns), column: index % columns };
    if (occupantsOf(grid, cell).every((child) => child === element)) return putInCell(element, cell);
  }
  grid.rows = grid.rows.length > 0 ? [...grid.rows, grid.rows.at(-1)!] : ['auto', 'auto'];
  putInCell(element, { row: rows, column: 0 });
}

/** Sets `row` and `column`, leaving alone one that would not change. */
export function putInCell(element: UIElement, { row, column }: Cell): void {
  if (element.row !== row) element.row = row;
  if (element.column !== column) element.column = column;
}

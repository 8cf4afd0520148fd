import { Grid } from '../../../layout/grid/grid.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { roundOff } from '../../../scene/geometry/primitives.js';
import { updateLayout } from './boxes.js';
import { byParent } from './element-lists.js';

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

/** Moves children of grids on from cells that they share to the next free ones. A full grid gets more rows. */
export function takeFreeCells(elements: readonly UIElement[]): void {
  for (const [grid, arriving] of byParent(elements)) {
    if (grid instanceof Grid) fillFreeCells(grid, arriving);
  }
}

function fillFreeCells(grid: Grid, arriving: ReadonlySet<UIElement>): void {
  const [rows, columns] = [grid.rows.length || 1, grid.columns.length || 1];
  /** For each cell that is taken, counted along the rows, a later one to try. */
  const taken = new Map<number, number>();
  let rowsNeeded = rows;
  function occupy({ row, column, rowSpan, columnSpan, visibility }: UIElement): void {
    if (visibility !== 'visible' || (rowSpan >= rowsNeeded && columnSpan >= columns)) return;
    for (let r = Math.min(row, rowsNeeded - 1); r < Math.min(row + rowSpan, rowsNeeded); r++) {
      for (let c = Math.min(column, columns - 1); c < Math.min(column + columnSpan, columns); c++) {
        if (!taken.has(r * columns + c)) taken.set(r * columns + c, r * columns + c + 1);
      }
    }
  }
  for (const child of grid.children) if (!arriving.has(child)) occupy(child);
  for (const element of arriving) {
    const passed: number[] = [];
    let index = Math.min(element.row * columns + element.column, rowsNeeded * columns);
    for (; taken.has(index); index = taken.get(index)!) passed.push(index);
    for (const cell of passed) taken.set(cell, index);
    putInCell(element, { row: Math.floor(index / columns), column: index % columns });
    rowsNeeded = Math.max(rowsNeeded, element.row + 1);
    occupy(element);
  }
  if (rowsNeeded === rows) return;
  grid.rows = Array.from({ length: rowsNeeded }, (_, i) => grid.rows[i] ?? grid.rows.at(-1) ?? 'auto');
}

/** Notes the sizes of a grid's tracks. The function that it returns fixes, in pixels, those that have since changed. */
export function keepTracks(grid: Grid): () => void {
  const before = { rows: [...grid.rowHeights], columns: [...grid.columnWidths] };
  return () => {
    // Fixing one track can change how a span is shared among the rest.
    for (const isLastTry of [false, true]) {
      updateLayout(grid);
      const now = { rows: [...grid.rowHeights], columns: [...grid.columnWidths] };
      for (const name of ['rows', 'columns'] as const) {
        const isChanged = (i: number): boolean => Math.abs(before[name][i] - now[name][i]) > 1e-6;
        if (!before[name].some((_, i) => isChanged(i))) continue;
        grid[name] = before[name].map((size, i) => (isLastTry || isChanged(i) ? roundOff(size) : grid[name][i]));
      }
    }
  };
}

/** Sets `row` and `column`, leaving alone one that would not change. */
export function putInCell(element: UIElement, { row, column }: Cell): void {
  if (element.row !== row) element.row = row;
  if (element.column !== column) element.column = column;
}

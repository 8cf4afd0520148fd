// An edit of a grid is `[rank, column, count, id, count, id…]` in its row's field. Those of a row are laid over the
// record's grid in order of rank, so that each cell has its last writer's value.
import type { CellRun } from '../../model/cell-kinds.js';
import type { Edit, EditLog } from './edit-log.js';
import { rowField } from './format.js';

type Span = [start: number, end: number];

/** The runs of one row, in the order in which they are applied. They have not been checked. */
export function readRow(log: EditLog, id: string, name: string, row: number): unknown[] {
  return ranked(log.all(id, rowField(name, row))).map(({ value }) =>
    Array.isArray(value) ? [value[1], row, ...value.slice(2)] : value,
  );
}

/** Adds runs to a grid, and deletes the edits that no longer show in any cell. */
export function writeRuns(log: EditLog, id: string, name: string, runs: readonly CellRun[]): void {
  const rows = new Map<number, number[][]>();
  for (const [column, row, ...cells] of runs) {
    if (!rows.has(row)) rows.set(row, []);
    rows.get(row)!.push([column, ...cells]);
  }
  for (const [row, added] of rows) {
    const field = rowField(name, row);
    const older = ranked(log.all(id, field));
    const rank = older.length > 0 ? rankOf(older.at(-1)!) + 1 : 0;
    let covered: Span[] = [];
    for (const run of added) {
      log.add(id, field, [rank, ...run]);
      covered = withSpan(covered, spanOf(run));
    }
    for (const edit of older.reverse()) {
      const [start, end] = spanOf(Array.isArray(edit.value) ? edit.value.slice(1) : []);
      if (!(start < end) || covered.some((span) => span[0] <= start && end <= span[1])) log.delete(edit);
      else covered = withSpan(covered, [start, end]);
    }
  }
}

function rankOf({ value }: Edit): number {
  return Array.isArray(value) && Number.isSafeInteger(value[0]) ? (value[0] as number) : 0;
}

function ranked(edits: readonly Edit[]): Edit[] {
  return edits.toSorted((one, other) => rankOf(one) - rankOf(other));
}

function spanOf([column, ...cells]: readonly number[]): Span {
  return [column, cells.reduce((end, count, i) => (i % 2 === 0 ? end + count : end), column)];
}

function withSpan(spans: readonly Span[], [start, end]: Span): Span[] {
  const joined: Span = [start, end];
  const apart = spans.filter((span) => {
    if (span[1] < start || span[0] > end) return true;
    joined[0] = Math.min(joined[0], span[0]);
    joined[1] = Math.max(joined[1], span[1]);
    return false;
  });
  return [...apart, joined];
}

import type { KeyInputEvent } from '../../../../input/keyboard/key-events.js';
import type { ListBox } from '../list-box.js';
import type { ListItem } from '../list-item.js';
import { CellEdit, nextEditable, type CellPlace } from './cell-edit.js';
import { isEditable } from './column.js';
import type { DataGridRow } from './data-grid-row.js';
import type { GridColumns } from './grid-columns.js';
import type { LiveOrder } from './live-order.js';

/** What editing needs of a grid. */
interface EditedGrid<Item> extends ListBox<Item> {
  readonly _columns: GridColumns<Item>;
  readonly _liveOrder: LiveOrder<Item> | null;
  _column: number;
}

/** Begins and ends the edits of a grid's cells, and carries the editing from one cell to the next. */
export class CellEditor<Item> {
  readonly #grid: EditedGrid<Item>;
  #edit: CellEdit<Item> | null = null;

  constructor(grid: EditedGrid<Item>) {
    this.#grid = grid;
  }

  get isEditing(): boolean {
    return this.#edit !== null;
  }

  /** Returns whether the cell is editable. The edit begins once its row may be selected, with `text` if it is given. */
  beginAt({ row, column }: CellPlace, text?: string): boolean {
    const grid = this.#grid;
    const edited = grid._columns.list[column];
    const isCell = edited && row >= 0 && row < grid._shown.length;
    if (!isCell || !isEditable(edited, grid._shown.at(row) as Item)) return false;
    if (!this.commit()) return true;
    grid._column = column;
    grid._choose(row, 'only', () => this.#begin(column, text));
    return true;
  }

  /** Returns false if the text is refused, and then the edit goes on. */
  commit(): boolean {
    const edit = this.#edit;
    if (!edit) return true;
    // Storing may change the list and so this very row, which must find the edit over.
    this.#edit = null;
    try {
      // Rows learn of a replaced item only at the next layout.
      edit.item = this.#latest(edit.item);
      if (!edit.store()) this.#edit = edit;
    } catch (error) {
      this.#edit = edit;
      this.#grid.reportError(error, 'columns');
    }
    if (this.#edit) return false;
    this.#close(edit);
    this.#grid._liveOrder?.noteEdit(edit.item);
    const row = this.#grid._rowOf(edit.cell) as DataGridRow<Item> | null;
    // Plain fields raise no change notification.
    if (row && Object.is(row._filledWith[0], edit.item)) {
      if (this.#grid._isKeyed) this.#grid._renewRow(row, edit.item);
      else this.#grid._fillRow(row, edit.item);
    }
    return true;
  }

  cancel(): void {
    const edit = this.#edit;
    this.#edit = null;
    if (!edit) return;
    edit.abandon();
    this.#close(edit);
  }

  /** Takes a person back to text that was refused. */
  refocus(): void {
    const edit = this.#edit;
    edit?.cell.surface?.afterLayout(() => edit.box.focus());
  }

  /** A row is about to show an item. An edit of another one has lost its place. */
  rowRefilled(row: ListItem, item: Item): void {
    if (this.#edit && row.contains(this.#edit.cell) && !Object.is(this.#edit.item, item)) this.cancel();
  }

  /** A row is about to show an item with the key of its own. An edit goes on, if that item allows it too. */
  rowRenewed(row: ListItem, item: Item): void {
    const edit = this.#edit;
    if (!edit || !row.contains(edit.cell)) return;
    if (isEditable(edit.column, item)) edit.item = item;
    else this.cancel();
  }

  /** The edited item, or the one with its key that has taken its place in the current row. */
  #latest(item: Item): Item {
    const grid = this.#grid;
    if (!grid._isKeyed || grid._current < 0) return item;
    const current = grid._shown.at(grid._current) as Item;
    return grid._haveSameKey(current, item) ? current : item;
  }

  #begin(column: number, text: string | undefined): void {
    const grid = this.#grid;
    const row = grid._rows.find(({ index }) => index === grid._current) as DataGridRow<Item> | undefined;
    if (!row || !this.commit()) return;
    grid._updateRows();
    const cell = row.strip.cells.get(column);
    if (!cell) return;
    const edit = (this.#edit = new CellEdit(cell, grid._columns.list[column], row._filledWith[0] as Item));
    const { box } = edit;
    box.on('keydown', (event) => this.#onKey(event, { row: row.index, column }));
    box.on('focusout', () => this.#edit === edit && this.commit());
    box.on('unloaded', () => this.#edit === edit && (this.commit() || this.cancel()));
    // The box's glow reaches over the next row.
    row.zIndex = 1;
    box.on('unloaded', () => row.clearValue('zIndex'));
    box.focus();
    if (text !== undefined) box.insertText(text);
  }

  #close({ box }: CellEdit<Item>): void {
    if (box.isFocused) this.#grid.focus({ preventScroll: true });
    box.remove();
    this.#grid._liveOrder?.release();
  }

  /** The text box keeps an arrow key for as long as its caret has somewhere to go, so one that comes here is at an edge. */
  #onKey(event: KeyInputEvent, from: CellPlace): void {
    const { key, shiftKey, modKey, altKey } = event;
    const grid = this.#grid;
    const isTab = key === 'Tab';
    if (key === 'Escape' || key === 'Enter' || key === 'F2') {
      event.handled = true;
      return key === 'Escape' ? this.cancel() : void this.commit();
    }
    if (modKey || altKey || !(isTab || (key.startsWith('Arrow') && !shiftKey))) return;

    const back = grid.flowDirection === 'rtl' ? 'ArrowRight' : 'ArrowLeft';
    const way = (isTab ? shiftKey : key === back || key === 'ArrowUp') ? -1 : 1;
    const to = nextEditable(grid._shown, grid._columns.list, from, way, key === 'ArrowUp' || key === 'ArrowDown');
    const hasGoneRound = !to || way * (to.row - from.row || to.column - from.column) < 0;
    // Tab must be able to leave the grid.
    if (isTab && hasGoneRound) return void (event.handled = !this.commit());
    event.handled = true;
    if (to) this.beginAt(to);
  }
}

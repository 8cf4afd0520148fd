import type { AriaStates } from '../../../../input/accessibility/aria.js';
import type { KeyInputEvent } from '../../../../input/keyboard/key-events.js';
import type { PointerInputEvent } from '../../../../input/pointer-events.js';
import type { UIElement } from '../../../../layout/ui-element.js';
import type { ItemChange, ItemSource } from '../../../../layout/virtual/item-source.js';
import { clamp, type Size } from '../../../../scene/geometry/primitives.js';
import { validate, oneOf, wholeFrom, type Check } from '../../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../../scene/properties/define-property.js';
import { ScrollViewer } from '../../../elements/viewers/scroll-viewer.js';
import { declareType } from '../../../model/element-type.js';
import type { Style } from '../../../styles/style.js';
import { mergeAria } from '../../aria-states.js';
import type { ItemsProps } from '../items-control.js';
import { ListBox, type SelectionAction } from '../list-box.js';
import type { ListItem } from '../list-item.js';
import { CellEditor } from './cell-editor.js';
import { checkColumns, columnsFor, isSortable, textOf, type DataGridColumn } from './column.js';
import type { SortDirection } from './data-grid-header.js';
import { DataGridRow } from './data-grid-row.js';
import { dataGridStyle } from './data-grid-style.js';
import { GridColumns } from './grid-columns.js';
import { inOrderOf, readViewState, viewStateOf, type GridViewState } from './grid-view-state.js';
import { LiveOrder } from './live-order.js';

/** The order of a grid's rows: by the column at an index, one way or the other. */
export interface DataGridSort {
  /** The index of the column. */
  readonly column: number;
  /** Whether the least or the greatest comes first. */
  readonly direction: SortDirection;
}

const RESIZE_STEP = 16;

const checkSort: Check = (sort) => {
  const { column, direction } = (sort ?? {}) as Partial<DataGridSort>;
  const isBad = sort !== null && (wholeFrom(0)(column) || oneOf('ascending', 'descending')(direction));
  return isBad ? "must be { column: index, direction: 'ascending' or 'descending' } or null" : undefined;
};

/**
 * A table of any number of rows, which a person can sort, resize and edit. Its template adds a part named `header`.
 *
 * @example
 * ```ts
 * import { DataGrid, Surface } from 'scenewright';
 *
 * const grid = new DataGrid({
 *   label: 'Stock',
 *   items: [
 *     { name: 'Bolts', count: 120 },
 *     { name: 'Nuts', count: 80 },
 *   ],
 *   columns: [
 *     { header: 'Name', value: 'name', editable: true },
 *     { header: 'Count', value: 'count', width: 80, align: 'end' },
 *   ],
 * });
 * new Surface(document.getElementById('app')!, { root: grid });
 * ```
 */
export class DataGrid<Item = unknown> extends ListBox<Item> {
  /** What to show of each item. With `null`, the default, there is one for each field of the first. */
  declare columns: readonly DataGridColumn<Item>[] | null;
  /** The order of the rows, or `null` for that of `items`, which the grid never changes. */
  declare sort: DataGridSort | null;

  static {
    declareType(this, 'DataGrid', {
      omit: ['selectedIndex'],
      view: ['sort'],
      viewState: { save: (grid) => grid.#saveViewState(), load: (grid, state) => grid.#loadViewState(state) },
    });
    const type = this as new () => DataGrid;
    overrideDefaults(type, { role: 'grid' });
    defineProperty(type, 'columns', {
      default: null,
      validate: checkColumns,
      normalize: (columns) => columns && columns.map((column) => ({ ...column })),
      changed: (grid) => grid._reload(),
    });
    defineProperty(type, 'sort', {
      default: null,
      validate: checkSort,
      normalize: (sort) => sort && { ...sort },
      changed: (grid) => grid._reload(),
    });
  }

  static override readonly defaultStyle: Style = dataGridStyle(DataGrid);

  /** @internal */ _columns = new GridColumns<Item>([], () => {});
  /** @internal The column that keys act on. */ _column = 0;
  /** @internal */ _liveOrder: LiveOrder<Item> | null = null;

  readonly #editor: CellEditor<Item> = new CellEditor(this);
  #isInHeader = false;
  #hasOwnColumns = false;
  #fieldOrder: readonly string[] = [];
  /** What a file gave, until there are columns to give it to. */
  #awaitedState: GridViewState | undefined;
  #viewer: ScrollViewer | null = null;
  #headerSlot: UIElement | null = null;
  /** The columns that had cells when the rows were last brought up to date. */
  #headedColumns: readonly number[] = [];

  constructor(props?: ItemsProps<DataGrid<Item>, Item>) {
    super();
    this.on('unloaded', () => this._liveOrder?.stop());
    for (const name of ['pointerdown', 'click'] as const) {
      this.on(name, (event) => this.#notePress(event), { tunnel: true });
    }
    this._initialize(props);
  }

  /** The width of each column at the last layout. */
  get columnWidths(): readonly number[] {
    return this._columns.widths;
  }

  /** Selects an item and begins to edit its cell in the column at an index, if that cell is editable. */
  beginEdit(item: Item, column: number): void {
    validate(this, 'the index of the column', column, wholeFrom(0));
    this.#editor.beginAt({ row: this._indexOf(item), column });
  }

  /** Ends the edit under way and stores its value. Returns false, and goes on editing, if the text is refused. */
  endEdit(): boolean {
    return this.#editor.commit();
  }

  /** Ends the edit under way and leaves the value as it was. */
  cancelEdit(): void {
    this.#editor.cancel();
  }

  /** Ends the edit under way too, as `endEdit` does. */
  override commitEdits(): void {
    this.#editor.commit();
    super.commitEdits();
  }

  protected override templateApplied(): (() => void) | void {
    this.#headerSlot = this.findPart('header');
    this.#viewer = this.findPart('viewer', ScrollViewer);
    this.#viewer?.watch('viewport', ({ width }) => {
      this._columns.fit(width);
      this.#followView();
    });
    this.#viewer?.watch('scrollX', () => this.#followView());
    return super.templateApplied();
  }

  /** Until the view has a size, the room on offer is a good guess at it, which saves laying the rows out twice. */
  protected override measureOverride(available: Size): Size {
    this.applyTemplate();
    const border = typeof this.borderWidth === 'number' ? 2 * this.borderWidth : 0;
    if (!this.#viewer?.viewport.width && available.width < Infinity) {
      this._columns.fit(available.width - border);
      this.#followView();
    }
    return super.measureOverride(available);
  }

  /** @internal */
  override _arrangeItems(): ItemSource<Item> {
    const { items, sort } = this;
    this.#followColumns();
    const column = sort && this._columns.list[sort.column];
    const way = sort?.direction === 'descending' ? -1 : 1;
    const old = this._liveOrder;
    old?.stop();
    if (!column) this._liveOrder = null;
    else if (old?.source === items && old.column === column && old.way === way) old.noteRows();
    else this._liveOrder = new LiveOrder(this, items, column, way, () => this.#editor.isEditing);
    this._liveOrder?.watch();
    return this._liveOrder?.view ?? items;
  }

  /** @internal */
  override _reload(): void {
    const columns = this._columns;
    super._reload();
    if (columns !== this._columns) this._rebuild();
  }

  /** @internal */
  override _itemsChanged(change: ItemChange): void {
    mergeAria(this, { rowCount: this._shown.length + 1, colCount: this._columns.list.length });
    super._itemsChanged(change);
    if (change.type === 'splice' && change.addedCount > change.removedCount) this._liveOrder?.noteRows();
    if (this._columns.list.length === 0 && !this.columns && columnsFor(this._shown).length > 0) this._reload();
  }

  /** @internal */
  override _rebuild(): void {
    this.#editor.cancel();
    if (this.#headerSlot) this.#headerSlot.child = null;
    this._columns.strip.remove();
    this._columns.onResize = () => this.#followView();
    if (this.#headerSlot) this.#headerSlot.child = this._columns.strip;
    super._rebuild();
    this.#followView();
  }

  /** @internal */
  override _newRow(): ListItem {
    return new DataGridRow(this._columns.list, this._columns.edges);
  }

  /** @internal */
  override _clearRow(row: ListItem, next: Item): void {
    this.#editor.rowRefilled(row, next);
    (row as DataGridRow<Item>).clear();
  }

  /** @internal */
  override _fillRow(row: ListItem, item: Item): void {
    (row as DataGridRow<Item>).fill(item, this);
  }

  /** @internal */
  override _renewRow(row: ListItem, item: Item): void {
    this.#editor.rowRenewed(row, item);
    row.dataContext = item ?? null;
    (row as DataGridRow<Item>).renew(item, this);
  }

  /** @internal */
  override _rowAria(index: number): AriaStates {
    return { rowIndex: index + 2 };
  }

  /** @internal */
  override _activeIn(row: ListItem | null): UIElement | null {
    const strip = this.#isInHeader ? this._columns.strip : (row as DataGridRow<Item> | null)?.strip;
    return strip?.cells.get(this._column) ?? null;
  }

  /** @internal A cell that can be edited is marked after a press too, since typing would go there. */
  override _updateRow(row: ListItem, index: number): void {
    const { strip, columns } = row as DataGridRow<Item>;
    // Until they are rebuilt, rows may be those of other columns.
    if (columns === this._columns.list) strip.show(this.#shownColumns);
    super._updateRow(row, index);
    const isMarked = this._columns.list[this._column]?.editable ? this.isFocused : this.isFocusVisible;
    const marked = isMarked && row.isCurrent && !this.#isInHeader ? this._column : -1;
    strip.cells.forEach((cell, column) => cell.mark(column === marked));
  }

  /** @internal */
  override _updateRows(): void {
    this._columns.strip.show((this.#headedColumns = this.#shownColumns));
    super._updateRows();
    const { sort } = this;
    const current = this.#isInHeader && this.isFocusVisible ? this._column : -1;
    this._columns.strip.cells.forEach((header, index) =>
      header._setState(sort?.column === index ? sort.direction : null, index === current),
    );
    if (this.#isInHeader) mergeAria(this, { activeDescendant: this._activeIn(null) });
  }

  /** @internal Typing looks in the current column. */
  override _textOf(item: Item): string {
    const column = this._columns.list[this._column];
    return column && !this.itemText ? textOf(column, item) : super._textOf(item);
  }

  /** @internal */
  override _choose(index: number, action?: SelectionAction, done?: () => void): void {
    if (!this.#editor.commit()) return this.#editor.refocus();
    this.#isInHeader = false;
    super._choose(index, action, done);
    this._updateRows();
  }

  /** @internal Rows are as wide as the whole table, so showing one must not scroll sideways. */
  override _reveal(index: number): void {
    const scrollX = this.#viewer?.scrollX;
    super._reveal(index);
    this.#viewer?.set({ scrollX });
  }

  /** @internal */
  override _moveTo(index: number): void {
    this.#isInHeader = false;
    super._moveTo(index);
    this.#revealColumn();
  }

  /** @internal */
  override _activate(index: number): boolean {
    return this.#editor.beginAt({ row: index, column: this._column }) || super._activate(index);
  }

  /** @internal */
  override _useText(text: string): void {
    if (!this.#editor.beginAt(this.#place, text)) super._useText(text);
  }

  /** @internal */
  override _useKey(event: KeyInputEvent): boolean {
    const { key, modKey, shiftKey, altKey } = event;
    const last = this._columns.list.length - 1;
    if (altKey || last < 0) return false;
    if (this._shown.length === 0) this.#isInHeader = true;
    const step = ({ ArrowLeft: -1, ArrowRight: 1 }[key] ?? 0) * (this.flowDirection === 'rtl' ? -1 : 1);

    if (step !== 0 && shiftKey && this.#isInHeader) {
      this._columns.resize(this._column, this.columnWidths[this._column] + step * RESIZE_STEP);
    } else if (step !== 0) {
      this.#goToColumn(clamp(this._column + step, 0, last));
    } else if (key === 'Home' || key === 'End') {
      this.#goToColumn(key === 'Home' ? 0 : last);
      if (modKey) this.#goToEnd(key === 'Home' ? 0 : this._shown.length - 1, shiftKey);
    } else if (key === 'ArrowUp' && (this.#isInHeader || (this._current <= 0 && !shiftKey))) {
      this.#isInHeader = true;
      this.#goToColumn(this._column);
    } else if (this.#isInHeader) {
      return this.#useHeaderKey(key);
    } else {
      return key === 'F2' ? this.#editor.beginAt(this.#place) : super._useKey(event);
    }
    return true;
  }

  get #place(): { row: number; column: number } {
    return { row: this.#isInHeader ? -1 : Math.max(0, this._current), column: this._column };
  }

  get #shownColumns(): readonly number[] {
    return this._columns.shownAt(this.#viewer?.scrollX ?? 0, this._column);
  }

  #followView(): void {
    if (this.#shownColumns !== this.#headedColumns) this._updateRows();
  }

  #followColumns(): void {
    const old = this._columns.list;
    const list = this.columns ?? inOrderOf(this.#fieldOrder, columnsFor(this.items));
    const isAlike = list.length === old.length && list.every(({ header }, index) => header === old[index].header);
    if (list === old || (!this.columns && !this.#hasOwnColumns && (isAlike || list.length === 0))) return;
    this.#hasOwnColumns = this.columns !== null;
    this._columns = new GridColumns(list, (index) => this.#cycleSort(index));
    this._columns.fit(this.#viewer?.viewport.width ?? 0);
    this._column = clamp(this._column, 0, Math.max(0, list.length - 1));
    this.#useAwaitedState();
  }

  #saveViewState(): GridViewState | undefined {
    return this.#awaitedState ?? viewStateOf(this._columns, this.#hasOwnColumns, this.sort !== null);
  }

  #loadViewState(json: unknown): void {
    const state = (this.#awaitedState = readViewState(this, json));
    this.#fieldOrder = state?.fields ?? [];
    this._columns.resized = [];
    if (state?.fields) this._reload();
    this.#useAwaitedState();
  }

  #useAwaitedState(): void {
    if (!this.#awaitedState || this._columns.list.length === 0) return;
    this._columns.resized = this.#awaitedState.widths ?? [];
    this.#awaitedState = undefined;
  }

  #useHeaderKey(key: string): boolean {
    if (key === 'Enter' || key === ' ') this.#cycleSort(this._column);
    else if (key === 'ArrowDown' || key === 'PageDown') this.#goToEnd(0, false);
    else return false;
    return true;
  }

  #goToEnd(row: number, isExtending: boolean): void {
    if (this._shown.length > 0) this._choose(row, isExtending ? 'range' : 'only');
  }

  #goToColumn(column: number): void {
    this._column = column;
    this._updateRows();
    this.#revealColumn();
  }

  #revealColumn(): void {
    const [viewer, widths] = [this.#viewer, this.columnWidths];
    if (!viewer || widths.length === 0) return;
    const start = this._columns.edges.peek()[this._column];
    viewer.scrollX = Math.min(start, Math.max(viewer.scrollX, start + widths[this._column] - viewer.viewport.width));
  }

  #cycleSort(column: number): void {
    if (!isSortable(this._columns.list[column]) || !this.#editor.commit()) return;
    const direction = this.sort?.column === column ? this.sort.direction : null;
    this.sort = direction === 'descending' ? null : { column, direction: direction ? 'descending' : 'ascending' };
    this.#viewer?.scrollTo({ y: 0 });
  }

  /** Cells paint nothing, so the column is found from the place. A screen reader's click comes with no press. */
  #notePress(event: PointerInputEvent): void {
    const row = this._rowOf(event.target) as DataGridRow<Item> | null;
    if (!row || (event.type === 'click' && event.pointerId >= 0)) return;
    const pressed = [...row.strip.cells].find(([, cell]) => {
      const { x } = event.getPosition(cell);
      return x >= 0 && x < cell.actualWidth;
    });
    if (pressed) this._column = pressed[0];
  }
}

import { computed } from '@preact/signals-core';
import type { AriaStates } from '../../../input/accessibility/aria.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { ItemChange } from '../../../layout/virtual/item-source.js';
import { clamp } from '../../../scene/geometry/primitives.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { Style } from '../../styles/style.js';
import { mergeAria } from '../aria-states.js';
import type { RowMaker } from './item-host.js';
import { ItemSelection } from './item-selection.js';
import { ListItem, type ListFocus } from './list-item.js';
import { Selector } from './selector.js';

/** The text of an item that has no template. A row reuses it from item to item. */
class RowText extends TextBlock {}

/**
 * A selector that shows each item in a `ListItem`. The control itself keeps the focus, so that it is never lost with a
 * row that scrolls away; the current row is its active descendant.
 */
export abstract class RowSelector<Item = unknown> extends Selector<Item> {
  /** The style of each row. */
  declare itemStyle: Style | null;

  static {
    defineProperty(this as abstract new () => RowSelector, 'itemStyle', {
      default: null,
      validate: (style) => (style === null || style instanceof Style ? undefined : 'must be a Style or null'),
      changed: (selector) => selector._rebuild(),
    });
  }

  #current = new ItemSelection<Item>();
  #currentRow: ListItem | null = null;

  constructor() {
    super();
    for (const state of ['isFocusWithin', 'isFocusVisible'] as const) {
      (this as UIElement).watch(state, () => this._updateRows());
    }
  }

  /** @internal The row that keys act on, or -1 until one has been chosen. */
  get _current(): number {
    return this.#current.indexes[0] ?? -1;
  }

  /** @internal */
  set _current(index: number) {
    this.#current = ItemSelection.at(this._shown, index >= 0 && index < this._shown.length ? [index] : []);
    this._updateRows();
  }

  /** @internal Whether the first row counts as current until one has been chosen. */
  get _startsOnFirstRow(): boolean {
    return true;
  }

  /** @internal */
  get _rows(): ListItem[] {
    return Array.from(this._panel?.children ?? []).filter((row) => row instanceof ListItem);
  }

  /** @internal The row of this control that holds an element. */
  _rowOf(element: UIElement): ListItem | null {
    let step: UIElement | null = element;
    while (step && step.parent !== this._panel) step = step.parent;
    return step instanceof ListItem ? step : null;
  }

  /** @internal */
  _newRow(): ListItem {
    return new ListItem({ role: 'option' });
  }

  /** @internal Takes out what was made for a row's old item, so that its bindings never see the next one. */
  _clearRow(row: ListItem, _next: Item): void {
    if (!(row.content instanceof RowText)) row.content = null;
  }

  /** @internal An element stays in its last row until another takes it. */
  override _showsItself(item: Item): item is Item & UIElement {
    return (item instanceof UIElement && item.parent?.closest(ListItem)?.content === item) || super._showsItself(item);
  }

  /** @internal Gives a row the content for an item. */
  _fillRow(row: ListItem, item: Item): void {
    if (this._templateFor(item)) {
      row.content = this._elementFor(item);
    } else if (this._showsItself(item)) {
      const former = item.parent?.closest(ListItem);
      if (former?.content === item) former.set({ content: null })._filledWith = [];
      row.content = item;
    } else {
      const block = row.content instanceof RowText ? row.content : new RowText({ wrap: false, ellipsis: true });
      // The old text is cleared first, so that an `itemText` that throws leaves none of another item's.
      row.content = block.set({ text: '' }).set({ text: computed(() => this._textOf(item)) });
    }
  }

  /** @internal Has a row show an item with the key of its own, and keeps all of its content that can be kept. */
  _renewRow(row: ListItem, item: Item): void {
    const { content } = row;
    if (!(content instanceof UIElement) || !this._canShow(content, item)) return this.#fillAfresh(row, item);
    row.dataContext = item ?? null;
    if (content.hasValue('dataContext')) content.dataContext = item;
  }

  /** @internal */
  _rowAria(index: number): AriaStates {
    return { posInSet: index + 1, setSize: this._shown.length };
  }

  /** @internal What screen readers are to treat as focused, given the current row. */
  _activeIn(row: ListItem | null): UIElement | null {
    return row;
  }

  /** @internal */
  _updateRow(row: ListItem, index: number): void {
    const isSelected = this._selection.has(index);
    const isCurrent = index === (this._startsOnFirstRow ? Math.max(0, this._current) : this._current);
    row._setState(index, isSelected, isCurrent, this.#focus);
    mergeAria(row, { selected: isSelected, ...this._rowAria(index) });
    if (isCurrent || row === this.#currentRow) this.#setCurrentRow(isCurrent ? row : null);
  }

  /** @internal A row whose item has moved is put right when the panel next lays it out. */
  _updateRows(): void {
    for (const row of this._rows) {
      if (row.index < this._shown.length) this._updateRow(row, row.index);
    }
  }

  /** @internal */
  override _rowMaker(): RowMaker {
    const refill = (row: UIElement, item: unknown, index: number): void =>
      this.#refill(row as ListItem, item as Item, index);
    const make = (item: unknown, index: number): ListItem => {
      const row = this._newRow().set({ style: this.itemStyle ?? undefined });
      row.on('unloaded', () => row === this.#currentRow && this.#setCurrentRow(null));
      refill(row, item, index);
      return row;
    };
    return { ...super._rowMaker(), make, refill, update: null };
  }

  /** @internal */
  override _itemsChanged(change: ItemChange): void {
    const [shown, index] = [this._shown, this._current];
    this.#current = this._after(change, this.#current);
    if (change.type === 'splice') {
      const neighbour = Math.min(clamp(index, change.index, change.index + change.addedCount), shown.length - 1);
      if (index >= 0 && this._current < 0 && neighbour >= 0) this.#current = ItemSelection.at(shown, [neighbour]);
      if (change.addedCount === 1 && change.removedCount === 1) this.#invalidateRowsOf(shown.at(change.index));
    }
    super._itemsChanged(change);
  }

  /** @internal */
  _selectionChanged(itemsDiffer: boolean): void {
    const { indexes } = this._selection;
    const isCurrentStale =
      indexes.length > 0 && (this._current < 0 || (itemsDiffer && !this._selection.has(this._current)));
    if (isCurrentStale) this._current = indexes[0];
    else this._updateRows();
  }

  get #focus(): ListFocus {
    return this.isFocusVisible ? 'visible' : this.isFocusWithin ? 'focused' : 'none';
  }

  #setCurrentRow(row: ListItem | null): void {
    this.#currentRow = row;
    mergeAria(this, { activeDescendant: this._activeIn(row) });
  }

  #invalidateRowsOf(item: Item | undefined): void {
    for (const row of this._rows) {
      if (row._filledWith.length === 0 || !Object.is(row._filledWith[0], item)) continue;
      if (this._isKeyed) this._renewRow(row, item as Item);
      else row._filledWith = [];
    }
  }

  #fillAfresh(row: ListItem, item: Item): void {
    this._clearRow(row, item);
    row.dataContext = item ?? null;
    this._fillRow(row, item);
  }

  #refill(row: ListItem, item: Item, index: number): void {
    const [isFilled, old] = [row._filledWith.length > 0, row._filledWith[0] as Item];
    if (!isFilled || !Object.is(old, item)) {
      if (isFilled && this._isKeyed && this._haveSameKey(old, item)) this._renewRow(row, item);
      else this.#fillAfresh(row, item);
      row._filledWith = [item];
    }
    this._updateRow(row, index);
  }
}

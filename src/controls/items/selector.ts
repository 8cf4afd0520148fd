import { batch } from '@preact/signals-core';
import type { AnyEventName, EventOf } from '../../../input/element-events.js';
import type { HandlerOptions } from '../../../input/handlers.js';
import type { UIElement } from '../../../layout/ui-element.js';
import type { ItemChange } from '../../../layout/virtual/item-source.js';
import { validate, wholeFrom } from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { SelectionChanger } from '../selection-change.js';
import type { ItemEvents } from './item-event.js';
import { ItemSelection } from './item-selection.js';
import { ItemsControl } from './items-control.js';

/**
 * What lists, trees, grids and combo boxes share: a selection whose every change, by a person or by code, first raises
 * `selectionchanging`.
 */
export abstract class Selector<Item = unknown> extends ItemsControl<Item> {
  /** The first selected item, or `null`. One that is not among the items gets its row when it arrives. */
  declare selectedItem: Item | null;
  /** The place of `selectedItem` among the rows, or -1. It tells equal items apart. */
  declare selectedIndex: number;
  /** All the selected items, in the order of their rows. Assign another array to change them. */
  declare selectedItems: readonly Item[];

  // The three properties only mirror `_selection`. A value that differs from it is a request to change that.
  static {
    const type = this as abstract new () => Selector;
    defineProperty(type, 'selectedItem', {
      default: null,
      allow: (selector, item) => selector.#allowItem(item),
      changed: (selector, item) => selector.#allowItem(item) || selector.#publish(),
    });
    defineProperty(type, 'selectedIndex', {
      default: -1,
      validate: wholeFrom(-1),
      allow: (selector, index) => selector.#allowIndex(index),
    });
    defineProperty(type, 'selectedItems', {
      default: Object.freeze([]),
      validate: (items) => (Array.isArray(items) ? undefined : 'must be an array of items'),
      normalize: (items) => (Object.isFrozen(items) ? items : Object.freeze([...items])),
      allow: (selector, items) => selector.#allowItems(items),
    });
  }

  /** @internal */ _selection = new ItemSelection<Item>();

  readonly #changer = new SelectionChanger(this);
  /** What the latest request asks for. It follows changes of the items while the request waits. */
  #proposed: ItemSelection<Item> | null = null;
  /** An index that was given while there were no items. */
  #awaitedIndex = -1;
  #publishedItems = this._selection.items;

  /** Handles an event about its items. Those of a list inside a row bubble here too, so check `e.target` if it has one. */
  override on<Name extends keyof ItemEvents<Item>>(
    name: Name,
    callback: (event: ItemEvents<Item>[Name]) => void,
    options?: HandlerOptions,
  ): () => void;
  /** Handles an event raised on this element or passing through it. Returns a function that removes the handler. */
  override on<Name extends AnyEventName>(
    name: Name,
    callback: (event: EventOf<Name>) => void,
    options?: HandlerOptions,
  ): () => void;
  override on(name: AnyEventName, callback: (event: never) => void, options?: HandlerOptions): () => void {
    return super.on(name, callback as () => void, options);
  }

  /** @internal Sets a constructor's properties, the selection last. */
  _initialize(props: object | undefined): void {
    if (props?.constructor !== Object) return void (this as UIElement).set(props);
    const { selectedItem, selectedIndex, selectedItems, ...rest } = props as Props<Selector>;
    (this as UIElement).set({ ...rest, selectedItem, selectedIndex, selectedItems } as Props<UIElement>);
  }

  /** @internal */
  get _allowsMany(): boolean {
    return false;
  }

  /** @internal The selection that code means by some items. */
  _selectionOf(items: readonly Item[]): ItemSelection<Item> {
    return ItemSelection.of(this._shown, items, this._keyOf);
  }

  /** @internal What has become of some rows in a change of the items. */
  _after(change: ItemChange, rows: ItemSelection<Item>): ItemSelection<Item> {
    return rows.after(change, this._shown, this._keyOf);
  }

  /** @internal Changes the selection if the handlers agree, and then calls `done`. */
  _request(selection: ItemSelection<Item>, done?: () => void): void {
    if (selection.equals(this._selection)) {
      this.#changer.withdraw();
      this.#proposed = null;
      return done?.();
    }
    this.#proposed = selection;
    this.#changer.ask(this._selection.items, selection.items, () => {
      const proposed = this.#proposed!;
      this.#proposed = null;
      // What was asked for has gone in the meantime.
      if (proposed.items.length === 0 && selection.items.length > 0) return;
      this.#awaitedIndex = -1;
      this._commit(proposed, true, done);
    });
  }

  /** @internal Changes the selection without asking. */
  _commit(selection: ItemSelection<Item>, itemsDiffer: boolean, done?: () => void): void {
    const old = this._selection;
    this._selection = selection;
    this._selectionChanged(itemsDiffer);
    this.#publish();
    done?.();
    if (itemsDiffer) this.#changer.announce(old.items, selection.items);
  }

  /** @internal `_selection` has been replaced. Without `itemsDiffer`, the same keys have only changed index or item. */
  abstract _selectionChanged(itemsDiffer: boolean): void;

  /** @internal */
  override _itemsChanged(change: ItemChange): void {
    const shown = this._shown;
    this.#proposed &&= this._after(change, this.#proposed);
    const awaited = this.#awaitedIndex;
    if (awaited >= 0 && shown.length > awaited) {
      this.#awaitedIndex = -1;
      return this._commit(ItemSelection.at(shown, [awaited]), true);
    }
    const selection = this._after(change, this._selection);
    this._commit(selection, selection.items.length !== this._selection.items.length);
  }

  get #item(): Item | null {
    return this._selection.items[0] ?? null;
  }

  get #index(): number {
    return this._selection.indexes[0] ?? this.#awaitedIndex;
  }

  #publish(): void {
    batch(() => {
      if (!Object.is(this.selectedItem, this.#item)) this.selectedItem = this.#item;
      if (this.selectedIndex !== this.#index) this.selectedIndex = this.#index;
      const { items } = this._selection;
      if (items !== this.#publishedItems) this.selectedItems = this.#publishedItems = items;
    });
  }

  #allowItem(given: Item | null): boolean {
    const item = given ?? null;
    if (!Object.is(item, this.#item)) this._request(this._selectionOf(item === null ? [] : [item]));
    return Object.is(given, this.#item);
  }

  #allowIndex(index: number): boolean {
    if (index === this.#index) return true;
    const { length } = this._shown;
    if (length === 0 && this._selection.items.length === 0) {
      this.#awaitedIndex = index;
      return true;
    }
    validate(this, 'selectedIndex', index, () =>
      index < length ? undefined : `must be -1 or that of one of its ${length} items`,
    );
    this._request(ItemSelection.at(this._shown, index < 0 ? [] : [index]));
    return index === this.#index;
  }

  #allowItems(items: readonly Item[]): boolean {
    if (this.#holds(items)) return true;
    this._request(this._selectionOf(this._allowsMany ? items : items.slice(0, 1)));
    return this.#holds(items);
  }

  /** Whether these are the selected items, in the order of their rows. */
  #holds(items: readonly Item[]): boolean {
    const held = this._selection.items;
    return items === held || (items.length === held.length && items.every((item, i) => Object.is(item, held[i])));
  }
}

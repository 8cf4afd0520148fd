import { computed, untracked } from '@preact/signals-core';
import { UIElement } from '../../../layout/ui-element.js';
import { checkItemSource, keyOfItem } from '../../../layout/virtual/item-source.js';
import type { ItemChange, ItemSource, KeyOf } from '../../../layout/virtual/item-source.js';
import { VirtualStackPanel } from '../../../layout/virtual/virtual-stack-panel.js';
import { whileLoaded } from '../../../layout/while-loaded.js';
import { yieldName } from '../../../scene/internals.js';
import type { Bindable } from '../../../scene/properties/binding/bindable.js';
import { checkFunction, or } from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { declareType } from '../../model/element-type.js';
import { checkTemplate, type DataTemplate } from '../../styles/data-template.js';
import { findTemplate } from '../../styles/find-template.js';
import { Style } from '../../styles/style.js';
import { Control } from '../control.js';
import { textOfItem } from '../item-text.js';
import { runTemplate } from '../run-template.js';
import { templateBorder } from '../template-parts.js';
import { hostFor, type ItemHost, type RowMaker } from './item-host.js';
import { untrackedSource } from './untracked-source.js';

/** What the constructor of a control with items takes. The type of the items is inferred from `items`. */
export type ItemsProps<Owner, Item> = Omit<Props<Owner>, 'items'> & {
  items?: ItemSource<Item> | Bindable<ItemSource<Item>>;
};

/** Shows an element for each item of a list, in any panel. Its template has a part named `items` to hold the panel. */
export class ItemsControl<Item = unknown> extends Control {
  /** What to show. An array is not watched: assign another, or use an `ObservableList`. */
  declare items: ItemSource<Item>;
  /** Makes the elements for an item. With `null`, the `templates` in the resources do, or else it shows as text. */
  declare itemTemplate: DataTemplate<Item> | null;
  /**
   * An item's identity, such as `(card) => card.id`. An item that replaces one with the same key keeps its element, and
   * with that its drag, focus and selection. The template does not run again: the new item becomes the element's
   * `dataContext`, so bind what can change with `fromContext`.
   */
  declare itemKey: ((item: Item) => unknown) | null;
  /** An item's words. With `null` they are its own `toString()`, or its `label`, `name`, `title` or `text`. */
  declare itemText: ((item: Item) => string) | null;
  /** Makes the panel. With `null` it is a `VirtualStackPanel`. Only a virtual panel leaves out what is not in view. */
  declare itemsPanel: (() => UIElement) | null;

  static {
    declareType(this, 'ItemsControl');
    const type = this as new () => ItemsControl;
    const look = { default: null, changed: (control: ItemsControl) => control._rebuild() };
    defineProperty(type, 'items', {
      default: Object.freeze([]),
      validate: checkItemSource,
      changed: (control) => control._reload(),
    });
    defineProperty(type, 'itemTemplate', { ...look, validate: or(checkTemplate, null) });
    yieldName(
      defineProperty(type, 'itemKey', {
        default: null,
        validate: or(checkFunction, null),
        changed: (control, itemKey) => control.#keyChanged(itemKey),
      }),
    );
    defineProperty(type, 'itemText', { ...look, validate: or(checkFunction, null) });
    defineProperty(type, 'itemsPanel', { ...look, validate: or(checkTemplate, null) });
  }

  static override readonly defaultStyle: Style = new Style<ItemsControl>({
    target: ItemsControl,
    values: {
      template: (control: ItemsControl) => templateBorder(control, { child: new UIElement({ name: 'items' }) }),
    },
  });

  /** @internal What the rows show: `items`, or what a subclass makes of them. */
  _shown: ItemSource<Item> = [];
  /** @internal An item's key, which without `itemKey` is the item. */
  readonly _keyOf: KeyOf<Item> = (item) => keyOfItem(this, this.#itemKey, item);

  /** A subclass may have the name `itemKey` for something else, so the value is kept here. */
  #itemKey: KeyOf<Item> | null = null;
  /** With keys, the template that made each element that could go on to show another item. `null` stands for text. */
  readonly #templates = new WeakMap<UIElement, DataTemplate<Item> | null>();
  #host: ItemHost | null = null;
  #slot: UIElement | null = null;
  #count = 0;
  #stopListening: (() => void) | undefined;
  #pendingScroll: { readonly item: Item } | null = null;

  constructor(props?: ItemsProps<ItemsControl<Item>, Item>) {
    super();
    this.attach(whileLoaded(() => this.#start()));
    this.set(props);
  }

  /** Scrolls no further than it must to show an item. It does nothing for one that is not in the list. */
  scrollIntoView(item: Item): void {
    this.#pendingScroll = this.#host && this.surface ? null : { item };
    if (!this.#pendingScroll) this._reveal(this._indexOf(item));
  }

  protected override templateApplied(): (() => void) | void {
    this.#slot = this._findSlot();
    this._rebuild();
    return () => (this.#slot = this.#host = null);
  }

  /** @internal The element that holds the panel. */
  _findSlot(): UIElement | null {
    return this.findPart('items');
  }

  /** @internal */
  get _panel(): UIElement | null {
    return this.#host?.panel ?? null;
  }

  /** @internal */
  get _isKeyed(): boolean {
    return this.#itemKey !== null;
  }

  /** @internal */
  _haveSameKey(first: Item, second: Item): boolean {
    return Object.is(this._keyOf(first), this._keyOf(second));
  }

  /** @internal */
  _indexOf(item: Item): number {
    const [shown, key] = [this._shown, this._keyOf(item)];
    for (let index = 0; index < shown.length; index++) {
      if (Object.is(this._keyOf(shown.at(index) as Item), key)) return index;
    }
    return -1;
  }

  /** @internal */
  _reveal(index: number): void {
    if (index >= 0 && index < this._shown.length) this.#host?.reveal(index);
  }

  /** @internal */
  _textOf(item: Item): string {
    return this.itemText ? String(this.itemText(item) ?? '') : textOfItem(item);
  }

  /** @internal The template that shows an item, or `null` if it is an element or shows as text. */
  _templateFor(item: Item): DataTemplate<Item> | null {
    return this.itemTemplate ?? findTemplate(this, item);
  }

  /** @internal Whether an item is an element to show. One that has a parent elsewhere shows as text. */
  _showsItself(item: Item): item is Item & UIElement {
    if (!(item instanceof UIElement)) return false;
    return !item.parent || item.parent === this._panel;
  }

  /** @internal New elements for an item. A template that throws leaves a blank of some size. */
  _elementFor(item: Item): UIElement {
    const template = this._templateFor(item);
    if (!template && this._showsItself(item)) return item;
    const element = template
      ? runTemplate(this, 'itemTemplate', () => template(item))
      : new TextBlock({ text: computed(() => this._textOf(item)) });
    if (!element) return new UIElement({ minWidth: 16, minHeight: 16 });
    if (this._isKeyed && followsContext(element, item)) this.#templates.set(element, template);
    return element;
  }

  /** @internal Whether an element from `_elementFor` can show another item through its `dataContext`. */
  _canShow(element: UIElement, item: Item): boolean {
    const template = this._templateFor(item);
    return this.#templates.get(element) === template && (template !== null || !this._showsItself(item));
  }

  /** @internal */
  _rowMaker(): RowMaker {
    const make = (item: unknown): UIElement => {
      const element = this._elementFor(item as Item);
      return element === item || element.hasValue('dataContext') ? element : element.set({ dataContext: item });
    };
    const update = (element: UIElement, item: unknown): boolean => this.#update(element, item as Item);
    return { make, refill: null, keyOf: this._isKeyed ? (this._keyOf as KeyOf) : null, update };
  }

  /** @internal */
  _arrangeItems(): ItemSource<Item> {
    return this.items;
  }

  /** @internal `_shown` has changed, and the panel has been told. */
  _itemsChanged?(change: ItemChange): void;

  /** @internal Makes the panel and every row afresh. */
  _rebuild(): void {
    if (!this.#slot) return;
    const { itemsPanel } = this;
    const panel = (itemsPanel && runTemplate(this, 'itemsPanel', itemsPanel)) ?? new VirtualStackPanel();
    this.#host?.panel.children.clear();
    this.#host = hostFor(panel, this._rowMaker());
    this.#slot.child = panel;
    this.#host.show(this._shown);
    if (this.#pendingScroll) this.scrollIntoView(this.#pendingScroll.item);
  }

  /** @internal Reads the items afresh. It listens only on a surface, so that a list keeps no dead view alive. */
  _reload(): void {
    const shown = (this._shown = untrackedSource(untracked(() => this._arrangeItems())));
    this.#stopListening?.();
    this.#stopListening = this.surface ? shown.on?.('change', (change) => this.#onChange(change)) : undefined;
    this.#count = shown.length;
    this.#host?.show(shown);
    // The list may have had any length since it was last heard from.
    this._itemsChanged?.({ type: 'splice', index: 0, removedCount: Infinity, addedCount: shown.length });
  }

  /** One function in place of another, as a framework may give at each render, leaves the elements alone. */
  #keyChanged(itemKey: KeyOf<Item> | null): void {
    const wasKeyed = this._isKeyed;
    this.#itemKey = itemKey;
    if (wasKeyed !== this._isKeyed) this._rebuild();
  }

  #update(element: UIElement, item: Item): boolean {
    if (element === item) return true;
    if (!this._canShow(element, item)) return false;
    element.set({ dataContext: item });
    if (!this.#templates.get(element)) (element as TextBlock).set({ text: computed(() => this._textOf(item)) });
    return true;
  }

  #start(): () => void {
    this._reload();
    if (this.#pendingScroll) this.scrollIntoView(this.#pendingScroll.item);
    return () => {
      this.#stopListening?.();
      this.#stopListening = undefined;
    };
  }

  #onChange(change: ItemChange): void {
    const count = this.#count + (change.type === 'splice' ? change.addedCount - change.removedCount : 0);
    // An earlier listener has changed the list again already, so the indexes of this change are out of date.
    if (count !== this._shown.length) return this._reload();
    this.#count = count;
    this.#host?.apply(change);
    this._itemsChanged?.(change);
  }
}

/** An element that its template gave some other `dataContext` has no way to learn of a new item. */
function followsContext(element: UIElement, item: unknown): boolean {
  return !element.hasValue('dataContext') || Object.is(element.dataContext, item);
}

import { computed } from '@preact/signals-core';
import { addClassHandler } from '../../../input/handlers.js';
import type { KeyInputEvent, TextInputEvent } from '../../../input/keyboard/key-events.js';
import { UIElement } from '../../../layout/ui-element.js';
import { checkBoolean, checkString } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { ScrollViewer } from '../../elements/viewers/scroll-viewer.js';
import { declareType } from '../../model/element-type.js';
import type { Style } from '../../styles/style.js';
import { mergeAria } from '../aria-states.js';
import { Popup } from '../popups/popup.js';
import { TypeAhead } from '../type-ahead.js';
import { ComboBoxItem, comboBoxStyle } from './combo-box-style.js';
import { ItemSelection } from './item-selection.js';
import type { ItemsProps } from './items-control.js';
import { keyTarget } from './key-target.js';
import type { ListItem } from './list-item.js';
import { RowSelector } from './row-selector.js';

/** Ten rows and a half, so that a list that goes on is seen to. */
const MOST_HEIGHT = 298;

/** Shows one chosen item, and opens a list of any length to choose another. Its template has a part named `value`. */
export class ComboBox<Item = unknown> extends RowSelector<Item> {
  /** Whether the list shows. */
  declare isOpen: boolean;
  /** Shown while nothing is selected. It does not replace a `label`. */
  declare placeholder: string;

  static {
    // The selected items follow from the index. Saved, they would be copies and not the items themselves.
    declareType(this, 'ComboBox', { omit: ['selectedItem', 'selectedItems', 'isOpen'], view: ['selectedIndex'] });
    const type = this as new () => ComboBox;
    overrideDefaults(type, { focusable: true, role: 'combobox' });
    defineProperty(type, 'isOpen', { default: false, validate: checkBoolean, changed: (box) => box.#openChanged() });
    defineProperty(type, 'placeholder', { default: '', validate: checkString });
    addClassHandler(type, 'keydown', (event, box) => box.#onKey(event));
    addClassHandler(type, 'textinput', (event, box) => box.#onText(event));
    addClassHandler(type, 'click', (event, box) => {
      event.handled = true;
      box.isOpen = !box.isOpen;
    });
  }

  static override readonly defaultStyle: Style = comboBoxStyle(ComboBox);

  readonly #typeAhead = new TypeAhead();
  readonly #list = new UIElement({ role: 'listbox', margin: 4 });
  readonly #popup = new Popup({
    content: new ScrollViewer({ child: this.#list, maxHeight: MOST_HEIGHT, chaining: 'contain' }),
    matchOwnerWidth: true,
    padding: 0,
  });
  #valueSlot: UIElement | null = null;
  /** The item that the value slot was filled for, in a list of one, or none. */
  #shownValue: readonly Item[] | null = null;

  constructor(props?: ItemsProps<ComboBox<Item>, Item>) {
    super();
    const list = this.#list;
    list.on('click', (event) => {
      const row = this._rowOf(event.target);
      event.handled = true;
      if (row) this.#pick(row.index);
    });
    list.on('pointermove', (event) => {
      const row = this._rowOf(event.target);
      if (row && !row.isCurrent && event.pointerType !== 'touch') this._current = row.index;
    });
    // Wider rows widen the list as they scroll in, and it stays so when they have gone.
    list.on('sizechanged', () => this.isOpen && list.set({ minWidth: list.actualWidth }));
    this.#popup.on('closed', () => (this.isOpen = false));
    (this as UIElement).watch('isEnabled', (isEnabled) => isEnabled || this.#popup.close());
    this.on('loaded', () => this.#showValue());
    this._initialize(props);
    this.#describe();
  }

  protected override templateApplied(): (() => void) | void {
    this.#valueSlot = this.findPart('value');
    this.#popup.owner = this;
    return super.templateApplied();
  }

  /** @internal */
  override _findSlot(): UIElement {
    return this.#list;
  }

  /** @internal */
  override _rebuild(): void {
    super._rebuild();
    this.#shownValue = null;
    this.#showValue();
  }

  /** @internal */
  override _newRow(): ListItem {
    return new ComboBoxItem({ role: 'option' });
  }

  /** @internal */
  override _activeIn(row: ListItem | null): UIElement | null {
    return this.isOpen ? row : null;
  }

  /** @internal */
  override _selectionChanged(itemsDiffer: boolean): void {
    super._selectionChanged(itemsDiffer);
    this.#showValue();
  }

  #showValue(): void {
    const { items } = this._selection;
    const slot = this.#valueSlot;
    if (slot && items !== this.#shownValue) {
      slot.child = null;
      slot.child = items.length > 0 ? this.#elementForValue(items[0]) : null;
      this.#shownValue = items;
    }
    this.#describe();
  }

  #elementForValue(item: Item): UIElement {
    if (this._templateFor(item)) return new UIElement({ dataContext: item, child: this._elementFor(item) });
    if (this._showsItself(item)) return item.clone();
    return new TextBlock({ text: computed(() => this._textOf(item)), wrap: false, ellipsis: true });
  }

  #describe(): void {
    const { items } = this._selection;
    const { isOpen } = this;
    const value = items.length > 0 ? this._textOf(items[0]) : '';
    mergeAria(this, { value, hasPopup: 'listbox', expanded: isOpen, controls: isOpen ? this.#list : undefined });
  }

  #openChanged(): void {
    const { isOpen } = this;
    if (isOpen) this.#list.set({ label: this.label, minWidth: 0 });
    this.#popup.isOpen = isOpen;
    this._current = this._selection.indexes[0] ?? 0;
    if (isOpen) this._reveal(this._current);
    this.#describe();
  }

  /** The list closes first, so that a question about the change is not asked from under it. */
  #pick(index: number): void {
    this.isOpen = false;
    if (index >= 0) this._request(ItemSelection.at(this._shown, [index]));
  }

  #moveTo(index: number): void {
    this.isOpen = true;
    this._current = index;
    this._reveal(index);
  }

  #onKey(event: KeyInputEvent): void {
    const { key, altKey, modKey } = event;
    const { isOpen } = this;
    const isSpace = key === ' ' && !this.#typeAhead.isTyping(this.surface!.now);
    if (modKey || event.target !== (this as UIElement)) return;
    if (isOpen && key === 'Tab') return this.#pick(this._current);

    const target = keyTarget(key, this._panel, this._current, this._shown.length);
    if (isOpen && key === 'Escape') this.isOpen = false;
    else if (isOpen && (key === 'Enter' || isSpace || (altKey && key === 'ArrowUp'))) this.#pick(this._current);
    else if (!isOpen && (key === 'Enter' || isSpace || key === 'ArrowDown' || key === 'ArrowUp')) this.isOpen = true;
    else if (target !== null && !altKey && (isOpen || !key.startsWith('Page'))) this.#moveTo(target);
    else return;
    this.#typeAhead.reset();
    event.handled = true;
  }

  #onText(event: TextInputEvent): void {
    if (event.target !== (this as UIElement)) return;
    const shown = this._shown;
    const from = this.isOpen ? this._current : (this._selection.indexes[0] ?? -1);
    const textAt = (index: number): string => this._textOf(shown.at(index) as Item);
    const index = this.#typeAhead.find(event.text, this.surface!.now, from, shown.length, textAt);
    event.handled = true;
    if (index >= 0) this.#moveTo(index);
  }
}

import { computed } from '@preact/signals-core';
import { addClassHandler } from '../../../input/handlers.js';
import type { KeyInputEvent, TextInputEvent } from '../../../input/keyboard/key-events.js';
import { UIElement } from '../../../layout/ui-element.js';
import { yieldName } from '../../../scene/internals.js';
import { checkBoolean, checkString } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Property } from '../../../scene/properties/property.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { checkText } from '../../elements/text/text-options.js';
import { ScrollViewer } from '../../elements/viewers/scroll-viewer.js';
import { declareType } from '../../model/element-type.js';
import type { Style } from '../../styles/style.js';
import { mergeAria } from '../aria-states.js';
import { Popup } from '../popups/popup.js';
import { TypeAhead } from '../type-ahead.js';
import { ComboBoxItem, comboBoxStyle } from './combo-box-style.js';
import { ComboField } from './combo-field.js';
import { ItemSelection } from './item-selection.js';
import type { ItemsProps } from './items-control.js';
import { keyTarget } from './key-target.js';
import type { ListItem } from './list-item.js';
import { RowSelector } from './row-selector.js';

/** Ten rows and a half, so that a list that goes on is seen to. */
const MOST_HEIGHT = 298;

/**
 * Shows one chosen item, and opens a list of any length to choose another. Its template has a part named `value`.
 *
 * @example
 * ```ts
 * import { ComboBox, Surface } from 'scenewright';
 *
 * const size = new ComboBox({
 *   label: 'Size',
 *   items: ['Small', 'Large'],
 *   selectedIndex: 0,
 *   width: 160,
 *   alignY: 'center',
 * });
 * size.on('selectionchanged', ({ newItem }) => console.log(newItem));
 * new Surface(document.getElementById('app')!, { root: size });
 * ```
 */
export class ComboBox<Item = unknown> extends RowSelector<Item> {
  /** Whether the list shows. */
  declare isOpen: boolean;
  /** Shown while nothing is selected. It does not replace a `label`. */
  declare placeholder: string;
  /** Whether a person can type any text, as well as choose an item. */
  declare editable: boolean;
  /** The text of an editable one. It changes with each edit, and when an item is selected. */
  declare text: string;

  // A subclass may have these names for something else, so they are read through their properties.
  static readonly #editable: Property<boolean> = yieldName(
    defineProperty(this as new () => ComboBox, 'editable', {
      default: false,
      validate: checkBoolean,
      changed: (box) => box.#editableChanged(),
    }),
  );
  static readonly #text: Property<string> = yieldName(
    defineProperty(this as new () => ComboBox, 'text', {
      default: '',
      validate: checkText,
      changed: (box, text) => box.#textChanged(text),
    }),
  );

  static {
    // The selected items follow from the index. Saved, they would be copies and not the items themselves.
    declareType(this, 'ComboBox', { omit: ['selectedItem', 'selectedItems', 'isOpen'], view: ['selectedIndex'] });
    const type = this as new () => ComboBox;
    overrideDefaults(type, { focusable: true, role: 'combobox' });
    defineProperty(type, 'isOpen', { default: false, validate: checkBoolean, changed: (box) => box.#openChanged() });
    defineProperty(type, 'placeholder', { default: '', validate: checkString });
    addClassHandler(type, 'keydown', (event, box) => box.#onKey(event));
    addClassHandler(type, 'keydown', (event, box) => box.#onFieldKey(event), { tunnel: true });
    addClassHandler(type, 'textinput', (event, box) => box.#onText(event));
    addClassHandler(type, 'click', (event, box) => {
      event.handled = true;
      box.#field?.focus({ preventScroll: true });
      box.isOpen = !box.isOpen;
    });
  }

  static override readonly defaultStyle: Style = comboBoxStyle(ComboBox, ComboBox.#editable);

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
  #field: ComboField | null = null;
  /** Whether a person has typed since the text and the selection were last made to agree. */
  #isEdited = false;
  #isWritingText = false;

  constructor(props?: ItemsProps<ComboBox<Item>, Item>) {
    super();
    const list = this.#list;
    // A press on the arrow or in the list leaves the focus in the text box.
    this.on('pointerdown', (event) => void (event.handled ||= this.#field !== null));
    list.on('pointerdown', (event) => void (event.handled ||= this.#field !== null));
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

  /** Selects the item that the typed text names, or none, as Enter and leaving the box do. */
  override commitEdits(): void {
    this.#commitText();
    super.commitEdits();
  }

  protected override templateApplied(): (() => void) | void {
    this.#valueSlot = this.findPart('value');
    this.#popup.owner = this;
    return super.templateApplied();
  }

  /** @internal Enter keeps the typed text until a person moves into the list. */
  override get _startsOnFirstRow(): boolean {
    return !this.#field;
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
    const hasItem = this._selection.items.length > 0;
    // With keys, the selected item may have been replaced by one that reads differently.
    const isDue = itemsDiffer ? hasItem || !this.#isEdited : hasItem && this._isKeyed && !this.#isEdited;
    if (this.#field && isDue) this.#showSelectedText();
    this.#showValue();
  }

  #showValue(): void {
    const { items } = this._selection;
    const slot = this.#valueSlot;
    if (slot && this.#field) {
      if (this.#field.parent !== slot) this.#field.remove();
      if (!this.#field.parent) slot.child = this.#field;
    } else if (slot && items !== this.#shownValue) {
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
    this._current = this._selection.indexes[0] ?? (this.#field ? -1 : 0);
    if (isOpen) this._reveal(this._current);
    this.#describe();
  }

  /** The list closes first, so that a question about the change is not asked from under it. */
  #pick(index: number): void {
    this.isOpen = false;
    if (index >= 0) {
      this._request(ItemSelection.at(this._shown, [index]), () => this.#field && this.#showSelectedText());
    }
  }

  #editableChanged(): void {
    const isEditable = this.getValue(ComboBox.#editable);
    const hadFocus = this.isFocusWithin;
    this.#field?.remove();
    const field = (this.#field = isEditable ? new ComboField(this) : null);
    const box: UIElement = this;
    box.setDerived('focusable', isEditable ? false : undefined);
    box.setDerived('role', isEditable ? null : undefined);
    if (field) {
      field.text = this.getValue(ComboBox.#text);
      field.watch('text', (text) => this.#isWritingText || this.#typed(text));
      field.on('focusout', () => this.#commitText());
      if (this._selection.items.length > 0) this.#showSelectedText();
    }
    this.#shownValue = null;
    this.#showValue();
    if (hadFocus) this.focus();
  }

  /** Text that code gives selects the item that it names, or none. */
  #textChanged(text: string): void {
    if (this.#isWritingText || !this.#field) return;
    this.#writeText(text);
    this.#isEdited = true;
    this.#commitText();
  }

  #writeText(text: string): void {
    this.#isWritingText = true;
    try {
      if (text !== this.getValue(ComboBox.#text)) this.setValue(ComboBox.#text, text);
      this.#field?.set({ text: this.getValue(ComboBox.#text) });
    } finally {
      this.#isWritingText = false;
    }
  }

  #showSelectedText(): void {
    const { items } = this._selection;
    this.#isEdited = false;
    this.#writeText(items.length > 0 ? this._textOf(items[0]) : '');
  }

  /** The first item whose text is some text, whatever the case, or that starts with it. */
  #findText(text: string, isWhole: boolean): number {
    const [shown, wanted] = [this._shown, text.toLocaleLowerCase()];
    for (let index = 0; index < shown.length && wanted !== ''; index++) {
      const own = this._textOf(shown.at(index) as Item).toLocaleLowerCase();
      if (isWhole ? own === wanted : own.startsWith(wanted)) return index;
    }
    return -1;
  }

  #typed(text: string): void {
    this.#isEdited = true;
    this.#writeText(text);
    const match = this.#findText(text, false);
    this.isOpen = match >= 0;
    this._current = -1;
    this._reveal(match);
  }

  #commitText(): void {
    if (!this.#isEdited) return;
    const text = this.getValue(ComboBox.#text);
    const { items } = this._selection;
    const namesSelected = items.length > 0 && this._textOf(items[0]) === text;
    const index = namesSelected ? this._selection.indexes[0] : this.#findText(text, true);
    let isAccepted = false;
    this._request(namesSelected ? this._selection : ItemSelection.at(this._shown, index < 0 ? [] : [index]), () => {
      isAccepted = true;
      if (index < 0) this.#writeText(text);
      else this.#showSelectedText();
      this.#isEdited = false;
    });
    // Refused, or waiting for an answer.
    if (!isAccepted) this.#showSelectedText();
  }

  /** It runs on the way down, before the text box takes the arrows for its caret. */
  #onFieldKey(event: KeyInputEvent): void {
    const { key, altKey, modKey, target } = event;
    const { isOpen, _current: current } = this;
    if (target !== this.#field || modKey) return;
    if (key === 'Enter' || key === 'Tab') {
      // With no list to close, Enter goes on to a form or a dialog.
      event.handled = isOpen && key === 'Enter';
      this.#pick(isOpen ? current : -1);
      return isOpen && current >= 0 ? undefined : this.#commitText();
    }
    const isArrow = key === 'ArrowDown' || key === 'ArrowUp';
    if (!isArrow && !(isOpen && key.startsWith('Page'))) return;
    event.handled = true;
    if (altKey) this.isOpen = key === 'ArrowDown';
    else if (!isOpen || current < 0) {
      const selected = this.#isEdited ? undefined : this._selection.indexes[0];
      this.#moveTo(selected ?? Math.max(0, this.#findText(this.getValue(ComboBox.#text), false)));
    } else this.#moveTo(keyTarget(key, this._panel, current, this._shown.length) ?? current);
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

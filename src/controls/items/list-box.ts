import { computed } from '@preact/signals-core';
import { addClassHandler } from '../../../input/handlers.js';
import type { KeyInputEvent, TextInputEvent } from '../../../input/keyboard/key-events.js';
import { matchesKeys } from '../../../input/keyboard/key-gesture.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { ItemChange } from '../../../layout/virtual/item-source.js';
import { VirtualPanel } from '../../../layout/virtual/virtual-panel.js';
import { validate, oneOf } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import { ScrollViewer } from '../../elements/viewers/scroll-viewer.js';
import { declareType } from '../../model/element-type.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { mergeAria } from '../aria-states.js';
import { templateBorder } from '../template-parts.js';
import { TypeAhead } from '../type-ahead.js';
import { ItemEvent } from './item-event.js';
import { ItemSelection } from './item-selection.js';
import type { ItemsProps } from './items-control.js';
import { keyTarget } from './key-target.js';
import { RowSelector } from './row-selector.js';

/** `selectedItems` is an array, so a source that makes its items on demand could otherwise fill the memory. */
const MOST_SELECTED = 10_000_000;

/** How a press or a key changes the selection: to one row, by one row, to a range, or by a range. */
export type SelectionAction = 'only' | 'toggle' | 'range' | 'addRange';

/** The room that rows leave for the scroll bar, while there is one. */
const GUTTER = 7;

function listTemplate(list: ListBox): UIElement {
  const content = new UIElement({ child: new UIElement({ name: 'items', margin: list.signal('padding') }) });
  const viewer = new ScrollViewer({ name: 'viewer', child: content });
  const hasBar = computed(() => viewer.signal('extent').value.height > viewer.signal('viewport').value.height);
  content.bind('margin', hasBar, { convert: (isShown) => (isShown ? ([0, GUTTER, 0, 0] as const) : 0) });
  return templateBorder(list, { padding: 0, clipToBounds: true, child: viewer });
}

/**
 * A scrolling list of any length to choose one or several items from.
 *
 * @example
 * ```ts
 * import { ListBox, Surface, TextBlock } from 'scenewright';
 *
 * const list = new ListBox({
 *   label: 'Cities',
 *   items: [{ name: 'Lisbon' }, { name: 'Oslo' }],
 *   itemTemplate: ({ name }) => new TextBlock({ text: name }),
 * });
 * list.on('selectionchanged', ({ newItem }) => console.log(newItem?.name));
 * new Surface(document.getElementById('app')!, { root: list });
 * ```
 */
export class ListBox<Item = unknown> extends RowSelector<Item> {
  /** With `'multiple'`, Shift selects a range, and Ctrl or ⌘ or a tap adds or removes one item. */
  declare selectionMode: 'single' | 'multiple';

  static {
    // The selected items follow from the index. Saved, they would be copies and not the items themselves.
    declareType(this, 'ListBox', { omit: ['selectedItem', 'selectedItems'], view: ['selectedIndex'] });
    const type = this as new () => ListBox;
    overrideDefaults(type, { focusable: true, showFocusRing: false, role: 'listbox' });
    defineProperty(type, 'selectionMode', {
      default: 'single',
      validate: oneOf('single', 'multiple'),
      changed: (list) => list.#modeChanged(),
    });
    addClassHandler(type, 'pointerdown', (event, list) => list.#onPress(event));
    addClassHandler(type, 'click', (event, list) => list.#onClick(event));
    addClassHandler(type, 'dblclick', (event, list) => list.#onDoubleClick(event));
    addClassHandler(type, 'keydown', (event, list) => list.#onKey(event));
    addClassHandler(type, 'textinput', (event, list) => list.#onText(event));
  }

  static override readonly defaultStyle: Style = new Style<ListBox>({
    target: ListBox,
    values: {
      background: resource('surface'),
      foreground: resource('text'),
      fontSize: resource('fontSize'),
      borderColor: resource('border'),
      borderWidth: 1,
      cornerRadius: resource('radius'),
      padding: 4,
      template: listTemplate,
    },
  });

  readonly #typeAhead = new TypeAhead();
  /** Where a range begins. */
  #anchor = new ItemSelection<Item>();
  /** Whether the press under way has chosen already, and left nothing for its click to do. */
  #hasPressChosen = false;

  constructor(props?: ItemsProps<ListBox<Item>, Item>) {
    super();
    this._initialize(props);
  }

  /** Selects every item, if `selectionMode` is `'multiple'`. */
  selectAll(): void {
    if (this._allowsMany && this._shown.length > 0) this._request(this.#between(0, this._shown.length - 1));
  }

  /** Whether a tap adds or removes a row where several can be selected. Otherwise it acts as a click does. */
  protected get togglesOnTap(): boolean {
    return true;
  }

  /** @internal */
  override get _allowsMany(): boolean {
    return this.selectionMode === 'multiple';
  }

  /** @internal A list whose items run sideways scrolls sideways. */
  override _rebuild(): void {
    super._rebuild();
    const panel = this._panel;
    const isSideways = panel instanceof VirtualPanel && panel.scrollAxis === 'x';
    const viewer = panel && this.findPart('viewer', ScrollViewer);
    if (viewer && viewer.scrolls !== 'both') viewer.scrolls = isSideways ? 'x' : 'y';
    mergeAria(this, { orientation: isSideways ? 'horizontal' : undefined });
  }

  /** @internal */
  override _itemsChanged(change: ItemChange): void {
    this.#anchor = this._after(change, this.#anchor);
    // With no row to mark, the list itself shows that it has the focus.
    (this as UIElement).setDerived('showFocusRing', this._shown.length === 0);
    super._itemsChanged(change);
  }

  /** @internal */
  override _selectionChanged(itemsDiffer: boolean): void {
    if (itemsDiffer && !this._selection.has(this.#anchor.indexes[0])) this.#anchor = new ItemSelection();
    super._selectionChanged(itemsDiffer);
  }

  /** @internal Selects as a person asks, and if that is allowed makes the row current, shows it and calls `done`. */
  _choose(index: number, given: SelectionAction = 'only', done?: () => void): void {
    const action = this._allowsMany ? given : 'only';
    const shown = this._shown;
    const row = ItemSelection.at(shown, [index]);
    const anchor = this.#anchor.indexes[0] ?? (this._current < 0 ? index : this._current);
    const start = action === 'only' || action === 'toggle' ? row : ItemSelection.at(shown, [anchor]);
    const selections: Record<SelectionAction, () => ItemSelection<Item>> = {
      only: () => row,
      toggle: () => this._selection.toggled(shown, index),
      range: () => this.#between(anchor, index),
      addRange: () => this._selection.joined(shown, this.#between(anchor, index)),
    };
    this._request(selections[action](), () => {
      // The items may have changed while the request waited.
      const everything = { type: 'splice', index: 0, removedCount: Infinity, addedCount: this._shown.length } as const;
      this.#anchor = this._after(everything, start);
      this._moveTo(this._after(everything, row).indexes[0] ?? this._current);
      done?.();
    });
  }

  /** @internal */
  _moveTo(index: number): void {
    this._current = index;
    this._reveal(index);
  }

  /** @internal Returns whether a handler dealt with it. */
  _activate(index: number): boolean {
    return this.raise(new ItemEvent('itemactivated', this._shown.at(index))).handled;
  }

  /** @internal Acts on a key, and returns whether it meant anything. */
  _useKey(event: KeyInputEvent): boolean {
    const { key, shiftKey, modKey, altKey } = event;
    if (altKey || this._shown.length === 0) return false;
    const current = Math.max(0, this._current);
    const target = keyTarget(key, this._panel, this._current, this._shown.length);
    if (target !== null) {
      this.#typeAhead.reset();
      if (modKey && !shiftKey && this._allowsMany) this._moveTo(target);
      else this._choose(target, shiftKey ? 'range' : 'only');
    } else if (key === ' ' && !this.#typeAhead.isTyping(this.surface!.now)) {
      this._choose(current, shiftKey ? 'range' : 'toggle');
    } else if (this._allowsMany && matchesKeys(event, 'Mod+A')) {
      this.selectAll();
    } else {
      return key === 'Enter' && this._current >= 0 && this._activate(current);
    }
    return true;
  }

  /** @internal */
  _useText(text: string): void {
    const shown = this._shown;
    const textAt = (index: number): string => this._textOf(shown.at(index) as Item);
    const index = this.#typeAhead.find(text, this.surface!.now, this._current, shown.length, textAt);
    if (index >= 0) this._choose(index);
  }

  /** @internal A click has hit none of the rows. */
  _clickedBlank?(event: PointerInputEvent): void;

  #between(from: number, to: number): ItemSelection<Item> {
    validate(this, 'the number of selected items', Math.abs(to - from) + 1, (count) =>
      (count as number) > MOST_SELECTED ? `must be at most ${MOST_SELECTED}` : undefined,
    );
    return ItemSelection.between(this._shown, from, to);
  }

  #modeChanged(): void {
    mergeAria(this, { multiSelectable: this._allowsMany || undefined });
    const { items, indexes } = this._selection;
    if (!this._allowsMany && items.length > 1) this._commit(new ItemSelection(indexes.slice(0, 1), [items[0]]), true);
  }

  /** A finger may be about to scroll, and a press on one of several selected rows to drag them: those wait. */
  #onPress(event: PointerInputEvent): void {
    const row = this._rowOf(event.target);
    const action = actionOf(event);
    this.#hasPressChosen = false;
    if (!row || event.pointerType !== 'mouse' || event.button === 1) return;
    if (row.isSelected && (event.button !== 0 || (action === 'only' && this._selection.indexes.length > 1))) return;
    this.#hasPressChosen = event.button === 0;
    this._choose(row.index, event.button === 0 ? action : 'only');
  }

  #onClick(event: PointerInputEvent): void {
    const hasChosen = this.#hasPressChosen && event.pointerId >= 0;
    this.#hasPressChosen = false;
    if (hasChosen) return;
    const row = this._rowOf(event.target);
    const isTap = event.pointerType === 'touch' || event.pointerId < 0;
    if (row) this._choose(row.index, isTap && this.togglesOnTap ? 'toggle' : actionOf(event));
    else this._clickedBlank?.(event);
  }

  #onDoubleClick(event: PointerInputEvent): void {
    const row = this._rowOf(event.target);
    if (row?.isCurrent && this._current >= 0) event.handled = this._activate(row.index);
  }

  #onKey(event: KeyInputEvent): void {
    if (event.target !== (this as UIElement) || !this._useKey(event)) return;
    event.handled = true;
    if (this.isFocused) this.focus({ focusVisible: true, preventScroll: true });
  }

  #onText(event: TextInputEvent): void {
    if (event.target !== (this as UIElement)) return;
    event.handled = true;
    this._useText(event.text);
  }
}

function actionOf({ shiftKey, ctrlKey, metaKey }: PointerInputEvent): SelectionAction {
  if (ctrlKey || metaKey) return shiftKey ? 'addRange' : 'toggle';
  return shiftKey ? 'range' : 'only';
}

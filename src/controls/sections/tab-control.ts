import { computed } from '@preact/signals-core';
import type { AnyEventName, EventOf } from '../../../input/element-events.js';
import type { HandlerOptions } from '../../../input/handlers.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import { Border } from '../../../layout/panels/border.js';
import { DockPanel } from '../../../layout/panels/dock-panel.js';
import { StackPanel } from '../../../layout/panels/stack-panel.js';
import { UIElement } from '../../../layout/ui-element.js';
import { wholeFrom } from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { ScrollViewer } from '../../elements/viewers/scroll-viewer.js';
import { declareType } from '../../model/element-type.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { mergeAria } from '../aria-states.js';
import { defineContentListProperty } from '../content-properties.js';
import { ContentSlot } from '../content-slot.js';
import { Control } from '../control.js';
import { isOnInnerControl } from '../inner-control.js';
import type { ItemEvents } from '../items/item-event.js';
import { elementAfterKey } from '../key-stepping.js';
import { SelectionChanger } from '../selection-change.js';
import { TabItem } from './tab-item.js';

function tabControlTemplate(tabs: TabControl): UIElement {
  const strip = new StackPanel({
    name: 'items',
    role: 'tablist',
    label: tabs.signal('label'),
    orientation: 'horizontal',
  });
  const rule = new Border({ height: 1, alignY: 'end', background: tabs.signal('borderColor') });
  const top = new UIElement({
    dock: 'top',
    children: [rule, new ScrollViewer({ child: strip, scrolls: 'x', scrollBars: 'hidden' })],
  });
  const content = computed(() => tabs.signal('selectedItem').value?.signal('content').value ?? null);
  const page = new ContentSlot({ name: 'page', role: 'tabpanel', content, margin: tabs.signal('padding') });
  return new DockPanel({ background: tabs.signal('background'), children: [top, page] });
}

/**
 * A row of tabs over the content of the selected one. Each change first raises `selectionchanging`.
 *
 * @example
 * ```ts
 * import { Surface, TabControl, TabItem } from 'scenewright';
 *
 * const items = [
 *   new TabItem({ header: 'Design', content: 'Shapes' }),
 *   new TabItem({ header: 'Code', content: 'Text' }),
 * ];
 * const root = new TabControl({ label: 'Views', items });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export class TabControl extends Control {
  /** The tabs, which go in the template's panel named `items`. When they change, the selected one stays selected. */
  declare items: readonly TabItem[];
  /** The place of the selected tab. The default is 0. */
  declare selectedIndex: number;
  /** The selected tab, or `null` if there is none at that place. */
  declare readonly selectedItem: TabItem | null;

  static readonly #selectedItem = defineProperty(TabControl, 'selectedItem', { default: null, readOnly: true });

  static {
    declareType(this, 'TabControl');
    defineContentListProperty(this, 'items', (tabs, old) => tabs.#itemsChanged(old), TabItem);
    defineProperty(this, 'selectedIndex', {
      default: 0,
      validate: wholeFrom(0),
      allow: (tabs, index) => tabs.#allow(index),
      changed: (tabs) => tabs.#showSelection(),
    });
  }

  static override readonly defaultStyle: Style = new Style({
    target: TabControl,
    values: { template: tabControlTemplate, padding: [12, 0, 0, 0], borderColor: resource('border') },
  });

  readonly #changer = new SelectionChanger(this);
  #strip: UIElement | null = null;
  #page: UIElement | null = null;
  #isCommitting = false;

  constructor(props?: Props<TabControl>) {
    super();
    this.set(props);
  }

  /** Handles a change of tab. The changes of a list in a page bubble here too, so check `e.target` if it has one. */
  override on<Name extends 'selectionchanging' | 'selectionchanged'>(
    name: Name,
    callback: (event: ItemEvents<TabItem>[Name]) => void,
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

  protected override templateApplied(): void {
    this.#page = this.findPart('page');
    const strip = (this.#strip = this.findPart('items'));
    strip?.set({ children: this.items });
    strip?.on('keydown', (event) => this.#keyDown(event));
    strip?.on('click', ({ target }) => {
      const tab = this.items.find((item) => item.contains(target));
      if (tab && !isOnInnerControl(tab, target)) this.#request(tab);
    });
    this.#showSelection();
  }

  /** An assignment is turned into a request, which makes the change itself if the handlers agree. */
  #allow(index: number): boolean {
    const tab = this.items.at(index);
    if (this.#isCommitting || !tab || !this.selectedItem) return true;
    this.#request(tab);
    return tab === this.selectedItem;
  }

  #request(tab: TabItem): void {
    const { selectedItem } = this;
    if (tab === selectedItem) return this.#changer.withdraw();
    this.#changer.ask(selectedItem ? [selectedItem] : [], [tab], () => {
      if (!this.items.includes(tab)) return;
      if (this.#strip?.isFocusWithin) tab.focus();
      this.#commit(this.items.indexOf(tab));
    });
  }

  #commit(index: number): void {
    this.#isCommitting = true;
    try {
      this.selectedIndex = index;
    } finally {
      this.#isCommitting = false;
    }
  }

  #itemsChanged(old: readonly TabItem[]): void {
    const { items, selectedItem, selectedIndex } = this;
    this.#strip?.set({ children: items });
    if (old.length > 0 && items.length > 0) {
      const kept = items.indexOf(selectedItem!);
      const index = kept >= 0 ? kept : Math.min(selectedIndex, items.length - 1);
      if (index !== selectedIndex) this.#commit(index);
    }
    this.#showSelection();
  }

  #showSelection(): void {
    const old = this.selectedItem;
    const tab = this.items.at(this.selectedIndex) ?? null;
    if (old && old !== tab) mergeAria(old, { controls: undefined });
    if (old !== tab) old?.clearValue(TabItem._isSelected);
    tab?.setValue(TabItem._isSelected, true);
    this.setValue(TabControl.#selectedItem, tab);
    if (this.#page) {
      mergeAria(this.#page, { labelledBy: tab ?? undefined });
      if (tab) mergeAria(tab, { controls: this.#page });
    }
    if (old !== tab) this.#changer.announce(old ? [old] : [], tab ? [tab] : []);
  }

  #keyDown(event: KeyInputEvent): void {
    const current = this.items.find((tab) => tab === event.target);
    if (!current || event.altKey || event.modKey) return;
    const isChoice = event.key === 'Enter' || event.key === ' ';
    const next = isChoice ? current : elementAfterKey(event.key, this.items, current, 'x');
    if (!next) return;
    event.handled = true;
    if (next === this.selectedItem) next.focus();
    this.#request(next);
  }
}

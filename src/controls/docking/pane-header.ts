import { computed } from '@preact/signals-core';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import { Border } from '../../../layout/panels/border.js';
import { DockPanel } from '../../../layout/panels/dock-panel.js';
import { StackPanel } from '../../../layout/panels/stack-panel.js';
import { UIElement } from '../../../layout/ui-element.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { ScrollViewer } from '../../elements/viewers/scroll-viewer.js';
import { resource } from '../../styles/resource.js';
import { mergeAria } from '../aria-states.js';
import { Button } from '../buttons/button.js';
import { MORE, glyph } from '../glyph.js';
import { elementAfterKey } from '../key-stepping.js';
import { HEADER_HEIGHT, type TabsBox } from './dock-geometry.js';
import type { Pane } from './pane.js';

const DOWN = 'M4.5 6.25 8 9.75 11.5 6.25';
const UP = 'M4.5 9.75 8 6.25 11.5 9.75';

/** What a header asks of its workspace. */
export interface HeaderActions {
  /** A tab has been clicked, or reached by a key. */
  choose(pane: Pane, byKey: boolean): void;
  /** A tab has been pressed, or the room beside the tabs. */
  press(pane: Pane, element: UIElement, press: PointerInputEvent, isTab: boolean): void;
  /** Gets the first look at a key on a tab. */
  key(pane: Pane, event: KeyInputEvent): void;
  openMenu(pane: Pane, owner: UIElement): void;
}

/** The tab of one pane. */
export class PaneTab extends Border {
  readonly #text = new TextBlock({ wrap: false, ellipsis: true, alignY: 'center', fontWeight: 600 });
  readonly #line = new Border({ height: 2, alignY: 'end', cornerRadius: 1, background: resource('accent') });

  constructor(readonly pane: Pane) {
    super({ role: 'tab', focusable: true, background: 'transparent', padding: [0, 8, 0, 8], maxWidth: 200 });
    this.#text.set({ text: computed(() => pane.signal('title').value || pane.signal('name').value) });
    this.#text.set({ fontSize: resource('fontSizeSmall') });
    this.child = new UIElement({ children: [this.#text, this.#line] });
    this.showFocusRing = false;
    (this as Border).watch('isFocusVisible', (isVisible) => {
      (this as Border).set({ background: isVisible ? resource('selection') : 'transparent' });
    });
  }

  show(isSelected: boolean, isMarked: boolean, isTabStop: boolean): void {
    this.tabIndex = isTabStop ? 0 : -1;
    this.#text.set({ foreground: resource(isSelected ? 'text' : 'textMuted') });
    this.#line.visibility = isMarked ? 'visible' : 'hidden';
    mergeAria(this, { selected: isSelected });
  }
}

/** The row of tabs at the top of the pane that is in front, with a button for its menu or to fold the sheet. */
export class PaneHeader extends Border {
  readonly #pane: Pane;
  readonly #actions: HeaderActions;
  readonly #strip = new StackPanel({ role: 'tablist', label: 'Panes', orientation: 'horizontal' });
  readonly #icon = glyph(MORE);
  readonly #button = new Button({ variant: 'ghost', dock: 'right', content: this.#icon, alignY: 'center' });
  #mode: TabsBox['mode'] | null = null;

  constructor(pane: Pane, actions: HeaderActions) {
    super({ height: HEADER_HEIGHT, padding: [0, 3, 0, 4], background: 'transparent', borderColor: resource('border') });
    this.#pane = pane;
    this.#actions = actions;
    const button = this.#button.set({ padding: 0, minWidth: 28, minHeight: 28, foreground: resource('textMuted') });
    const tabs = new ScrollViewer({ child: this.#strip, scrolls: 'x', scrollBars: 'hidden' });
    this.child = new DockPanel({ children: [button, tabs] });

    button.on('click', () => (this.#isSheet ? actions.choose(pane, false) : actions.openMenu(pane, button)));
    this.#strip.on('click', ({ target }) => {
      const tab = target.closest(PaneTab);
      if (tab) actions.choose(tab.pane, false);
    });
    this.#strip.on('keydown', (event) => this.#keyDown(event));
    this.on('pointerdown', (press) => this.#press(press), { button: 0 });
    // A pointer leaves the keys with whatever the person was working on, so that Delete does not close a pane.
    this.on('beforefocusin', (event) => event.cause === 'pointer' && event.cancel());
    this.on('contextmenu', (event) => {
      const tab = event.target.closest(PaneTab);
      event.handled = true;
      // A long press begins the drag of a tab.
      if (!this.#isSheet && event.pointerType !== 'touch') actions.openMenu(tab?.pane ?? pane, tab ?? button);
    });
  }

  get tabs(): PaneTab[] {
    return [...this.#strip.children] as PaneTab[];
  }

  /** The tab of the pane that it is in. */
  get ownTab(): PaneTab | undefined {
    return this.tabs.find(({ pane }) => pane === this.#pane);
  }

  show(panes: readonly Pane[], mode: TabsBox['mode']): void {
    const old = this.tabs;
    const isSame = old.length === panes.length && old.every(({ pane }, index) => pane === panes[index]);
    if (!isSame) this.#strip.children = panes.map((pane) => old.find((tab) => tab.pane === pane) ?? new PaneTab(pane));
    const isFolded = mode === 'folded';
    const isChanged = !isSame || mode !== this.#mode;
    this.#mode = mode;
    const title = this.#pane.title || this.#pane.name;
    this.#button.label = this.#isSheet ? `${isFolded ? 'Show' : 'Hide'} ${title}` : `Move or close ${title}`;
    if (!isChanged) return;
    for (const tab of this.tabs) {
      const isOwn = tab.pane === this.#pane;
      tab.show(isOwn && !isFolded, isOwn && !isFolded && panes.length > 1, isOwn);
    }
    this.#icon.set(this.#isSheet ? { data: isFolded ? UP : DOWN, strokeWidth: 1.5 } : { data: MORE, strokeWidth: 2 });
    this.borderWidth = [Number(this.#isSheet), 0, Number(!isFolded), 0];
  }

  get #isSheet(): boolean {
    return this.#mode === 'sheet' || this.#mode === 'folded';
  }

  #press(press: PointerInputEvent): void {
    const tab = press.target.closest(PaneTab);
    if (!this.#button.contains(press.target)) this.#actions.press(tab?.pane ?? this.#pane, tab ?? this, press, !!tab);
  }

  #keyDown(event: KeyInputEvent): void {
    const { target, key } = event;
    if (!(target instanceof PaneTab)) return;
    this.#actions.key(target.pane, event);
    if (event.handled || event.altKey || event.modKey) return;
    const isChoice = key === 'Enter' || key === ' ';
    const next = isChoice ? target : elementAfterKey(key, this.tabs, target, 'x');
    if (!next) return;
    event.handled = true;
    this.#actions.choose(next.pane, !isChoice);
  }
}

import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import { WrapPanel } from '../../../layout/panels/wrap-panel.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { Style } from '../../styles/style.js';
import { defineContentListProperty } from '../content-properties.js';
import { Control } from '../control.js';
import { isReachable } from '../key-stepping.js';
import { templateBorder } from '../template-parts.js';
import { MenuItem, menuDone } from './menu-item.js';
import { MenuKeys } from './menu-keys.js';

/** A menu bar. It is one tab stop, and hands the focus back when a person has finished with it. */
export class Menu extends Control {
  /** Its menu items, which go in the template's panel named `items`. */
  declare items: readonly UIElement[];

  static {
    declareType(this, 'Menu');
    overrideDefaults(this, { role: 'menubar', tabNavigation: 'once', focusScope: true });
    defineContentListProperty(this, 'items', (menu) => void menu.#panel?.set({ children: menu.items }));
  }

  static override readonly defaultStyle: Style = new Style({
    target: Menu,
    values: { template: (menu: Menu) => templateBorder(menu, { child: new WrapPanel({ name: 'items' }) }) },
  });

  readonly #keys = new MenuKeys('x');
  #panel: UIElement | null = null;
  #opener: WeakRef<UIElement> | null = null;

  constructor(props?: Props<Menu>) {
    super();
    this.on('focusin', ({ relatedTarget: from }) => {
      if (!this.contains(from)) this.#opener = from && new WeakRef(from);
    });
    this.on(menuDone, () => this.#restoreFocus());
    this.on('keydown', (event) => this.#keyDown(event));
    this.set(props);
  }

  protected override templateApplied(): void {
    this.#panel = this.findPart('items');
    this.#panel?.set({ children: this.items });
  }

  /** Returns whether there was somewhere for it to go. */
  #restoreFocus(): boolean {
    const opener = this.#opener?.deref();
    if (!this.isFocusWithin || !opener?.surface || !isReachable(opener)) return false;
    return opener.focus({ preventScroll: true });
  }

  #keyDown(event: KeyInputEvent): void {
    const current = this.items.find((item) => item.contains(event.target));
    if (!current) return;
    if (event.key === 'Escape') return void (event.handled = this.#restoreFocus());
    const next = this.#keys.targetOf(event, this.items, current);
    if (!next) return;
    event.handled = true;
    const wasOpen = current instanceof MenuItem && current.isSubmenuOpen;
    if (next.focus() && wasOpen && next instanceof MenuItem) next._openSubmenu(0);
  }
}

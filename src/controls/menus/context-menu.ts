import type { Behavior } from '../../../input/input-element.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import { StackPanel } from '../../../layout/panels/stack-panel.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { validate, type Check } from '../../../scene/properties/checks.js';
import { overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { ScrollViewer } from '../../elements/viewers/scroll-viewer.js';
import { Style } from '../../styles/style.js';
import { mergeAria } from '../aria-states.js';
import { defineContentListProperty } from '../content-properties.js';
import { isReachable } from '../key-stepping.js';
import { Popup } from '../popups/popup.js';
import { popupFrame } from '../popups/popup-frame.js';
import { MenuKeys } from './menu-keys.js';

function menuTemplate(menu: ContextMenu): UIElement {
  const child = new StackPanel({ name: 'items' });
  return popupFrame(menu, new ScrollViewer({ child, chaining: 'contain' }));
}

/** A menu in a popup. `contextMenu` opens it on a right click, and `open(button)` beneath a button. */
export class ContextMenu extends Popup {
  /** Menu items and separators, which go in the template's panel named `items`. */
  declare items: readonly UIElement[];

  static {
    overrideDefaults(this, { role: 'menu', focusable: true, tabIndex: -1, showFocusRing: false });
    defineContentListProperty(this, 'items', (menu) => void menu.#panel?.set({ children: menu.items }));
  }

  static override readonly defaultStyle: Style = new Style({
    target: ContextMenu,
    basedOn: Popup.defaultStyle,
    values: { template: menuTemplate, minWidth: 180 },
  });

  readonly #keys = new MenuKeys('y');
  #panel: UIElement | null = null;

  constructor(props?: Props<ContextMenu>) {
    super();
    this.on('keydown', (event) => this.#keyDown(event), { tunnel: true });
    this.set(props);
  }

  /** @internal Moves the focus to the first or the last entry. */
  _focusEntry(index: 0 | -1): void {
    (this.items.filter(isReachable).at(index) ?? this).focus();
  }

  protected override get isIndependent(): boolean {
    return true;
  }

  protected override templateApplied(): void {
    this.#panel = this.findPart('items');
    this.#panel?.set({ children: this.items });
  }

  protected override shown(): (() => void) | void {
    this.focus({ preventScroll: true });
    if (this.isFocusVisible) this._focusEntry(0);
    const owner = this.owner!;
    if (owner.role !== 'button' || this.point) return;
    mergeAria(owner, { hasPopup: 'menu', expanded: true });
    return () => mergeAria(owner, { expanded: false });
  }

  /** It runs on the way down, before the viewer round the entries takes the arrows to scroll by. */
  #keyDown(event: KeyInputEvent): void {
    const { target, key } = event;
    if (key === 'Tab') return this.close();
    if ((target !== this && !this.items.includes(target)) || key === ' ') return;
    const next = this.#keys.targetOf(event, this.items, target);
    if (!next) return;
    event.handled = true;
    next.focus();
  }
}

const checkMenu: Check = (menu) => (menu instanceof ContextMenu ? undefined : 'must be a ContextMenu');

/**
 * Opens a menu on a right click, a long press, Shift+F10 or the menu key. The element that was hit becomes its `owner`,
 * so its items get that element's data context, and routed commands start there.
 *
 * @example
 * ```ts
 * import { ContextMenu, MenuItem, Rectangle, Surface, contextMenu } from 'scenewright';
 *
 * const box = new Rectangle({ width: 120, height: 80, fill: 'teal' });
 * const rotate = new MenuItem({ content: 'Rotate' });
 * rotate.on('click', () => (box.rotation += 15));
 * box.attach(contextMenu(new ContextMenu({ items: [rotate] })));
 * new Surface(document.getElementById('app')!, { root: box });
 * ```
 */
export function contextMenu(menu: ContextMenu): Behavior {
  validate('contextMenu', 'the menu', menu, checkMenu);
  return (element) =>
    element.on('contextmenu', (event) => {
      event.handled = true;
      if (menu.contains(event.target)) return;
      menu.close();
      menu.set({ owner: event.target, point: event.getPosition() }).open();
      menu.on('closed', () => menu.clearValue('point'), { once: true });
    });
}

/** The popup of a menu item. Its parent is the item, so keys bubble to the menus round it. */
export class Submenu extends ContextMenu {
  protected override get isIndependent(): boolean {
    return false;
  }

  /** The item decides whether the focus comes in. */
  protected override shown(): void {}
}

import { defineEvent } from '../../../input/event-names.js';
import { formatKeys } from '../../../input/keyboard/format-keys.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import { RoutedEvent } from '../../../input/routed-event.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { whileLoaded } from '../../../layout/while-loaded.js';
import { checkBoolean, checkString, type Check } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { followAria } from '../aria-states.js';
import { ButtonBase } from '../buttons/button-base.js';
import { prepareCommand } from '../buttons/prepare-command.js';
import { defineContentListProperty, defineContentProperty } from '../content-properties.js';
import type { Content } from '../content-slot.js';
import { ContextMenu, Submenu } from './context-menu.js';
import { hasGutter, menuItemTemplate } from './menu-item-template.js';

/** Tells a menu bar that a person has finished with it. */
export const menuDone = /* @__PURE__ */ defineEvent('menudone');

/** How long the pointer rests on an item before its submenu opens, or another's closes. It may be on its way there. */
const OPEN_DELAY = 120;
const SWITCH_DELAY = 250;

/** Accepts a key gesture, or an empty string. */
export const checkKeys: Check = (keys) => {
  try {
    return checkString(keys) ?? void (keys !== '' && formatKeys(keys as string, 'other'));
  } catch {
    return "must be a key gesture, such as 'Mod+S'";
  }
};

/** An entry of a menu: an action, a check item, or with `items` a submenu. */
export class MenuItem extends ButtonBase {
  /** The entries of its submenu. */
  declare items: readonly UIElement[];
  /** Shown before the content, 16 pixels wide. */
  declare icon: Content;
  /** A gesture to show, such as `'Mod+S'`. It binds nothing. The default is a routed command's first. */
  declare keys: string;
  /** Whether a click flips `isChecked`. */
  declare checkable: boolean;
  /** Whether it shows a tick. */
  declare isChecked: boolean;
  /** The gesture as this platform writes it. */
  declare readonly keyText: string;
  /** Whether it is in a menu bar, and not in a popup. */
  declare readonly isTopLevel: boolean;
  /** Whether it is the entry of a popup that Enter would choose. */
  declare readonly isHighlighted: boolean;
  /** Whether its submenu shows. */
  declare readonly isSubmenuOpen: boolean;

  static readonly #keyText = defineProperty(MenuItem, 'keyText', { default: '', readOnly: true });
  static readonly #isTopLevel = defineProperty(MenuItem, 'isTopLevel', { default: false, readOnly: true });
  static readonly #isHighlighted = defineProperty(MenuItem, 'isHighlighted', { default: false, readOnly: true });
  static readonly #isSubmenuOpen = defineProperty(MenuItem, 'isSubmenuOpen', { default: false, readOnly: true });

  static {
    declareType(this, 'MenuItem', { omit: ['command'] });
    const changed = (item: MenuItem): void => item.#describe();
    overrideDefaults(this, { role: 'menuitem', showFocusRing: false });
    defineContentListProperty(this, 'items', (item) => item.#itemsChanged());
    defineContentProperty(this, 'icon', changed);
    defineProperty(this, 'keys', { default: '', validate: checkKeys, changed });
    defineProperty(this, 'checkable', { default: false, validate: checkBoolean, changed });
    defineProperty(this, 'isChecked', { default: false, validate: checkBoolean, changed });
  }

  static override readonly defaultStyle: Style = new Style({
    target: MenuItem,
    values: {
      template: menuItemTemplate,
      minHeight: resource('rowHeight'),
      padding: [0, 8, 0, 8],
      contentAlignY: 'center',
      cornerRadius: resource('radius'),
      background: 'transparent',
      foreground: resource('text'),
      fontSize: resource('fontSize'),
    },
    triggers: [
      { when: { checkable: true }, values: { role: 'menuitemcheckbox' } },
      { when: { isTopLevel: true }, values: { showFocusRing: true, padding: [0, 10, 0, 10] } },
      { when: { isTopLevel: true, isPointerOver: true }, values: { background: resource('hover') } },
      { when: { isSubmenuOpen: true }, values: { background: resource('pressed') } },
      { when: { isHighlighted: true }, values: { background: resource('accent'), foreground: resource('onAccent') } },
      { when: { isEnabled: false }, values: { foreground: resource('textDisabled') } },
    ],
  });

  #submenu: Submenu | null = null;
  #cancelHover: (() => void) | undefined;
  /** Whether the press under way opened the submenu, which its click must not close again. */
  #isOpenedByPress = false;
  /** Whether the pointer is over it with a button that went down somewhere else. */
  #isDraggedOnto = false;

  constructor(props?: Props<MenuItem>) {
    super();
    followAria<MenuItem>(this, ['checkable', 'isChecked', 'items', 'isSubmenuOpen', 'keyText'], () => ({
      checked: this.checkable ? this.isChecked : undefined,
      hasPopup: this.items.length > 0 ? 'menu' : undefined,
      expanded: this.items.length > 0 ? this.isSubmenuOpen : undefined,
      keyShortcuts: this.keyText || undefined,
    }));
    for (const name of ['content', 'command'] as const) this.watch(name, () => this.#describe());
    this.watch('isFocused', (isFocused) => this.setValue(MenuItem.#isHighlighted, isFocused && !this.isTopLevel));
    this.watch('isEnabled', () => this.#submenu?.close());
    this.on('loaded', () => this.#describe());
    this.attach(whileLoaded(() => this.#targetOwner()));
    this.on('pointerdown', (event) => this.#pointerDown(event));
    this.on('pointerup', () => this.#pointerUp());
    this.on('pointermove', (event) => this.#hover(event));
    this.on('pointerleave', () => this.#unhover());
    this.on('keydown', (event) => this.#keyDown(event));
    this.set(props);
  }

  /** @internal Opens the submenu, if there is one, and puts the focus on an entry or on the submenu itself. */
  _openSubmenu(focus: 0 | -1 | 'menu' | null): void {
    if (this.items.length === 0 || !this.surface) return;
    const submenu = (this.#submenu ??= this.#makeSubmenu());
    // Sideways, the first entry lines up with this one, across the popup's padding and outline.
    const sideways = { placement: this.#submenuSide(), gap: 2, margin: [-5, 0, 0, 0] } as const;
    submenu.set({ label: this.label, ...(this.isTopLevel ? { placement: 'bottom', gap: 4, margin: 0 } : sideways) });
    submenu.open();
    if (focus === 'menu') submenu.focus();
    else if (focus !== null) submenu._focusEntry(focus);
  }

  protected override activate(): void {
    if (this.items.length > 0) {
      const isOpening = this.#isOpenedByPress;
      this.#isOpenedByPress = false;
      if (this.isTopLevel && this.isSubmenuOpen && !isOpening && !this.isFocusVisible) return this.#submenu?.close();
      return this._openSubmenu(this.isFocusVisible ? 0 : this.isTopLevel ? 'menu' : null);
    }
    if (this.checkable) this.isChecked = !this.isChecked;
    // The menus close first, so that the command finds the focus where the person was working.
    const run = prepareCommand(this);
    this.raise(new RoutedEvent(menuDone));
    this.#menus().at(-1)?.close();
    run();
  }

  /** Once an edge has turned a chain of submenus back, it carries on that way, and does not cover the earlier ones. */
  #submenuSide(): 'left' | 'right' {
    const [menu] = this.#menus();
    // A popup's placement is mirrored from right to left, and its actual side is not.
    const backwards = this.flowDirection === 'rtl' ? 'right' : 'left';
    return menu instanceof Submenu && menu.actualSide === backwards ? 'left' : 'right';
  }

  /** The popups that it is in, innermost first. */
  #menus(): ContextMenu[] {
    return [...this.ancestors()].filter((ancestor) => ancestor instanceof ContextMenu);
  }

  /** A context menu's commands start at what it was opened for. Returns what undoes that. */
  #targetOwner(): () => void {
    const item: MenuItem = this;
    const outermost = this.#menus().at(-1);
    if (outermost && !(outermost instanceof Submenu)) item.setDerived('commandTarget', outermost.owner);
    return () => item.setDerived('commandTarget', undefined);
  }

  #siblings(): MenuItem[] {
    return [...(this.parent?.children ?? [])].filter((sibling) => sibling instanceof MenuItem);
  }

  #describe(): void {
    const { content, command, surface } = this;
    const name = typeof content === 'string' ? content : '';
    this.setDerived('label', name);
    if (!surface) return;
    const gesture = this.keys || (command as { keys?: readonly string[] } | null)?.keys?.[0];
    this.setValue(MenuItem.#keyText, gesture ? formatKeys(gesture, surface.platform) : '');
    this.setValue(MenuItem.#isTopLevel, this.#menus().length === 0);
    const siblings = this.#siblings();
    const isNeeded = siblings.some((item) => item.checkable || item.isChecked || item.icon !== null);
    for (const item of siblings) item.setValue(hasGutter, isNeeded && !this.isTopLevel);
  }

  #itemsChanged(): void {
    this.#submenu?.set({ items: this.items });
    if (this.items.length === 0) this.#submenu?.close();
  }

  #makeSubmenu(): Submenu {
    const submenu = new Submenu({ items: this.items, owner: this });
    let unlisten: (() => void) | undefined;
    submenu.on('opened', () => {
      unlisten = this.closest(ContextMenu)?.on('closed', () => submenu.close());
      this.setValue(MenuItem.#isSubmenuOpen, true);
      this.raise(new RoutedEvent('opened', { routing: 'direct' }));
    });
    submenu.on('closed', () => {
      unlisten?.();
      this.clearValue(MenuItem.#isSubmenuOpen);
      if (this.isTopLevel && this.isFocused && !this.isFocusVisible) this.raise(new RoutedEvent(menuDone));
      this.raise(new RoutedEvent('closed', { routing: 'direct' }));
    });
    return submenu;
  }

  /** A menu bar opens on the press, so that one stroke can go on to an entry. A finger may be scrolling. */
  #pointerDown({ button, pointerType }: PointerInputEvent): void {
    this.#isDraggedOnto = false;
    this.#isOpenedByPress = this.isTopLevel && !this.isSubmenuOpen && button === 0 && pointerType !== 'touch';
    if (this.#isOpenedByPress) this._openSubmenu('menu');
  }

  #pointerUp(): void {
    const isChosen = this.#isDraggedOnto && !this.isTopLevel && this.items.length === 0;
    this.#isDraggedOnto = false;
    if (isChosen) this.click();
  }

  #hover(event: PointerInputEvent): void {
    this.#isDraggedOnto = event.buttons !== 0 && !this.isPressed && event.pointerType !== 'touch';
    if (event.pointerType === 'touch' || this.#cancelHover) return;
    const isOtherOpen = this.#siblings().some((item) => item !== this && item.isSubmenuOpen);
    const enter = (): void => {
      if (this.isVisible && this.focus({ preventScroll: true, focusVisible: false })) {
        this._openSubmenu(this.isTopLevel ? 'menu' : null);
      }
    };
    if (this.isTopLevel) return isOtherOpen ? enter() : undefined;
    if (!isOtherOpen) this.focus({ preventScroll: true, focusVisible: false });
    if (!isOtherOpen && (this.items.length === 0 || this.isSubmenuOpen)) return;
    this.#cancelHover = this.surface?.delay(isOtherOpen ? SWITCH_DELAY : OPEN_DELAY, enter);
  }

  #unhover(): void {
    this.#isDraggedOnto = this.#isOpenedByPress = false;
    this.#stopWaiting();
    if (this.isHighlighted && !this.isFocusVisible && !this.isSubmenuOpen) this.closest(ContextMenu)?.focus();
  }

  #stopWaiting(): void {
    this.#cancelHover?.();
    this.#cancelHover = undefined;
  }

  #keyDown(event: KeyInputEvent): void {
    this.#stopWaiting();
    if (this.items.length === 0 || event.altKey || event.modKey) return;
    const { key, target } = event;
    const [inwards, outwards] =
      this.flowDirection === 'rtl' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
    if (target === this && key === (this.isTopLevel ? 'ArrowDown' : inwards)) this._openSubmenu(0);
    else if (target === this && key === 'ArrowUp' && this.isTopLevel) this._openSubmenu(-1);
    else if (key === outwards && !this.isTopLevel && this.isSubmenuOpen) this.#submenu?.close();
    else return;
    event.handled = true;
  }
}

import { computed } from '@preact/signals-core';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import type { Orientation } from '../../../layout/panels/orientation.js';
import { UIElement } from '../../../layout/ui-element.js';
import { oneOf } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { followAria } from '../aria-states.js';
import { Button } from '../buttons/button.js';
import { defineContentListProperty } from '../content-properties.js';
import { Control } from '../control.js';
import { MORE, glyph } from '../glyph.js';
import { elementAfterKey, isReachable } from '../key-stepping.js';
import type { ContextMenu } from '../menus/context-menu.js';
import { templateBorder } from '../template-parts.js';
import { overflowMenu } from './overflow-menu.js';
import { OverflowPanel } from './overflow-panel.js';
import { ToolButton } from './tool-button.js';

/** A row or a column of buttons and other controls. Those that do not fit go in a menu. It is one tab stop. */
export class ToolBar extends Control {
  /**
   * What it shows. One whose `dock` is `'right'` or `'bottom'` when it is listed goes at the far end, and never into
   * the overflow menu.
   */
  declare items: readonly UIElement[];
  /** The default is `'horizontal'`. */
  declare orientation: Orientation;
  /** `'flat'`, the default, is a strip with a line on the side away from its `dock`. `'floating'` is a raised card. */
  declare variant: 'flat' | 'floating';

  static {
    declareType(this, 'scenewright.ToolBar');
    overrideDefaults(this, { role: 'toolbar', tabNavigation: 'once', focusScope: true, dock: 'top' });
    const changed = (bar: ToolBar): void => bar.#showItems();
    defineContentListProperty(this, 'items', changed);
    defineProperty(this, 'orientation', { default: 'horizontal', validate: oneOf('horizontal', 'vertical'), changed });
    defineProperty(this, 'variant', { default: 'flat', validate: oneOf('flat', 'floating') });
  }

  static override readonly defaultStyle: Style = new Style({
    target: ToolBar,
    values: {
      template: (bar: ToolBar) => templateBorder(bar, { child: new UIElement({ name: 'items' }) }),
      padding: 4,
      background: resource('surface'),
      borderColor: resource('border'),
      borderWidth: [0, 0, 1, 0],
    },
    triggers: [
      { when: { dock: 'bottom' }, values: { borderWidth: [1, 0, 0, 0] } },
      { when: { dock: 'left' }, values: { borderWidth: [0, 1, 0, 0] } },
      { when: { dock: 'right' }, values: { borderWidth: [0, 0, 0, 1] } },
      {
        when: { variant: 'floating' },
        values: {
          margin: 10,
          padding: 3,
          borderWidth: 1,
          cornerRadius: resource('radiusLarge'),
          shadow: resource('shadowSmall'),
          alignX: 'center',
          alignY: 'start',
        },
      },
    ],
  });

  #panel: OverflowPanel | null = null;
  #menu: ContextMenu | null = null;

  constructor(props?: Props<ToolBar>) {
    super();
    followAria<ToolBar>(this, ['orientation'], () => ({ orientation: this.orientation }));
    this.on('keydown', (event) => this.#keyDown(event));
    // A button that is pressed with a pointer leaves the keys with whatever the person was working on.
    this.on('beforefocusin', (event) => event.cause === 'pointer' && event.target instanceof Button && event.cancel());
    this.set(props);
  }

  /** The items that had no room at the last layout. `effect` and `computed` follow it. */
  get overflowItems(): readonly UIElement[] {
    return this.#panel?.overflow.value.map(({ item }) => item) ?? [];
  }

  protected override templateApplied(): () => void {
    const more = new ToolButton({ label: 'More', icon: glyph(MORE, { strokeWidth: 2 }), aria: { hasPopup: 'menu' } });
    const panel = (this.#panel = new OverflowPanel(more));
    const isOn = (item: UIElement): boolean => item instanceof ToolButton && item.signal('isChecked').value;
    more.set({ isChecked: computed(() => panel.overflow.value.some(({ item }) => isOn(item))) });
    more.on('click', () => {
      if (this.#menu?.isOpen) return this.#menu.close();
      (this.#menu = overflowMenu(panel.overflow.peek(), more)).open(more);
    });
    this.findPart('items')?.children.add(panel);
    this.#showItems();
    return () => this.#menu?.close();
  }

  #showItems(): void {
    this.#menu?.close();
    this.#panel?.show(this.items, this.orientation);
  }

  #keyDown(event: KeyInputEvent): void {
    if (event.altKey || event.modKey) return;
    const all = this.#panel?.stops.flatMap((item) => (item.focusable ? item : [...item.descendants()])) ?? [];
    const stops = all.filter(isReachable);
    if (!stops.includes(event.target)) return;
    const next = elementAfterKey(event.key, stops, event.target, this.orientation === 'horizontal' ? 'x' : 'y');
    if (next) event.handled = next.focus();
  }
}

import { computed, effect, untracked } from '@preact/signals-core';
import { formatKeys } from '../../../input/keyboard/format-keys.js';
import { StackPanel } from '../../../layout/panels/stack-panel.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { whileLoaded } from '../../../layout/while-loaded.js';
import { checkBoolean } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { followAria, mergeAria } from '../aria-states.js';
import { Button } from '../buttons/button.js';
import { templateSlot } from '../content-control.js';
import { defineContentProperty } from '../content-properties.js';
import { ContentSlot, type Content } from '../content-slot.js';
import { glyph } from '../glyph.js';
import { ContextMenu } from '../menus/context-menu.js';
import { checkKeys } from '../menus/menu-item.js';
import { ToolTip, toolTip } from '../popups/tool-tip.js';
import { shownIf, templateBorder } from '../template-parts.js';

/** An icon as content. A string is path data. */
export function iconContent(icon: Content): Content {
  return typeof icon === 'string' ? () => glyph(icon, { strokeWidth: 1.35 }) : icon;
}

function toolButtonTemplate(button: ToolButton): UIElement {
  const icon = button.signal('icon');
  const hasWords = computed(() => icon.value === null || button.signal('showLabel').value);
  const picture = new ContentSlot({ content: computed(() => iconContent(icon.value)), alignY: 'center' });
  picture.set({ visibility: shownIf(() => icon.value !== null) });
  const words = templateSlot(button, {
    content: computed(() => button.signal('content').value ?? button.signal('label').value),
    margin: [0, 4, 0, 4],
    visibility: shownIf(() => hasWords.value),
  });
  const child = new StackPanel({ orientation: 'horizontal', spacing: 2, children: [picture, words] });
  return templateBorder(button, { child: child.set({ alignX: button.signal('contentAlignX') }) });
}

/** A button for a `ToolBar`: an icon, with its `label` and its shortcut in a tool tip. */
export class ToolButton extends Button {
  /** SVG path data, stroked on a square of 16 in the colour of text; or any other content. With none, words show. */
  declare icon: Content;
  /** Whether its `content` or `label` shows beside the icon. */
  declare showLabel: boolean;
  /** A gesture to show, such as `'Mod+S'`. It binds nothing. The default is a routed command's first. */
  declare keys: string;
  /** Whether a click flips `isChecked`, and screen readers hear of it. */
  declare checkable: boolean;
  /** Whether it looks pressed in. */
  declare isChecked: boolean;
  /** A menu that a click opens. */
  declare menu: ContextMenu | null;

  static {
    declareType(this, 'scenewright.ToolButton', { omit: ['menu'] });
    overrideDefaults(this, { variant: 'ghost' });
    defineContentProperty(this, 'icon');
    defineProperty(this, 'keys', { default: '', validate: checkKeys });
    for (const name of ['showLabel', 'checkable', 'isChecked'] as const) {
      defineProperty(this, name, { default: false, validate: checkBoolean });
    }
    defineProperty(this, 'menu', {
      default: null,
      validate: (menu) => (menu === null || menu instanceof ContextMenu ? undefined : 'must be a ContextMenu or null'),
    });
  }

  static override readonly defaultStyle: Style = new Style({
    target: ToolButton,
    basedOn: Button.defaultStyle,
    values: { template: toolButtonTemplate, padding: [0, 6, 0, 6] },
    triggers: [
      { when: { isChecked: true }, values: { background: resource('selectionInactive') } },
      {
        when: { isChecked: true, isEnabled: true },
        values: { background: resource('selection'), foreground: resource('accentText') },
      },
      { when: { isChecked: true, isPressed: true }, values: { background: resource('textSelection') } },
    ],
  });

  constructor(props?: Props<ToolButton>) {
    super();
    const button: ToolButton = this;
    followAria(button, ['checkable', 'isChecked', 'menu'], () => ({
      pressed: this.checkable ? this.isChecked : undefined,
      hasPopup: this.menu ? 'menu' : undefined,
    }));
    button.watch('command', (command) => button.setDerived('label', command?.label || undefined));
    this.attach(whileLoaded(() => effect(() => this.#showTip())));
    this.set(props);
  }

  /** @internal The gesture that it shows, or an empty string. */
  get _gesture(): string {
    const button: ToolButton = this;
    const command = button.signal('command').value as { keys?: readonly string[] } | null;
    return button.signal('keys').value || (command?.keys?.[0] ?? '');
  }

  protected override activate(): void {
    if (this.checkable) this.isChecked = !this.isChecked;
    this.menu?.toggle(this);
    super.activate();
  }

  /** Returns what takes the tip away. */
  #showTip(): () => void {
    const button: ToolButton = this;
    const keys = this._gesture && formatKeys(this._gesture, this.surface!.platform);
    const label = button.signal('label').value;
    const isLabelShown = button.signal('icon').value === null || button.signal('showLabel').value;
    const bar = [...this.ancestors()].find(({ role }) => role === 'toolbar');
    const placement = bar?.signal('aria').value.orientation === 'vertical' ? 'right' : 'bottom';
    return untracked(() => {
      mergeAria(this, { keyShortcuts: keys || undefined });
      if (!label || (isLabelShown && !keys)) return () => {};
      return this.attach(toolTip(new ToolTip({ content: keys ? `${label} (${keys})` : label, placement })));
    });
  }
}

import { addClassHandler } from '../../../input/handlers.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { ContentControl } from '../content-control.js';
import { checkOptionalElement } from '../checks.js';

/** A caption that names another element to screen readers, and focuses it when clicked. */
export class Label extends ContentControl {
  /** What it names. A check box or a radio button is clicked as well as focused. */
  declare target: UIElement | null;

  static {
    declareType(this, 'Label');
    overrideDefaults(this, { role: 'text' });
    const changed = (label: Label): void => label.#nameTarget();
    defineProperty(this, 'target', { default: null, validate: checkOptionalElement, changed });
    addClassHandler(this, 'loaded', (_, label) => changed(label));
    addClassHandler(this, 'unloaded', (_, label) => changed(label));
    addClassHandler(this, 'click', (event, label) => label.#passOn(event.target));
  }

  static override readonly defaultStyle: Style = new Style({
    target: Label,
    basedOn: ContentControl.defaultStyle,
    values: {
      background: 'transparent',
      contentAlignY: 'center',
      foreground: resource('textMuted'),
      fontSize: resource('fontSize'),
    },
    triggers: [{ when: { isEnabled: false }, values: { foreground: resource('textDisabled') } }],
  });

  #unname: (() => void) | null = null;

  constructor(props?: Props<Label>) {
    super();
    this.set(props);
  }

  #nameTarget(): void {
    this.#unname?.();
    this.#unname = null;
    const { target } = this;
    if (!target || !this.surface) return;
    target.setDerived('aria', { labelledBy: this });
    this.#unname = () => {
      const isOtherLabels =
        target.aria.labelledBy !== this && (target.aria.labelledBy as Label | undefined)?.target === target;
      if (!isOtherLabels) target.setDerived('aria', { labelledBy: undefined });
    };
  }

  #passOn(clicked: UIElement): void {
    const { target } = this;
    if (!target?.isEnabled || target.contains(clicked) || !target.focus()) return;
    if (target.role === 'checkbox' || target.role === 'radio' || target.role === 'switch') target.click();
  }
}

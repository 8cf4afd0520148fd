import { checkBoolean } from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { followAria } from '../aria-states.js';
import { Button } from './button.js';

/** A button that stays down until it is pressed again. */
export class ToggleButton extends Button {
  /** A click flips it. */
  declare isChecked: boolean;

  static {
    declareType(this, 'ToggleButton');
    defineProperty(this, 'isChecked', { default: false, validate: checkBoolean });
  }

  static override readonly defaultStyle: Style = new Style({
    target: ToggleButton,
    basedOn: Button.defaultStyle,
    triggers: [
      { when: { isChecked: true }, values: { background: resource('selectionInactive') } },
      {
        when: { isChecked: true, isEnabled: true },
        values: { background: resource('selection'), borderColor: 'transparent', foreground: resource('accentText') },
      },
      { when: { isChecked: true, isPointerOver: true }, values: { borderColor: resource('textSelection') } },
      { when: { isChecked: true, isPressed: true }, values: { background: resource('textSelection') } },
    ],
  });

  constructor(props?: Props<ToggleButton>) {
    super();
    followAria<ToggleButton>(this, ['isChecked'], () => ({ pressed: this.isChecked }));
    this.set(props);
  }

  protected override activate(): void {
    this.isChecked = !this.isChecked;
    super.activate();
  }
}

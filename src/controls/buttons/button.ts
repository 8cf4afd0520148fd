import { oneOf, type Check } from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { ContentControl } from '../content-control.js';
import { DISABLED_FACE, FACE_VALUES } from '../face-style.js';
import { ButtonBase } from './button-base.js';

/** How much a button stands out: `'primary'` for the main action, `'ghost'` for a toolbar. */
export type ButtonVariant = 'default' | 'primary' | 'danger' | 'ghost';

/** Accepts a `ButtonVariant`. */
export const checkButtonVariant: Check = /* @__PURE__ */ oneOf('default', 'primary', 'danger', 'ghost');

const filled = { borderColor: 'transparent', foreground: resource('onAccent') };

/**
 * Raises `click` and runs its `command` when a pointer, Enter, Space or a screen reader presses it.
 *
 * @example
 * ```ts
 * import { Button, Surface } from 'scenewright';
 *
 * const button = new Button({
 *   content: 'Save',
 *   variant: 'primary',
 *   alignX: 'center',
 *   alignY: 'center',
 * });
 * button.on('click', () => (button.content = 'Saved'));
 * new Surface(document.getElementById('app')!, { root: button });
 * ```
 */
export class Button extends ButtonBase {
  /** How much it stands out. */
  declare variant: ButtonVariant;

  static {
    declareType(this, 'Button', { omit: ['command'] });
    defineProperty(this, 'variant', { default: 'default', validate: checkButtonVariant });
  }

  static override readonly defaultStyle: Style = new Style({
    target: Button,
    basedOn: ContentControl.defaultStyle,
    values: {
      ...FACE_VALUES,
      minWidth: resource('controlHeight'),
      padding: [0, 12, 0, 12],
      contentAlignX: 'center',
      contentAlignY: 'center',
      fontWeight: 500,
    },
    triggers: [
      { when: { isPointerOver: true }, values: { background: resource('controlHover') } },
      { when: { isPressed: true }, values: { background: resource('controlPressed') } },

      { when: { variant: 'primary' }, values: { ...filled, background: resource('accent') } },
      { when: { variant: 'primary', isPointerOver: true }, values: { background: resource('accentHover') } },
      { when: { variant: 'primary', isPressed: true }, values: { background: resource('accentPressed') } },

      { when: { variant: 'danger' }, values: { ...filled, background: resource('danger') } },
      { when: { variant: 'danger', isPointerOver: true }, values: { background: resource('dangerHover') } },
      { when: { variant: 'danger', isPressed: true }, values: { background: resource('dangerPressed') } },

      DISABLED_FACE,

      { when: { variant: 'ghost' }, values: { background: 'transparent', borderColor: 'transparent' } },
      { when: { variant: 'ghost', isPointerOver: true }, values: { background: resource('hover') } },
      { when: { variant: 'ghost', isPressed: true }, values: { background: resource('pressed') } },
    ],
  });

  constructor(props?: Props<Button>) {
    super();
    this.set(props);
  }
}

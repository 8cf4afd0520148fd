import { computed } from '@preact/signals-core';
import type { UIElement } from '../../../layout/ui-element.js';
import { oneOf } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { followAria } from '../aria-states.js';
import { DASH, TICK, glyph } from '../glyph.js';
import { shownIf } from '../template-parts.js';
import { ButtonBase } from './button-base.js';
import { CHOICE_VALUES, choiceTemplate, choiceTriggers } from './choice-style.js';

function checkBoxTemplate(box: CheckBox): UIElement {
  const isChecked = box.signal('isChecked');
  const data = computed(() => (isChecked.value === 'mixed' ? DASH : TICK));
  const visibility = shownIf(() => isChecked.value);
  return choiceTemplate(box, glyph(data, { visibility, margin: -1, stroke: resource('onAccent'), strokeWidth: 1.75 }));
}

/**
 * A box that a click or Space ticks and clears.
 *
 * @example
 * ```ts
 * import { CheckBox, Surface } from 'scenewright';
 *
 * const snap = new CheckBox({
 *   content: 'Snap to grid',
 *   isChecked: true,
 *   margin: 20,
 *   alignY: 'start',
 * });
 * snap.watch('isChecked', (isChecked) => console.log(isChecked));
 * new Surface(document.getElementById('app')!, { root: snap });
 * ```
 */
export class CheckBox extends ButtonBase {
  /** Only code sets `'mixed'`, for a box that stands for several others. A click then checks it. */
  declare isChecked: boolean | 'mixed';

  static {
    declareType(this, 'CheckBox', { omit: ['command'] });
    overrideDefaults(this, { role: 'checkbox' });
    defineProperty(this, 'isChecked', { default: false, validate: oneOf(true, false, 'mixed') });
  }

  static override readonly defaultStyle: Style = new Style({
    target: CheckBox,
    values: { ...CHOICE_VALUES, template: checkBoxTemplate },
    triggers: choiceTriggers(true, 'mixed'),
  });

  constructor(props?: Props<CheckBox>) {
    super();
    followAria<CheckBox>(this, ['isChecked'], () => ({ checked: this.isChecked }));
    this.set(props);
  }

  protected override get clicksOnEnter(): boolean {
    return false;
  }

  protected override activate(): void {
    this.isChecked = this.isChecked !== true;
    super.activate();
  }
}

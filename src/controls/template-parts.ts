import { computed, type ReadonlySignal } from '@preact/signals-core';
import { Border } from '../../layout/panels/border.js';
import type { Props } from '../../scene/properties/props.js';
import type { Visibility } from '../../scene/visual.js';
import type { Control } from './control.js';

/** A `Border` that follows a control's background, outline, corners and padding: the root of most templates. */
export function templateBorder(control: Control, props?: Props<Border>): Border {
  return new Border({
    background: control.signal('background'),
    borderColor: control.signal('borderColor'),
    borderWidth: control.signal('borderWidth'),
    cornerRadius: control.signal('cornerRadius'),
    padding: control.signal('padding'),
    ...props,
  });
}

/** A `visibility` that collapses an element unless a condition on signals holds. */
export function shownIf(isShown: () => unknown): ReadonlySignal<Visibility> {
  return computed(() => (isShown() ? 'visible' : 'collapsed'));
}

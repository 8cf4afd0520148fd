import { checkBoolean, oneOf, wholeFrom } from '../../scene/properties/checks.js';
import { defineProperty as define, type ClassOf } from '../../scene/properties/define-property.js';
import type { Property } from '../../scene/properties/property.js';
import type { InputElement } from '../input-element.js';

/**
 * How Tab treats what is inside an element: it passes through (`'continue'`), stops there once (`'once'`), goes round
 * and round (`'cycle'`), stays at either end (`'contained'`), or skips it all (`'none'`).
 */
export type TabNavigation = 'continue' | 'once' | 'cycle' | 'contained' | 'none';

/** The read-only properties that say where the focus is. */
export type FocusStates = Readonly<Record<'isFocused' | 'isFocusWithin' | 'isFocusVisible', Property<boolean>>>;

/** Defines the focus properties that `InputElement` declares. */
export function defineFocusProperties(type: ClassOf<InputElement>): FocusStates {
  function changed(element: InputElement): void {
    element._host?._focus.track(element);
    element._host?._focus.releaseUnavailable();
    element._host?._accessible.track(element);
    element._host?._requestFrame();
  }

  define(type, 'focusable', { default: false, validate: checkBoolean, changed });
  define(type, 'tabIndex', { default: 0, validate: wholeFrom(-1), changed });
  define(type, 'tabNavigation', {
    default: 'continue',
    validate: oneOf('continue', 'once', 'cycle', 'contained', 'none'),
  });
  define(type, 'focusScope', { default: false, validate: checkBoolean });
  define(type, 'showFocusRing', { default: true, validate: checkBoolean, changed });

  const state = { default: false, readOnly: true };
  return {
    isFocused: define(type, 'isFocused', state),
    isFocusWithin: define(type, 'isFocusWithin', state),
    isFocusVisible: define(type, 'isFocusVisible', state),
  };
}

import { resource } from '../styles/resource.js';
import type { StyleTrigger, StyleValues } from '../styles/style.js';
import type { Control } from './control.js';

/** The outlined box that buttons, combo boxes and text boxes are drawn as, so that they match side by side. */
export const FACE_VALUES: StyleValues<Control> = {
  minHeight: resource('controlHeight'),
  cornerRadius: resource('radius'),
  borderWidth: 1,
  borderColor: resource('borderControl'),
  background: resource('control'),
  foreground: resource('text'),
  fontSize: resource('fontSize'),
};

/** That box while its control is disabled. */
export const DISABLED_FACE = {
  when: { isEnabled: false },
  values: {
    background: resource('controlDisabled'),
    borderColor: resource('border'),
    foreground: resource('textDisabled'),
  },
} satisfies StyleTrigger<Control>;

import { UIElement } from '../../layout/ui-element.js';
import type { Check } from '../../scene/properties/checks.js';

/** Accepts an element or `null`. */
export const checkOptionalElement: Check = (value) =>
  value === null || value instanceof UIElement ? undefined : 'must be an element or null';

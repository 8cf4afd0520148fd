import { UIElement } from '../../layout/ui-element.js';
import { accepting, type Check } from '../../scene/properties/checks.js';

/** Accepts an element or `null`. */
export const checkOptionalElement: Check = /* @__PURE__ */ accepting(
  { kind: 'element', specialValues: [null] },
  (value) => (value === null || value instanceof UIElement ? undefined : 'must be an element or null'),
);

import { checkBoolean } from '../../scene/properties/checks.js';
import { defineAttachedProperty } from '../../scene/properties/define-property.js';
import type { Property } from '../../scene/properties/property.js';

/**
 * `element.setValue(transient, true)` leaves a child, and all that is inside it, out of files. It is for what a gesture
 * puts in a document for a while, such as a placeholder.
 */
export const transient: Property<boolean> = /* @__PURE__ */ defineAttachedProperty('transient', {
  default: false,
  validate: checkBoolean,
});

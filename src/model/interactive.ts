import { checkBoolean } from '../../scene/properties/checks.js';
import { defineAttachedProperty } from '../../scene/properties/define-property.js';
import type { Property } from '../../scene/properties/property.js';
import { declareAttached } from './element-type.js';

/** `slider.setValue(interactive, true)` lets an element, and all that is inside it, keep its own input in a designer. */
export const interactive: Property<boolean> = declareAttached(
  defineAttachedProperty('scenewright.interactive', { default: false, validate: checkBoolean, affects: 'draw' }),
);

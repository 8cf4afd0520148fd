import { checkBoolean } from '../../scene/properties/checks.js';
import { defineAttachedProperty } from '../../scene/properties/define-property.js';
import type { Property } from '../../scene/properties/property.js';
import { declareAttached } from './element-type.js';

/** `element.setValue(locked, true)` keeps a designer from picking or changing the element and all that is inside it. */
export const locked: Property<boolean> = declareAttached(
  defineAttachedProperty('locked', {
    default: false,
    validate: checkBoolean,
    affects: 'draw',
  }),
);

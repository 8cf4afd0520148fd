import type { Check } from '../../../scene/properties/checks.js';
import { Designer } from '../designer.js';

/** Accepts a `Designer`. */
export const checkDesigner: Check = (value) => (value instanceof Designer ? undefined : 'must be a Designer');

/** Accepts a `Designer` or `null`. */
export const checkOptionalDesigner: Check = (value) =>
  value === null || value instanceof Designer ? undefined : 'must be a Designer or null';

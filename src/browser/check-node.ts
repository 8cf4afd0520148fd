import type { Check } from '../../scene/properties/checks.js';

/** Accepts a DOM element. Unlike `instanceof`, it works in Node and on elements from another frame. */
export const checkNode: Check = (value) =>
  (value as Node | null | undefined)?.nodeType === 1 ? undefined : 'must be a DOM element';

import type { Check } from './properties/checks.js';

let prefix = '';
let count = 0;

/** An id that no other element has. Its random start keeps apart those made on different pages. */
export function freshId(): string {
  while (prefix.length < 8) prefix += Math.floor(Math.random() * 36).toString(36);
  return `${prefix}-${(count++).toString(36)}`;
}

/** Accepts what may be an element's `id`. */
export const checkId: Check = (value) =>
  typeof value === 'string' && value.length > 0 && value.length <= 256
    ? undefined
    : 'must be a string of 1 to 256 characters';

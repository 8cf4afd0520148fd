import type { Check } from '../../scene/properties/checks.js';
import { PropertyHolder } from '../../scene/properties/property-holder.js';

/** Accepts a list of objects that each have a member. */
export function listOf(member: string, what: string): Check {
  return (value) =>
    Array.isArray(value) && value.every((item) => item?.[member] !== undefined)
      ? undefined
      : `must be a list of ${what}`;
}

/** Accepts what many elements can be given at once, which is anything but an element. */
export const checkShareable: Check = (value) =>
  [value].flat().some((item) => item instanceof PropertyHolder)
    ? 'cannot be an element, since an element can have only one place. Use a function that makes one: () => new …'
    : undefined;

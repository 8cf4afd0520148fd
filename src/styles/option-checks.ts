import { demand, oneOf, type Check } from '../../scene/properties/checks.js';
import { PropertyHolder } from '../../scene/properties/property-holder.js';

/** Throws unless `options` is a plain object with no keys but these. */
export function checkKeys(owner: string, options: unknown, keys: readonly string[]): void {
  demand(owner, 'the options', options, (value) =>
    typeof value === 'object' && value !== null && !Array.isArray(value) ? undefined : 'must be an object',
  );
  for (const key of Object.keys(options as object)) demand(owner, 'an option', key, oneOf(...keys));
}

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

import { quote } from '../describe.js';
import { Property } from './property.js';
import type { PropertyHolder } from './property-holder.js';

/** Values by the names of properties. Attached properties have no name there, and go in `attached`. */
export type WithAttached<Named> = Named & { readonly attached?: readonly (readonly [Property, unknown])[] };

/** Resolves the names in an object of values against an element, or against the prototype of a class. */
export function entriesOf(holder: PropertyHolder, values: WithAttached<object>): [Property, unknown][] {
  if (typeof values !== 'object' || values === null || Array.isArray(values)) {
    throw new TypeError(`${holder.constructor.name}: expected an object of properties; got ${quote(values)}.`);
  }
  const { attached = [], ...named } = values;
  return [...Object.entries(named), ...attached]
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => [key instanceof Property ? key : holder._resolve(String(key)), value]);
}

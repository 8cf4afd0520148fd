import type { Property } from './properties/property.js';
import type { PropertyHolder } from './properties/property-holder.js';

/** Hears of each edit of an element just before it is made. It must change nothing. */
export interface EditObserver {
  /** A local value is about to become `value`, which may be `UNSET`. */
  valueChanging(element: PropertyHolder, property: Property, value: unknown): void;
  /** The list of children is about to change. */
  childrenChanging(element: PropertyHolder): void;
}

import type { Property } from './properties/property.js';
import type { PropertyHolder } from './properties/property-holder.js';

/** Hears of each edit of an element just before it is made. It must change nothing. */
export interface EditObserver {
  /** A local value is about to become `value`, which may be `UNSET`. */
  valueChanging(element: PropertyHolder, property: Property, value: unknown): void;
  /** A property is about to be given `resource(key)` as its local value, or to lose that. */
  resourceChanging(element: PropertyHolder, property: Property): void;
  /** The list of children is about to change. */
  childrenChanging(element: PropertyHolder): void;
}

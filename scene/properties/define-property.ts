import type { SceneElement } from '../scene-types.js';
import { demand } from './checks.js';
import { Property, type PropertyOptions } from './property.js';
import type { PropertyHolder } from './property-holder.js';
import type { PropertyName, PropertyValues } from './props.js';
import { readValue } from './value-store.js';

/** A class of elements, abstract or not. */
export type ClassOf<Instance> = abstract new (...args: never) => Instance;

/**
 * Gives a class a property: an accessor that constructors and `set` know too. Declare its type in the class with
 * `declare name: Type`, which emits no field to hide the accessor.
 */
export function defineProperty<Owner extends PropertyHolder, Name extends PropertyName<Owner>>(
  type: ClassOf<Owner>,
  name: Name,
  options: PropertyOptions<Owner, Owner[Name]>,
): Property<Owner[Name]> {
  const prototype = type.prototype as PropertyHolder;
  if (name in prototype) {
    throw new Error(`${type.name} already has ${name}. Choose another name, or call overrideDefaults.`);
  }
  const property = new Property(name, options);
  if (!Object.hasOwn(prototype, '_properties')) {
    prototype._properties = Object.create(prototype._properties ?? null) as PropertyHolder['_properties'];
  }
  prototype._properties[name] = property;
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: PropertyHolder) {
      // Layout and drawing read dozens of properties that most programs never set.
      return property._bit === 0 ? property.default : readValue(this, property);
    },
    set(this: PropertyHolder, value: Owner[Name]) {
      this.setValue(this._writable(name), value);
    },
  });
  return property;
}

/** Makes a property that any element can carry, through `setValue` and `getValue`: a custom panel's placement, say. */
export function defineAttachedProperty<Value>(
  name: string,
  options: PropertyOptions<SceneElement, Value>,
): Property<Value> {
  return new Property(name, options);
}

/** Gives a subclass its own defaults for properties of its base classes. */
export function overrideDefaults<Owner extends PropertyHolder>(
  type: ClassOf<Owner>,
  defaults: PropertyValues<Owner>,
): void {
  const prototype = type.prototype as PropertyHolder;
  const overrides = new Map(prototype._defaults);
  for (const [name, value] of Object.entries(defaults)) {
    const property = prototype._properties[name];
    if (!property) throw new TypeError(`${type.name} has no property ${name}.`);
    if (property.inherits) throw new TypeError(`${type.name}: ${name} is inherited, so it has one default. Set it.`);
    if (property._validate) demand(type.name, name, value, property._validate);
    property._overridden = true;
    property._claimBit();
    overrides.set(property, value);
  }
  prototype._defaults = overrides;
}

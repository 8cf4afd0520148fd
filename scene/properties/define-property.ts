import type { SceneElement } from '../scene-types.js';
import { validate } from './checks.js';
import { Property, type PropertyOptions } from './property.js';
import { PropertyHolder } from './property-holder.js';
import type { PropertyName, PropertyValues } from './props.js';
import { readValue } from './value-store.js';

const NOTHING_ELSE = {};

/** A class of elements, abstract or not. */
export type ClassOf<Instance> = abstract new (...args: never) => Instance;

/**
 * Gives a class a property: an accessor that constructors and `set` know too. Declare its type in the class with
 * `declare name: Type`, which emits no field to hide the accessor.
 *
 * @example
 * ```ts
 * import { Surface, UIElement, defineProperty, type DrawingContext } from 'scenewright';
 *
 * class Meter extends UIElement {
 *   declare level: number;
 *
 *   static {
 *     defineProperty(this, 'level', { default: 0.4, min: 0, max: 1, affects: 'draw' });
 *   }
 *
 *   protected override draw(ctx: DrawingContext): void {
 *     ctx.box({ ...this.localBounds, width: this.actualWidth * this.level }, { fill: 'seagreen' });
 *   }
 * }
 * const root = new Meter({ height: 8, margin: 20 });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export function defineProperty<Owner extends PropertyHolder, Name extends PropertyName<Owner>>(
  type: ClassOf<Owner>,
  name: Name,
  options: PropertyOptions<Owner, Owner[Name]>,
): Property<Owner[Name]> {
  const prototype = prototypeOf('defineProperty', type);
  if (name in prototype && !prototype._properties?.[name]?._yieldsName) {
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
      this._check(property.readOnly ? this._writable(name) : property, value, NOTHING_ELSE);
      this._assign(property, value);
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
  const prototype = prototypeOf('overrideDefaults', type);
  const overrides = new Map(prototype._defaults);
  for (const [name, value] of Object.entries(defaults)) {
    const property = prototype._properties[name];
    if (!property) throw new TypeError(`${type.name} has no property ${name}.`);
    if (property.inherits) throw new TypeError(`${type.name}: ${name} is inherited, so it has one default. Set it.`);
    // These two set other properties, which they must not do before a subclass has its fields.
    if (name === 'style' || name === 'resources') {
      throw new TypeError(`${type.name}: ${name} can have no default. Set it in the constructor.`);
    }
    if (property._validate) validate(type.name, name, value, property._validate);
    property._overridden = true;
    property._claimBit();
    overrides.set(property, property._normalize ? property._normalize(value) : value);
  }
  prototype._defaults = overrides;
}

/** Runs `changed` for the defaults that a new element's class overrides among the properties of `base`. */
export function applyDefaults(holder: PropertyHolder, base: ClassOf<PropertyHolder>): void {
  const { _properties: known } = base.prototype as PropertyHolder;
  holder._defaults?.forEach((value, property) => {
    if (known[property.name] && value !== property.default) property._changed?.(holder, value, property.default);
  });
}

function prototypeOf(who: string, type: ClassOf<PropertyHolder>): PropertyHolder {
  const prototype: unknown = type?.prototype;
  validate(who, 'the class', type, () => (prototype instanceof PropertyHolder ? undefined : 'must extend UIElement'));
  return prototype as PropertyHolder;
}

import { UIElement } from '../../layout/ui-element.js';
import { acceptedBy, classProperties, defaultIn } from '../../scene/internals.js';
import { validate } from '../../scene/properties/checks.js';
import { Property } from '../../scene/properties/property.js';
import type { ValueDescription, ValueKind } from '../../scene/properties/value-description.js';

/** One property of a class, as `propertiesOf` lists it. */
export interface PropertyInfo extends ValueDescription {
  /** Its name on the element. */
  readonly name: string;
  /** What `getValue` and `setValue` take. */
  readonly property: Property;
  /** Its default in this class. */
  readonly default: unknown;
  /** Whether it cannot be assigned. */
  readonly readOnly: boolean;
  /** Whether an element with no value of its own takes its parent's. */
  readonly inherits: boolean;
}

/** The properties of an element or a class, each subclass's before its base's, with the values that they accept. */
export function propertiesOf(target: UIElement | (abstract new (...args: never) => UIElement)): PropertyInfo[] {
  const holder: UIElement = typeof target === 'function' ? target.prototype : target;
  const isElement = holder instanceof UIElement || holder === UIElement.prototype;
  validate('propertiesOf', 'what is given', target, () => (isElement ? undefined : 'must be an element or its class'));
  return classProperties(holder).map((property) => infoOf(property, defaultIn(holder, property)));
}

/** Describes one property, such as an attached one, as `propertiesOf` describes those of a class. */
export function propertyInfoOf(property: Property): PropertyInfo {
  validate('propertyInfoOf', 'what is given', property, (value) =>
    value instanceof Property ? undefined : 'must be what defineAttachedProperty returns',
  );
  return infoOf(property, property.default);
}

function infoOf(property: Property, value: unknown): PropertyInfo {
  const { name, readOnly, inherits } = property;
  const { choices, specialValues, ...accepted } = acceptedBy(property) ?? { kind: kindOf(value) };
  // The checks read these lists, so they are not handed out.
  const lists = {
    ...(choices && { choices: [...choices] }),
    ...(specialValues && { specialValues: [...specialValues] }),
  };
  return { name, property, default: value, readOnly, inherits, ...accepted, ...lists };
}

function kindOf(value: unknown): ValueKind {
  const type = typeof value;
  if (type === 'boolean' || type === 'number' || type === 'string' || type === 'function') return type;
  return Array.isArray(value) ? 'list' : 'other';
}

import type { UIElement } from '../../../layout/ui-element.js';
import type { PropertyName } from '../../../scene/properties/props.js';
import { localValueOf } from '../../model/local-value-of.js';

type Name = PropertyName<UIElement>;

/** The values that elements were given only so as to look the same in another parent. */
const carried = new WeakMap<UIElement, Map<Name, unknown>>();

/** Sets a value that used to come from an element's surroundings, if it no longer does. */
export function carryValue<Key extends Name>(element: UIElement, name: Key, value: UIElement[Key]): void {
  releaseValue(element, name);
  if (Object.is(element[name], value)) return;
  const wasSet = localValueOf(element, name) !== undefined;
  element[name] = value;
  if (!wasSet) carried.set(element, (carried.get(element) ?? new Map<Name, unknown>()).set(name, element[name]));
}

/** Unsets a value that `carryValue` set, unless it has been edited since. */
export function releaseValue(element: UIElement, name: Name): void {
  const values = carried.get(element);
  if (values?.has(name) && values.get(name) === element[name]) element.clearValue(name);
}

import type { UIElement } from '../../layout/ui-element.js';
import { bindingOf, localBindings } from '../../scene/properties/binding/binding.js';
import type { Property } from '../../scene/properties/property.js';
import { Source, localValues, readSource } from '../../scene/properties/value-store.js';
import { ResourceReference } from '../styles/resource.js';
import { elementsIn } from './saved-tree.js';

// To a file and to the history, `resource(key)` is itself the value. What it gives depends on the theme of the moment.

/** A property's local value as the document has it, or `UNSET`. */
export function savedValue(element: UIElement, property: Property): unknown {
  return savedResource(element, property) ?? readSource(element, property, Source.local);
}

/** The properties that have such a value, with those values. */
export function savedValues(element: UIElement): [Property, unknown][] {
  const bindings = localBindings(element);
  if (bindings.length === 0) return localValues(element);
  const values = new Map(localValues(element));
  for (const { target } of bindings) {
    const reference = savedResource(element, target);
    if (reference) values.set(target, reference);
  }
  return [...values];
}

/** Whether a property has a binding that belongs to the program, and that no file can hold. */
export function isBoundByProgram(element: UIElement, property: Property): boolean {
  return bindingOf(element, property) !== undefined && !savedResource(element, property);
}

function savedResource(element: UIElement, property: Property): ResourceReference | undefined {
  const binding = bindingOf(element, property);
  if (!(binding?.source instanceof ResourceReference) || Object.keys(binding.options).length > 0) return undefined;
  // An element that a resource gives is in the tree, and is saved with it.
  return elementsIn(readSource(element, property, Source.local)).length === 0 ? binding.source : undefined;
}

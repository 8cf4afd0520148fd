import { useMemo, useSyncExternalStore } from 'react';
import type { UIElement } from '../../layout/ui-element.js';
import { resolveProperty } from '../../scene/internals.js';
import type { Property } from '../../scene/properties/property.js';
import type { PropertyName } from '../../scene/properties/props.js';

interface Store {
  subscribe(onChange: () => void): () => void;
  read(): unknown;
}

const NO_ELEMENT: Store = { subscribe: () => () => {}, read: () => undefined };

/**
 * An element's property as state: the component renders again when it changes, whatever changed it. It also reads
 * `actualWidth` and `actualHeight`. With no element, the value is `undefined`.
 */
export function useProperty<Owner extends UIElement, Name extends PropertyName<Owner>>(
  element: Owner,
  property: Name,
): Owner[Name];
export function useProperty<Owner extends UIElement, Name extends PropertyName<Owner>>(
  element: Owner | null | undefined,
  property: Name,
): Owner[Name] | undefined;
export function useProperty<Value>(element: UIElement, property: Property<Value>): Value;
export function useProperty<Value>(element: UIElement | null | undefined, property: Property<Value>): Value | undefined;
export function useProperty(element: UIElement | null | undefined, property: Property | string): unknown {
  const { subscribe, read } = useMemo(() => (element ? storeOf(element, property) : NO_ELEMENT), [element, property]);
  return useSyncExternalStore(subscribe, read, read);
}

function storeOf(element: UIElement, name: Property | string): Store {
  if (name === 'actualWidth' || name === 'actualHeight') {
    return {
      subscribe: (onChange) => element.on('sizechanged', onChange, { handledToo: true }),
      read: () => element[name],
    };
  }
  const property = resolveProperty(element, name);
  return { subscribe: (onChange) => element.watch(property, onChange), read: () => element.getValue(property) };
}

import type { UIElement } from '../../layout/ui-element.js';
import { resolveProperty } from '../../scene/internals.js';
import { validate } from '../../scene/properties/checks.js';
import type { Property } from '../../scene/properties/property.js';
import type { PropertyName } from '../../scene/properties/props.js';
import { UNSET } from '../../scene/properties/value-store.js';
import { checkElement } from '../../scene/visual.js';
import { savedValue } from './saved-value.js';

/**
 * What has been assigned to a property, and `clearValue` would remove: a value or a `resource(…)`. It is `undefined` if
 * the value comes only from a style, a parent or the default.
 */
export function localValueOf<Element extends UIElement>(
  element: Element,
  property: Property | PropertyName<Element>,
): unknown {
  validate('localValueOf', 'the element', element, checkElement);
  const value = savedValue(
    element,
    typeof property === 'string' ? resolveProperty(element, property) : (property as Property),
  );
  return value === UNSET ? undefined : value;
}

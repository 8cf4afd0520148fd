import { UIElement } from '../../layout/ui-element.js';
import { describe } from '../../scene/describe.js';
import type { Check } from '../../scene/properties/checks.js';
import { defineProperty, type ClassOf } from '../../scene/properties/define-property.js';
import type { Property, PropertyOptions } from '../../scene/properties/property.js';
import type { PropertyName } from '../../scene/properties/props.js';
import type { Control } from './control.js';

/**
 * Gives a control a property that holds a list of elements, such as tabs or the entries of a menu. They belong to it as
 * its content does: `findName` finds them and `clone` copies them. `changed` puts them in a panel of the template.
 */
export function defineContentListProperty<Owner extends Control, Name extends PropertyName<Owner>>(
  type: ClassOf<Owner>,
  name: Name,
  changed: (control: Owner, old: Owner[Name]) => void,
  itemType: ClassOf<UIElement> = UIElement,
): void {
  const validate: Check = (items, owner) => {
    if (!Array.isArray(items) || !items.every((item) => item instanceof itemType)) {
      return `must be a list of ${itemType === UIElement ? 'elements' : `${itemType.name} elements`}`;
    }
    if (new Set(items).size < items.length) return 'cannot list an element twice';
    const taken = items.find((item) => item.parent && !(owner as Control).contains(item));
    return taken && `cannot have ${describe(taken)}, which already has a parent. Take it out of there first`;
  };
  const options: PropertyOptions<Owner, readonly UIElement[]> = {
    default: [],
    validate,
    normalize: (items) => Object.freeze([...items]),
    changed: (control, _, old) => changed(control, old as Owner[Name]),
  };
  const property = defineProperty(type, name, options as never) as Property;
  const prototype = type.prototype as Control;
  prototype._contentProperties = [...(prototype._contentProperties ?? []), property];
}

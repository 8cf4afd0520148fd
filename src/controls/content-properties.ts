import { UIElement } from '../../layout/ui-element.js';
import { describe } from '../../scene/describe.js';
import type { Check } from '../../scene/properties/checks.js';
import { defineProperty, type ClassOf } from '../../scene/properties/define-property.js';
import type { Property, PropertyOptions } from '../../scene/properties/property.js';
import type { PropertyName } from '../../scene/properties/props.js';
import { declareContent } from '../model/element-type.js';
import type { Content } from './content-slot.js';
import { Control } from './control.js';

/**
 * Gives a control a property that holds content, such as a header, for a `ContentSlot` in its template. An element put
 * there is found by `findName`, copied by `clone`, and handed on when the template changes.
 */
export function defineContentProperty<Owner extends Control, Name extends PropertyName<Owner>>(
  type: ClassOf<Owner>,
  name: Name,
  changed?: (control: Owner, content: Content, old: Content) => void,
): Property<Content> {
  const options: PropertyOptions<Owner, Content> = {
    default: null,
    validate: checkContent(name),
    changed(control, content, old) {
      if (old instanceof UIElement && control.contains(old)) old.remove();
      changed?.(control, content, old);
    },
  };
  return holdContent(type, defineProperty(type, name, options as never) as Property<Content>);
}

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
  holdContent(type, defineProperty(type, name, options as never) as Property);
}

function holdContent<Value>(type: ClassOf<Control>, property: Property<Value>): Property<Value> {
  const prototype = type.prototype as Control;
  prototype._contentProperties = [...(prototype._contentProperties ?? []), property as Property];
  declareContent(type, property.name);
  return property;
}

function checkContent(name: string): Check {
  return (value, owner) => {
    if (!(value instanceof UIElement && owner instanceof Control) || value === owner[name as keyof Control]) return;
    if (value.contains(owner)) return 'cannot be the control itself or one of its ancestors';
    return value.parent ? `already has a parent, ${describe(value.parent)}. Take it out of there first` : undefined;
  };
}

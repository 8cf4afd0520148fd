import { UIElement } from '../../layout/ui-element.js';
import { describe } from '../../scene/describe.js';
import type { Check } from '../../scene/properties/checks.js';
import { defineProperty, type ClassOf } from '../../scene/properties/define-property.js';
import type { Property, PropertyOptions } from '../../scene/properties/property.js';
import type { Control } from './control.js';

type Holder = Control & { items: readonly UIElement[] };

/** Gives a control `items`: elements that belong to it, as its content does, such as tabs or the entries of a menu. */
export function defineElementList<Owner extends Holder>(
  type: ClassOf<Owner>,
  changed: (control: Owner, old: Owner['items']) => void,
  itemType: ClassOf<UIElement> = UIElement,
): void {
  const validate: Check = (items, owner) => {
    if (!Array.isArray(items) || !items.every((item) => item instanceof itemType)) {
      return `must be a list of ${itemType === UIElement ? 'elements' : `${itemType.name} elements`}`;
    }
    if (new Set(items).size < items.length) return 'cannot list an element twice';
    const taken = items.find((item) => item.parent && !(owner as Holder).contains(item));
    return taken && `cannot have ${describe(taken)}, which already has a parent. Take it out of there first`;
  };
  const options: PropertyOptions<Owner, Owner['items']> = {
    default: [],
    validate,
    normalize: (items) => Object.freeze([...items]),
    changed: (control, _, old) => changed(control, old),
  };
  const property = defineProperty(type, 'items' as never, options as never) as Property;
  const prototype = type.prototype as Control;
  prototype._contentProperties = [...(prototype._contentProperties ?? []), property];
}

/** Whether keys can move to an element. */
export function isReachable(element: UIElement): boolean {
  return element.focusable && element.isEnabled && element.isVisible;
}

/** Where an arrow key along a row or a column, Home or End leads among some elements. It wraps at the ends. */
export function elementAfterKey<Item extends UIElement>(
  key: string,
  items: readonly Item[],
  current: UIElement,
  axis: 'x' | 'y',
): Item | undefined {
  const reachable = items.filter(isReachable);
  const across = current.flowDirection === 'rtl' ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
  const [back, forward] = axis === 'x' ? across : ['ArrowUp', 'ArrowDown'];
  const index = reachable.indexOf(current as Item);
  if (key === forward) return reachable[(index + 1) % reachable.length];
  if (key === back) return reachable.at(Math.max(0, index) - 1);
  if (key === 'Home') return reachable[0];
  return key === 'End' ? reachable.at(-1) : undefined;
}

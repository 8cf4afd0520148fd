import type { UIElement } from '../../layout/ui-element.js';
import { checkFunction, validate, type Check } from '../../scene/properties/checks.js';
import type { ClassOf } from '../../scene/properties/define-property.js';
import { PropertyHolder } from '../../scene/properties/property-holder.js';

/** Makes new elements that show an item. To choose between looks, branch inside it. */
export type DataTemplate<Item = never> = (item: Item) => UIElement;

/** A data template for the instances of one class, as `dataTemplate` returns. */
export interface TypedTemplate {
  /** The class whose instances it shows. */
  readonly type: ClassOf<unknown>;
  /** Makes the elements for one instance. */
  readonly build: DataTemplate;
}

/** Accepts a function. For an element, it says why that will not do. */
export const checkTemplate: Check = (value) =>
  value instanceof PropertyHolder
    ? 'must be a function that makes new elements, as in () => new Border(), since one element can have only one place'
    : checkFunction(value);

/** Pairs a class with the template that shows its instances, for the `templates` of `Resources`. */
export function dataTemplate<Item>(type: ClassOf<Item>, build: DataTemplate<Item>): TypedTemplate {
  validate('dataTemplate', 'the class', type, checkFunction);
  validate('dataTemplate', `the template for ${type.name}`, build, checkTemplate);
  return { type, build };
}

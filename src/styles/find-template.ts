import type { UIElement } from '../../layout/ui-element.js';
import type { DataTemplate } from './data-template.js';
import { scopeProperty, searchScope } from './resource-scope.js';

/** The nearest data template for an item's class among the resources in reach of an element, or `null`. */
export function findTemplate<Item>(element: UIElement, item: Item): DataTemplate<Item> | null {
  if (item === null || item === undefined) return null;
  const found = searchScope(element.getValue(scopeProperty), (resources) => resources._templateFor(item));
  return (found as DataTemplate<Item> | undefined) ?? null;
}

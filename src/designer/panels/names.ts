import type { UIElement } from '../../../layout/ui-element.js';
import { elementTypeOf } from '../../model/element-type-of.js';

/** A name from code as words for people: `strokeWidth` is "Stroke width". */
export function inWords(name: string): string {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[-_]/g, ' ')
    .replace(/ [A-Z][a-z]/g, (start) => start.toLowerCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** What to call an element's class. Its name in files comes first, since a minifier leaves that alone. */
export function typeNameOf(element: UIElement): string {
  return inWords(elementTypeOf(element).name?.split('.').at(-1) ?? (element.constructor.name || 'Element'));
}

import { UIElement } from '../../layout/ui-element.js';
import { validate, type Check } from '../../scene/properties/checks.js';
import { referToCopies } from '../../scene/tree/fill-copy.js';

const checkElements: Check = (value) =>
  Array.isArray(value) && value.every((item) => item instanceof UIElement) ? undefined : 'must be an array of elements';

/**
 * Clones several elements together: a property that holds one of them, as a connector's end does, gets its copy.
 * Returns the copy of each, and of each of their children at any depth.
 */
export function cloneElements(elements: readonly UIElement[]): Map<UIElement, UIElement> {
  validate('cloneElements', 'what is given', elements, checkElements);
  const copies = new Map<UIElement, UIElement>();
  function pair(original: UIElement, copy: UIElement | undefined): void {
    if (!copy) return;
    copies.set(original, copy);
    if (original.child) [...original.children].forEach((child, i) => pair(child, copy.children.at(i)));
  }
  for (const element of elements) pair(element, element.clone());
  referToCopies(copies);
  return copies;
}

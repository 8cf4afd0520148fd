import type { AriaStates } from '../../input/accessibility/aria.js';
import type { UIElement } from '../../layout/ui-element.js';
import type { Readable } from '../../scene/properties/property-holder.js';

/**
 * Changes some of an element's ARIA states and keeps the others. `undefined` removes one. They overrule the user's,
 * since `aria = { ...aria, description }` would otherwise freeze them.
 */
export function mergeAria(element: UIElement, states: AriaStates): void {
  element.setDerived('aria', states, { overrules: true });
}

/**
 * Keeps the ARIA states that follow from some properties up to date, beside any that the control's user assigns.
 * Returns a function that stops it.
 */
export function followAria<Owner extends UIElement>(
  element: Owner,
  properties: readonly Readable<Owner>[],
  states: () => AriaStates,
): () => void {
  const update = (): void => mergeAria(element, states());
  const unwatchers = properties.map((property) => element.watch(property, update));
  update();
  return () => unwatchers.forEach((unwatch) => unwatch());
}

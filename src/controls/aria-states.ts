import type { AriaStates } from '../../input/accessibility/aria.js';
import type { UIElement } from '../../layout/ui-element.js';
import { Source, readSource, writeSource } from '../../scene/properties/value-store.js';

/** Changes some of an element's ARIA states and keeps the others. `undefined` removes one. */
export function mergeAria(element: UIElement, states: AriaStates): void {
  const { aria } = element;
  if (Object.entries(states).every(([name, state]) => aria[name as keyof AriaStates] === state)) return;
  const merged = Object.fromEntries(Object.entries({ ...aria, ...states }).filter(([, state]) => state !== undefined));
  // States that only controls have written are no local value, so files and histories leave them out.
  const property = element._resolve('aria');
  const isUsers = element.hasValue(property) && readSource(element, property, Source.defaultStyle) !== aria;
  if (isUsers) element.aria = merged;
  else writeSource(element, property, Source.defaultStyle, merged);
}

/**
 * Keeps the ARIA states that follow from some properties up to date, beside any that the control's user assigns.
 * Returns a function that stops it.
 */
export function followAria<Owner extends UIElement>(
  element: Owner,
  properties: readonly (keyof Owner & string)[],
  states: () => AriaStates,
): () => void {
  const update = (): void => mergeAria(element, states());
  const unwatchers = [...properties, 'aria' as const].map((property) => element.watch(property, update));
  update();
  return () => unwatchers.forEach((unwatch) => unwatch());
}

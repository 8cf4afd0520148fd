import type { AriaStates } from '../../input/accessibility/aria.js';
import type { UIElement } from '../../layout/ui-element.js';

/** Changes some of an element's ARIA states and keeps the others. */
export function mergeAria(element: UIElement, states: AriaStates): void {
  const { aria } = element;
  const isNews = Object.entries(states).some(([name, state]) => aria[name as keyof AriaStates] !== state);
  if (!isNews) return;
  element.aria = Object.fromEntries(Object.entries({ ...aria, ...states }).filter(([, state]) => state !== undefined));
}

/** Keeps the ARIA states that follow from some properties up to date, beside any that the control's user assigns. */
export function followAria<Owner extends UIElement>(
  element: Owner,
  properties: readonly (keyof Owner & string)[],
  states: () => AriaStates,
): void {
  const update = (): void => mergeAria(element, states());
  for (const property of [...properties, 'aria' as const]) element.watch(property, update);
  update();
}

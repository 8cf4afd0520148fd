import type { UIElement } from '../../layout/ui-element.js';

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

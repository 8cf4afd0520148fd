import type { InputElement } from '../input-element.js';
import type { InputHost } from '../input-host.js';
import { canFocus, openerOf } from './focus-memory.js';
import { enterTabOrder } from './tab-order.js';

/**
 * The element to focus once the focused one has been removed, hidden or disabled. `path` is that element and its
 * ancestors as they were.
 */
export function fallbackFocusTarget(path: readonly InputElement[], host: InputHost): InputElement | null {
  const isHere = (element: InputElement): boolean => element._host === host && element.isEnabled && element.isVisible;
  if (isHere(path[0]) && canFocus(path[0])) return path[0];

  for (const scope of path.toReversed()) {
    const opener = isHere(scope) ? null : openerOf(scope);
    if (opener && isHere(opener)) return opener;
  }

  for (let level = 1; level < path.length; level++) {
    const parent = path[level];
    if (!isHere(parent)) continue;
    // A removed element keeps the number that gave its place among its siblings.
    const place = path[level - 1]._order;
    const siblings = parent._children?._items ?? [];
    const later = siblings.filter((sibling) => sibling._order >= place);
    const earlier = siblings.filter((sibling) => sibling._order < place).reverse();
    for (const sibling of later.concat(earlier)) {
      const stop = isHere(sibling) && enterTabOrder(sibling, sibling._order < place);
      if (stop) return stop;
    }
    if (parent.focusable) return parent;
  }
  return null;
}

import { pathToRoot } from '../dispatch.js';
import type { InputElement } from '../input-element.js';

type Memory = WeakMap<InputElement, WeakRef<InputElement>>;

// Held weakly, so that a scope never keeps a removed element alive.
const lastInside: Memory = new WeakMap();
const lastOutside: Memory = new WeakMap();

/** Whether an element can take the focus now. */
export function canFocus(element: InputElement): boolean {
  return element.focusable && element._host !== null && element.isEnabled && element.isVisible;
}

/** Tells the scopes round an element that it has got the focus, and from where. */
export function rememberFocus(element: InputElement, from: InputElement | null): void {
  for (const scope of pathToRoot(element)) {
    if (!scope.focusScope && scope.tabNavigation !== 'once') continue;
    if (scope !== element) lastInside.set(scope, new WeakRef(element));
    if (from && !scope.contains(from)) lastOutside.set(scope, new WeakRef(from));
  }
}

/** The element that last had the focus in a scope, if it can have it again. */
export function rememberedIn(scope: InputElement): InputElement | null {
  const element = lastInside.get(scope)?.deref();
  return element && scope.contains(element) && canFocus(element) ? element : null;
}

/** The element from which the focus came into a focus scope, if it can have it again. */
export function openerOf(scope: InputElement): InputElement | null {
  const element = scope.focusScope ? lastOutside.get(scope)?.deref() : undefined;
  return element && canFocus(element) ? element : null;
}

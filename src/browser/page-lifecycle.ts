import type { UIElement } from '../../layout/ui-element.js';
import { isInPage } from './in-page.js';

/**
 * Calls back when the page that an element is in is hidden, after which a phone may discard it unannounced, and with
 * `true` when it is left. Returns a function that stops it.
 */
export function onPageHidden(element: UIElement, callback: (isLeaving: boolean) => void): () => void {
  const { surface } = element;
  const page = isInPage(surface) ? surface.canvas.ownerDocument : null;
  const lifetime = new AbortController();
  const { signal } = lifetime;
  page?.addEventListener('visibilitychange', () => page.hidden && callback(false), { signal });
  page?.defaultView?.addEventListener('pagehide', () => callback(true), { signal });
  return () => lifetime.abort();
}

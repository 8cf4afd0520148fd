import type { UIElement } from '../../../layout/ui-element.js';

/** The connectors that are on a surface, by the elements at their ends. */
const attachments = new WeakMap<UIElement, Set<UIElement>>();

/** Notes that a connector ends on an element. */
export function noteAttached(element: UIElement, connector: UIElement): void {
  attachments.set(element, (attachments.get(element) ?? new Set<UIElement>()).add(connector));
}

/** Undoes `noteAttached`. */
export function noteDetached(element: UIElement, connector: UIElement): void {
  const attached = attachments.get(element);
  if (attached?.delete(connector) && attached.size === 0) attachments.delete(element);
}

/** The connectors noted for an element. */
export function attachedTo(element: UIElement): Iterable<UIElement> {
  return attachments.get(element) ?? [];
}

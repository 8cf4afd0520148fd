import { intercept } from '../../../input/dispatch.js';
import type { RoutedEvent } from '../../../input/routed-event.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { orderOf } from '../../../layout/floating.js';
import { addBackdrop } from './overlay.js';

/** The popups that Escape can close on each root, the latest last. */
const stacks = new WeakMap<UIElement, UIElement[]>();

/** Makes a popup the first that Escape reaches. Returns a function that takes it off the stack. */
export function joinEscapeStack(root: UIElement, popup: UIElement): () => void {
  stacks.set(root, [...(stacks.get(root) ?? []), popup]);
  return () => stacks.set(root, stacks.get(root)?.filter((other) => other !== popup) ?? []);
}

/** Whether an element is in a popup, or in one that was opened after it. */
export function isInOrAbove(popup: UIElement, element: UIElement): boolean {
  return orderOf(element) >= orderOf(popup);
}

/** A press where nothing is painted raises no event, so this puts something there. Returns what takes it away. */
export function catchBlankPresses(root: UIElement): () => void {
  const backdrop = addBackdrop(root, -1, { background: 'transparent' });
  return () => backdrop.remove();
}

/**
 * Calls `dismiss` on Escape, and when a press, the wheel or the focus goes outside both a popup and `exempt`. Returns
 * the functions that stop it.
 */
export function watchForDismissal(popup: UIElement, exempt: UIElement | null, dismiss: () => void): (() => void)[] {
  const root = popup.surface!.root!;
  const dismissIfOutside = ({ target }: RoutedEvent): void => {
    const isExempt = exempt?.contains(target) && orderOf(target) >= 0;
    if (!isInOrAbove(popup, target) && !isExempt) dismiss();
  };
  return [
    catchBlankPresses(root),
    joinEscapeStack(root, popup),
    intercept(root, 'pointerdown', dismissIfOutside),
    intercept(root, 'wheel', dismissIfOutside),
    intercept(root, 'focusin', dismissIfOutside),
    intercept(root, 'focusout', ({ target, cause, relatedTarget }) => {
      const isStillThere = target.surface && target.isVisible && target.isEnabled && target.focusable;
      const hasPageTakenFocus = cause === 'lost' && !relatedTarget && isStillThere;
      if (hasPageTakenFocus) dismiss();
    }),
    intercept(root, 'keydown', (event) => {
      // From inside, the key bubbles up to the popup, so that a field there can use it first.
      if (event.key !== 'Escape' || popup.contains(event.target) || stacks.get(root)?.at(-1) !== popup) return;
      event.handled = true;
      dismiss();
    }),
  ];
}

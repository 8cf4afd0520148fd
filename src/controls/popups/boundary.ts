import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import type { UIElement } from '../../../layout/ui-element.js';

const POINTER_EVENT =
  /^(pointer(down|move|up|cancel)|(dbl)?click|(double)?tap|longpress|contextmenu|wheel|drag(enter|over|leave)|drop)$/;
const KEY_EVENT = /^(keydown|keyup|textinput)$/;

/** What the browser would answer with its own menu, or by scrolling the page. */
const KEPT_FROM_PAGE = /^(pointerdown|contextmenu|wheel)$/;

/** The overlays that keep the keyboard's events too. */
export const modalOverlays = new WeakSet<UIElement>();

/**
 * Keeps the pointer's events within an overlay. Other events travel as usual. `onUnhandledKey` sees the presses that
 * nothing inside has handled.
 */
export function confineInput(overlay: UIElement, onUnhandledKey?: (event: KeyInputEvent) => void): void {
  overlay._boundary = {
    confines: ({ type }) => POINTER_EVENT.test(type) || (modalOverlays.has(overlay) && KEY_EVENT.test(type)),
    leaving(event) {
      const isTyping = event.type === 'textinput' && modalOverlays.has(overlay);
      if (isTyping || KEPT_FROM_PAGE.test(event.type)) event.handled = true;
      else if (event.type === 'keydown') onUnhandledKey?.(event as KeyInputEvent);
    },
  };
}

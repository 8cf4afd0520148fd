import type { RouteBoundary } from '../../../input/dispatch.js';
import type { RoutedEvent } from '../../../input/routed-event.js';

const POINTER_EVENT =
  /^(pointer(down|move|up|cancel)|(dbl)?click|(double)?tap|longpress|contextmenu|wheel|drag(enter|over|leave)|drop)$/;
const KEY_EVENT = /^(keydown|keyup|textinput)$/;

/** What the browser would answer with its own menu, or by scrolling the page. */
const KEPT_FROM_PAGE = /^(pointerdown|contextmenu|wheel)$/;

/**
 * Keeps the pointer's events within an overlay, and with `isModal` the keyboard's too. Other events travel as usual.
 * `leaving` sees those that nothing inside has handled.
 */
export function overlayBoundary(isModal: () => boolean, leaving?: (event: RoutedEvent) => void): RouteBoundary {
  return {
    confines: ({ type }) => POINTER_EVENT.test(type) || (isModal() && KEY_EVENT.test(type)),
    leaving(event) {
      if (KEPT_FROM_PAGE.test(event.type) || (event.type === 'textinput' && isModal())) event.handled = true;
      else leaving?.(event);
    },
  };
}

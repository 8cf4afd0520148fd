import type { Behavior } from '../input-element.js';
import { nextTabStop } from './tab-order.js';

/** Roles on which Enter means "do it". */
const ACTIVATED_BY_ENTER = ['button', 'link', 'menuitem'];

/** Inside an element, makes Enter move to the next tab stop and Shift+Enter to the one before, except on buttons. */
export function enterAsTab(): Behavior {
  return (container) =>
    container.on('keydown', (event) => {
      const { target } = event;
      if (event.key !== 'Enter' || event.ctrlKey || event.altKey || event.metaKey) return;
      if (!target.isFocused || ACTIVATED_BY_ENTER.includes(target.role ?? '')) return;
      const next = nextTabStop(target, event.shiftKey);
      if (next) container._host?._focus.moveTo(next, 'keyboard');
      event.handled = next !== null;
    });
}

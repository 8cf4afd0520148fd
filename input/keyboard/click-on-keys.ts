import type { Behavior } from '../input-element.js';

/** Makes Enter and Space raise `click` on an element while it has the focus, as they do on a button. */
export function clickOnKeys(): Behavior {
  return (element) =>
    element.on('keydown', (event) => {
      if (event.target !== element || (event.key !== 'Enter' && event.key !== ' ')) return;
      if (event.ctrlKey || event.altKey || event.metaKey) return;
      event.handled = true;
      if (!event.repeat) element.click();
    });
}

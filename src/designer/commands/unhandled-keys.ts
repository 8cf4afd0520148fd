import type { InputElement } from '../../../input/input-element.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';

/**
 * Handles the keys that an element's other handlers leave, also those that are added later, so that an app can take
 * any key for itself. Returns a function that stops it.
 */
export function onUnhandledKey(element: InputElement, callback: (event: KeyInputEvent) => unknown): () => void {
  let stop = element.on('keydown', callback);
  function moveToEnd(): void {
    stop();
    stop = element.on('keydown', callback);
  }
  const stopMoving = element.on('keydown', moveToEnd, { tunnel: true });
  return () => {
    stopMoving();
    stop();
  };
}

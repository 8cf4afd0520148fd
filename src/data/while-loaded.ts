import type { Behavior } from '../../input/input-element.js';
import type { UIElement } from '../../layout/ui-element.js';
import { checkFunction, demand } from '../../scene/properties/checks.js';

/**
 * A behaviour that subscribes each time its element comes onto a surface and unsubscribes when it leaves, so that what
 * it listens to never keeps a discarded view alive. `subscribe` returns its own undo.
 */
export function whileLoaded(subscribe: (element: UIElement) => (() => void) | void): Behavior {
  demand('whileLoaded', 'subscribe', subscribe, checkFunction);
  return (element) => {
    let isSubscribed = false;
    let unsubscribe: (() => void) | void;
    const start = (): void => {
      if (isSubscribed) return;
      isSubscribed = true;
      unsubscribe = subscribe(element);
    };
    const stop = (): void => {
      if (typeof unsubscribe === 'function') unsubscribe();
      isSubscribed = false;
      unsubscribe = undefined;
    };
    const undos = [element.on('loaded', start), element.on('unloaded', stop), stop];
    if (element.surface) start();
    return () => undos.forEach((undo) => undo());
  };
}

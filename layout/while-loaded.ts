import type { Behavior } from '../input/input-element.js';
import { checkFunction, validate } from '../scene/properties/checks.js';
import type { SceneSurface } from '../scene/scene-types.js';
import type { UIElement } from './ui-element.js';

/**
 * A behaviour that subscribes each time its element comes onto a surface and unsubscribes when it leaves, so that what
 * it listens to never keeps a discarded view alive. `subscribe` returns its own undo.
 */
export function whileLoaded(subscribe: (element: UIElement) => (() => void) | void): Behavior {
  validate('whileLoaded', 'subscribe', subscribe, checkFunction);
  return (element) => {
    let subscribedOn: SceneSurface | null = null;
    let unsubscribe: (() => void) | void;
    let turns = 0;

    function moveTo(surface: SceneSurface | null): void {
      if (surface === subscribedOn) return;
      subscribedOn = surface;
      const turn = ++turns;
      const previous = unsubscribe;
      unsubscribe = undefined;
      if (typeof previous === 'function') previous();
      if (!surface || turn !== turns) return;

      const undo = subscribe(element);
      // Subscribing may itself have removed the element, or detached the behaviour.
      if (turn === turns) unsubscribe = undo;
      else if (typeof undo === 'function') undo();
    }

    const removers = [
      element.on('loaded', () => moveTo(element.surface), { handledToo: true }),
      element.on('unloaded', () => moveTo(null), { handledToo: true }),
    ];
    moveTo(element.surface);
    return () => {
      for (const remove of removers) remove();
      moveTo(null);
    };
  };
}

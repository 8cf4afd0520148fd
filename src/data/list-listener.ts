import { checkFunction, demand, oneOf } from '../../scene/properties/checks.js';
import { reportUncaught } from '../../scene/scene-host.js';

/** Checks the arguments of a list's `on`, and wraps the listener so that its exception does not stop the others. */
export function guardListener<Change>(
  who: string,
  name: string,
  listener: (change: Change) => void,
): (change: Change) => void {
  demand(who, 'the event name', name, oneOf('change'));
  demand(who, 'the change listener', listener, checkFunction);
  return (change) => {
    try {
      listener(change);
    } catch (error) {
      reportUncaught(error);
    }
  };
}

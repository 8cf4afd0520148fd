import type { EventEmitter } from 'eventemitter3';
import { checkFunction, validate } from '../../scene/properties/checks.js';
import { reportUncaught } from '../../scene/scene-host.js';

/**
 * Adds a listener whose exception does not stop the others. Returns a function that removes it, after which it hears
 * nothing, not even the rest of a round that is under way.
 */
export function listen<Payload>(
  who: string,
  events: EventEmitter,
  name: string,
  listener: (payload: Payload) => void,
): () => void {
  validate(who, `the ${name} listener`, listener, checkFunction);
  let isListening = true;
  const guarded = (payload: Payload): void => {
    try {
      if (isListening) listener(payload);
    } catch (error) {
      reportUncaught(error);
    }
  };
  events.on(name, guarded);
  return () => {
    isListening = false;
    events.off(name, guarded);
  };
}

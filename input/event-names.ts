import { checkString, validate, type Check } from '../scene/properties/checks.js';
import type { ElementEvents } from './element-events.js';
import { nearestName } from './nearest-name.js';
import type { EventName, RoutedEvent } from './routed-event.js';

/** The names of input's own events, and those that other folders have declared. */
// prettier-ignore
const builtIn = new Set<keyof ElementEvents>([
  'click', 'dblclick', 'contextmenu', 'wheel', 'tap', 'doubletap', 'longpress',
  'pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'pointerenter', 'pointerleave',
  'disabledenter', 'disabledleave',
  'gotcapture', 'lostcapture', 'dragenter', 'dragover', 'dragleave', 'drop',
  'keydown', 'keyup', 'textinput', 'focusin', 'focusout', 'beforefocusin', 'beforefocusout',
  'loaded', 'unloaded',
]);

const defined = new Set<unknown>();

/** Declares names that a higher folder has added to `ElementEvents`. */
export function declareEvents(...names: (keyof ElementEvents)[]): void {
  for (const name of names) builtIn.add(name);
}

/** Makes a name for an event of your own. `on` and `raise` then accept it, and know what its handlers receive. */
export function defineEvent<Event extends RoutedEvent = RoutedEvent>(name: string): EventName<Event> {
  validate('defineEvent', 'the name', name, checkString);
  defined.add(name);
  return name as EventName<Event>;
}

/** Accepts the name of a built-in event, or one from `defineEvent`. */
export const checkEventName: Check = (name) =>
  builtIn.has(name as keyof ElementEvents) || defined.has(name)
    ? undefined
    : `must be built in, such as '${nearestName(name, builtIn)}', or come from defineEvent`;

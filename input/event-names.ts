import { checkString, validate, type Check } from '../scene/properties/checks.js';
import type { ElementEvents } from './element-events.js';
import { nearestName } from './nearest-name.js';
import type { EventName, RoutedEvent } from './routed-event.js';

// Those of pictures and controls are here too, since an ancestor may listen before their code has been loaded.
// prettier-ignore
const BUILT_IN: Readonly<Record<keyof ElementEvents, true>> = {
  click: true, dblclick: true, contextmenu: true, wheel: true, tap: true, doubletap: true, longpress: true,
  pointerdown: true, pointermove: true, pointerup: true, pointercancel: true, pointerenter: true, pointerleave: true,
  disabledenter: true, disabledleave: true,
  gotcapture: true, lostcapture: true, dragenter: true, dragover: true, dragleave: true, drop: true,
  keydown: true, keyup: true, textinput: true, focusin: true, focusout: true, beforefocusin: true, beforefocusout: true,
  loaded: true, unloaded: true, sizechanged: true, bringintoview: true, scrollrequest: true,
  thumbstart: true, thumbdelta: true, thumbend: true, pictureready: true, picturefailed: true,
  opened: true, closed: true, selectionchanging: true, selectionchanged: true,
  itemactivated: true, itemexpanded: true, itemcollapsed: true,
};

const defined = new Set<unknown>();

/** Makes a name for an event of your own. `on` and `raise` then accept it, and know what its handlers receive. */
export function defineEvent<Event extends RoutedEvent = RoutedEvent>(name: string): EventName<Event> {
  validate('defineEvent', 'the name', name, checkString);
  defined.add(name);
  return name as EventName<Event>;
}

/** Accepts the name of a built-in event, or one from `defineEvent`. */
export const checkEventName: Check = (name) =>
  (typeof name === 'string' && Object.hasOwn(BUILT_IN, name)) || defined.has(name)
    ? undefined
    : `must be built in, such as '${nearestName(name, Object.keys(BUILT_IN))}', or come from defineEvent`;

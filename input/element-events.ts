import type { DragInputEvent } from './drag-drop/drag-events.js';
import type { FocusChangedEvent, FocusChangingEvent } from './focus/focus-events.js';
import type { KeyInputEvent, TextInputEvent } from './keyboard/key-events.js';
import type { PointerInputEvent, WheelInputEvent } from './pointer-events.js';
import type { EventName, RoutedEvent } from './routed-event.js';

/** The built-in events by name, with what their handlers receive. */
export interface ElementEvents {
  pointerdown: PointerInputEvent;
  pointermove: PointerInputEvent;
  pointerup: PointerInputEvent;
  pointercancel: PointerInputEvent;
  /** Direct: raised on each element that the pointer comes over, outermost first. */
  pointerenter: PointerInputEvent;
  /** Direct: raised on each element that the pointer leaves, innermost first. */
  pointerleave: PointerInputEvent;
  /** Direct: what a disabled element gets in place of `pointerenter`, so that it can say why it is disabled. */
  disabledenter: PointerInputEvent;
  /** Direct: what a disabled element gets in place of `pointerleave`. */
  disabledleave: PointerInputEvent;
  /** A press and a release with no drag between. Other buttons than the main one reach only handlers that name them. */
  click: PointerInputEvent;
  dblclick: PointerInputEvent;
  /** Handle it to keep the browser's own menu away. */
  contextmenu: PointerInputEvent;
  /** A finger or a pen has touched and lifted without moving. It follows the `click`. */
  tap: PointerInputEvent;
  doubletap: PointerInputEvent;
  /** A finger or a pen has kept still for half a second. Unless it is handled, `contextmenu` follows. */
  longpress: PointerInputEvent;
  wheel: WheelInputEvent;
  /** Raised on the innermost element with `allowDrop`, as are the next three. One `dragleave` or `drop` follows. */
  dragenter: DragInputEvent;
  /** Set `e.effect` to say what a drop here would do. */
  dragover: DragInputEvent;
  dragleave: DragInputEvent;
  drop: DragInputEvent;
  gotcapture: PointerInputEvent;
  lostcapture: PointerInputEvent;
  /** Raised on the focused element, or with none on the root. */
  keydown: KeyInputEvent;
  keyup: KeyInputEvent;
  textinput: TextInputEvent;
  /** The element is about to lose the focus. `e.cancel()` keeps it there. */
  beforefocusout: FocusChangingEvent;
  /** The element is about to get the focus. `e.cancel()` refuses it. */
  beforefocusin: FocusChangingEvent;
  focusout: FocusChangedEvent;
  focusin: FocusChangedEvent;
  /** Direct: the element has come onto a surface. It has not been laid out yet. */
  loaded: RoutedEvent;
  /** Direct: the element has left its surface. */
  unloaded: RoutedEvent;
}

/** The name of a built-in event, or one from `defineEvent`. */
export type AnyEventName = keyof ElementEvents | EventName<RoutedEvent>;

/** What the handlers of an event receive. */
export type EventOf<Name> = Name extends keyof ElementEvents
  ? ElementEvents[Name]
  : Name extends EventName<infer Event>
    ? Event
    : never;

import type { DragInputEvent } from './drag-drop/drag-events.js';
import type { FocusChangedEvent, FocusChangingEvent } from './focus/focus-events.js';
import type { KeyInputEvent, TextInputEvent } from './keyboard/key-events.js';
import type { PointerInputEvent, WheelInputEvent } from './pointer-events.js';
import type { EventName, RoutedEvent } from './routed-event.js';

/** The built-in events by name, with what their handlers receive. */
export interface ElementEvents {
  /** A button has gone down, or a finger or a pen has touched. Each button has its own. */
  pointerdown: PointerInputEvent;
  /** A pointer has moved, pressed or not. */
  pointermove: PointerInputEvent;
  /** A button has come up, or a finger or a pen has lifted. */
  pointerup: PointerInputEvent;
  /** A press has ended with no `pointerup`: the system took the pointer, or the window lost the focus. */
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
  /** It follows the second `click` of two in quick succession. */
  dblclick: PointerInputEvent;
  /** Handle it to keep the browser's own menu away. */
  contextmenu: PointerInputEvent;
  /** A finger or a pen has touched and lifted without moving. It follows the `click`. */
  tap: PointerInputEvent;
  /** It follows the second `tap` of two in quick succession, and its `dblclick`. */
  doubletap: PointerInputEvent;
  /** A finger or a pen has kept still for half a second. Unless it is handled, `contextmenu` follows. */
  longpress: PointerInputEvent;
  /** A wheel has turned, or a trackpad has scrolled or pinched. Unless it is handled, the page scrolls. */
  wheel: WheelInputEvent;
  /**
   * Raised on the innermost element with `allowDrop`, as are `dragover`, `dragleave` and `drop`. One `dragleave` or
   * `drop` follows.
   */
  dragenter: DragInputEvent;
  /** Set `e.effect` to say what a drop here would do. */
  dragover: DragInputEvent;
  /** The drag has moved on, been cancelled, or been let go where it was refused. */
  dragleave: DragInputEvent;
  /** The drag has been let go here. `e.effect` is what the source will be told. */
  drop: DragInputEvent;
  /** The element has captured a pointer. */
  gotcapture: PointerInputEvent;
  /** The element's capture has ended, for whatever reason. There is exactly one for each `gotcapture`. */
  lostcapture: PointerInputEvent;
  /** Raised on the focused element, or with none on the root. */
  keydown: KeyInputEvent;
  /** A key has come up. Every `keydown` has one, even if the page loses the focus first. */
  keyup: KeyInputEvent;
  /** Text has been typed. It follows a `keydown` that nobody handled. */
  textinput: TextInputEvent;
  /** The element is about to lose the focus. `e.cancel()` keeps it there. */
  beforefocusout: FocusChangingEvent;
  /** The element is about to get the focus. `e.cancel()` refuses it. */
  beforefocusin: FocusChangingEvent;
  /** The element has lost the focus. It bubbles. */
  focusout: FocusChangedEvent;
  /** The element has got the focus. It bubbles. */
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

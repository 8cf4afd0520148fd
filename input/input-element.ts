import { describe, quote } from '../scene/describe.js';
import type { Point } from '../scene/geometry/primitives.js';
import {
  checkBoolean,
  checkFinite,
  checkFunction,
  checkString,
  validate,
  oneOf,
  or,
} from '../scene/properties/checks.js';
import { defineProperty } from '../scene/properties/define-property.js';
import type { SceneElement } from '../scene/scene-types.js';
import { Visual } from '../scene/visual.js';
import { defineAccessibleProperties } from './accessibility/accessible-elements.js';
import type { AriaStates, Role } from './accessibility/aria.js';
import { dispatch, type RouteBoundary } from './dispatch.js';
import type { AnyEventName, EventOf } from './element-events.js';
import { checkEventName } from './event-names.js';
import { defineFocusProperties, type FocusStates, type TabNavigation } from './focus/focus-properties.js';
import { requestFocus, takeFocusRequest, type FocusRequestOptions } from './focus/focus-request.js';
import { classHandlersFor, createHandler, removeHandler, type Handler, type HandlerOptions } from './handlers.js';
import type { InputHost } from './input-host.js';
import { pointerEventAt } from './pointer-events.js';
import type { CaptureMode } from './pointer-router.js';
import { RoutedEvent } from './routed-event.js';

let isDropUsed = false;

/** Whether any element has had `allowDrop`. Until then, no surface fetches the code for drops. */
export function hasDropTargets(): boolean {
  return isDropUsed;
}

/** Attaches event handlers or other state to an element, and returns a function that detaches them. */
export type Behavior<Target = SceneElement> = (element: Target) => (() => void) | void;

const checkBehaviors = (value: unknown): string | undefined =>
  Array.isArray(value) && value.every((item) => typeof item === 'function')
    ? undefined
    : 'must be a list of behaviours, such as [movable()]';

/** The part of an element that takes input. Subclass `UIElement`, not this. */
export abstract class InputElement extends Visual {
  /** When false, the element and its descendants get no input, and still block what is behind them. */
  declare enabled: boolean;
  /** Whether the element and all its ancestors are `enabled`. */
  declare readonly isEnabled: boolean;
  /** Whether any pointer is over the element or one of its descendants. */
  declare readonly isPointerOver: boolean;
  /** The CSS cursor over the element, and over descendants that have none of their own. */
  declare cursor: string | null;
  /** Behaviours to attach. Assigning a new list detaches the old one. */
  declare behaviors: readonly Behavior[];
  /** Whether things can be dropped on the element. Drag events go to the innermost one that has it. */
  declare allowDrop: boolean;

  /** Whether the element can have the keyboard focus. */
  declare focusable: boolean;
  /** As in the DOM: Tab visits 1, 2, 3… first, then every 0 in tree order, and skips -1. */
  declare tabIndex: number;
  /** How Tab treats what is inside the element. */
  declare tabNavigation: TabNavigation;
  /** Whether the element remembers which descendant had the focus, and gives the focus back when it goes away. */
  declare focusScope: boolean;
  /** Set it to false on an element that shows its focus in its own way. */
  declare showFocusRing: boolean;
  /** Whether it has the keyboard's focus. */
  declare readonly isFocused: boolean;
  /** Whether the element or one of its descendants has the focus. */
  declare readonly isFocusWithin: boolean;
  /** Whether the element has the focus and got it from the keyboard. */
  declare readonly isFocusVisible: boolean;

  /** What the element is to a screen reader. With `null`, screen readers do not see it. */
  declare role: Role | null;
  /** Its name to a screen reader. A button, an option and the like with no label go by the text inside them. */
  declare label: string;
  /** Its states and values to a screen reader. Assign a new object to change them. */
  declare aria: AriaStates;

  /** @internal */
  static readonly _focusStates: FocusStates = defineFocusProperties(InputElement);

  /** @internal */
  static readonly _isPointerOver = defineProperty(InputElement, 'isPointerOver', { default: false, readOnly: true });

  static {
    defineAccessibleProperties(this);
    const isEnabled = defineProperty(this, 'isEnabled', { default: true, readOnly: true, inherits: true });
    defineProperty(this, 'enabled', {
      default: true,
      validate: checkBoolean,
      changed(element, enabled) {
        if (enabled) element.clearValue(isEnabled);
        else element.setValue(isEnabled, false);
        element._host?._releaseUnavailable(element);
        element._host?._requestFrame();
      },
    });
    defineProperty(this, 'cursor', {
      default: null,
      validate: or(checkString, null),
      changed: (element) => element._host?._pointers.showCursor(),
    });
    defineProperty(this, 'allowDrop', {
      default: false,
      validate: checkBoolean,
      changed(element) {
        isDropUsed = true;
        element._host?._requestFrame();
      },
    });
    defineProperty(this, 'behaviors', {
      default: Object.freeze([]),
      validate: checkBehaviors,
      normalize: (behaviors) => behaviors.slice(),
      changed(element, behaviors) {
        for (const detach of element.#detachers ?? []) detach();
        element.#detachers = [];
        for (const behavior of behaviors) element.#detachers = element.#detachers.concat(element.attach(behavior));
      },
    });
  }

  /** @internal */ declare _host: InputHost | null;
  /** @internal Only overlays have one. */ declare _boundary: RouteBoundary | undefined;
  /** @internal */ _handlers: readonly Handler[] | null = null;
  #detachers: (() => void)[] | null = null;

  /** Handles an event raised on this element or passing through it. Returns a function that removes the handler. */
  on<Name extends AnyEventName>(
    name: Name,
    callback: (event: EventOf<Name>) => void,
    options: HandlerOptions = {},
  ): () => void {
    const handler = createHandler(this, name, callback, options);
    this._handlers = (this._handlers ?? []).concat(handler);
    // A root that starts to use keys makes its surface a tab stop.
    if (!this.parent) this._host?._showFocus(false);
    return () => removeHandler(this, handler);
  }

  /** Sends an event through the tree with this element as its target, and returns it. */
  raise<Event extends RoutedEvent>(event: Event): Event {
    if (!((event as unknown) instanceof RoutedEvent)) {
      throw new TypeError(`${describe(this)}: raise needs a RoutedEvent; got ${quote(event)}.`);
    }
    validate(this, 'the type of an event', event.type, checkEventName);
    validate(this, 'the routing of an event', event.routing, oneOf('routed', 'direct'));
    return dispatch(this, event, this._host);
  }

  /** Raises `click` at the element's centre, as a key or a screen reader does, unless it is disabled. */
  click(): void {
    if (this.isEnabled) this.raise(pointerEventAt(this, 'click'));
  }

  /** Attaches a behaviour. Returns a function that detaches it. */
  attach(behavior: Behavior<this & SceneElement>): () => void {
    validate(this, 'a behaviour', behavior, checkFunction);
    let cleanup = behavior(this as this & SceneElement);
    // What takes no element, and returns something that takes one, is the function that makes the behaviour.
    if (behavior.length === 0 && typeof cleanup === 'function' && cleanup.length > 0) {
      const name = behavior.name || 'movable';
      throw new TypeError(`${describe(this)}: got a function that makes a behaviour. Call it, as in ${name}().`);
    }
    return () => {
      if (typeof cleanup === 'function') cleanup();
      cleanup = undefined;
    };
  }

  /**
   * Takes the keyboard focus, or if not `focusable` passes it to the first descendant that is. Returns whether that
   * worked. An element on no surface returns false, and takes the focus when it is loaded.
   */
  focus(options: FocusRequestOptions = {}): boolean {
    return requestFocus(this, options);
  }

  /** Gives up the focus, if the element or a descendant has it or it is waiting for it. Keys then go to the root. */
  blur(): void {
    takeFocusRequest(this);
    if (this.isFocusWithin) this._host?._focus.moveTo(null, 'code');
  }

  /**
   * Sends a pointer's events here wherever it goes, outside the canvas too. With `'subtree'`, descendants still get
   * those that hit them. Capture taken during a press ends with it. Returns false if the pointer is unknown, or the
   * element is hidden, disabled or on no surface.
   */
  capturePointer(pointerId: number, mode: CaptureMode = 'element'): boolean {
    validate(this, 'the pointerId to capture', pointerId, checkFinite);
    validate(this, 'the capture mode', mode, oneOf('element', 'subtree'));
    return this._host?._pointers.capture(pointerId, this, mode) ?? false;
  }

  /** Ends this element's capture of a pointer, if it has it. */
  releasePointer(pointerId: number): void {
    validate(this, 'the pointerId to release', pointerId, checkFinite);
    this._host?._pointers.release(pointerId, this);
  }

  /** Whether this element has captured a pointer. */
  hasPointerCapture(pointerId: number): boolean {
    return this._host?._pointers.captorOf(pointerId) === this;
  }

  /** @internal Viewers have it: moves the view right and down, and returns the part that there was no room for. */
  _scrollView?(distance: Point): Point;

  /** @internal Whether a direct event would reach any handler, so that it need not be created otherwise. */
  _listensFor(type: string): boolean {
    if (this._handlers) for (const handler of this._handlers) if (handler.type === type) return true;
    return (classHandlersFor(type)?.of(this).length ?? 0) > 0;
  }

  /** @internal */
  _loadedChanged(isLoaded: boolean, host: InputHost): void {
    host._accessible.track(this);
    const type = isLoaded ? 'loaded' : 'unloaded';
    if (this._listensFor(type)) dispatch(this, new RoutedEvent(type, { routing: 'direct' }), host);
    host._focus.track(this);
  }
}

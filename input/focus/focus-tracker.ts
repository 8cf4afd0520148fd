import type { SceneElement } from '../../scene/scene-types.js';
import { dispatch, pathToRoot } from '../dispatch.js';
import { InputElement } from '../input-element.js';
import type { InputHost } from '../input-host.js';
import { FocusChangedEvent, FocusChangingEvent, type FocusCause } from './focus-events.js';
import { fallbackFocusTarget } from './focus-fallback.js';
import { canFocus, rememberFocus } from './focus-memory.js';
import { takeFocusRequest, type FocusRequest, type FocusRequestOptions } from './focus-request.js';
import { enterTabOrder, focusTargetOf, nextTabStop, trapsTab } from './tab-order.js';

/** Handlers that pass the focus on this many times over are taken to be passing it round in a circle. */
const MOST_NESTED_MOVES = 32;

/** Keeps which element of a surface has the keyboard focus, and moves it. */
export class FocusTracker {
  focused: InputElement | null = null;
  /** Whether the person last used the keyboard, not a pointer. */
  isKeyboardInUse = false;
  /** Called when `current` may have changed. */
  onChange: (() => void) | null = null;

  readonly #host: InputHost;
  readonly #stops = new Set<InputElement>();
  /** The elements whose `isFocusWithin` is set, innermost first. */
  #within: readonly InputElement[] = [];
  /** The element that handlers were last told has the focus. */
  #lastNotified: InputElement | null = null;
  /** The element that had the focus when the page took it. */
  #suspended: InputElement | null = null;
  /** What `#within` was when its element went away. `settle` picks a fallback, once the edit that removed it is over. */
  #lostPath: readonly InputElement[] | null = null;
  /** A request of a container that may get its children in the next layout. */
  #pendingRequest: FocusRequest | null = null;
  #toReveal: InputElement | null = null;
  #latestSerial = 0;
  #nesting = 0;

  constructor(host: InputHost) {
    this.#host = host;
  }

  /** The focused element, or the one that will be when the surface gets the focus back. */
  get current(): InputElement | null {
    return this.focused ?? this.#suspended;
  }

  /** Whether Tab has any reason to stop at the surface. */
  get wantsTab(): boolean {
    const { root } = this.#host;
    if (['keydown', 'keyup', 'textinput'].some((type) => root?._listensFor(type))) return true;
    for (const stop of this.#stops) {
      if (canFocus(stop)) return true;
    }
    return false;
  }

  /** An element has come or gone, or changed whether it is a tab stop. */
  track(element: InputElement): void {
    const isHere = element._host === this.#host;
    if (isHere && element.focusable && element.tabIndex >= 0) this.#stops.add(element);
    else if (this.#stops.size > 0) this.#stops.delete(element);
    const request = isHere && takeFocusRequest(element);
    if (request && request.serial > this.#latestSerial) this.grant(request);
  }

  /** Returns whether the focus is now on the element or inside it. */
  grant(request: FocusRequest): boolean {
    const isGranted = this.#tryRequest(request);
    this.#latestSerial = request.serial;
    if (isGranted === null) {
      this.#pendingRequest = request;
      this.#host._requestFrame();
    }
    return isGranted ?? false;
  }

  /** Returns whether the focus is now there. */
  moveTo(target: InputElement | null, cause: FocusCause, options: FocusRequestOptions = {}): boolean {
    if (this.#nesting >= MOST_NESTED_MOVES) return false;
    this.#nesting++;
    const isAllowed = target === this.focused || this.#isAllowed(target, cause);
    if (isAllowed) {
      if (cause === 'keyboard') this.isKeyboardInUse = true;
      this.#toReveal = options.preventScroll ? null : target;
      this.#set(target, cause, options.focusVisible ?? this.isKeyboardInUse);
    }
    this.#nesting--;
    return isAllowed && this.focused === target;
  }

  /** Does what Tab does. Returns false if the focus should leave the surface. */
  tab(isBackward: boolean): boolean {
    // A virtual panel makes the next row in layout, and keys can come faster than frames.
    this.#host._updateLayout();
    const from = this.focused;
    const next = from ? nextTabStop(from, isBackward) : this.#entry(isBackward);
    if (next) this.moveTo(next, 'keyboard');
    return next !== null || !this.#isAllowed(null, 'keyboard');
  }

  /** Tab has brought the page's focus to the surface. A group that it cannot leave gets it back. */
  enter(isBackward: boolean): void {
    const isTrapped = pathToRoot(this.#suspended).some(trapsTab);
    this.moveTo(isTrapped ? this.#suspended : this.#entry(isBackward), 'keyboard');
  }

  /** The page has given the surface the focus in some other way. */
  resume(): void {
    if (!this.focused && this.#suspended) this.moveTo(this.#suspended, 'code', { preventScroll: true });
  }

  /** The page has taken the focus. */
  suspend(): void {
    const { current } = this;
    this.#set(null, 'lost');
    if (!this.focused && current && this.#canFocus(current)) this.#suspended = current;
    this.onChange?.();
  }

  /** Focuses what a press is on, and calls `send`. An unhandled press on nothing focusable clears it. */
  press(target: InputElement | null, send: () => boolean): void {
    this.isKeyboardInUse = false;
    const pressed = pathToRoot(target).find((element) => element.focusable);
    if (pressed) this.moveTo(pressed, 'pointer', { preventScroll: true });
    else this.resume();
    this.#host._showFocus(true);

    const before = this.focused;
    if (send() || pressed || !before || before !== this.focused) return;
    const isKept = this.#within.some((scope) => trapsTab(scope) || (scope.focusScope && scope.contains(target)));
    if (!isKept) this.moveTo(null, 'pointer');
  }

  /** Takes the focus from an element that is now hidden, disabled or gone, and follows one that has a new parent. */
  releaseUnavailable(): void {
    const { focused } = this;
    const path = this.#within;
    if (this.#suspended && !this.#canFocus(this.#suspended)) {
      this.#suspended = null;
      this.onChange?.();
    }
    if (!focused) return;
    if (!this.#canFocus(focused)) {
      this.#set(null, 'lost');
      if (!this.focused) this.#lostPath = path;
    } else if (path.some((element, i) => element.parent !== (path[i + 1] ?? null))) {
      this.#set(focused, 'lost', focused.isFocusVisible);
    }
  }

  /** Retries a pending request, or moves a focus that has lost its element to a fallback. */
  settle(): void {
    const [pendingRequest, lostPath] = [this.#pendingRequest, this.#lostPath];
    this.#pendingRequest = this.#lostPath = null;
    if (pendingRequest) this.#tryRequest(pendingRequest);
    const fallback = lostPath && !this.focused && fallbackFocusTarget(lostPath, this.#host);
    if (fallback) this.moveTo(fallback, 'lost', { preventScroll: true });
  }

  /** Scrolls to a newly focused element. It waits for a frame, by when the element has been laid out. */
  reveal(): void {
    const element = this.#toReveal as SceneElement | null;
    this.#toReveal = null;
    if (element === this.focused) element?.bringIntoView();
  }

  /** Returns `null` if there is nothing to focus. */
  #tryRequest(request: FocusRequest): boolean | null {
    const { element } = request;
    const target = element._host === this.#host && element.isEnabled && element.isVisible && focusTargetOf(element);
    if (!target) return null;
    this.moveTo(target, 'code', request);
    return element.contains(this.focused);
  }

  #entry(isBackward: boolean): InputElement | null {
    const { root } = this.#host;
    return root?.isEnabled && root.isVisible ? enterTabOrder(root, isBackward) : null;
  }

  #canFocus(element: InputElement): boolean {
    return element._host === this.#host && canFocus(element);
  }

  /** Raises the two cancellable events. Their handlers may also move the focus themselves, or remove the target. */
  #isAllowed(target: InputElement | null, cause: FocusCause): boolean {
    const from = this.focused;
    const agrees = (element: InputElement | null, type: string, other: InputElement | null): boolean => {
      const event = element && dispatch(element, new FocusChangingEvent(type, other, cause), this.#host);
      return !event?._isCancelled && this.focused === from && (!target || this.#canFocus(target));
    };
    return agrees(from, 'beforefocusout', target) && agrees(target, 'beforefocusin', from);
  }

  /** Watchers and handlers may move the focus again, so each step reads the current state. */
  #set(target: InputElement | null, cause: FocusCause, isVisible = false): void {
    const { isFocused, isFocusWithin, isFocusVisible } = InputElement._focusStates;
    const from = this.current;
    const before = this.#within;
    this.focused = target;
    this.#within = pathToRoot(target);
    this.#suspended = this.#lostPath = this.#pendingRequest = null;
    if (target) rememberFocus(target, from);

    for (const element of new Set([...before, ...this.#within])) {
      if (this.#within.includes(element)) element.setValue(isFocusWithin, true);
      else element.clearValue(isFocusWithin);
      if (element === this.focused) element.setValue(isFocused, true);
      else element.clearValue(isFocused);
      if (element !== this.focused) element.clearValue(isFocusVisible);
      else if (element === target) element.setValue(isFocusVisible, isVisible);
    }
    this.#host._requestFrame();
    this.#host._showFocus(target !== null && this.focused === target && cause !== 'lost');
    this.onChange?.();
    this.#raiseFocusEvents(cause);
  }

  #raiseFocusEvents(cause: FocusCause): void {
    const old = this.#lastNotified;
    if (old === this.focused) return;
    this.#lastNotified = null;
    if (old) dispatch(old, new FocusChangedEvent('focusout', this.focused, cause), this.#host);
    if (this.#lastNotified || !this.focused) return;
    this.#lastNotified = this.focused;
    dispatch(this.focused, new FocusChangedEvent('focusin', old, cause), this.#host);
  }
}

import type { Point } from '../scene/geometry/primitives.js';
import { duringGesture, type GestureEndCallback } from './after-gesture.js';
import { ClickCounter } from './click-counter.js';
import { dispatch, pathToRoot, pointerPathOf } from './dispatch.js';
import { DragArbiter } from './drag-arbiter.js';
import { TapTracker } from './gestures/tap-tracker.js';
import { HoverTracker, type Hover } from './hover-tracker.js';
import type { InputElement } from './input-element.js';
import type { InputHost } from './input-host.js';
import { PointerInputEvent, WheelInputEvent, type PointerSample } from './pointer-events.js';

/** Who gets a captured pointer's events: always the captor, or whichever of its descendants is hit. */
export type CaptureMode = 'element' | 'subtree';

interface Capture {
  readonly captor: InputElement;
  readonly mode: CaptureMode;
  readonly endsWithPress: boolean;
}

interface Press {
  /** What was under the pointer, innermost first. Emptied when the press can no longer be a click. */
  under: readonly InputElement[];
  readonly count: number;
}

interface Pointer extends Hover {
  isOnSurface: boolean;
  capture: Capture | null;
  readonly presses: Map<number, Press>;
}

/** Turns reports from pointing devices into routed events, and keeps each pointer's presses and capture. */
export class PointerRouter {
  readonly drags: DragArbiter;
  /** Called after each move, drag and frame, when what is under a pointer may have changed. */
  readonly watchers = new Set<() => void>();
  /** Where the latest report put its pointer. */
  lastPosition: Point | null = null;
  overrideCursor: string | null = null;

  readonly #host: InputHost;
  readonly #pointers = new Map<number, Pointer>();
  readonly #clicks = new ClickCounter();
  readonly #afterGesture: GestureEndCallback[] = [];
  readonly #taps: TapTracker;
  readonly #hovers: HoverTracker;

  constructor(host: InputHost) {
    this.#host = host;
    this.drags = new DragArbiter(host);
    this.#taps = new TapTracker(host);
    this.#hovers = new HoverTracker(host, this.#pointers);
  }

  down(sample: PointerSample, button: number): void {
    const pointer = this.#track(sample);
    const hit = this.#hover(pointer);
    const clickCount = this.#clicks.press(sample, button, (point) => this.#host._pick(point));
    pointer.presses.set(button, { under: pointerPathOf(hit), count: clickCount });
    this.#taps.down(sample, button, hit);
    const event = new PointerInputEvent('pointerdown', sample, { button, clickCount });
    this.#host._focus.press(pointer.over[0] ?? null, () => {
      duringGesture(this.#afterGesture, () => this.#send(pointer, event));
      return event.handled;
    });
  }

  move(sample: PointerSample): void {
    const pointer = this.#track(sample);
    this.#hover(pointer);
    duringGesture(pointer.presses.size > 0 ? this.#afterGesture : null, () => {
      const event = this.#send(pointer, new PointerInputEvent('pointermove', sample));
      this.#taps.move(sample);
      this.drags.move(event);
    });
    this.notifyWatchers();
  }

  up(sample: PointerSample, button: number): void {
    const pointer = this.#track(sample);
    const press = pointer.presses.get(button);
    const hit = this.#hover(pointer);
    const details = { button, clickCount: press?.count };
    const isTap = this.#taps.cancel(sample.pointerId);
    const event = this.#send(pointer, new PointerInputEvent('pointerup', sample, details));
    this.drags.up(event);
    pointer.presses.delete(button);
    if (pointer.presses.size === 0 && pointer.capture?.endsWithPress) this.#setCapture(pointer, null);

    const clicked = pointerPathOf(hit).find((element) => press?.under.includes(element));
    const isSecond = press?.count === 2;
    for (const type of ['click', isTap && 'tap', isSecond && 'dblclick', isTap && isSecond && 'doubletap']) {
      if (!type || !clicked || !this.isAvailable(clicked)) continue;
      dispatch(clicked, new PointerInputEvent(type, sample, details), this.#host);
    }
    this.#endGesture();
    if (sample.pointerType === 'touch') this.#forget(pointer);
    else this.#hover(pointer);
  }

  /** The system has taken the pointer away. */
  cancel(pointerId: number): void {
    const pointer = this.#pointers.get(pointerId);
    if (!pointer) return;
    this.#interrupt(pointer);
    if (pointer.sample.pointerType !== 'mouse') this.#forget(pointer);
    else this.#hover(pointer);
  }

  /** Ends every press and capture, as when the window loses focus. */
  cancelAll(): void {
    for (const pointerId of [...this.#pointers.keys()]) this.cancel(pointerId);
  }

  leave(pointerId: number): void {
    const pointer = this.#pointers.get(pointerId);
    if (!pointer) return;
    pointer.isOnSurface = false;
    this.#hover(pointer);
  }

  /** Returns whether the scene used it. */
  wheel(sample: PointerSample, deltaX: number, deltaY: number): boolean {
    const isUsed = this.#sendAt(new WheelInputEvent(sample, deltaX, deltaY));
    if (isUsed) this.drags.repeat();
    return isUsed;
  }

  /** Returns whether the scene used it. */
  contextMenu(sample: PointerSample): boolean {
    const answer = sample.pointerType === 'mouse' && !this.hasFinger ? null : this.#taps.onBrowserLongPress();
    const event = new PointerInputEvent('contextmenu', sample, { button: 2 });
    return answer ?? (this.#sendAt(event) && !event._isLeftToBrowser);
  }

  /** Whether a finger is on the surface. */
  get hasFinger(): boolean {
    return [...this.#pointers.values()].some(({ sample }) => sample.pointerType === 'touch');
  }

  /** Whether a pointer is pressed or captured, so that it matters even off the canvas. */
  isEngaged(pointerId: number): boolean {
    const pointer = this.#pointers.get(pointerId);
    return pointer !== undefined && (pointer.presses.size > 0 || pointer.capture !== null);
  }

  /** The buttons that were seen to go down on this surface and not yet up. */
  pressedButtons(pointerId: number): number[] {
    return [...(this.#pointers.get(pointerId)?.presses.keys() ?? [])];
  }

  captorOf(pointerId: number): InputElement | null {
    return this.#pointers.get(pointerId)?.capture?.captor ?? null;
  }

  /** With `lasts`, the capture outlives a press that is under way. */
  capture(pointerId: number, captor: InputElement, mode: CaptureMode, lasts = false): boolean {
    const pointer = this.#pointers.get(pointerId);
    if (!pointer || !this.isAvailable(captor)) return false;
    this.#setCapture(pointer, { captor, mode, endsWithPress: !lasts && pointer.presses.size > 0 });
    return pointer.capture?.captor === captor;
  }

  release(pointerId: number, captor: InputElement): void {
    const pointer = this.#pointers.get(pointerId);
    if (pointer?.capture?.captor === captor) this.#setCapture(pointer, null);
  }

  /** The pointer's presses have become a gesture, and will not end in a click. */
  preventClick(pointerId: number): void {
    for (const press of this.#pointers.get(pointerId)?.presses.values() ?? []) press.under = [];
    this.#clicks.reset();
    this.#taps.cancel(pointerId);
  }

  /** Ends the captures of elements that are now hidden, disabled or gone. */
  releaseUnavailable(): void {
    for (const pointer of this.#pointers.values()) {
      if (pointer.capture && !this.isAvailable(pointer.capture.captor)) this.#setCapture(pointer, null);
    }
  }

  /** Looks again at what is under each pointer, since the scene may have moved beneath it. */
  refreshHover(): void {
    for (const pointer of this.#pointers.values()) this.#hover(pointer);
    this.notifyWatchers();
  }

  notifyWatchers(): void {
    for (const watcher of this.watchers) watcher();
  }

  showCursor(): void {
    let cursor = this.overrideCursor ?? this.drags.cursor;
    for (const { sample, over } of this.#pointers.values()) {
      if (sample.pointerType !== 'touch') cursor ??= over.find((element) => element.cursor !== null)?.cursor ?? null;
    }
    this.#host._showCursor(cursor ?? '');
  }

  /** Lets go of every pointer, as when the surface is destroyed. */
  reset(): void {
    this.cancelAll();
    for (const pointer of this.#pointers.values()) this.#forget(pointer);
  }

  /** Whether an element can take input. */
  isAvailable(element: InputElement): boolean {
    return element._host === this.#host && element.isEnabled && element.isVisible;
  }

  #track(sample: PointerSample): Pointer {
    const known = this.#pointers.get(sample.pointerId);
    const pointer = known ?? { sample, isOnSurface: true, over: [], blockers: [], capture: null, presses: new Map() };
    if (!known) this.#pointers.set(sample.pointerId, pointer);
    pointer.sample = sample;
    pointer.isOnSurface = true;
    this.lastPosition = { x: sample.x, y: sample.y };
    return pointer;
  }

  #interrupt(pointer: Pointer): void {
    const wasPressed = pointer.presses.size > 0;
    pointer.presses.clear();
    this.#taps.cancel(pointer.sample.pointerId);
    pointer.sample = { ...pointer.sample, buttons: 0, pressure: 0 };
    if (wasPressed) this.#send(pointer, new PointerInputEvent('pointercancel', pointer.sample));
    this.drags.cancel(pointer.sample.pointerId);
    this.#setCapture(pointer, null);
    this.#endGesture();
  }

  /** A press has ended. The gesture is over too, unless another button or finger is still dragging. */
  #endGesture(): void {
    const { drags } = this;
    if (drags.isDragging) return;
    const { wasInterrupted } = drags;
    drags.wasInterrupted = false;
    for (const callback of this.#afterGesture.splice(0)) callback(wasInterrupted);
  }

  #forget(pointer: Pointer): void {
    this.#pointers.delete(pointer.sample.pointerId);
    this.#setCapture(pointer, null);
    this.#hovers.move(pointer, null, null);
  }

  #enabledFor(hit: InputElement | null): InputElement | null {
    return hit && !hit.isEnabled ? (pathToRoot(hit).findLast((element) => !element.enabled)?.parent ?? null) : hit;
  }

  /** Brings `over` up to date, and returns what is really under the pointer, whatever has captured it. */
  #hover(pointer: Pointer): InputElement | null {
    const picked = pointer.isOnSurface ? this.#host._pick(pointer.sample) : null;
    const hit = this.#enabledFor(picked);
    this.#hovers.move(pointer, this.#targetOf(pointer, hit), hit !== picked && !pointer.capture ? picked : null);
    this.showCursor();
    return hit;
  }

  #targetOf({ capture }: Pointer, hit: InputElement | null): InputElement | null {
    if (!capture) return hit;
    return capture.mode === 'subtree' && capture.captor.contains(hit) ? hit : capture.captor;
  }

  #send<Event extends PointerInputEvent>(pointer: Pointer, event: Event): Event {
    // An enter or leave handler may just have taken the innermost element away.
    const hit = pointer.over.find((element) => element._host === this.#host && element.isEnabled) ?? null;
    const target = this.#targetOf(pointer, hit);
    return target ? dispatch(target, event, this.#host) : event;
  }

  #sendAt(event: PointerInputEvent): boolean {
    const known = this.#pointers.get(event.pointerId);
    const capturesAtRoot = this.drags.arenas.get(event.pointerId)?.winner?.session._capturesAtRoot;
    if (known?.presses.size && !capturesAtRoot) return this.#send(known, event).handled;
    if (capturesAtRoot || event.pointerType === 'touch') {
      const target = this.#enabledFor(this.#host._pick(event._sample));
      return target !== null && dispatch(target, event, this.#host).handled;
    }
    const pointer = this.#track(event._sample);
    this.#hover(pointer);
    return this.#send(pointer, event).handled;
  }

  #setCapture(pointer: Pointer, capture: Capture | null): void {
    const old = pointer.capture;
    if (old?.captor === capture?.captor) {
      pointer.capture = capture;
      return;
    }
    pointer.capture = null;
    this.#host._requestFrame();
    if (old) {
      this.drags.captureLost(pointer.sample.pointerId, old.captor);
      dispatch(old.captor, new PointerInputEvent('lostcapture', pointer.sample), this.#host);
    }
    // A handler above may have taken the pointer for itself, or the new captor away.
    if (!capture || pointer.capture || !this.isAvailable(capture.captor)) return;
    pointer.capture = capture;
    dispatch(capture.captor, new PointerInputEvent('gotcapture', pointer.sample), this.#host);
  }
}

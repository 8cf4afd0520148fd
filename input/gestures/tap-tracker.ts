import { distance } from '../../scene/geometry/primitives.js';
import { dispatch } from '../dispatch.js';
import { THRESHOLDS } from '../drag-arbiter.js';
import type { InputElement } from '../input-element.js';
import type { InputHost } from '../input-host.js';
import { PointerInputEvent, type PointerSample } from '../pointer-events.js';

const LONG_PRESS = 500;

interface Touch {
  readonly sample: PointerSample;
  readonly target: InputElement;
  readonly stopTimer: () => void;
}

/** Follows a lone finger or pen while it keeps still. Lifted soon it is a tap, and held it is a long press. */
export class TapTracker {
  readonly #host: InputHost;
  #touch: Touch | null = null;
  /** Whether the scene used the latest press's long press; `null` if it has had none. */
  #wasUsed: boolean | null = null;

  constructor(host: InputHost) {
    this.#host = host;
  }

  down(sample: PointerSample, button: number, target: InputElement | null): void {
    const isSecondFinger = this.#touch !== null;
    this.#stop();
    this.#wasUsed = null;
    if (isSecondFinger || !target || button !== 0 || sample.pointerType === 'mouse') return;
    this.#touch = { sample, target, stopTimer: this.#host.delay(LONG_PRESS, () => this.#raiseLongPress()) };
  }

  move(sample: PointerSample): void {
    if (this.#touch && distance(this.#touch.sample, sample) >= THRESHOLDS[sample.pointerType]) {
      this.cancel(sample.pointerId);
    }
  }

  /** Stops following a pointer. Returns whether it could still have been a tap. */
  cancel(pointerId: number): boolean {
    const isFollowed = this.#touch?.sample.pointerId === pointerId;
    if (isFollowed) this.#stop();
    return isFollowed;
  }

  /**
   * The browser has seen a long press by its own clock, before ours or after. Returns whether the scene used it, or
   * `null` if there has been none here.
   */
  onBrowserLongPress(): boolean | null {
    this.#raiseLongPress();
    return this.#wasUsed;
  }

  #stop(): void {
    this.#touch?.stopTimer();
    this.#touch = null;
  }

  #raiseLongPress(): void {
    if (!this.#touch) return;
    const { sample, target } = this.#touch;
    const host = this.#host;
    const send = (type: string, button: number): boolean =>
      host._pointers.isAvailable(target) &&
      dispatch(target, new PointerInputEvent(type, sample, { button }), host).handled;
    this.#stop();
    const arena = host._pointers.drags.arenas.get(sample.pointerId);
    if (arena) arena.isLongPress = true;
    const isHandled = send('longpress', 0) || send('contextmenu', 2);
    if (isHandled) host._pointers.preventClick(sample.pointerId);
    // The browser's menu would take away a finger that is about to drag.
    this.#wasUsed = isHandled || (arena?.candidates.some(({ bid }) => bid.yieldToSwipe) ?? false);
  }
}

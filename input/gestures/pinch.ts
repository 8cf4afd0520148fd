import { distance, type Point } from '../../scene/geometry/primitives.js';
import { checkBid, type GestureArena, type DragSession } from '../drag-arbiter.js';
import type { InputElement } from '../input-element.js';
import type { PointerInputEvent } from '../pointer-events.js';

/** Fingers nearer than this, in surface pixels, say nothing about scale or angle. */
const LEAST_SPAN = 4;

/** What the fingers have done since the last step. */
export interface PinchStep {
  /** Where their middle was, in surface coordinates. */
  readonly from: Point;
  /** Where their middle is now. */
  readonly to: Point;
  /** The factor by which they have spread. */
  readonly scale: number;
  /** Degrees clockwise. */
  readonly rotation: number;
}

/** What happens in a pinch. It goes on while any finger is down. Exactly one of `end` and `cancel` is called. */
export interface PinchSession {
  /** A finger has moved. */
  move(step: PinchStep, event: PointerInputEvent): void;
  /** The last finger has lifted. */
  end?(event: PointerInputEvent): void;
  /** Escape was pressed, a finger was lost, or the element went away. */
  cancel?(): void;
}

const pinchCandidates = new WeakMap<GestureArena, InputElement[]>();
const pinches = new WeakMap<GestureArena, Pinch>();

/**
 * Offers to make a finger part of a pinch of `element`. Call it from a `pointerdown` handler. The innermost element
 * that has asked for both fingers gets them, and `start` is called. A drag by the first finger ends where it stands.
 */
export function bidForPinch(element: InputElement, press: PointerInputEvent, start: () => PinchSession): void {
  checkBid('bidForPinch', press, start);
  const drags = element._host?._pointers.drags;
  const arena = press.pointerType === 'touch' && drags?.open(press);
  if (!drags || !arena || [...drags.arenas.values()].some((other) => isPenIn(element, other))) return;
  const partner = [...drags.arenas.values()].find((other) => {
    const pinch = pinches.get(other);
    return other !== arena && (pinch ? pinch.element === element : pinchCandidates.get(other)?.includes(element));
  });
  pinchCandidates.set(arena, [...(pinchCandidates.get(arena) ?? []), element]);
  if (!partner) return;

  const running = pinches.get(partner);
  if (!running) drags.endDrag(partner);
  const pinch = running ?? new Pinch(element, start());
  for (const finger of running ? [arena] : [partner, arena]) {
    if (pinch.isOver) return;
    pinches.set(finger, pinch);
    drags.resolve(finger, element, pinch.join(finger));
  }
}

/** Fingers that land beside a pen that is down are the hand that holds it. */
function isPenIn(element: InputElement, { press }: GestureArena): boolean {
  return press.pointerType === 'pen' && element.contains(press.target);
}

/** To the arbiter each finger is a drag, so a pinch is captured, cancelled and guarded as drags are. */
class Pinch {
  readonly element: InputElement;
  isOver = false;
  readonly #session: PinchSession;
  readonly #fingers = new Map<GestureArena, Point>();

  constructor(element: InputElement, session: PinchSession) {
    this.element = element;
    this.#session = session;
  }

  join(finger: GestureArena): DragSession {
    const drags = this.element._host?._pointers.drags;
    this.#fingers.set(finger, finger.latest.getPosition());
    return {
      scrollsItself: true,
      move: (event) => this.#move(finger, event),
      end: (event) => {
        this.#fingers.delete(finger);
        if (this.#fingers.size === 0) this.#session.end?.(event);
      },
      cancel: () => {
        if (this.isOver) return;
        this.isOver = true;
        for (const { press } of this.#fingers.keys()) drags?.cancel(press.pointerId);
        this.#session.cancel?.();
      },
    };
  }

  #move(finger: GestureArena, event: PointerInputEvent): void {
    const before = this.#measure();
    this.#fingers.set(finger, event.getPosition());
    const after = this.#measure();
    const isSpread = Math.min(before.span, after.span) >= LEAST_SPAN;
    const scale = isSpread ? after.span / before.span : 1;
    const rotation = isSpread ? ((after.angle - before.angle + 540) % 360) - 180 : 0;
    this.#session.move({ from: before.middle, to: after.middle, scale, rotation }, event);
  }

  /** The first two fingers count. */
  #measure(): { middle: Point; span: number; angle: number } {
    const [a, b = a] = this.#fingers.values();
    const middle = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
    return { middle, span: distance(a, b), angle: (Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI };
  }
}

import { distance, type Point } from '../../scene/geometry/primitives.js';
import { checkBid, type Contest, type DragSession } from '../drag-arbiter.js';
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

const suitors = new WeakMap<Contest, InputElement[]>();
const pinches = new WeakMap<Contest, Pinch>();

/**
 * Offers to make a finger part of a pinch of `element`. Call it from a `pointerdown` handler. The innermost element
 * that has bid for two fingers gets both, and `start` is called. A drag by the first finger ends where it stands.
 */
export function bidForPinch(element: InputElement, press: PointerInputEvent, start: () => PinchSession): void {
  checkBid('bidForPinch', press, start);
  const drags = element._host?._pointers.drags;
  const contest = press.pointerType === 'touch' && drags?.open(press);
  if (!drags || !contest) return;
  const partner = [...drags.contests.values()].find((other) => {
    const pinch = pinches.get(other);
    return other !== contest && (pinch ? pinch.element === element : suitors.get(other)?.includes(element));
  });
  suitors.set(contest, [...(suitors.get(contest) ?? []), element]);
  if (!partner) return;

  const running = pinches.get(partner);
  if (!running) drags.vacate(partner);
  const pinch = running ?? new Pinch(element, start());
  for (const finger of running ? [contest] : [partner, contest]) {
    if (pinch.isOver) return;
    pinches.set(finger, pinch);
    drags.award(finger, element, pinch.join(finger));
  }
}

/** To the arbiter each finger is a drag, so a pinch is captured, cancelled and guarded as drags are. */
class Pinch {
  readonly element: InputElement;
  isOver = false;
  readonly #session: PinchSession;
  readonly #fingers = new Map<Contest, Point>();

  constructor(element: InputElement, session: PinchSession) {
    this.element = element;
    this.#session = session;
  }

  join(finger: Contest): DragSession {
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

  #move(finger: Contest, event: PointerInputEvent): void {
    const before = this.#pose();
    this.#fingers.set(finger, event.getPosition());
    const after = this.#pose();
    const isSpread = Math.min(before.span, after.span) >= LEAST_SPAN;
    const scale = isSpread ? after.span / before.span : 1;
    const rotation = isSpread ? ((after.angle - before.angle + 540) % 360) - 180 : 0;
    this.#session.move({ from: before.middle, to: after.middle, scale, rotation }, event);
  }

  /** The first two fingers count. */
  #pose(): { middle: Point; span: number; angle: number } {
    const [a, b = a] = this.#fingers.values();
    const middle = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
    return { middle, span: distance(a, b), angle: (Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI };
  }
}

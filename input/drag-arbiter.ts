import { distance, type Point } from '../scene/geometry/primitives.js';
import type { InputElement } from './input-element.js';
import type { InputHost } from './input-host.js';
import type { PointerInputEvent } from './pointer-events.js';

/** How far a press must travel, in surface pixels, before it is a drag. Fingers wobble more than mice. */
const THRESHOLDS = { mouse: 3, pen: 5, touch: 8 } as const;

/** What happens in a drag, once it has begun. Exactly one of `end` and `cancel` is called. */
export interface DragSession {
  move(event: PointerInputEvent): void;
  /** The button was released. */
  end?(event: PointerInputEvent): void;
  /** Escape was pressed, the pointer was lost, or the element went away. */
  cancel?(): void;
  /** The cursor to show throughout. */
  readonly cursor?: string;
}

/** An element's bid to have a press as its drag. */
export interface DragBid {
  /** How far the pointer must travel first, in surface pixels. The default suits the device. */
  readonly threshold?: number;
  /** Called when it has, with the way it has come. Return `null` to pass the drag to the next bidder. */
  start(travel: Point, event: PointerInputEvent): DragSession | null;
}

interface Bidder {
  readonly element: InputElement;
  readonly bid: DragBid;
}

interface Contest {
  readonly press: PointerInputEvent;
  readonly bidders: Bidder[];
  winner: { readonly element: InputElement; readonly session: DragSession } | null;
}

/**
 * Offers to turn a press into a drag of `element`. Call it from a `pointerdown` handler. Of all who bid for one press,
 * the first that accepts gets the drag and captures the pointer, and the press ends in no click.
 */
export function bidForDrag(element: InputElement, press: PointerInputEvent, bid: DragBid): void {
  element._host?._pointers.drags.add(press, { element, bid });
}

/** Decides who gets each press that turns into a drag, and sees that every drag ends exactly once. */
export class DragArbiter {
  readonly #host: InputHost;
  readonly #contests = new Map<number, Contest>();

  constructor(host: InputHost) {
    this.#host = host;
  }

  /** The cursor that a drag under way asks for. */
  get cursor(): string | null {
    for (const { winner } of this.#contests.values()) {
      if (winner?.session.cursor) return winner.session.cursor;
    }
    return null;
  }

  add(press: PointerInputEvent, bidder: Bidder): void {
    const contest = this.#contests.get(press.pointerId);
    if (contest?.press === press) contest.bidders.push(bidder);
    else if (!contest?.winner) this.#contests.set(press.pointerId, { press, bidders: [bidder], winner: null });
  }

  move(event: PointerInputEvent): void {
    const contest = this.#contests.get(event.pointerId);
    if (contest && !contest.winner) this.#decide(contest, event);
    const winner = this.#contests.get(event.pointerId)?.winner;
    if (winner && !this.#attempt(winner.element, () => winner.session.move(event))) this.cancel(event.pointerId);
  }

  up(event: PointerInputEvent): void {
    if (this.#contests.get(event.pointerId)?.press.button !== event.button) return;
    this.#finish(event.pointerId, (session) => session.end?.(event));
  }

  cancel(pointerId: number): void {
    this.#finish(pointerId, (session) => session.cancel?.());
  }

  /** Cancels every drag, as Escape does. Returns whether one was under way. */
  cancelAll(): boolean {
    const running = [...this.#contests].filter(([, contest]) => contest.winner);
    for (const [pointerId] of running) this.cancel(pointerId);
    return running.length > 0;
  }

  captureLost(pointerId: number, captor: InputElement): void {
    if (this.#contests.get(pointerId)?.winner?.element === captor) this.cancel(pointerId);
  }

  #decide(contest: Contest, event: PointerInputEvent): void {
    const pointers = this.#host._pointers;
    const [from, to] = [contest.press.getPosition(), event.getPosition()];
    while (contest.bidders.length > 0 && this.#contests.get(event.pointerId) === contest) {
      const { element, bid } = contest.bidders[0];
      if (distance(from, to) < (bid.threshold ?? THRESHOLDS[event.pointerType])) return;
      contest.bidders.shift();
      // Whoever captured the pointer by hand is using it already.
      const captor = pointers.captorOf(event.pointerId);
      if ((captor && captor !== element) || element._host !== this.#host || !element.isEnabled) continue;

      this.#attempt(element, () => {
        const session = bid.start({ x: to.x - from.x, y: to.y - from.y }, event);
        contest.winner = session && { element, session };
      });
      if (!contest.winner) continue;
      this.#contests.set(event.pointerId, contest);
      pointers.preventClick(event.pointerId);
      if (!pointers.capture(event.pointerId, element, 'element')) this.cancel(event.pointerId);
      return pointers.showCursor();
    }
  }

  #finish(pointerId: number, close: (session: DragSession) => void): void {
    const winner = this.#contests.get(pointerId)?.winner;
    this.#contests.delete(pointerId);
    if (!winner) return;
    this.#attempt(winner.element, () => close(winner.session));
    this.#host._pointers.release(pointerId, winner.element);
  }

  #attempt(element: InputElement, step: () => void): boolean {
    try {
      step();
      return true;
    } catch (error) {
      this.#host._reportError(error, element);
      return false;
    }
  }
}

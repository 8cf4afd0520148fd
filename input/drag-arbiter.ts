import { distance, type Point } from '../scene/geometry/primitives.js';
import { checkFunction, validate, type Check } from '../scene/properties/checks.js';
import type { InputElement } from './input-element.js';
import type { InputHost } from './input-host.js';
import { PointerInputEvent, type Modifiers } from './pointer-events.js';

/** How far a press must travel, in surface pixels, before it is a drag. Fingers wobble more than mice. */
export const THRESHOLDS = { mouse: 3, pen: 5, touch: 8 } as const;

/** The roles of elements that capture a pointer only to see whether it clicks. */
const CLICKED_ROLES = /button|checkbox|radio|switch|link|option|tab$|item/;

/** What happens in a drag, once it has begun. Exactly one of `end` and `cancel` is called. */
export interface DragSession {
  /** The pointer has moved. It is also called when a modifier key changes or the wheel scrolls the scene. */
  move(event: PointerInputEvent): void;
  /** The button was released, or a pinch has taken over. Only in the first case is the event a `pointerup`. */
  end?(event: PointerInputEvent): void;
  /** Escape was pressed, the pointer was lost, or the element went away. */
  cancel?(): void;
  /** The cursor to show. */
  readonly cursor?: string;
  /** Whether it does its own scrolling, as a pan does, so that `autoScroll` leaves it alone. */
  readonly scrollsItself?: boolean;
  /** @internal It carries something away: the root holds the pointer, and the wheel goes to whatever is beneath. */
  readonly _roams?: boolean;
}

/** An element's bid to have a press as its drag. */
export interface DragBid {
  /** How far the pointer must travel first, in surface pixels. The default suits the device. */
  readonly threshold?: number;
  /** Whether a finger that swipes along a scroller round the element scrolls it, unless a long press came first. */
  readonly yieldToSwipe?: boolean;
  /** Called when it has, with the way it has come. Return `null` to pass the drag to the next bidder. */
  start(travel: Point, event: PointerInputEvent): DragSession | null;
  /** @internal For a scroller: whether a swipe is along it. */
  _isAlong?(travel: Point): boolean;
}

interface Bidder {
  readonly element: InputElement;
  readonly bid: DragBid;
}

/** One press, those who want it, and who has it. */
export interface Contest {
  readonly press: PointerInputEvent;
  latest: PointerInputEvent;
  readonly bidders: Bidder[];
  /** Whether it has been a long press. */
  isHeld: boolean;
  winner: { readonly element: InputElement; readonly session: DragSession } | null;
}

/**
 * Offers to turn a press into a drag of `element`. Call it from a `pointerdown` handler. Of all who bid for one press,
 * the first that accepts gets the drag and captures the pointer, and the press ends in no click.
 */
export function bidForDrag(element: InputElement, press: PointerInputEvent, bid: DragBid): void {
  checkBid('bidForDrag', press, bid?.start);
  element._host?._pointers.drags.open(press)?.bidders.push({ element, bid });
}

const checkPress: Check = (value) => (value instanceof PointerInputEvent ? undefined : 'must be a pointerdown event');

/** Throws at a bid that could never start anything. */
export function checkBid(owner: string, press: unknown, start: unknown): void {
  validate(owner, 'the press', press, checkPress);
  validate(owner, 'start', start, checkFunction);
}

/** Decides who gets each press that turns into a drag, and sees that every drag ends exactly once. */
export class DragArbiter {
  /** By pointer. */
  readonly contests = new Map<number, Contest>();
  readonly #host: InputHost;

  constructor(host: InputHost) {
    this.#host = host;
  }

  /** The cursor that a drag under way asks for. */
  get cursor(): string | null {
    for (const { winner } of this.contests.values()) {
      if (winner?.session.cursor) return winner.session.cursor;
    }
    return null;
  }

  /** The contest for a press; `null` if the press is over, or its pointer is dragging already. */
  open(press: PointerInputEvent): Contest | null {
    const known = this.contests.get(press.pointerId);
    if (known?.winner || !this.#host._pointers.pressedButtons(press.pointerId).includes(press.button)) return null;
    if (known?.press === press) return known;
    const contest = { press, latest: press, bidders: [], isHeld: false, winner: null };
    this.contests.set(press.pointerId, contest);
    return contest;
  }

  move(event: PointerInputEvent): void {
    const contest = this.contests.get(event.pointerId);
    if (!contest) return;
    contest.latest = event;
    if (!contest.winner) this.#decide(contest, event);
    const winner = this.contests.get(event.pointerId)?.winner;
    if (winner && !this.#attempt(winner.element, () => winner.session.move(event))) this.cancel(event.pointerId);
  }

  /** Has each drag look again at its still pointer, since the scene has moved or the modifiers have changed. */
  repeat(modifiers?: Modifiers): void {
    for (const { winner, latest } of this.contests.values()) {
      const { shiftKey, ctrlKey, altKey, metaKey } = modifiers ?? latest;
      const held = { shiftKey, ctrlKey, altKey, metaKey };
      const isSame = Object.entries(held).every(([key, isDown]) => latest[key as keyof Modifiers] === isDown);
      if (!winner || (modifiers && isSame)) continue;
      const sample = { ...latest._sample, ...held, movementX: 0, movementY: 0, coalesced: undefined };
      const { target, currentTarget } = latest;
      this.move(Object.assign(new PointerInputEvent('pointermove', sample), { target, currentTarget }));
    }
  }

  up(event: PointerInputEvent): void {
    if (this.contests.get(event.pointerId)?.press.button !== event.button) return;
    this.#finish(event.pointerId, (session) => session.end?.(event));
  }

  cancel(pointerId: number): void {
    this.#finish(pointerId, (session) => session.cancel?.());
  }

  /** Cancels every drag, as Escape does. Returns whether one was under way. */
  cancelAll(): boolean {
    const running = [...this.contests].filter(([, contest]) => contest.winner);
    for (const [pointerId] of running) this.cancel(pointerId);
    return running.length > 0;
  }

  captureLost(pointerId: number, captor: InputElement): void {
    if (this.contests.get(pointerId)?.winner?.element === captor) this.cancel(pointerId);
  }

  /** Ends a press's drag where it stands, so that the press can be awarded anew. */
  vacate(contest: Contest): void {
    const { winner } = contest;
    contest.winner = null;
    contest.bidders.length = 0;
    if (winner) this.#attempt(winner.element, () => winner.session.end?.(contest.latest));
  }

  /** Gives a press to a session that has begun. If the press or the element has gone meanwhile, it is cancelled. */
  award(contest: Contest, element: InputElement, session: DragSession): void {
    const pointers = this.#host._pointers;
    const { pointerId } = contest.press;
    if (this.contests.get(pointerId) !== contest) return void this.#attempt(element, () => session.cancel?.());
    contest.winner = { element, session };
    pointers.preventClick(pointerId);
    if (!pointers.capture(pointerId, element, 'element')) this.cancel(pointerId);
    // A handler of the change of capture may have ended the drag before its element held the pointer.
    else if (!this.contests.has(pointerId)) pointers.release(pointerId, element);
    pointers.showCursor();
  }

  #decide(contest: Contest, event: PointerInputEvent): void {
    const [from, to] = [contest.press.getPosition(), event.getPosition()];
    const travel = { x: to.x - from.x, y: to.y - from.y };
    while (contest.bidders.length > 0 && !contest.winner && this.contests.get(event.pointerId) === contest) {
      const { element, bid } = contest.bidders[0];
      if (distance(from, to) < (bid.threshold ?? THRESHOLDS[event.pointerType])) return;
      contest.bidders.shift();
      // Whoever captured the pointer by hand is using it already. A button that is swiped still has to let go.
      const captor = this.#host._pointers.captorOf(event.pointerId);
      const isTaken = captor && captor !== element && !(bid._isAlong && CLICKED_ROLES.test(captor.role ?? ''));
      if (isTaken || element._host !== this.#host || !element.isEnabled) continue;
      if (bid.yieldToSwipe && this.#isSwipe(contest, travel)) continue;

      this.#attempt(element, () => {
        const session = bid.start(travel, event);
        if (session) this.award(contest, (session._roams && this.#host.root) || element, session);
      });
    }
  }

  /** Whether a scroller further out wants the move. Round a cooperative surface, the page is one. */
  #isSwipe({ press, bidders, isHeld }: Contest, travel: Point): boolean {
    if (isHeld || press.pointerType === 'mouse') return false;
    if (this.#host.gestures === 'cooperative') return Math.abs(travel.y) > Math.abs(travel.x);
    const rival = bidders.find(({ bid }) => bid._isAlong?.(travel) ?? !bid.yieldToSwipe);
    return rival?.bid._isAlong !== undefined;
  }

  #finish(pointerId: number, close: (session: DragSession) => void): void {
    const winner = this.contests.get(pointerId)?.winner;
    this.contests.delete(pointerId);
    if (!winner) return;
    this.#attempt(winner.element, () => close(winner.session));
    this.#host._pointers.release(pointerId, winner.element);
    this.#host._pointers.tellWatchers();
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

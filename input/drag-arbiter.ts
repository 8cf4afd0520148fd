import { distance, type Point } from '../scene/geometry/primitives.js';
import { checkFunction, validate, type Check } from '../scene/properties/checks.js';
import type { InputElement } from './input-element.js';
import type { InputHost } from './input-host.js';
import { PointerInputEvent, type Modifiers } from './pointer-events.js';

/** How far a press must travel, in surface pixels, before it is a drag. Fingers wobble more than mice. */
export const THRESHOLDS = { mouse: 3, pen: 5, touch: 8 } as const;

/** The roles of elements that capture a pointer only to see whether it clicks. */
export const CLICKED_ROLES = /button|checkbox|radio|switch|link|option|tab$|item/;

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
  /** @internal For drag and drop: the root captures the pointer, and the wheel goes to whatever is beneath it. */
  readonly _capturesAtRoot?: boolean;
}

/** An element's request to handle a press as a drag. See `bidForDrag`. */
export interface DragBid {
  /** How far the pointer must travel first, in surface pixels. The default suits the device. */
  readonly threshold?: number;
  /** Whether a finger that swipes along a scroller round the element scrolls it, unless a long press came first. */
  readonly yieldToSwipe?: boolean;
  /** Called past the threshold, with the movement so far. Return `null` to pass the drag to the next candidate. */
  start(travel: Point, event: PointerInputEvent): DragSession | null;
  /** @internal For a scroller: whether a swipe is along it. */
  _isAlong?(travel: Point): boolean;
}

interface Candidate {
  readonly element: InputElement;
  readonly bid: DragBid;
}

/** One press, the candidates that compete to handle it, innermost first, and the winner once there is one. */
export interface GestureArena {
  readonly press: PointerInputEvent;
  latest: PointerInputEvent;
  readonly candidates: Candidate[];
  /** Whether it has been a long press. */
  isLongPress: boolean;
  winner: { readonly element: InputElement; readonly session: DragSession } | null;
}

/**
 * Offers to turn a press into a drag of `element`. Call it from a `pointerdown` handler. Of the candidates for one press,
 * the first that accepts gets the drag and captures the pointer, and the press ends in no click.
 */
export function bidForDrag(element: InputElement, press: PointerInputEvent, bid: DragBid): void {
  checkBid('bidForDrag', press, bid?.start);
  element._host?._pointers.drags.open(press)?.candidates.push({ element, bid });
}

const checkPress: Check = (value) => (value instanceof PointerInputEvent ? undefined : 'must be a pointerdown event');

/** Validates the arguments of `bidForDrag` and `bidForPinch`. */
export function checkBid(owner: string, press: unknown, start: unknown): void {
  validate(owner, 'the press', press, checkPress);
  validate(owner, 'start', start, checkFunction);
}

/** Keeps a gesture arena for each press, picks its winner, and ensures that every drag ends exactly once. */
export class DragArbiter {
  /** By pointer. */
  readonly arenas = new Map<number, GestureArena>();
  /** Whether a drag has been cut short since the router last cleared this. */
  wasInterrupted = false;
  readonly #host: InputHost;

  constructor(host: InputHost) {
    this.#host = host;
  }

  /** The cursor that a drag under way asks for. */
  get cursor(): string | null {
    for (const { winner } of this.arenas.values()) {
      if (winner?.session.cursor) return winner.session.cursor;
    }
    return null;
  }

  /** Whether any drag or pinch is under way. */
  get isDragging(): boolean {
    return [...this.arenas.values()].some(({ winner }) => winner);
  }

  /** The arena for a press; `null` if the press is over, or its pointer is dragging already. */
  open(press: PointerInputEvent): GestureArena | null {
    const known = this.arenas.get(press.pointerId);
    if (known?.winner || !this.#host._pointers.pressedButtons(press.pointerId).includes(press.button)) return null;
    if (known?.press === press) return known;
    const arena = { press, latest: press, candidates: [], isLongPress: false, winner: null };
    this.arenas.set(press.pointerId, arena);
    return arena;
  }

  move(event: PointerInputEvent): void {
    const arena = this.arenas.get(event.pointerId);
    if (!arena) return;
    arena.latest = event;
    if (!arena.winner) this.#decide(arena, event);
    const winner = this.arenas.get(event.pointerId)?.winner;
    if (winner && !this.#tryCall(winner.element, () => winner.session.move(event))) this.cancel(event.pointerId);
  }

  /** Repeats each drag's last move, since the scene has moved or the modifiers have changed. */
  repeat(modifiers?: Modifiers): void {
    for (const { winner, latest } of this.arenas.values()) {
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
    if (this.arenas.get(event.pointerId)?.press.button !== event.button) return;
    this.#finish(event.pointerId, (session) => session.end?.(event));
  }

  cancel(pointerId: number): void {
    this.wasInterrupted = true;
    this.#finish(pointerId, (session) => session.cancel?.());
  }

  /** Cancels every drag, as Escape does. Returns whether one was under way. */
  cancelAll(): boolean {
    const running = [...this.arenas].filter(([, arena]) => arena.winner);
    for (const [pointerId] of running) this.cancel(pointerId);
    return running.length > 0;
  }

  captureLost(pointerId: number, captor: InputElement): void {
    if (this.arenas.get(pointerId)?.winner?.element === captor) this.cancel(pointerId);
  }

  /** Ends a press's drag where it stands, so that the arena can be resolved again. */
  endDrag(arena: GestureArena): void {
    const { winner } = arena;
    this.wasInterrupted = true;
    arena.winner = null;
    arena.candidates.length = 0;
    if (winner) this.#tryCall(winner.element, () => winner.session.end?.(arena.latest));
  }

  /** Makes a session that has begun the winner. If the press or the element has gone meanwhile, it is cancelled. */
  resolve(arena: GestureArena, element: InputElement, session: DragSession): void {
    const pointers = this.#host._pointers;
    const { pointerId } = arena.press;
    if (this.arenas.get(pointerId) !== arena) return void this.#tryCall(element, () => session.cancel?.());
    arena.winner = { element, session };
    pointers.preventClick(pointerId);
    if (!pointers.capture(pointerId, element, 'element')) this.cancel(pointerId);
    // A handler of the change of capture may have ended the drag before its element held the pointer.
    else if (!this.arenas.has(pointerId)) pointers.release(pointerId, element);
    pointers.showCursor();
  }

  #decide(arena: GestureArena, event: PointerInputEvent): void {
    const [from, to] = [arena.press.getPosition(), event.getPosition()];
    const travel = { x: to.x - from.x, y: to.y - from.y };
    while (arena.candidates.length > 0 && !arena.winner && this.arenas.get(event.pointerId) === arena) {
      const { element, bid } = arena.candidates[0];
      if (distance(from, to) < (bid.threshold ?? THRESHOLDS[event.pointerType])) return;
      arena.candidates.shift();
      // An element that called `capturePointer` keeps the pointer, except that a button loses it to a scroll.
      const captor = this.#host._pointers.captorOf(event.pointerId);
      const isTaken = captor && captor !== element && !(bid._isAlong && CLICKED_ROLES.test(captor.role ?? ''));
      if (isTaken || element._host !== this.#host || !element.isEnabled) continue;
      if (bid.yieldToSwipe && this.#isSwipe(arena, travel)) continue;

      this.#tryCall(element, () => {
        const session = bid.start(travel, event);
        if (session) this.resolve(arena, (session._capturesAtRoot && this.#host.root) || element, session);
      });
    }
  }

  /** Whether a scroller further out wants the move. Round a cooperative surface, the page is one. */
  #isSwipe({ press, candidates, isLongPress }: GestureArena, travel: Point): boolean {
    if (isLongPress || press.pointerType === 'mouse') return false;
    if (this.#host.gestures === 'cooperative') return Math.abs(travel.y) > Math.abs(travel.x);
    const competitor = candidates.find(({ bid }) => bid._isAlong?.(travel) ?? !bid.yieldToSwipe);
    return competitor?.bid._isAlong !== undefined;
  }

  #finish(pointerId: number, close: (session: DragSession) => void): void {
    const winner = this.arenas.get(pointerId)?.winner;
    this.arenas.delete(pointerId);
    if (!winner) return;
    this.#tryCall(winner.element, () => close(winner.session));
    this.#host._pointers.release(pointerId, winner.element);
    this.#host._pointers.notifyWatchers();
  }

  #tryCall(element: InputElement, step: () => void): boolean {
    try {
      step();
      return true;
    } catch (error) {
      this.#host._reportError(error, element);
      return false;
    }
  }
}

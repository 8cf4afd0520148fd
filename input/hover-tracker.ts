import { dispatch, pointerPathOf } from './dispatch.js';
import { InputElement } from './input-element.js';
import type { InputHost } from './input-host.js';
import { PointerInputEvent, type PointerSample } from './pointer-events.js';

/** What one pointer is over. */
export interface Hover {
  sample: PointerSample;
  /** The elements that it is over, innermost first. */
  over: readonly InputElement[];
  /** The disabled elements that it is over, which are not in `over`, outermost first. */
  blockers: readonly InputElement[];
}

/** Keeps `isPointerOver` in step with the pointers of a surface, and raises the events of entering and leaving. */
export class HoverTracker {
  readonly #host: InputHost;
  readonly #pointers: ReadonlyMap<number, Hover>;

  constructor(host: InputHost, pointers: ReadonlyMap<number, Hover>) {
    this.#host = host;
    this.#pointers = pointers;
  }

  /** Puts a pointer over `target`. `blocker` is the disabled element that is really under it, if there is one. */
  move(pointer: Hover, target: InputElement | null, blocker: InputElement | null): void {
    // An element that is enabled or disabled under the pointer is left in one way before it is entered in the other.
    if (!blocker && pointer.blockers.length > 0) this.#setBlockers(pointer, []);
    this.#setOver(pointer, target);
    if (!blocker) return;
    const disabled = pointerPathOf(blocker).filter((element) => !element.isEnabled);
    this.#setBlockers(pointer, disabled.reverse());
  }

  #setBlockers(pointer: Hover, blockers: readonly InputElement[]): void {
    const before = pointer.blockers;
    pointer.blockers = blockers;
    for (const element of before) if (!blockers.includes(element)) this.#send(element, 'disabledleave', pointer);
    for (const element of blockers) if (!before.includes(element)) this.#send(element, 'disabledenter', pointer);
  }

  #setOver(pointer: Hover, target: InputElement | null): void {
    const before = pointer.over;
    const after = pointerPathOf(target);
    // A move seldom changes more than the innermost few, however deep they lie.
    let [old, fresh] = [before.length, after.length];
    while (old > 0 && before[old - 1] === after[fresh - 1]) [old, fresh] = [old - 1, fresh - 1];
    if (old === 0 && fresh === 0) return;
    pointer.over = after;
    const [wasOver, isOver] = [before.slice(0, old), after.slice(0, fresh)];
    const left = wasOver.filter((element) => !isOver.includes(element));
    const entered = isOver.filter((element) => !wasOver.includes(element)).reverse();

    for (const element of left) {
      const isUnderAnother = [...this.#pointers.values()].some((other) => other.over.includes(element));
      if (!isUnderAnother) element.clearValue(InputElement._isPointerOver);
    }
    for (const element of entered) element.setValue(InputElement._isPointerOver, true);
    for (const element of left) this.#send(element, 'pointerleave', pointer);
    for (const element of entered) this.#send(element, 'pointerenter', pointer);
  }

  #send(element: InputElement, type: string, { sample }: Hover): void {
    if (!element._listensFor(type)) return;
    dispatch(element, new PointerInputEvent(type, sample, { routing: 'direct' }), this.#host);
  }
}

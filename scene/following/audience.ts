import { localMatrix } from '../coordinates.js';
import { Flag } from '../flags.js';
import { isSameMatrix, matrix, type Matrix } from '../geometry/matrix.js';
import type { Visual } from '../visual.js';
import { observers, type Observer } from './observer.js';

/** What is told about the visuals that it has joined the audiences of. */
export interface Listener {
  wake(): void;
}

/** Whether a listener cares about everything in a visual, or only about its place in its parent. */
export type Interest = 'content' | 'place';

/** All who listen to one visual. It exists only while there are any. */
export class Audience implements Observer {
  readonly #visual: Visual;
  #content: Set<Listener> | null = null;
  #place: Set<Listener> | null = null;
  #children: Set<(child: Visual) => void> | null = null;
  #lastPlace: Matrix | null = null;

  private constructor(visual: Visual) {
    this.#visual = visual;
    visual._flags |= Flag.observed;
    observers.set(visual, this);
  }

  static of(visual: Visual): Audience {
    return (observers.get(visual) as Audience | undefined) ?? new Audience(visual);
  }

  join(listener: Listener, interest: Interest): void {
    if (interest === 'content') return void (this.#content ??= new Set()).add(listener);
    if (!this.#place?.size) this.#lastPlace = placeOf(this.#visual);
    (this.#place ??= new Set()).add(listener);
  }

  leave(listener: Listener): void {
    this.#content?.delete(listener);
    this.#place?.delete(listener);
    this.#closeIfEmpty();
  }

  /** Calls back with each child whose extent changes. Returns a function that stops it. */
  watchChildren(callback: (child: Visual) => void): () => void {
    (this.#children ??= new Set()).add(callback);
    return () => {
      if (this.#children?.delete(callback)) this.#closeIfEmpty();
    };
  }

  refreshed(): void {
    wakeAll(this.#content);
    if (!this.#place?.size) return;
    const place = placeOf(this.#visual);
    if (isSameMatrix(place, this.#lastPlace)) return;
    this.#lastPlace = place;
    wakeAll(this.#place);
  }

  reattached(): void {
    wakeAll(this.#content);
    wakeAll(this.#place);
  }

  childMoved(child: Visual): void {
    if (this.#children) for (const callback of this.#children) callback(child);
  }

  #closeIfEmpty(): void {
    const isHeard = this.#content?.size || this.#place?.size || this.#children?.size;
    if (isHeard || observers.get(this.#visual) !== this) return;
    this.#visual._flags &= ~Flag.observed;
    observers.delete(this.#visual);
  }
}

function wakeAll(listeners: Set<Listener> | null): void {
  if (listeners) for (const listener of listeners) listener.wake();
}

/** A hidden visual has no place. One that keeps its screen size has its position outside its matrix. */
function placeOf(visual: Visual): Matrix | null {
  if (visual._flags & Flag.hidden) return null;
  const { a, b, c, d, e, f } = localMatrix(visual) ?? matrix();
  const isPositioned = visual._matrix !== null && (visual._flags & Flag.keepsScreenSize) === 0;
  return isPositioned ? matrix(a, b, c, d, e, f) : matrix(a, b, c, d, e + visual._x, f + visual._y);
}

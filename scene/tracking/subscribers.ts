import { localMatrix } from '../coordinates.js';
import { Flag } from '../flags.js';
import { isSameMatrix, matrix, type Matrix } from '../geometry/matrix.js';
import type { Visual } from '../visual.js';
import { observers, type Observer } from './observer.js';

/** Something that depends on visuals, and is invalidated when they change. */
export interface Subscriber {
  invalidate(): void;
}

/** Whether a subscriber cares about everything in a visual, its place in its parent, or only its parent. */
export type Interest = 'content' | 'place' | 'parent';

/** The subscribers to one visual. It exists only while there are any. */
export class Subscribers implements Observer {
  readonly #visual: Visual;
  #content: Set<Subscriber> | null = null;
  #place: Set<Subscriber> | null = null;
  #parent: Set<Subscriber> | null = null;
  #children: Set<(child: Visual) => void> | null = null;
  #lastPlace: Matrix | null = null;

  private constructor(visual: Visual) {
    this.#visual = visual;
    visual._flags |= Flag.observed;
    observers.set(visual, this);
  }

  static of(visual: Visual): Subscribers {
    return (observers.get(visual) as Subscribers | undefined) ?? new Subscribers(visual);
  }

  add(subscriber: Subscriber, interest: Interest): void {
    if (interest === 'content') return void (this.#content ??= new Set()).add(subscriber);
    if (interest === 'parent') return void (this.#parent ??= new Set()).add(subscriber);
    if (!this.#place?.size) this.#lastPlace = placeOf(this.#visual);
    (this.#place ??= new Set()).add(subscriber);
  }

  delete(subscriber: Subscriber): void {
    this.#content?.delete(subscriber);
    this.#place?.delete(subscriber);
    this.#parent?.delete(subscriber);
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
    invalidateAll(this.#content);
    if (!this.#place?.size) return;
    const place = placeOf(this.#visual);
    if (isSameMatrix(place, this.#lastPlace)) return;
    this.#lastPlace = place;
    invalidateAll(this.#place);
  }

  reattached(): void {
    invalidateAll(this.#content);
    invalidateAll(this.#place);
    invalidateAll(this.#parent);
  }

  childMoved(child: Visual): void {
    if (this.#children) for (const callback of this.#children) callback(child);
  }

  #closeIfEmpty(): void {
    const isInUse = this.#content?.size || this.#place?.size || this.#parent?.size || this.#children?.size;
    if (isInUse || observers.get(this.#visual) !== this) return;
    this.#visual._flags &= ~Flag.observed;
    observers.delete(this.#visual);
  }
}

function invalidateAll(subscribers: Set<Subscriber> | null): void {
  if (subscribers) for (const subscriber of subscribers) subscriber.invalidate();
}

/** A hidden visual has no place. One that keeps its screen size has its position outside its matrix. */
function placeOf(visual: Visual): Matrix | null {
  if (visual._flags & Flag.hidden) return null;
  const { a, b, c, d, e, f } = localMatrix(visual) ?? matrix();
  const isPositioned = visual._matrix !== null && (visual._flags & Flag.keepsScreenSize) === 0;
  return isPositioned ? matrix(a, b, c, d, e, f) : matrix(a, b, c, d, e + visual._x, f + visual._y);
}

import type { UIElement } from '../../../layout/ui-element.js';
import { clamp } from '../../../scene/geometry/primitives.js';
import type { Property } from '../../../scene/properties/property.js';
import { Source, UNSET, readSource } from '../../../scene/properties/value-store.js';
import { EasedValue } from './eased-value.js';
import { interruptInertia } from './swipe.js';

/** Lengths that are sums differ by rounding. A distance below this counts as 0. */
const EPSILON = 1e-6;
/** A reader who is this near the end counts as being there. */
const NEAR_END = 1;

/** How far a `ScrollViewer` has scrolled in one direction, how far it can, and where it is heading. */
export class ScrollAxis {
  /** `Infinity` until the first layout, so that an offset set before it is kept. */
  maximum = Infinity;

  readonly #viewer: UIElement;
  readonly #property: Property<number>;
  readonly #smoothScroll: EasedValue;
  #isScrollingToEnd = false;
  /** The offset that the last layout left. */
  #settled = 0;
  #anchorShift = 0;
  #isWriting = false;

  constructor(viewer: UIElement, property: Property<number>) {
    this.#viewer = viewer;
    this.#property = property;
    // The end of a virtual list moves as rows are measured, so a smooth scroll to the end finishes at `Infinity`.
    this.#smoothScroll = new EasedValue(viewer, (value, isLast) =>
      this.#write(isLast && this.#isScrollingToEnd ? Infinity : value),
    );
  }

  get offset(): number {
    return this.#viewer.getValue(this.#property);
  }

  /** The offset once any smooth scroll is over. */
  get destination(): number {
    return Math.min(this.#smoothScroll.target ?? this.offset, this.maximum);
  }

  /** How much of a distance there is room for. */
  roomFor(distance: number, from = this.destination): number {
    const room = clamp(distance, -from, this.maximum === Infinity ? Infinity : this.maximum - from);
    return Math.abs(room) < EPSILON ? 0 : room;
  }

  moveTo(offset: number, smooth: boolean): void {
    this.#smoothScroll.stop();
    if (!smooth || this.maximum === Infinity) return this.#write(offset);
    this.#isScrollingToEnd = offset >= this.maximum - EPSILON;
    this.#smoothScroll.start(this.offset, clamp(offset, 0, this.maximum));
  }

  /** Returns the part of the distance that there was no room for. */
  moveBy(distance: number, smooth: boolean): number {
    const from = smooth ? this.destination : this.offset;
    const used = this.roomFor(distance, from);
    if (used !== 0) this.moveTo(from + used, smooth);
    return distance - used;
  }

  /** The offset has changed. A change from outside stops smooth scrolling and inertia. */
  noteChange(): void {
    if (this.#isWriting) return;
    this.#smoothScroll.stop();
    interruptInertia(this.#viewer);
  }

  /** Scroll anchoring: what is in view has moved within the content, so the next layout shifts the offset. */
  keepUp(distance: number): void {
    this.#anchorShift += distance;
  }

  /** Takes the range that layout has found, and brings the offset into it. */
  settle(range: number, sticksToEnd: boolean): void {
    // What was asked for may lie beyond the old range, and within the new one.
    const local = readSource(this.#viewer, this.#property, Source.local);
    const asked = local === UNSET ? 0 : (local as number);
    const isAnimating = this.#smoothScroll.target !== null;
    const wasAtEnd = this.maximum === Infinity ? local === UNSET : asked >= this.maximum - NEAR_END;
    const isLeaving = (isAnimating && !this.#isScrollingToEnd) || asked < this.#settled;
    // Anchoring does not shift an offset that has just been set.
    const anchorShift = asked === this.#settled || isAnimating ? this.#anchorShift : 0;
    this.#anchorShift = 0;
    this.#smoothScroll.shift(anchorShift);
    this.maximum = range < EPSILON ? 0 : range;

    const sticks = sticksToEnd && wasAtEnd && !isLeaving;
    this.#settled = sticks ? this.maximum : clamp(asked + anchorShift, 0, this.maximum);
    this.#write(this.#settled === asked ? null : this.#settled);
  }

  /** With `null`, the offset is only held to the range again. */
  #write(offset: number | null): void {
    this.#isWriting = true;
    if (offset === null) this.#viewer.coerceValue(this.#property);
    else this.#viewer.setValue(this.#property, offset);
    this.#isWriting = false;
  }
}

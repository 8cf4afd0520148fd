import type { UIElement } from '../../../layout/ui-element.js';
import { clamp } from '../../../scene/geometry/primitives.js';
import type { Property } from '../../../scene/properties/property.js';
import { Source, UNSET, readSource } from '../../../scene/properties/value-store.js';
import { Glide } from './glide.js';
import { yieldCoast } from './swipe.js';

/** Lengths that are sums differ by rounding. Less than this is no distance. */
const SLACK = 1e-6;
/** A reader who is this near the end counts as being there. */
const NEAR_END = 1;

/** How far a `ScrollViewer` has scrolled in one direction, how far it can, and where it is heading. */
export class ScrollAxis {
  /** `Infinity` until the first layout, so that an offset set before it is kept. */
  maximum = Infinity;

  readonly #viewer: UIElement;
  readonly #property: Property<number>;
  readonly #glide: Glide;
  #glidesToEnd = false;
  /** The offset that the last layout left. */
  #settled = 0;
  #drift = 0;
  #isWriting = false;

  constructor(viewer: UIElement, property: Property<number>) {
    this.#viewer = viewer;
    this.#property = property;
    // The end of a virtual list moves as rows are measured, so a glide to the end asks for it by name.
    this.#glide = new Glide(viewer, (value, isLast) => this.#write(isLast && this.#glidesToEnd ? Infinity : value));
  }

  get offset(): number {
    return this.#viewer.getValue(this.#property);
  }

  /** The offset once any glide is over. */
  get destination(): number {
    return Math.min(this.#glide.target ?? this.offset, this.maximum);
  }

  /** How much of a distance there is room for. */
  roomFor(distance: number, from = this.destination): number {
    const room = clamp(distance, -from, this.maximum === Infinity ? Infinity : this.maximum - from);
    return Math.abs(room) < SLACK ? 0 : room;
  }

  moveTo(offset: number, smooth: boolean): void {
    this.#glide.stop();
    if (!smooth || this.maximum === Infinity) return this.#write(offset);
    this.#glidesToEnd = offset >= this.maximum - SLACK;
    this.#glide.start(this.offset, clamp(offset, 0, this.maximum));
  }

  /** Returns the part of the distance that there was no room for. */
  moveBy(distance: number, smooth: boolean): number {
    const from = smooth ? this.destination : this.offset;
    const used = this.roomFor(distance, from);
    if (used !== 0) this.moveTo(from + used, smooth);
    return distance - used;
  }

  /** The offset has changed. Whoever set it from outside has taken over from any glide. */
  noteChange(): void {
    if (this.#isWriting) return;
    this.#glide.stop();
    yieldCoast(this.#viewer);
  }

  /** What is in view has moved within the content, and the next layout is to follow it. */
  keepUp(distance: number): void {
    this.#drift += distance;
  }

  /** Takes the range that layout has found, and brings the offset into it. */
  settle(range: number, sticksToEnd: boolean): void {
    // What was asked for may lie beyond the old range, and within the new one.
    const local = readSource(this.#viewer, this.#property, Source.local);
    const asked = local === UNSET ? 0 : (local as number);
    const isGliding = this.#glide.target !== null;
    const wasAtEnd = this.maximum === Infinity ? local === UNSET : asked >= this.maximum - NEAR_END;
    const isLeaving = (isGliding && !this.#glidesToEnd) || asked < this.#settled;
    // An offset that has just been set is meant as it stands.
    const drift = asked === this.#settled || isGliding ? this.#drift : 0;
    this.#drift = 0;
    this.#glide.shift(drift);
    this.maximum = range < SLACK ? 0 : range;

    const sticks = sticksToEnd && wasAtEnd && !isLeaving;
    this.#settled = sticks ? this.maximum : clamp(asked + drift, 0, this.maximum);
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

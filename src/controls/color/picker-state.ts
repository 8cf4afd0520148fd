import { batch, computed, signal, type ReadonlySignal } from '@preact/signals-core';
import { clamp } from '../../../scene/geometry/primitives.js';
import type { Paint } from '../../../scene/paint/paint.js';
import { fromHsv, toHsv, type Hsv } from './hsv.js';
import { colorAlong, fadeOf, gradientOf, isGradient, stopsOf, type PaintType, type Stop } from './paint-stops.js';

/** What the state needs of its picker. */
interface Owner {
  readonly value: ReadonlySignal<Paint>;
  write(value: Paint): void;
  setDragging(isDragging: boolean): void;
}

/** What the parts of a picker share: the current stop, its colour as hue, saturation and brightness, and the edits. */
export class PickerState {
  /** It is kept beside the value, in which a grey has no hue and each channel has only 256 levels. */
  readonly hsv = signal<Hsv>({ hue: 0, saturation: 0, brightness: 0, alpha: 1 });
  readonly stops = computed(() => stopsOf(this.value));
  /** The index of the stop whose colour is being edited. */
  readonly current = signal(0);
  readonly #owner: Owner;
  /** The stops of the last gradient, for when a person tries a solid colour and goes back. */
  #lastStops: readonly Stop[] = [];

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  get value(): Paint {
    return this.#owner.value.value;
  }

  set value(value: Paint) {
    this.#owner.write(value);
  }

  /** Catches up with a new value. */
  follow(value: Paint): void {
    const stops = stopsOf(value);
    const index = clamp(this.current.peek(), 0, Math.max(0, stops.length - 1));
    const color = typeof value === 'string' ? value : stops[index]?.[1];
    if (stops.length > 0) this.#lastStops = stops;
    batch(() => {
      this.current.value = index;
      if (color && color !== fromHsv(this.hsv.peek())) this.hsv.value = toHsv(color, this.hsv.peek());
    });
  }

  /** Changes some channels of the colour, or of the current stop's. */
  adjust(channels: Partial<Hsv>): void {
    this.hsv.value = { ...this.hsv.peek(), ...channels };
    this.setColor(fromHsv(this.hsv.peek()));
  }

  setColor(color: string): void {
    const [stops, index] = [this.stops.peek(), this.current.peek()];
    if (stops.length === 0) this.value = color;
    else if (stops[index][1] !== color) this.#setStops(stops.with(index, [stops[index][0], color]), index);
    // A binding may have refused it.
    this.follow(this.value);
  }

  setType(type: PaintType): void {
    const color = fromHsv(this.hsv.peek());
    if (type === 'none' || type === 'solid') return void (this.value = type === 'none' ? null : color);
    const isKept = isGradient(this.value) || this.#lastStops.some((stop) => fromHsv(toHsv(stop[1])) === color);
    this.value = gradientOf(type, isKept ? this.#lastStops : fadeOf(color), this.value);
  }

  selectStop(index: number): void {
    this.current.value = index;
    this.follow(this.value);
  }

  /** Moves the current stop, past its neighbours if need be. */
  moveStop(to: number): void {
    const [stops, index] = [this.stops.peek(), this.current.peek()];
    const stop: Stop = [tidy(to), stops[index][1]];
    if (stop[0] === stops[index][0]) return;
    const moved = stops.with(index, stop).sort(byOffset);
    this.#setStops(moved, moved.indexOf(stop));
  }

  /** Adds a stop that leaves the gradient looking the same: by default, halfway from the current one to the next. */
  addStop(at?: number): void {
    const [stops, index] = [this.stops.peek(), this.current.peek()];
    const neighbour = stops[index + 1] ?? stops[index - 1] ?? [1];
    const offset = tidy(at ?? (stops[index][0] + neighbour[0]) / 2);
    const stop: Stop = [offset, colorAlong(stops, offset)];
    const added = [...stops, stop].sort(byOffset);
    this.#setStops(added, added.indexOf(stop));
  }

  /** Removes the current stop, unless only two are left. */
  removeStop(): void {
    const [stops, index] = [this.stops.peek(), this.current.peek()];
    if (stops.length > 2) this.#setStops(stops.toSpliced(index, 1), Math.max(0, index - 1));
  }

  /** Notes that a drag has begun. Returns what ends it, and if it was cancelled puts everything back. */
  beginDrag(): (isCancelled: boolean) => void {
    const [value, hsv, current] = [this.value, this.hsv.peek(), this.current.peek()];
    this.#owner.setDragging(true);
    return (isCancelled) => {
      if (isCancelled) {
        this.value = value;
        this.hsv.value = hsv;
        this.selectStop(current);
      }
      this.#owner.setDragging(false);
    };
  }

  #setStops(stops: readonly Stop[], current: number): void {
    const { value } = this;
    if (!isGradient(value)) return;
    batch(() => {
      this.current.value = current;
      this.value = gradientOf(value.kind, stops, value);
    });
  }
}

const byOffset = (a: Stop, b: Stop): number => a[0] - b[0];

const tidy = (offset: number): number => Math.round(clamp(offset, 0, 1) * 1000) / 1000;

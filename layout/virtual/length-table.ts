import { indexAfter, type ItemChange } from './item-source.js';

/** The estimate is the mean of the first so many lengths. Then it stays, so that the scroll bar does not wander. */
const SAMPLES = 48;
/** Beyond this many remembered lengths, those furthest from the view go back to the estimate. */
const MOST_KNOWN = 8192;

/**
 * Where each item of a long list begins. Only measured lengths are stored, in order of index; every other item is
 * taken to have the estimated length. So the cost depends on what has been seen, never on the length of the list.
 */
export class LengthTable {
  #indexes: number[] = [];
  #lengths: number[] = [];
  /** `#sums[k]` is the sum of the first `k` lengths. It is cut back on a change and grown on demand. */
  readonly #sums: number[] = [0];
  #estimate = 1;
  #samples: number[] = [];

  /** Notes an item's measured length. */
  set(index: number, length: number): void {
    const place = this.#countBefore(index);
    if (this.#indexes[place] === index) {
      if (this.#lengths[place] === length) return;
      this.#lengths[place] = length;
    } else {
      if (this.#samples.length < SAMPLES) this.#sample(length);
      else if (length === this.#estimate) return;
      this.#indexes.splice(place, 0, index);
      this.#lengths.splice(place, 0, length);
    }
    this.#sums.length = Math.min(this.#sums.length, place + 1);
    if (this.#indexes.length > MOST_KNOWN) this.#keepOnlyNear(place);
  }

  /** Where an item begins, with `spacing` after each one. */
  offsetOf(index: number, spacing: number): number {
    const known = this.#countBefore(index);
    const sums = this.#sums;
    while (sums.length <= known) sums.push(sums[sums.length - 1] + this.#lengths[sums.length - 1]);
    return sums[known] + (index - known) * this.#estimate + index * spacing;
  }

  /** Follows a change of the list, after which it has `count` items. */
  apply(change: ItemChange, count: number): void {
    const entries = this.#indexes.map((index, place) => [indexAfter(change, index), this.#lengths[place]]);
    const kept = entries.filter(([index]) => index >= 0).sort(([a], [b]) => a - b);
    this.#indexes = kept.map(([index]) => index);
    this.#lengths = kept.map(([, length]) => length);
    this.#sums.length = 1;
    if (count === 0) this.#samples = [];
  }

  #sample(length: number): void {
    const samples = this.#samples;
    samples.push(length);
    const mean = samples.reduce((sum, sample) => sum + sample) / samples.length;
    // A whole number keeps rows of whole heights on whole pixels.
    this.#estimate = Math.max(1, samples.every((sample) => sample === length) ? length : Math.round(mean));
  }

  #keepOnlyNear(place: number): void {
    const from = Math.max(0, place - MOST_KNOWN / 4);
    this.#indexes = this.#indexes.slice(from, from + MOST_KNOWN / 2);
    this.#lengths = this.#lengths.slice(from, from + MOST_KNOWN / 2);
    this.#sums.length = 1;
  }

  #countBefore(index: number): number {
    let low = 0;
    let high = this.#indexes.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#indexes[middle] < index) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

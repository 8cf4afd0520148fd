import { clamp } from '../../scene/geometry/primitives.js';

/** Something that takes a weighted part of a length within limits, as an item of a CSS flexbox does. */
export interface FlexItem {
  readonly weight: number;
  readonly min: number;
  readonly max: number;
  /** What `distribute` gave it. */
  flexed: number;
  /** Whether `distribute` has finished with it. */
  isSettled: boolean;
}

/** An item that has yet to be given any length. */
export function flexItem(weight: number, min: number, max: number): FlexItem {
  return { weight, min, max, flexed: min, isSettled: false };
}

/** Divides a length in proportion to the weights, as far as the limits allow. Minimums hold even if they overrun it. */
export function distribute(length: number, items: readonly FlexItem[]): void {
  for (const item of items) {
    item.flexed = item.min;
    item.isSettled = item.weight === 0;
  }
  for (let isDone = false; !isDone;) isDone = distributeOnce(length, items);
}

/** Returns whether the shares add up. If not, it has settled at least one more item. */
function distributeOnce(length: number, items: readonly FlexItem[]): boolean {
  let left = length;
  let weight = 0;
  for (const item of items) {
    if (item.isSettled) left -= item.flexed;
    else weight += item.weight;
  }

  let excess = 0;
  for (const item of items) {
    if (item.isSettled) continue;
    const fair = left * (item.weight / weight);
    item.flexed = clamp(fair, item.min, item.max);
    excess += item.flexed - fair;
  }
  if (excess === 0 || Number.isNaN(excess)) return true;

  // Whichever kind of limit is broken by more would still be broken after sharing again.
  for (const item of items) {
    item.isSettled ||= Math.sign(item.flexed - left * (item.weight / weight)) === Math.sign(excess);
  }
  return false;
}

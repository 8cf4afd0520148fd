import { clamp } from '../../scene/geometry/primitives.js';

/** One party's claim on a length. */
export interface Claim {
  readonly weight: number;
  readonly min: number;
  readonly max: number;
  /** What `share` gave it. */
  granted: number;
  /** Whether `share` has finished with it. */
  isSettled: boolean;
}

/** A claim that has yet to be granted anything. */
export function claim(weight: number, min: number, max: number): Claim {
  return { weight, min, max, granted: min, isSettled: false };
}

/** Divides a length in proportion to the weights, as far as the limits allow. Minimums hold even if they overrun it. */
export function share(length: number, claims: readonly Claim[]): void {
  for (const party of claims) {
    party.granted = party.min;
    party.isSettled = party.weight === 0;
  }
  for (let isDone = false; !isDone;) isDone = shareOnce(length, claims);
}

/** Returns whether the shares add up. If not, it has settled at least one more claim. */
function shareOnce(length: number, claims: readonly Claim[]): boolean {
  let left = length;
  let weight = 0;
  for (const party of claims) {
    if (party.isSettled) left -= party.granted;
    else weight += party.weight;
  }

  let excess = 0;
  for (const party of claims) {
    if (party.isSettled) continue;
    const fair = left * (party.weight / weight);
    party.granted = clamp(fair, party.min, party.max);
    excess += party.granted - fair;
  }
  if (excess === 0 || Number.isNaN(excess)) return true;

  // Whichever kind of limit is broken by more would still be broken after sharing again.
  for (const party of claims) {
    party.isSettled ||= Math.sign(party.granted - left * (party.weight / weight)) === Math.sign(excess);
  }
  return false;
}

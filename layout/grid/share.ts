import { clamp } from '../../scene/geometry/primitives.js';

/** One party's claim on a length. */
export interface Claim {
  readonly weight: number;
  readonly min: number;
  readonly max: number;
}

/** Divides a length in proportion to the weights, as far as the limits allow. Minimums hold even if they overrun it. */
export function share(length: number, claims: readonly Claim[]): number[] {
  const shares = claims.map((claim) => claim.min);
  let open = claims.map((_, index) => index).filter((index) => claims[index].weight > 0);

  while (open.length > 0) {
    for (const index of open) shares[index] = 0;
    const left = shares.reduce((rest, taken) => rest - taken, length);
    const weight = open.reduce((sum, index) => sum + claims[index].weight, 0);
    const fairShare = (index: number): number => left * (claims[index].weight / weight);
    let excess = 0;
    for (const index of open) {
      shares[index] = clamp(fairShare(index), claims[index].min, claims[index].max);
      excess += shares[index] - fairShare(index);
    }
    if (excess === 0) break;
    // Whichever kind of limit is broken by more would still be broken after sharing again, so those claims are settled.
    open = open.filter((index) => (shares[index] - fairShare(index)) * Math.sign(excess) <= 0);
  }
  return shares;
}

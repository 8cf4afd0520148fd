import type { Site } from './lattice.js';

const BITS = 5;
const MASK = (1 << BITS) - 1;

/** A set of sites, kept in square blocks of flags so that a million of them are quick to add. */
export class SiteSet {
  readonly #columns = new Map<number, Map<number, Uint8Array>>();

  constructor(sites: readonly Site[] = []) {
    for (const site of sites) this.add(site);
  }

  has({ u, v }: Site): boolean {
    return this.#columns.get(u >> BITS)?.get(v >> BITS)?.[((v & MASK) << BITS) | (u & MASK)] === 1;
  }

  /** Returns whether the site is new. */
  add({ u, v }: Site): boolean {
    let column = this.#columns.get(u >> BITS);
    if (!column) this.#columns.set(u >> BITS, (column = new Map()));
    let block = column.get(v >> BITS);
    if (!block) column.set(v >> BITS, (block = new Uint8Array(1 << (2 * BITS))));
    const index = ((v & MASK) << BITS) | (u & MASK);
    const isNew = block[index] === 0;
    block[index] = 1;
    return isNew;
  }
}

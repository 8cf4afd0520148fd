import { TiledMapError, type Where } from './tiled-map-error.js';

/** `docs/tiled.md` states these. */
const LIMITS = {
  bytes: [256_000_000, 'bytes in its files, once they are unzipped'],
  cells: [2 ** 26, 'cells in its tile layers, once they are decompressed'],
  tiles: [2 ** 20, 'tiles in its tilesets'],
  objects: [500_000, 'objects and layers'],
  files: [10_000, 'files'],
  depth: [100, 'levels of nesting'],
} as const;

type Limit = keyof typeof LIMITS;

/** Throws if an amount is past its limit. */
export function checkLimit(limit: Limit, amount: number, where: Where): void {
  const [most, what] = LIMITS[limit];
  if (amount <= most) return;
  throw new TiledMapError(where, `the map is past the limit of ${most.toLocaleString('en')} ${what}.`);
}

/** Adds up what one map uses. */
export class Budget {
  readonly #spent = new Map<Limit, number>();

  /** Call it before doing the work. */
  spend(limit: Limit, amount: number, where: Where): void {
    const total = (this.#spent.get(limit) ?? 0) + amount;
    checkLimit(limit, total, where);
    this.#spent.set(limit, total);
  }
}

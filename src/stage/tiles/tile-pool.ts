import { Bounds } from '../../../scene/geometry/bounds.js';
import { TILE_SIDE, type TileStore } from '../renderer.js';
import type { Cell, Tile } from './tile-level.js';

/** Shares a store's slots among tiles. When it is full, the least recently used tile is evicted. */
export class TilePool {
  readonly store: TileStore;
  readonly #bySlot: (Tile | null)[];
  #round = 0;

  constructor(store: TileStore) {
    this.store = store;
    this.#bySlot = Array<Tile | null>(store.capacity).fill(null);
  }

  /** Starts a frame, or a slice of idle time. A tile that is used after this is safe until the next. */
  beginRound(): void {
    this.#round++;
  }

  use(tile: Tile): void {
    tile.lastUse = this.#round;
  }

  /** A tile that is all dirty, or `null` if every slot is in use. */
  add(cell: Cell): Tile | null {
    let slot = this.#bySlot.indexOf(null);
    if (slot < 0) {
      const oldest = this.#bySlot.reduce((best, tile) => (tile!.lastUse < best!.lastUse ? tile : best))!;
      if (oldest.lastUse === this.#round) return null;
      this.remove(oldest);
      slot = oldest.slot;
    }
    const dirty = new Bounds().set(0, 0, TILE_SIDE, TILE_SIDE);
    const tile: Tile = { ...cell, slot, dirty, markers: new Set(), isBlank: true, lastUse: this.#round };
    cell.level.add(tile);
    return (this.#bySlot[slot] = tile);
  }

  remove(tile: Tile): void {
    tile.level.remove(tile);
    this.#bySlot[tile.slot] = null;
  }

  destroy(): void {
    for (const tile of this.#bySlot) if (tile) this.remove(tile);
    this.store.destroy();
  }
}

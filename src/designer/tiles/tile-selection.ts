import { signal } from '@preact/signals-core';
import type { TileGrid } from '../../elements/tiles/tile-grid.js';
import type { TileLayer } from '../../elements/tiles/tile-layer.js';
import type { Site } from './lattice.js';
import { readPatch, type Patch } from './patch.js';
import type { TileTarget } from './tile-target.js';

/** Tiles that have been moved or pasted, and what they hide. It holds only while the layer has not changed since. */
interface Floating {
  readonly tiles: Patch;
  readonly beneath: Patch;
  readonly grid: TileGrid;
}

/** The selected cells of a layer. Tiles that are moved or pasted float: moving them on brings back what they hid. */
export class TileSelection {
  readonly #sites = signal<readonly Site[]>([]);
  #floating: Floating | null = null;

  /** `effect` and `computed` follow it. */
  get sites(): readonly Site[] {
    return this.#sites.value;
  }

  set(sites: readonly Site[]): void {
    this.#floating = null;
    if (sites.length + this.#sites.peek().length > 0) this.#sites.value = sites;
  }

  /** The selected cells with their tiles. */
  read(target: TileTarget): Patch {
    return this.#floatingIn(target)?.tiles ?? readPatch(target.layer, target.lattice, this.sites);
  }

  /** Takes the selected tiles off the layer, and selects nothing. Returns a function that puts it all back. */
  remove(target: TileTarget): () => void {
    const [sites, floating] = [this.sites, this.#floatingIn(target)];
    const replaced = target.write(floating?.beneath ?? sites.map(({ u, v }) => ({ u, v, id: 0 })));
    this.set([]);
    return () => {
      target.write(replaced);
      this.set(sites);
    };
  }

  /** Lays tiles on the layer, and selects them. */
  place(target: TileTarget, tiles: Patch): void {
    const beneath = target.paint(tiles);
    this.set(tiles);
    this.#floating = { tiles, beneath, grid: target.layer.tiles };
  }

  /** Puts other tiles in place of the selected ones. */
  replace(target: TileTarget, change: (tiles: Patch) => Patch): void {
    const tiles = change(this.read(target));
    this.remove(target);
    this.place(target, tiles);
  }

  /** Selects nothing if floating tiles may no longer be where they were put, as after an undo. */
  dropIfChanged(layer: TileLayer | null): void {
    if (this.#floating && this.#floating.grid !== layer?.tiles) this.set([]);
  }

  #floatingIn({ layer }: TileTarget): Floating | null {
    return this.#floating?.grid === layer.tiles ? this.#floating : null;
  }
}

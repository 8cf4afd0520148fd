import { signal } from '@preact/signals-core';
import type { TileLayer } from '../../elements/tiles/tile-layer.js';
import type { Site } from './lattice.js';
import { readPatch, type Patch } from './patch.js';
import type { TileTarget } from './tile-target.js';

/** Tiles that have been moved or pasted, and what they hide. It holds only while their cells have not changed since. */
interface Floating {
  readonly tiles: Patch;
  readonly beneath: Patch;
  isIn(layer: TileLayer | null): boolean;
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
    const { layer, lattice } = target;
    let grid = layer.tiles;
    const isIn = (other: TileLayer | null): boolean => {
      if (other !== layer) return false;
      // In a shared scene, others paint elsewhere in the layer meanwhile.
      const isSame = (site: Site): boolean => {
        const { column, row } = lattice.cellOf(site);
        return grid.getTile(column, row) === layer.tiles.getTile(column, row);
      };
      if (grid !== layer.tiles && !tiles.every(isSame)) return false;
      grid = layer.tiles;
      return true;
    };
    this.#floating = { tiles, beneath, isIn };
  }

  /** Puts other tiles in place of the selected ones. */
  replace(target: TileTarget, change: (tiles: Patch) => Patch): void {
    const tiles = change(this.read(target));
    this.remove(target);
    this.place(target, tiles);
  }

  /** Selects nothing if floating tiles may no longer be where they were put, as after an undo. */
  dropIfChanged(layer: TileLayer | null): void {
    if (this.#floating && !this.#floating.isIn(layer)) this.set([]);
  }

  #floatingIn({ layer }: TileTarget): Floating | null {
    return this.#floating?.isIn(layer) ? this.#floating : null;
  }
}

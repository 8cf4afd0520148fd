import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import type { TileLayer } from '../../elements/tiles/tile-layer.js';
import { Lattice, plus, type Site } from './lattice.js';
import { cellsRound, patchOf, type Patch, type PlacedTile } from './patch.js';
import { SiteSet } from './site-set.js';

/** More cells than this are written as one rectangle, if that has at most `SPARSEST` times as many. */
const MANY_CELLS = 256;
const SPARSEST = 16;

/** Why an area cannot be filled. */
export type FillRefusal = 'open' | 'large';

/** A layer as the tools edit it: in sites, and only within some bounds. */
export class TileTarget {
  readonly layer: TileLayer;
  readonly lattice: Lattice;
  readonly bounds: Rect | null;

  constructor(layer: TileLayer, bounds: Rect | null) {
    this.layer = layer;
    this.lattice = new Lattice(layer);
    this.bounds = bounds;
  }

  /** Whether a site may be edited. */
  allows(site: Site): boolean {
    return !this.bounds || this.#isIn(this.bounds, site);
  }

  idAt(site: Site): number {
    const { column, row } = this.lattice.cellOf(site);
    return this.layer.tiles.getTile(column, row);
  }

  /** The part within the bounds of the rectangle of cells that has two sites at its corners. */
  cellsBetween(from: Site, to: Site): Rect {
    return this.clip(cellsRound(this.lattice, [from, to]));
  }

  /** The part of a rectangle of cells that is within the bounds. */
  clip(cells: Rect): Rect {
    const inside = this.bounds ? Bounds.of(cells).intersect(Bounds.of(this.bounds)) : Bounds.of(cells);
    return inside.hasArea ? inside.toRect() : { x: 0, y: 0, width: 0, height: 0 };
  }

  read(cells: Rect): PlacedTile[] {
    const ids = this.layer.getTiles(cells);
    return patchOf(this.lattice, cells, (_, i) => ids[i]);
  }

  /** Sets the cells of a patch, the empty ones too, as one change. Returns what those that it changed held before. */
  write(patch: Patch): PlacedTile[] {
    const replaced: PlacedTile[] = [];
    let { tiles } = this.layer;
    const box = patch.length > MANY_CELLS ? this.clip(cellsRound(this.lattice, patch)) : null;
    const ids = box && box.width * box.height <= SPARSEST * patch.length ? tiles.getTiles(box) : null;
    for (const tile of patch) {
      if (!this.allows(tile)) continue;
      const { column, row } = this.lattice.cellOf(tile);
      const index = box ? (row - box.y) * box.width + column - box.x : 0;
      const id = ids ? ids[index] : tiles.getTile(column, row);
      if (id === tile.id) continue;
      replaced.push({ u: tile.u, v: tile.v, id });
      if (ids) ids[index] = tile.id;
      else tiles = tiles.withTile(column, row, tile.id);
    }
    if (replaced.length > 0) this.layer.tiles = ids ? tiles.withTiles(box!, ids) : tiles;
    return replaced;
  }

  /** As `write`, but leaves what is under the patch's empty cells. */
  paint(patch: Patch): PlacedTile[] {
    return this.write(patch.filter(({ id }) => id !== 0));
  }

  /** The cells that are joined to one by their sides and hold the same id, unless there are more than `limit`. */
  regionAt(start: Site, limit: number): Site[] | FillRefusal {
    if (!this.allows(start)) return [];
    const id = this.idAt(start);
    // Past the outermost tiles, emptiness goes on for ever.
    const used = id === 0 && !this.bounds ? this.layer.tileBounds : null;
    const region = [start];
    const seen = new SiteSet(region);
    for (const site of region) {
      if (used && !this.#isIn(used, site)) return 'open';
      if (region.length > limit) return 'large';
      for (const step of this.lattice.neighbours) {
        const next = plus(site, step);
        if (seen.add(next) && this.allows(next) && this.idAt(next) === id) region.push(next);
      }
    }
    return region;
  }

  #isIn({ x, y, width, height }: Rect, site: Site): boolean {
    const { column, row } = this.lattice.cellOf(site);
    return column >= x && column < x + width && row >= y && row < y + height;
  }
}

import { TileStamp } from '../../controls/tiles/tile-stamp.js';
import { minus, plus, type Lattice, type Site } from './lattice.js';
import { cellsRound, moved, patchOf, type Patch, type PlacedTile } from './patch.js';

/** The cells of a stamp, from cell (0, 0). */
export function patchOfStamp(lattice: Lattice, { ids, width, height }: TileStamp): PlacedTile[] {
  return patchOf(lattice, { x: 0, y: 0, width, height }, (_, i) => ids[i]);
}

/** The smallest stamp that paints the tiles of a patch, or `null` if it has none. */
export function stampOf(lattice: Lattice, patch: Patch): TileStamp | null {
  let tiles = patch.filter(({ id }) => id !== 0);
  if (tiles.length === 0) return null;
  // Moving a shifted line of cells to the top or the left may change which cells start and end the other lines.
  const first = cellsRound(lattice, tiles);
  const corner = lattice.siteOf(first.x, first.y);
  tiles = moved(tiles, { u: -corner.u, v: -corner.v });
  const { x, y, width, height } = cellsRound(lattice, tiles);
  const ids = new Uint32Array(width * height);
  for (const tile of tiles) {
    const { column, row } = lattice.cellOf(tile);
    ids[(row - y) * width + column - x] = tile.id;
  }
  return new TileStamp(ids, width);
}

/** Copies of a stamp side by side, without end. */
export class StampPattern {
  readonly #lattice: Lattice;
  readonly #stamp: TileStamp;
  readonly #origin: Site;

  /** One copy has its first cell at `site`, or if `isCentred` its middle. */
  constructor(lattice: Lattice, stamp: TileStamp, site: Site, isCentred = false) {
    this.#lattice = lattice;
    this.#stamp = stamp;
    this.#origin = isCentred ? minus(site, lattice.siteOf((stamp.width - 1) >> 1, (stamp.height - 1) >> 1)) : site;
  }

  /** The id that it has at a site. */
  idAt(site: Site): number {
    const { ids, width, height } = this.#stamp;
    if (ids.length === 1) return ids[0];
    const { column, row } = this.#lattice.cellOf(minus(site, this.#origin));
    return ids[(row - height * Math.floor(row / height)) * width + column - width * Math.floor(column / width)];
  }

  /** The whole copies that some sites lie in. */
  copiesAt(sites: readonly Site[]): PlacedTile[] {
    const { ids, width, height } = this.#stamp;
    const seen = new Set<string>();
    return sites.flatMap((site) => {
      const { column, row } = this.#lattice.cellOf(minus(site, this.#origin));
      const cells = { x: width * Math.floor(column / width), y: height * Math.floor(row / height), width, height };
      if (seen.size === seen.add(`${cells.x} ${cells.y}`).size) return [];
      return patchOf(this.#lattice, cells, (_, i) => ids[i]).map((tile) => ({
        ...plus(tile, this.#origin),
        id: tile.id,
      }));
    });
  }
}

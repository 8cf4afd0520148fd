import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import { TileFlags } from '../../elements/tiles/tile-flags.js';
import type { TileLayer } from '../../elements/tiles/tile-layer.js';
import type { Lattice, Site } from './lattice.js';

/** An id at a site. It is 0 for an empty cell. */
export interface PlacedTile extends Site {
  readonly id: number;
}

/** Cells of any shape with their tiles: what is selected, copied or about to be painted. */
export type Patch = readonly PlacedTile[];

/** A way to mirror or turn tiles, as it looks on the screen. */
export type Turn = 'flipX' | 'flipY' | 'right' | 'left';

const { flipX, flipY, flipDiagonal, rotate120, idMask } = TileFlags;

/** A rectangle of cells, each with the id that `idAt` gives. */
export function patchOf(lattice: Lattice, cells: Rect, idAt: (site: Site, index: number) => number): PlacedTile[] {
  return Array.from({ length: cells.width * cells.height }, (_, i) => {
    const site = lattice.siteOf(cells.x + (i % cells.width), cells.y + Math.floor(i / cells.width));
    return { u: site.u, v: site.v, id: idAt(site, i) };
  });
}

/** The tiles that a layer has at some sites. */
export function readPatch({ tiles }: TileLayer, lattice: Lattice, sites: readonly Site[]): PlacedTile[] {
  return sites.map((site) => {
    const { column, row } = lattice.cellOf(site);
    return { u: site.u, v: site.v, id: tiles.getTile(column, row) };
  });
}

/** A patch moved by a step. */
export function moved(patch: Patch, step: Site): PlacedTile[] {
  return patch.map(({ u, v, id }) => ({ u: u + step.u, v: v + step.v, id }));
}

/** The smallest rectangle of cells that holds some sites. */
export function cellsRound(lattice: Lattice, sites: readonly Site[]): Rect {
  const box = new Bounds();
  for (const site of sites) {
    const { column, row } = lattice.cellOf(site);
    box.add(column, row, column + 1, row + 1);
  }
  return box.toRect();
}

/** The cell in the middle of some sites, by which the pointer holds them. */
export function middleOf(lattice: Lattice, sites: readonly Site[]): Site {
  const { x, y, width, height } = cellsRound(lattice, sites);
  return lattice.siteOf(x + ((width - 1) >> 1), y + ((height - 1) >> 1));
}

/** A patch mirrored or turned about its middle, with each of its tiles. */
export function turned(lattice: Lattice, patch: Patch, turn: Turn): PlacedTile[] {
  const times = turn === 'right' ? 1 : lattice.isHexagonal ? 5 : 3;
  const turnTile = (tile: PlacedTile): PlacedTile => {
    let site: Site = tile;
    let { id } = tile;
    if (turn === 'flipX' || turn === 'flipY') {
      site = turn === 'flipX' ? { u: -site.u, v: site.v } : { u: site.u, v: -site.v };
      id = lattice.isHexagonal ? withSixths(id ^ TileFlags[turn], -sixthsOf(id)) : id ^ TileFlags[turn];
    } else {
      for (let i = 0; i < times; i++) {
        site = lattice.turned(site);
        id = lattice.isHexagonal ? withSixths(id, sixthsOf(id) + 1) : quarterTurned(id);
      }
    }
    return { u: site.u, v: site.v, id: tile.id && id >>> 0 };
  };
  const result = patch.map(turnTile);
  const [old, now] = [extentOf(patch), extentOf(result)];
  const step = {
    u: old.x - now.x + Math.trunc((old.width - now.width) / 2),
    v: old.y - now.y + Math.trunc((old.height - now.height) / 2),
  };
  // Between cells, it goes one way and the next time the other, so that flipping twice puts it back.
  if (!lattice.has(step) && turn === 'flipY') step.v += (2 * old.y + old.height) & 2 ? -1 : 1;
  else if (!lattice.has(step)) step.u += (2 * old.x + old.width) & 2 ? -1 : 1;
  return moved(result, step);
}

function extentOf(sites: readonly Site[]): Rect {
  const box = new Bounds();
  for (const { u, v } of sites) box.add(u, v, u, v);
  return box.toRect();
}

function quarterTurned(id: number): number {
  return ((id & ~(flipX | flipY)) ^ flipDiagonal) | (id & flipY ? 0 : flipX) | (id & flipX ? flipY : 0);
}

/** A hexagonal tile is mirrored first, and then turned by so many sixths. */
function sixthsOf(id: number): number {
  return (id & flipDiagonal ? 1 : 0) + (id & rotate120 ? 2 : 0);
}

/** Half a turn is written as both flips. */
function withSixths(id: number, sixths: number): number {
  const turn = (sixths + 6) % 6;
  const flips = (id & (flipX | flipY)) ^ (turn >= 3 ? flipX | flipY : 0);
  return (id & idMask) | flips | [0, flipDiagonal, rotate120][turn % 3];
}

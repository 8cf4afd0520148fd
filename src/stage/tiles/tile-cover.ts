import type { Bounds } from '../../../scene/geometry/bounds.js';
import type { Tile, TileLevel } from './tile-level.js';

/** How far a tile is ever enlarged or shrunk. The slack lets a level at exactly half or twice the scale count. */
export const MOST_STRETCH = 2.001;

/** The device pixels that one tile fills. */
export interface Piece {
  readonly tile: Tile;
  readonly bounds: Bounds;
}

/** The pieces that fill an area, and the gaps that no tile could fill. */
interface Cover {
  readonly pieces: Piece[];
  readonly gaps: Bounds[];
}

/** A shrunk tile looks better than one enlarged by as much. */
function blurOf({ stretch }: TileLevel): number {
  return stretch < 1 ? -0.5 * Math.log(stretch) : Math.log(stretch);
}

/**
 * Fills a box of whole device pixels with the sharpest tiles that there are. With `prefersOneLevel`, a level that can
 * fill it alone comes before a mixture.
 */
export function cover(area: Bounds, levels: readonly TileLevel[], prefersOneLevel: boolean): Cover {
  const usable = levels.filter(({ stretch }) => stretch <= MOST_STRETCH && stretch >= 1 / MOST_STRETCH);
  usable.sort((first, second) => blurOf(first) - blurOf(second));
  for (const level of prefersOneLevel ? usable : []) {
    const alone = coverInOrder(area, [level]);
    if (alone.gaps.length === 0) return alone;
  }
  return coverInOrder(area, usable);
}

function coverInOrder(area: Bounds, levels: readonly TileLevel[]): Cover {
  const pieces: Piece[] = [];
  let gaps = area.hasArea ? [area] : [];
  for (const level of levels) {
    const remaining: Bounds[] = [];
    for (const gap of gaps) {
      for (const cell of level.cellsIn(gap)) {
        const bounds = level.boundsOf(cell).intersect(gap);
        if (!bounds.hasArea) continue;
        const tile = level.tileAt(cell);
        if (tile) pieces.push({ tile, bounds });
        else remaining.push(bounds);
      }
    }
    gaps = remaining;
  }
  return { pieces, gaps };
}

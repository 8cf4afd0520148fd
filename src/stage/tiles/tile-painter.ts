import { Flag } from '../../../scene/flags.js';
import type { Bounds } from '../../../scene/geometry/bounds.js';
import { hasFlag, recordedAppearance, screenOverflowOf } from '../../../scene/internals.js';
import { byTreePaintOrder } from '../../../scene/tree/paint-order.js';
import type { Visual } from '../../../scene/visual.js';
import type { Painter } from '../painter.js';
import type { Renderer, TileQuad } from '../renderer.js';
import { cover, type Piece } from './tile-cover.js';
import { GUTTER, TILE_STEP, type Cell, type Tile } from './tile-level.js';
import { hasJumped, isZooming } from './tile-plan.js';
import type { TilePool } from './tile-pool.js';
import type { TiledContent } from './tiled-content.js';

/** Software GL shades on other threads, so a millisecond of that delays the page less than one of script. */
const SHADING_WEIGHT = 0.4;

/** More markers than this in view cost too much to draw in every frame. */
const MOST_MARKERS = 1000;

/** The tiles and markers that show some content in one frame. A marker is a visual that keeps its screen size. */
export interface TiledPicture {
  readonly pieces: readonly Piece[];
  /** Drawn over the pieces, from the bottom one to the top one. */
  readonly markers: readonly Visual[];
}

/** Draws tiles, and draws with them, during one frame or one slice of idle time. */
export class TilePainter {
  /** How many tiles it has drawn, and the milliseconds that they took. */
  drawn = 0;
  spent = 0;

  constructor(
    private readonly renderer: Renderer,
    private readonly painter: Painter,
    private readonly pool: TilePool,
    private readonly now: () => number,
  ) {
    pool.beginRound();
  }

  /** Draws whatever it takes for tiles to show all of some content. Returns `null` if tiles would not help, or do not fit. */
  complete(content: TiledContent): TiledPicture | null {
    // What keeps its screen size differs from level to level, which would show where they meet. A zoom out mixes them
    // even so, unless markers would be torn, because the level that covers its view is the blurriest.
    const prefersOneLevel = !content.liftsMarkers || (screenOverflowOf(content.visual) > 0 && content.motion.zoom > 1);
    let { pieces, gaps } = cover(content.shown, content.levels, prefersOneLevel);
    if (gaps.length > 0) {
      const isMostlyMissing = gaps.reduce((sum, gap) => sum + gap.area, 0) > content.shown.area / 2;
      if (isMostlyMissing && hasJumped(content)) return null;
      for (const { tile } of pieces) this.pool.use(tile);
      const level = content.levelAt(isZooming(content) ? content.coarseStretch : 1);
      for (const cell of gaps.flatMap((gap) => level.cellsIn(gap))) if (!level.tileAt(cell)) this.pool.add(cell);
      ({ pieces, gaps } = cover(content.shown, content.levels, prefersOneLevel));
      if (gaps.length > 0) return null;
    }
    for (const { tile } of pieces) this.#refresh(content, tile);

    const markers = new Set<Visual>();
    for (const { tile } of pieces) {
      for (const marker of tile.markers) {
        if (isLifted(marker, content.visual)) markers.add(marker);
        else tile.markers.delete(marker);
      }
    }
    if (markers.size > MOST_MARKERS) {
      content.embedMarkers();
      return this.complete(content);
    }
    return { pieces: pieces.sort((a, b) => a.tile.slot - b.tile.slot), markers: [...markers].sort(byTreePaintOrder) };
  }

  /** The cells that have no tile, or a dirty one. The tiles of the others are marked as used. */
  missing(cells: readonly Cell[]): Cell[] {
    return cells.filter((cell) => {
      const tile = cell.level.tileAt(cell);
      if (tile) this.pool.use(tile);
      return !tile?.dirty.isEmpty;
    });
  }

  /** Draws cells until `spent` reaches a limit. Returns whether any are left that there is room for. */
  prefetch(content: TiledContent, cells: readonly Cell[], limit: number): boolean {
    for (const cell of cells) {
      if (this.spent >= limit) return true;
      const tile = cell.level.tileAt(cell) ?? this.pool.add(cell);
      if (!tile) break;
      this.#refresh(content, tile);
    }
    return false;
  }

  /** Draws the part of a picture that lies in a box of device pixels. */
  show({ pieces, markers }: TiledPicture, view: Bounds): void {
    const shown = pieces.filter(({ tile, bounds }) => !tile.isBlank && bounds.overlaps(view));
    this.pool.store.drawTiles(shown.map(quadOf));
    for (const marker of markers) this.painter.paintInPlace(marker, view);
  }

  #refresh(content: TiledContent, tile: Tile): void {
    const { renderer, painter } = this;
    this.pool.use(tile);
    if (tile.dirty.isEmpty) return;
    const [start, before, primitives] = [this.now(), renderer.cost!, painter.primitives];
    this.pool.store.beginTile(tile.slot, tile.dirty);
    const markers = content.liftsMarkers ? tile.markers : null;
    painter.paintTile(content.visual, tile.level.matrixOf(tile), tile.dirty, markers);
    tile.dirty.clear();
    const { script, shading } = renderer.cost!;
    tile.isBlank &&= script === before.script && painter.primitives === primitives;
    this.drawn++;
    this.spent += this.now() - start + SHADING_WEIGHT * (shading - before.shading);
  }
}

function quadOf({ tile: { level, column, row, slot }, bounds }: Piece): TileQuad {
  const scale = 1 / level.stretch;
  const offsetX = GUTTER - column * TILE_STEP - level.x * scale;
  const offsetY = GUTTER - row * TILE_STEP - level.y * scale;
  return { slot, to: bounds, scale, offsetX, offsetY };
}

/** Whether a visual that was left out of a tile would still be. Any change to that has made its part of the tile dirty. */
function isLifted(marker: Visual, content: Visual): boolean {
  if (!hasFlag(marker, Flag.keepsScreenSize) || hasFlag(marker, Flag.hidden)) return false;
  for (let above = marker.parent; above; above = above.parent) {
    if (recordedAppearance(above) || hasFlag(above, Flag.keepsScreenSize | Flag.hidden)) return false;
    if (above === content) return true;
  }
  return false;
}

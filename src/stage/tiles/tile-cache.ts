import { readsBackdrop } from '../../../scene/effects/blending.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { clamp } from '../../../scene/geometry/primitives.js';
import { placementOf, recordedAppearance } from '../../../scene/internals.js';
import type { SceneHost } from '../../../scene/scene-host.js';
import type { Visual } from '../../../scene/visual.js';
import type { ContentSource, Painter } from '../painter.js';
import type { Cost, Renderer } from '../renderer.js';
import { isWorthTracking } from './content-cost.js';
import { TILE_STEP } from './tile-level.js';
import { TilePainter, type TiledPicture } from './tile-painter.js';
import { planForGesture, planForRest } from './tile-plan.js';
import { TilePool } from './tile-pool.js';
import { TiledContent } from './tiled-content.js';

/** A gesture is over when its content has been still for this many milliseconds. */
export const REST_TIME = 150;

/** The cache holds this many views' worth of tiles, and never more than this many tiles, which is 128 MB. */
const VIEWS_KEPT = 6;
const MOST_TILES = 512;

/** Milliseconds for drawing tiles ahead of need: in a frame of a gesture, in one that is running out of tiles, and when idle. */
const SLICE = 1.5;
const LONGEST_SLICE = 14;
const IDLE_SLICE = 8;

/**
 * Shows the content of viewers from cached tiles while it moves, if drawing it exactly would miss the frame's budget.
 * Tiles are drawn ahead of need in slices of time, and at once only where the view would otherwise have a hole.
 */
export class TileCache implements ContentSource {
  /** The device pixels that were last painted from tiles. The frame painter shrinks it as it repaints them exactly. */
  readonly inexact = new Bounds();

  readonly #host: SceneHost;
  readonly #now: () => number;
  readonly #contents = new Map<Visual, TiledContent>();
  readonly #pictures = new Map<Visual, TiledPicture>();
  readonly #canvas = new Bounds();
  #pixelRatio = 1;
  #pool: TilePool | null = null;
  #tiles: TilePainter | null = null;
  /** Milliseconds that frames may still spend on tiles. A tile cannot be left half drawn, so it can be below 0. */
  #budget = 0;
  /** The recent time to draw one tile, in milliseconds. */
  #tileTime = SLICE;
  #isPrepared = true;

  constructor(host: SceneHost, now: () => number) {
    this.#host = host;
    this.#now = now;
  }

  /** Whether some heavy content has moved within `REST_TIME`. */
  get isMoving(): boolean {
    return this.#heavy().some(({ movedAt }) => this.#now() - movedAt < REST_TIME);
  }

  /** Whether `prepare` may have anything to do. */
  get hasIdleWork(): boolean {
    return !this.#isPrepared && this.#heavy().length > 0;
  }

  /** Reads the refreshed tree, before each frame. `canvas` is in device pixels. */
  update(canvas: Bounds, pixelRatio: number): void {
    const isSameCanvas = canvas.maxX === this.#canvas.maxX && canvas.maxY === this.#canvas.maxY;
    if (!isSameCanvas || pixelRatio !== this.#pixelRatio || this.#pool?.store.isLost) this.#freeTiles();
    this.#canvas.copy(canvas);
    this.#pixelRatio = pixelRatio;
    this.#pictures.clear();
    for (const [visual, content] of this.#contents) {
      if (visual.surface === this.#host && isInViewer(visual) && visual.isVisible && !readsBackdrop(visual)) {
        content.update(canvas, pixelRatio, this.#now());
      } else {
        content.destroy();
        this.#contents.delete(visual);
      }
    }
    if (this.#contents.size === 0) this.#freeTiles();
  }

  /** Readies the tiles of all heavy content that is moving. It comes before the frame's first region. */
  drawTiles(renderer: Renderer, painter: Painter): void {
    const isInGesture = ({ hasMoved, movedAt, shown }: TiledContent): boolean =>
      hasMoved || (this.#now() - movedAt < REST_TIME && this.inexact.overlaps(shown));
    const moving = this.#heavy().filter((content) => isInGesture(content) && !content.isMostlyDirty);
    const outermost = moving.filter(({ visual }) => !moving.some((it) => it.visual.contains(visual.parent)));
    const tiles = outermost.length > 0 && this.#beginTiles(renderer, painter);
    if (!tiles) return;
    for (const content of outermost) {
      const picture = tiles.complete(content);
      if (picture) this.#pictures.set(content.visual, picture);
    }
    for (const content of outermost.filter(({ visual }) => this.#pictures.has(visual))) {
      const { cells, frames } = planForGesture(content);
      const missing = tiles.missing(cells);
      const slice = clamp((missing.length * this.#tileTime) / frames, SLICE, LONGEST_SLICE);
      this.#budget = Math.min(this.#budget + slice, slice);
      tiles.prefetch(content, missing, this.#budget);
    }
    this.#budget = Math.max(this.#budget - tiles.spent, -LONGEST_SLICE);
    this.#endTiles(tiles);
  }

  /** Spends a slice of idle time on the tiles that the next gesture will start with. Returns how long it took. */
  prepare(renderer: Renderer, painter: Painter): number {
    const heavy = this.#heavy();
    const still = heavy.filter((it) => this.#now() - Math.max(it.movedAt, it.editedAt) >= REST_TIME);
    if (still.length === 0) return REST_TIME;
    const tiles = this.#beginTiles(renderer, painter);
    this.#isPrepared = still.length === heavy.length || !tiles;
    if (!tiles) return 0;
    const wanted = still.map((content) => tiles.missing(planForRest(content)));
    if (still.some((content, index) => tiles.prefetch(content, wanted[index], IDLE_SLICE))) this.#isPrepared = false;
    this.#endTiles(tiles);
    return tiles.spent;
  }

  paintFromTiles(visual: Visual, view: Bounds): boolean {
    const picture = this.#pictures.get(visual);
    if (!picture) return false;
    this.#tiles!.show(picture, view);
    this.inexact.union(new Bounds().copy(this.#contents.get(visual)!.shown).intersect(view));
    return true;
  }

  noteCost(visual: Visual, cost: Cost, view: Bounds): void {
    let content = this.#contents.get(visual);
    if (!content) {
      if (!isWorthTracking(cost) || !isInViewer(visual)) return;
      this.#contents.set(visual, (content = new TiledContent(visual, (tile) => this.#pool?.remove(tile))));
      content.update(this.#canvas, this.#pixelRatio, this.#now());
      this.#isPrepared = false;
    }
    content.cost.addRegion(cost, new Bounds().copy(view).intersect(content.shown).area, content.shown.area);
  }

  /** Ends a painted frame, whose script took some milliseconds. */
  endFrame(milliseconds: number, isInteractive: boolean): void {
    for (const { visual, hasMoved, editedAt, cost } of this.#contents.values()) {
      if (isInteractive && hasMoved && !this.#pictures.has(visual)) cost.addFrameTime(milliseconds);
      // An edit that painted nothing can wait. Otherwise a video out of view would keep asking for its next frame.
      if (hasMoved || editedAt >= this.#now() - milliseconds - REST_TIME) this.#isPrepared = false;
    }
  }

  /** Forgets everything, and frees the tiles. */
  clear(): void {
    for (const content of this.#contents.values()) content.destroy();
    this.#contents.clear();
    this.#pictures.clear();
    this.#freeTiles();
  }

  #heavy(): TiledContent[] {
    return [...this.#contents.values()].filter(({ cost, shown }) => shown.hasArea && cost.isOverBudget(shown.area));
  }

  #beginTiles(renderer: Renderer, painter: Painter): TilePainter | null {
    const inView = Math.ceil(this.#canvas.maxX / TILE_STEP + 1) * Math.ceil(this.#canvas.maxY / TILE_STEP + 1);
    if (!renderer.createTileStore || inView > MOST_TILES) return null;
    this.#pool ??= new TilePool(renderer.createTileStore(Math.min(VIEWS_KEPT * inView, MOST_TILES)));
    return (this.#tiles = new TilePainter(renderer, painter, this.#pool, this.#now));
  }

  #endTiles({ drawn, spent }: TilePainter): void {
    this.#pool!.store.endTiles();
    if (drawn > 0) this.#tileTime = (this.#tileTime + spent / drawn) / 2;
  }

  #freeTiles(): void {
    this.#pool?.destroy();
    this.#pool = this.#tiles = null;
    this.#isPrepared = false;
  }
}

/** Whether a visual is placed by a parent that clips it, as the content of a zoom viewer or a scroll viewer is. */
function isInViewer(visual: Visual): boolean {
  return Boolean(
    placementOf(visual) && visual.parent && recordedAppearance(visual.parent)?.clipBounds && !visual.keepScreenSize,
  );
}

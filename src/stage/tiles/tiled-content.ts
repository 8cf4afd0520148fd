import { traceFromRoot } from '../../../layout/trace-from-root.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { watchContentChanges, type ContentWatcher } from '../../../scene/content-watcher.js';
import { surfaceMatrix } from '../../../scene/coordinates.js';
import { PAINT_BLEED } from '../../../scene/damage.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { invert, isSameMatrix, matrix, meanScale, multiply, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { surfaceExtent } from '../../../scene/refresh.js';
import type { Visual } from '../../../scene/visual.js';
import { ContentCost } from './content-cost.js';
import { TileLevel, type Tile } from './tile-level.js';

/** More changed boxes than this between two frames are not tracked one by one. */
const MOST_EDITS = 256;

/** The latest step of a gesture. What was at the device pixel `p` went to `p * zoom + (x, y)`. */
export interface Motion extends Point {
  readonly zoom: number;
}

/** The child of a viewer: where it lies, how it is moving, what it costs to draw, and its levels of tiles. */
export class TiledContent implements ContentWatcher {
  readonly visual: Visual;
  readonly cost = new ContentCost();
  levels: TileLevel[] = [];
  /** From its coordinates to device pixels. */
  matrix: Matrix = matrix(NaN);
  /** In device pixels: what the viewer shows, all that the content paints, and the part that both share. */
  readonly viewport = new Bounds();
  readonly extent = new Bounds();
  readonly shown = new Bounds();
  motion: Motion = { zoom: 1, x: 0, y: 0 };
  movedAt = -Infinity;
  editedAt = -Infinity;
  /** Whether it has moved since the frame before. */
  hasMoved = false;
  /** Whether so much of it has changed since then that tiles would save nothing. */
  isMostlyDirty = false;
  /** Whether what keeps its screen size is drawn over the tiles in each frame, and not in them. */
  liftsMarkers = true;

  readonly #discard: (tile: Tile) => void;
  readonly #unwatch: () => void;
  #pixelRatio = 1;
  #edits = 0;
  /** How much of the view those edits cover, in device pixels. */
  #editedPixels = 0;

  constructor(visual: Visual, discard: (tile: Tile) => void) {
    this.visual = visual;
    this.#discard = discard;
    this.#unwatch = watchContentChanges(visual, this);
  }

  /** Reads the refreshed tree, at the start of a frame. */
  update(canvas: Bounds, pixelRatio: number, now: number): void {
    const { visual, viewport, matrix: former } = this;
    const toDevice = matrix(pixelRatio, 0, 0, pixelRatio);
    const current = multiply(toDevice, traceFromRoot(visual as UIElement, viewport));
    const isClipped = Number.isFinite(viewport.minX) || viewport.isEmpty;
    (isClipped ? viewport.transform(toDevice).roundOut() : viewport).intersect(canvas);
    surfaceExtent(visual, multiply(toDevice, surfaceMatrix(visual.parent!)), this.extent, pixelRatio);
    this.shown.copy(this.extent.inflate(PAINT_BLEED).roundOut()).intersect(viewport);
    this.matrix = current;
    this.#pixelRatio = pixelRatio;

    if (this.#edits > 0) this.editedAt = now;
    this.isMostlyDirty = this.#editedPixels > this.shown.area;
    this.#edits = this.#editedPixels = 0;

    this.hasMoved = !Number.isNaN(former.a) && !isSameMatrix(former, current);
    if (this.hasMoved) {
      const zoom = meanScale(current) / meanScale(former);
      this.motion = { zoom, x: current.e - zoom * former.e, y: current.f - zoom * former.f };
      this.movedAt = now;
      this.cost.restart();
    }
    // Content that is rotating or being scaled unevenly would need new tiles in every frame.
    if (this.hasMoved && !new TileLevel(former, 1).follow(current)) {
      this.#discardAll();
      this.isMostlyDirty = true;
    }
    this.levels = this.levels.filter((level) => !level.isEmpty && level.follow(current));
  }

  /** The level that is enlarged by this much now. It is made if there is none. */
  levelAt(stretch: number): TileLevel {
    let level = this.levels.find((known) => Math.abs(known.stretch / stretch - 1) < 1e-6);
    if (!level) this.levels.push((level = new TileLevel(this.matrix, 1 / stretch)));
    return level;
  }

  /** The stretch, from 1 up to 2, of the level that a zoom falls back on. Such levels lie an octave apart. */
  get coarseStretch(): number {
    const latest = this.levels.at(-1)?.stretch ?? 1;
    const stretch = latest / 2 ** Math.floor(Math.log2(latest) + 1e-9);
    return Math.abs(stretch - 1) < 1e-6 ? 1 : stretch;
  }

  /** Has markers drawn in the tiles from now on, because there are too many to draw in every frame. */
  embedMarkers(): void {
    this.liftsMarkers = false;
    this.#discardAll();
  }

  changed(box: Bounds, reach: number, toSurface: Matrix): void {
    if (this.#edits > MOST_EDITS || box.isEmpty) return;
    const back = invert(toSurface);
    if (++this.#edits > MOST_EDITS || !back) return this.changedAll();
    const ratio = this.#pixelRatio;
    const scratch = new Bounds();
    this.#editedPixels += scratch
      .copy(box)
      .transform(matrix(ratio, 0, 0, ratio))
      .intersect(this.viewport).area;
    for (const level of this.levels) {
      const toLevel = multiply(level.matrix, back);
      const shortfall = Math.max(0, reach * (ratio - meanScale(toLevel)));
      level.invalidate(
        scratch
          .copy(box)
          .transform(toLevel)
          .inflate(PAINT_BLEED + shortfall),
      );
    }
  }

  changedAll(): void {
    this.#edits = this.#editedPixels = Infinity;
    this.#discardAll();
  }

  destroy(): void {
    this.#discardAll();
    this.#unwatch();
  }

  #discardAll(): void {
    for (const level of this.levels) for (const tile of level.tiles) this.#discard(tile);
    this.levels = [];
  }
}

import { Bounds } from '../../scene/geometry/bounds.js';
import { parseColor } from '../../scene/paint/color.js';
import type { SceneHost } from '../../scene/scene-host.js';
import type { OverlayStack } from './overlay-stack.js';
import { Painter } from './painter.js';
import type { Renderer } from './renderer.js';
import type { FrameInfo } from './stage-types.js';
import { REST_TIME, TileCache } from './tiles/tile-cache.js';

/** After a gesture, what it left inexact is painted again in this many bands, one a frame. */
const BANDS = 4;

/** What the painter needs of its stage. */
export interface PaintHost extends SceneHost {
  readonly _renderer: Renderer | null;
  readonly _stack: OverlayStack;
  readonly _pipeline: { readonly isStale: boolean };
  readonly pixelRatio: number;
  readonly background: string | null;
  readonly tileCache: boolean;
  readonly now: number;
  delay(milliseconds: number, callback: () => void): () => void;
}

/** Repaints a stage's damage, exactly or from tiles, and uses idle time to refine inexact areas and to prepare tiles. */
export class FramePainter {
  readonly #host: PaintHost;
  readonly #tiles: TileCache;
  /** The height of a band in the refinement under way, in device pixels; 0 when there is none. */
  #bandHeight = 0;
  #paintedAt = -Infinity;
  #isWaiting = false;

  constructor(host: PaintHost) {
    this.#host = host;
    this.#tiles = new TileCache(host, () => host.now);
  }

  /** Whether it needs another frame at once. */
  get isRefining(): boolean {
    return this.#bandHeight > 0;
  }

  /**
   * Repaints what is damaged in refreshed trees. Returns what that took, or `null` if nothing was. Only an interactive
   * frame, one that the frame loop runs, may leave anything inexact.
   */
  paint(renderer: Renderer, isInteractive: boolean): Omit<FrameInfo, 'duration'> | null {
    const { _stack: stack, pixelRatio, background, tileCache, now: start } = this.#host;
    const tiles = this.#tiles;
    if (tileCache) tiles.update(stack.damage.canvas, pixelRatio);
    else tiles.clear();
    const mayUseTiles = isInteractive && tileCache;
    const isRefinement = this.#damageInexact(mayUseTiles);
    const regions = stack.damage.take();
    if (regions.length === 0) return null;
    if (regions.some((region) => region.contains(tiles.inexact))) tiles.inexact.clear();

    const painter = new Painter(renderer, pixelRatio, tileCache ? tiles : null);
    const color = background === null ? null : parseColor(background);
    renderer.beginFrame(pixelRatio, { isInteractive, isRefinement });
    if (mayUseTiles) tiles.drawTiles(renderer, painter);
    for (const region of regions) painter.paintRegion(stack.trees, region, color);
    const drawCalls = renderer.endFrame();
    this.#paintedAt = this.#host.now;
    tiles.endFrame(this.#paintedAt - start, isInteractive);
    return { drawCalls, primitives: painter.primitives, isExact: !tiles.inexact.hasArea };
  }

  /** Comes back after a while, if the frame has left anything to refine or to prepare. */
  scheduleIdleWork(wait = REST_TIME): void {
    const tiles = this.#tiles;
    const hasWork = tiles.inexact.hasArea || tiles.hasIdleWork || this.#host._renderer?.hasIdleWork;
    if (this.#isWaiting || !hasWork || !this.#host._renderer) return;
    this.#isWaiting = true;
    this.#host.delay(wait, () => {
      this.#isWaiting = false;
      this.scheduleIdleWork(this.#doIdleWork());
    });
  }

  destroy(): void {
    this.#tiles.clear();
  }

  /** Adds the next band of what is inexact to the damage, or all of it. Returns whether there was any. */
  #damageInexact(isGradual: boolean): boolean {
    const { inexact, isMoving } = this.#tiles;
    const isDue = inexact.hasArea && !(isGradual && isMoving);
    if (isDue) {
      this.#bandHeight ||= Math.ceil((inexact.maxY - inexact.minY) / BANDS);
      const bottom = isGradual ? Math.min(inexact.minY + this.#bandHeight, inexact.maxY) : inexact.maxY;
      this.#host._stack.damage.addPixels(new Bounds().set(inexact.minX, inexact.minY, inexact.maxX, bottom));
      inexact.minY = bottom;
      if (!inexact.hasArea) inexact.clear();
    }
    if (!isDue || !inexact.hasArea) this.#bandHeight = 0;
    return isDue;
  }

  /** Does one step. Returns how many milliseconds to leave before the next. */
  #doIdleWork(): number {
    const { _renderer: renderer, _stack: stack, _pipeline: pipeline, pixelRatio, now } = this.#host;
    const tiles = this.#tiles;
    // Between frames the tree may have changes that have not been refreshed.
    if (!renderer || tiles.isMoving || pipeline.isStale || stack.damage.hasRegions) return REST_TIME / 3;
    if (tiles.inexact.hasArea) {
      this.#host._requestFrame();
      return REST_TIME / 3;
    }
    if (renderer.hasIdleWork && now - this.#paintedAt >= REST_TIME) {
      renderer.doIdleWork!();
      return 0;
    }
    if (!tiles.hasIdleWork) return REST_TIME;

    renderer.beginFrame(pixelRatio, { isInteractive: true });
    const spent = tiles.prepare(renderer, new Painter(renderer, pixelRatio));
    renderer.endFrame();
    // Software GL needs as long again to catch up.
    return spent;
  }
}

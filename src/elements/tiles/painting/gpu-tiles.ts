import { Bounds } from '../../../../scene/geometry/bounds.js';
import { multiply, translation, type Matrix } from '../../../../scene/geometry/matrix.js';
import { Feature, WHITE } from '../../../render/batch/quad.js';
import type { ContentPainter, GpuTools } from '../../../render/content-type.js';
import type { ImageTexture } from '../../../render/gpu/image-texture.js';
import { canReadPixels } from '../../../render/images/can-read-pixels.js';
import { snap } from '../../../render/snapping.js';
import { shifted } from '../chunk-tree.js';
import type { TileOp } from '../tile-op.js';
import type { TileSet } from '../tile-set.js';
import { drawerFor, paintEachTile } from './each-tile.js';
import { Level } from './level.js';
import { PageCache, STORED_SIDE, type Page } from './page-cache.js';
import { isNearest, placeLayer, type Placement } from './placement.js';

/** The work that a frame of a gesture spends on a new level: this much, a few milliseconds, or a share of what is left. */
const FRAME_WORK = 500_000;
const FRAME_SHARE = 1 / 12;

/** Meanwhile the last level is shown, if it is no more than this many times finer or coarser. */
const MOST_STRETCH = 4;

/** Draws tile layers in WebGL, as a quad for each page. */
export class GpuTiles implements ContentPainter<TileOp> {
  readonly #tools: GpuTools;
  readonly #cache: PageCache<ImageTexture>;
  readonly #canRead = canReadPixels();
  /** The level that each layer was last drawn from. */
  readonly #shown = new WeakMap<TileSet, Level>();

  constructor(tools: GpuTools) {
    this.#tools = tools;
    this.#cache = new PageCache({
      create() {
        const texture = tools.device.createTexture();
        texture.fill(STORED_SIDE, STORED_SIDE, null);
        return texture;
      },
      write: (texture, x, y, texels) => texture.patch(x, y, texels),
      destroy: (texture) => texture.destroy(),
    });
  }

  paint(op: TileOp, m: Matrix, opacity: number): void {
    const { batch, contents, device } = this.#tools;
    const placement = placeLayer(op, m, batch.scope.clipRect);
    if (!placement) return;
    if (!this.#canRead) return paintEachTile(op, placement, device.width * device.height, drawerFor(contents, opacity));
    const level = Level.forView(op.set, placement.toLayer);
    const pages = this.#cache.pagesFor(op, level, placement.area);
    const last = this.#lastLevel(op, level);
    if (last) this.#cache.update(op, pages, Math.max(FRAME_WORK, this.#cache.workFor(op, pages) * FRAME_SHARE));

    let isProvisional = false;
    for (const page of pages) {
      if (last && page.stale.hasArea && this.#drawStandIns(op, page, last, placement, opacity)) isProvisional = true;
      else {
        this.#cache.update(op, [page]);
        this.#drawPage(op, page, page.box, placement, opacity);
      }
    }
    if (isProvisional) {
      batch.provisionalQuads++;
      op.owner.repaint();
    } else if (this.#tools.purpose === 'frame') this.#shown.set(op.set, level);
  }

  endFrame(): void {
    this.#cache.endFrame();
  }

  destroy(): void {
    this.#cache.destroy();
  }

  /** A zoom does not wait for a new level, but rasterizes it over a few frames. This is the one to show meanwhile. */
  #lastLevel(op: TileOp, level: Level): Level | null {
    const { purpose, isInteractive } = this.#tools;
    const last = isInteractive && purpose === 'frame' ? this.#shown.get(op.set) : undefined;
    return last && last.key !== level.key && isNear(last, level) ? last : null;
  }

  /** Draws what a page shows from those of another level. Returns false, having drawn nothing, if they are not ready. */
  #drawStandIns(op: TileOp, page: Page<ImageTexture>, level: Level, placement: Placement, opacity: number): boolean {
    const area = new Bounds().copy(page.box).transform(page.level.toLayer);
    const standIns = this.#cache.pagesFor(op, level, new Bounds().copy(area).intersect(placement.area));
    const box = area.transform(level.toTexels);
    const parts = standIns.map((standIn) => ({ standIn, part: new Bounds().copy(standIn.box).intersect(box) }));
    const needed = parts.filter(({ part }) => part.hasArea);
    if (needed.some(({ standIn }) => standIn.stale.hasArea)) return false;
    for (const { standIn, part } of needed) this.#drawPage(op, standIn, part, placement, opacity);
    return true;
  }

  /** `part` is a box of its level's texels. */
  #drawPage(op: TileOp, page: Page<ImageTexture>, part: Bounds, placement: Placement, opacity: number): void {
    if (!page.image) return;
    const { batch } = this.#tools;
    const { level, stored } = page;
    const toTexels = multiply(level.toTexels, placement.toLayer);
    const isHard = isNearest(op, level, toTexels);
    // Filtering spreads what is painted by half a texel, but an enlarged layer keeps its sharp outer edge.
    const shown = new Bounds().copy(page.painted).inflate(1).intersect(part);
    const readable = new Bounds().copy(stored);
    const extent = Bounds.of(op).transform(level.toTexels).inflate(-1e-6).roundOut();
    const isEnlarged = level.isFinest && Math.hypot(toTexels.a, toTexels.c) < 0.999;
    if (placement.isAxisAligned || isEnlarged) shown.intersect(extent);
    if (isEnlarged) readable.intersect(extent);
    if (!shown.hasArea) return;

    const back = multiply(translation(-stored.minX, -stored.minY), toTexels);
    const quad = batch.begin(opacity);
    batch.image = page.image;
    // The bias settles a pixel whose middle is on the edge of a texel, in the same way on every page.
    const bias = isHard ? 1 / 1024 : 0;
    if (back.b === 0 && back.c === 0 && (isHard || readable.contains(stored))) {
      const isAligned = back.a === 1 && back.d === 1;
      const replaces = page.isOpaque && opacity === 1 && !batch.scope.corners && !batch.blend;
      quad.features = Feature.BLIT | (isHard || isAligned ? Feature.NEAREST : 0) | (replaces ? Feature.REPLACE : 0);
      quad.setFill(WHITE);
      quad.setShape(back.a, back.d, back.e + bias, back.f + bias);
    } else {
      const { minX, minY, maxX, maxY } = shifted(readable, -stored.minX, -stored.minY);
      quad.features = Feature.SPRITE;
      quad.setShape(back.a, back.b, back.c, back.d);
      quad.setEdge(back.e + bias, back.f + bias);
      quad.setTexels(minX, minY, maxX, maxY, isHard);
    }

    const box = new Bounds().copy(shown).transform(multiply(placement.toDevice, level.toLayer));
    if (placement.isAxisAligned) batch.add(snap(box.minX), snap(box.minY), snap(box.maxX), snap(box.maxY));
    else this.#coverTurned(shown, box.roundOut().intersect(batch.scope.clipRect), toTexels);
  }

  /** Covers, row by row, the pixels whose middles are in a box of texels. So each pixel belongs to exactly one page. */
  #coverTurned(texels: Bounds, pixels: Bounds, { a, b, c, d, e, f }: Matrix): void {
    for (let y = pixels.minY; y < pixels.maxY; y++) {
      const [left, right] = spanOf(texels.minX, texels.maxX, a, c * (y + 0.5) + e);
      const [start, end] = spanOf(texels.minY, texels.maxY, b, d * (y + 0.5) + f);
      this.#tools.batch.add(Math.max(left, start), y, Math.min(right, end), y + 1);
    }
  }
}

/** The pixels `x` for whose middles `slope * x + offset` lies from `min` to `max`. */
function spanOf(min: number, max: number, slope: number, offset: number): [number, number] {
  if (slope === 0) return offset >= min && offset < max ? [-Infinity, Infinity] : [0, 0];
  const [one, other] = [Math.ceil((min - offset) / slope - 0.5), Math.ceil((max - offset) / slope - 0.5)];
  return slope > 0 ? [one, other] : [other, one];
}

function isNear(one: Level, other: Level): boolean {
  const ratios = [one.perStepX / other.perStepX, one.perStepY / other.perStepY];
  return ratios.every((ratio) => ratio <= MOST_STRETCH && ratio >= 1 / MOST_STRETCH);
}

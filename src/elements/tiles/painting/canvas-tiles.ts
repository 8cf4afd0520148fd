import { Bounds } from '../../../../scene/geometry/bounds.js';
import { multiply, translation, type Matrix } from '../../../../scene/geometry/matrix.js';
import { createOffscreenCanvas } from '../../../browser/browser-images.js';
import type { CanvasTools, ContentPainter } from '../../../render/content-type.js';
import { canReadPixels } from '../../../render/images/can-read-pixels.js';
import type { TileOp } from '../tile-op.js';
import { drawerFor, paintEachTile } from './each-tile.js';
import { Level } from './level.js';
import { PAGE_SIDE, PageCache, STORED_SIDE } from './page-cache.js';
import { isNearest, placeLayer } from './placement.js';

type Context = OffscreenCanvasRenderingContext2D;

function createContext(side: number): Context {
  return Object.assign(createOffscreenCanvas(), { width: side, height: side }).getContext('2d')!;
}

/** Draws tile layers in Canvas 2D. The pages are joined first, since a browser antialiases the edges of each image. */
export class CanvasTiles implements ContentPainter<TileOp> {
  readonly #tools: CanvasTools;
  readonly #canRead = canReadPixels();
  readonly #joined = createContext(1);
  readonly #cache = new PageCache<Context>({
    create: () => createContext(STORED_SIDE),
    write: (context, x, y, texels) => context.putImageData(texels, x, y),
    destroy: ({ canvas }) => void (canvas.width = 0),
  });

  constructor(tools: CanvasTools) {
    this.#tools = tools;
  }

  paint(op: TileOp, m: Matrix, opacity: number): void {
    const { stack, contents, view } = this.#tools;
    const placement = placeLayer(op, m, stack.target.clipRect);
    if (!placement) return;
    if (!this.#canRead) return paintEachTile(op, placement, view.area, drawerFor(contents, opacity));
    const level = Level.forView(op.set, placement.toLayer);
    const pages = this.#cache.pagesFor(op, level, placement.area);
    this.#cache.update(op, pages);

    const extent = Bounds.of(op).transform(level.toTexels).inflate(-1e-6).roundOut();
    const box = new Bounds().copy(placement.area).transform(level.toTexels).inflate(1).roundOut().intersect(extent);
    if (!box.hasArea || !pages.some((page) => page.image)) return;
    const { x, y, width, height } = box.toRect();
    const joined = this.#joined;
    Object.assign(joined.canvas, { width, height });
    for (const { image, box: to } of pages) {
      if (image) {
        joined.drawImage(image.canvas, 1, 1, PAGE_SIDE, PAGE_SIDE, to.minX - x, to.minY - y, PAGE_SIDE, PAGE_SIDE);
      }
    }
    const context = stack.use(multiply(placement.toDevice, multiply(level.toLayer, translation(x, y))));
    context.imageSmoothingEnabled = !isNearest(op, level, multiply(level.toTexels, placement.toLayer));
    context.drawImage(joined.canvas, 0, 0);
  }

  endFrame(): void {
    this.#cache.endFrame();
  }

  destroy(): void {
    this.#cache.destroy();
    this.#joined.canvas.width = 0;
  }
}

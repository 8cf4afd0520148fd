import type { ShapeOp } from '../../../scene/drawing/operations.js';
import { fillContours } from '../../../scene/drawing/outline.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { matrix, type Matrix, type MutableMatrix } from '../../../scene/geometry/matrix.js';
import { strokeReach } from '../../../scene/geometry/stroke.js';
import { crispStrokeContours } from './crisp-stroke.js';
import { PieceStore } from './piece-store.js';
import type { QuadBatch } from '../batch/quad-batch.js';
import { StripRasterizer } from './strip-rasterizer.js';

/** An outline is cut to the view grown to this grid, so that a pan goes some way before it is rasterized again. */
const WINDOW_GRID = 128;

/** Paths are placed to this fraction of a pixel, so that rounding errors in a pan do not spoil the cache. */
const PATH_STEPS = 64;

/** Boxes are placed far more finely, because their dashes must snap to the same pixels as their fill. */
const BOX_STEPS = 2 ** 20;

/** Where an outline's pieces are kept, and all that they depend on. */
interface Raster {
  /** With only the fraction of the translation. */
  readonly matrix: MutableMatrix;
  readonly window: Bounds;
  pixelRatio: number;
  generation: number;
  first: number;
  end: number;
  // Small integers that let a pan confirm the raster without reading the objects above, which are scattered in memory.
  /** The painter's `epoch` when the raster was last confirmed, or -1 if the view cut its window. */
  epoch: number;
  phase: number;
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Covers any fill or stroke with the batch's quad, by rasterizing it on the CPU. Whole-pixel moves reuse the result. */
export class OutlinePainter {
  private readonly rasterizer = new StripRasterizer();
  private readonly store: PieceStore;
  private readonly fills = new WeakMap<ShapeOp, Raster>();
  private readonly strokes = new WeakMap<ShapeOp, Raster>();
  private readonly placed = matrix();
  private readonly window = new Bounds();
  /** Rises whenever an outline is scaled or turned unlike the one before. */
  private epoch = 0;
  private pixelRatio = 1;

  constructor(private readonly batch: QuadBatch) {
    this.store = new PieceStore(batch);
  }

  paint(op: ShapeOp, part: 'fill' | 'stroke', m: Matrix, pixelRatio: number): void {
    const { batch, store, placed, window } = this;
    const steps = op.kind === 'path' ? PATH_STEPS : BOX_STEPS;
    const exactX = Math.round(m.e * steps) / steps;
    const exactY = Math.round(m.f * steps) / steps;
    const x = Math.floor(exactX);
    const y = Math.floor(exactY);
    const isLikeLast = m.a === placed.a && m.b === placed.b && m.c === placed.c && m.d === placed.d;
    if (!isLikeLast || pixelRatio !== this.pixelRatio) this.epoch++;
    this.pixelRatio = pixelRatio;
    copyMatrix(m, placed);
    placed.e = exactX - x;
    placed.f = exactY - y;

    const rasters = part === 'fill' ? this.fills : this.strokes;
    const phase = op.kind === 'path' ? ((placed.e * PATH_STEPS + placed.f) * PATH_STEPS) | 0 : -1;
    const known = rasters.get(op);
    if (known?.epoch === this.epoch && known.phase === phase && this.drawMoved(known, x, y)) return;

    const { minX, minY, maxX, maxY } = deviceBounds(op, placed, pixelRatio, window);
    if (!batch.shows(window.minX + x, window.minY + y, window.maxX + x, window.maxY + y)) return;
    const view = batch.scope.view;
    window.minX = Math.max(window.minX, Math.floor((view.minX - x) / WINDOW_GRID) * WINDOW_GRID);
    window.minY = Math.max(window.minY, Math.floor((view.minY - y) / WINDOW_GRID) * WINDOW_GRID);
    window.maxX = Math.min(window.maxX, Math.ceil((view.maxX - x) / WINDOW_GRID) * WINDOW_GRID);
    window.maxY = Math.min(window.maxY, Math.ceil((view.maxY - y) / WINDOW_GRID) * WINDOW_GRID);
    store.moveTo(window.minX + x, window.minY + y);

    const raster = known ?? addRaster(op, rasters);
    if (this.isCurrent(raster, pixelRatio)) store.draw(raster.first, raster.end);
    else this.rasterize(op, part, pixelRatio, raster);

    const isWhole = window.minX === minX && window.minY === minY && window.maxX === maxX && window.maxY === maxY;
    const isNear = Math.max(-minX, -minY, maxX, maxY) < 2 ** 30;
    raster.epoch = isWhole && isNear && phase >= 0 ? this.epoch : -1;
    raster.phase = phase;
    raster.left = minX | 0;
    raster.top = minY | 0;
    raster.right = maxX | 0;
    raster.bottom = maxY | 0;
  }

  /** Draws a whole raster at a new place, unless it has been dropped or the view would now cut it. */
  private drawMoved({ generation, first, end, left, top, right, bottom }: Raster, x: number, y: number): boolean {
    const { store } = this;
    const { view } = this.batch.scope;
    const isInView = left + x >= view.minX && top + y >= view.minY && right + x <= view.maxX && bottom + y <= view.maxY;
    if (!isInView || generation !== store.generation) return false;
    store.moveTo(left + x, top + y);
    store.draw(first, end);
    return true;
  }

  private isCurrent(raster: Raster, pixelRatio: number): boolean {
    const { a, b, c, d, e, f } = raster.matrix;
    const { placed, window } = this;
    if (raster.generation !== this.store.generation || raster.pixelRatio !== pixelRatio) return false;
    if (a !== placed.a || b !== placed.b || c !== placed.c || d !== placed.d) return false;
    return e === placed.e && f === placed.f && window.contains(raster.window) && raster.window.contains(window);
  }

  private rasterize(op: ShapeOp, part: 'fill' | 'stroke', pixelRatio: number, raster: Raster): void {
    const { store, placed, window } = this;
    const isFill = part === 'fill';
    const contours = isFill ? fillContours(op, placed, window) : crispStrokeContours(op, placed, pixelRatio, window);
    copyMatrix(placed, raster.matrix);
    raster.window.copy(window);
    raster.pixelRatio = pixelRatio;
    // Read first: should the store start afresh halfway through, the raster is already stale.
    raster.generation = store.generation;
    raster.first = store.count;
    this.rasterizer.rasterize(contours, isFill && op.kind === 'path' ? op.fillRule : 'nonzero', window, store);
    raster.end = store.count;
    store.drawNew();
  }
}

/** Whole device pixels that hold all that an operation paints, snapping included. */
export function deviceBounds(op: ShapeOp, m: Matrix, pixelRatio: number, out: Bounds): Bounds {
  if (op.kind === 'path') {
    const reach = op.pen ? strokeReach(op.pen) : 0;
    out.copy(op.geometry.bounds);
    if (op.pen?.scales) out.inflate(reach).transform(m);
    else out.transform(m).inflate(reach * pixelRatio);
  } else {
    out.set(op.x, op.y, op.x + op.width, op.y + op.height).transform(m);
  }
  return out.inflate(1).roundOut();
}

function addRaster(op: ShapeOp, rasters: WeakMap<ShapeOp, Raster>): Raster {
  const raster = {
    matrix: matrix(),
    window: new Bounds(),
    pixelRatio: 1,
    generation: -1,
    first: 0,
    end: 0,
    epoch: -1,
    phase: 0,
    left: 0,
    top: 0,
    right: 0,
    bottom: 0,
  };
  rasters.set(op, raster);
  return raster;
}

function copyMatrix(from: Matrix, to: MutableMatrix): void {
  to.a = from.a;
  to.b = from.b;
  to.c = from.c;
  to.d = from.d;
  to.e = from.e;
  to.f = from.f;
}

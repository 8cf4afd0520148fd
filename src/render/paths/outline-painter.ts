import type { ShapeOp } from '../../../scene/drawing/operations.js';
import { commandsNear } from '../../../scene/drawing/outline.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { matrix, type Matrix } from '../../../scene/geometry/matrix.js';
import { strokeReach } from '../../../scene/geometry/stroke.js';
import type { QuadBatch } from '../batch/quad-batch.js';
import { CentreLine, deviceWidth, suitsCentreLine } from './centre-line.js';
import { crispStrokeContours } from './crisp-stroke.js';
import { FlatPath } from './flat-path.js';
import { PieceStore } from './piece-store.js';
import { RasterCache, type Painted } from './raster-cache.js';
import { StripRasterizer } from './strip-rasterizer.js';

/** An outline no more than this many pixels across is rasterized whole, so that every view of it shares the result. */
const LARGEST_WHOLE = 512;

/**
 * A larger one is cut to the view grown to a grid, so that a pan goes some way before it is rasterized again. The grid
 * is finer for a view no larger than a whole outline, which is a tile and does not pan.
 */
const WINDOW_GRID = 128;
const TILE_GRID = 16;

/** Paths are placed to this fraction of a pixel, so that rounding errors in a pan do not spoil the cache. */
const PATH_STEPS = 64;

/** Boxes are placed far more finely, because their dashes must snap to the same pixels as their fill. */
const BOX_STEPS = 2 ** 20;

/**
 * Covers any fill or stroke with the batch's quad, by rasterizing it on the CPU. The result serves for every operation
 * with the same outline and pen that lies a whole number of pixels away.
 */
export class OutlinePainter {
  private readonly rasterizer = new StripRasterizer();
  private readonly store: PieceStore;
  private readonly cache = new RasterCache();
  private readonly path = new FlatPath();
  private readonly centreLine = new CentreLine();
  /** The operation's matrix, with only the fraction of its translation. */
  private readonly placed = matrix();
  private readonly window = new Bounds();
  private readonly near = new Bounds();

  constructor(private readonly batch: QuadBatch) {
    this.store = new PieceStore(batch);
  }

  beginFrame(): void {
    this.store.beginFrame();
  }

  /** To paint `'both'`, the stroke must be of one colour and suit a centre line, and the quad must have both paints. */
  paint(op: ShapeOp, part: Painted, m: Matrix, pixelRatio: number): void {
    const { batch, store, cache, placed, window } = this;
    const steps = op.kind === 'path' ? PATH_STEPS : BOX_STEPS;
    const exactX = Math.round(m.e * steps) / steps;
    const exactY = Math.round(m.f * steps) / steps;
    const x = Math.floor(exactX);
    const y = Math.floor(exactY);
    placed.a = m.a;
    placed.b = m.b;
    placed.c = m.c;
    placed.d = m.d;
    placed.e = exactX - x;
    placed.f = exactY - y;

    deviceBounds(op, placed, pixelRatio, window);
    if (!batch.shows(window.minX + x, window.minY + y, window.maxX + x, window.maxY + y)) return;
    if (longerSide(window) > LARGEST_WHOLE) {
      const { view } = batch.scope;
      const grid = longerSide(view) > LARGEST_WHOLE ? WINDOW_GRID : TILE_GRID;
      window.minX = Math.max(window.minX, Math.floor((view.minX - x) / grid) * grid);
      window.minY = Math.max(window.minY, Math.floor((view.minY - y) / grid) * grid);
      window.maxX = Math.min(window.maxX, Math.ceil((view.maxX - x) / grid) * grid);
      window.maxY = Math.min(window.maxY, Math.ceil((view.maxY - y) / grid) * grid);
    }

    // The quad's colours have eight bits.
    const strokeAlpha = part === 'both' && op.pen?.brush.kind === 'color' ? Math.round(op.pen.brush.a * 255) / 255 : -1;
    const { raster } = cache;
    if (cache.find(op, part, placed, pixelRatio, window, store.generation)) {
      store.moveTo(raster.left + x, raster.top + y, strokeAlpha);
      return store.draw(raster.first, raster.end);
    }

    const stroke = this.trace(op, part, pixelRatio);
    if (window.intersect(this.near.copy((stroke ?? this.path).bounds).roundOut()).isEmpty) return;
    raster.left = window.minX;
    raster.top = window.minY;
    raster.first = store.count;
    store.moveTo(raster.left + x, raster.top + y, strokeAlpha);
    const rule = part !== 'stroke' && op.kind === 'path' ? op.fillRule : 'nonzero';
    this.rasterizer.rasterize(stroke && part === 'stroke' ? null : this.path, rule, stroke, window, store);
    raster.end = store.count;
    // Should the store have started afresh halfway through, the next `find` drops this with the rest.
    cache.keep();
    store.drawNew();
  }

  /** Loads `path` with what is to be filled, or with the centre line of the stroke that it returns. */
  private trace(op: ShapeOp, part: Painted, pixelRatio: number): CentreLine | null {
    const { path, centreLine, placed, window } = this;
    if (part === 'fill') {
      path.loadCommands(commandsNear(op, placed, window), placed, window);
      return null;
    }
    if (part === 'stroke' && !suitsCentreLine(op, placed, pixelRatio)) {
      path.loadContours(crispStrokeContours(op, placed, pixelRatio, window));
      return null;
    }
    const pen = op.pen!;
    const width = deviceWidth(pen, placed, pixelRatio);
    const near = this.near.copy(window).inflate((strokeReach(pen) * width) / pen.width + 1);
    path.loadCommands(commandsNear(op, placed, near), placed, near);
    centreLine.load(path, pen, width);
    return centreLine;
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

function longerSide({ minX, minY, maxX, maxY }: Bounds): number {
  return Math.max(maxX - minX, maxY - minY);
}

import type { ShadowInk, ShapeOp } from '../../../scene/drawing/operations.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { meanScale, type Matrix } from '../../../scene/geometry/matrix.js';
import { clamp } from '../../../scene/geometry/primitives.js';
import { blurLayer, shrinkFor } from './blur.js';
import type { Layer, LayerPool } from './layer-pool.js';
import { PlacedBox } from '../shapes/placed-box.js';
import type { QuadBatch, Scope } from '../batch/quad-batch.js';
import { Feature, WHITE } from '../batch/quad.js';
import { RoundedClip } from '../batch/rounded-clip.js';
import type { ShapePainter } from '../shapes/shape-painter.js';
import { snap } from '../snapping.js';

/** A group's shadow stops growing at these many device pixels, so that deep zoom cannot ask for a vast layer. */
const WIDEST_DEVIATION = 96;
const FARTHEST_OFFSET = 512;

/** A blur narrower than this changes no pixel. */
const NARROWEST_DEVIATION = 0.4;

interface Entry {
  readonly outer: Scope;
  readonly outerOpacity: number;
  /** Draws the entry's layer, if it has one, into the outer scope. */
  readonly finish: (() => void) | null;
}

/** The open clips, opacities and shadows. Each narrows the batch's scope, or diverts it to a layer until `pop`. */
export class ScopeStack {
  /** Below 1 only inside a translucent group that could get no layer, whose parts then fade one by one. */
  opacity = 1;
  private readonly entries: Entry[] = [];
  private readonly box = new PlacedBox();

  constructor(
    private readonly batch: QuadBatch,
    private readonly pool: LayerPool,
    private readonly painter: ShapePainter,
  ) {}

  /** Drops whatever is still open, and confines drawing to a region of the canvas. */
  reset(region: Bounds, canvas: Bounds): void {
    this.entries.length = 0;
    this.opacity = 1;
    this.batch.scope = { target: null, cut: region, view: canvas, corners: null };
  }

  pushClip(shape: ShapeOp, matrix: Matrix): void {
    const box = this.box;
    const outer = this.batch.scope;
    if (shape.kind === 'path') return this.pushMask(shape, matrix, this.painter.boundsOf(shape, matrix));
    if (!box.place(shape, matrix, 1)) return this.narrow(new Bounds());
    const bounds = new Bounds().set(box.left, box.top, box.right, box.bottom);

    if (box.isUpright && box.maxRadius === 0) {
      return this.narrow(bounds.set(snap(box.left), snap(box.top), snap(box.right), snap(box.bottom)));
    }
    // A quad takes one rounded clip, so an inner one can stand in for an outer only if it keeps out of its corners.
    const clearOfOuter = !outer.corners?.affects(box.left - 1, box.top - 1, box.right + 1, box.bottom + 1);
    if (clearOfOuter && RoundedClip.suits(box)) return this.narrow(bounds.roundOut(), new RoundedClip(box));
    this.pushMask(shape, matrix, bounds);
  }

  pushOpacity(opacity: number, bounds: Bounds): void {
    const layer = this.divert(bounds, (drawn) => this.blend(drawn, opacity));
    if (!layer) this.opacity *= opacity;
  }

  pushShadow({ color, blur, offsetX, offsetY }: ShadowInk, matrix: Matrix, bounds: Bounds): void {
    const { batch, pool } = this;
    const { cut, view } = batch.scope;
    const shiftX = snap(clamp(matrix.a * offsetX + matrix.c * offsetY, -FARTHEST_OFFSET, FARTHEST_OFFSET));
    const shiftY = snap(clamp(matrix.b * offsetX + matrix.d * offsetY, -FARTHEST_OFFSET, FARTHEST_OFFSET));
    const deviation = Math.min((blur / 2) * meanScale(matrix), WIDEST_DEVIATION);
    const shrink = shrinkFor(deviation);
    const reach = Math.ceil(3 * deviation) + 3 * shrink;

    const casting = withCasters(cut, shiftX, shiftY, reach);
    const content = bounds.roundOut().intersect(casting);
    const area = alignTo(shrink, new Bounds().copy(content).inflate(reach).intersect(casting));
    const layer = pool.borrow(area);
    if (!layer) return this.open(batch.scope, null);

    batch.clear(layer, area, null);
    this.open({ target: layer, cut: content, view: withCasters(view, shiftX, shiftY, reach), corners: null }, () => {
      const blurred = deviation < NARROWEST_DEVIATION ? layer : blurLayer(batch, pool, layer, deviation);
      if (blurred) {
        batch.source = { layer: blurred, scale: 1 / shrink, shiftX, shiftY };
        batch.begin(1).setFill(color);
        batch.quad.features = Feature.TINT;
        // The outermost texels are left out, because filtering would mix them with stale ones.
        const { minX, minY, maxX, maxY } = new Bounds().copy(area).inflate(-shrink);
        batch.add(minX + shiftX, minY + shiftY, maxX + shiftX, maxY + shiftY);
        if (blurred !== layer) pool.giveBack(blurred);
      }
      this.blend(layer, 1, content);
      pool.giveBack(layer);
    });
  }

  pop(): void {
    const entry = this.entries.pop();
    if (!entry) throw new Error('Renderer: pop() has no clip, opacity or shadow to end. Call it once for each push.');
    this.batch.scope = entry.outer;
    this.opacity = entry.outerOpacity;
    entry.finish?.();
  }

  /** Clips to any shape: what follows is drawn on a layer, and the shape is then filled with that layer. */
  private pushMask(shape: ShapeOp, { a, b, c, d, e, f }: Matrix, bounds: Bounds): void {
    this.divert(bounds, (layer) => {
      const outer = this.batch.scope;
      this.batch.scope = { ...outer, cut: layer.area };
      this.paintWith(layer, 1);
      this.painter.coverInside(shape, { a, b, c, d, e, f });
      this.batch.scope = outer;
    });
  }

  /** Sends what follows to a layer. If there is none to be had, only confines it to `bounds`. */
  private divert(bounds: Bounds, finish: (layer: Layer) => void): Layer | null {
    const { cut, view } = this.batch.scope;
    const layer = this.pool.borrow(bounds.roundOut().intersect(cut));
    if (!layer) {
      this.narrow(bounds);
      return null;
    }
    this.batch.clear(layer, layer.area, null);
    this.open({ target: layer, cut: layer.area, view, corners: null }, () => {
      finish(layer);
      this.pool.giveBack(layer);
    });
    return layer;
  }

  private narrow(bounds: Bounds, corners = this.batch.scope.corners): void {
    const { target, cut, view } = this.batch.scope;
    this.open({ target, cut: bounds.intersect(cut), view, corners }, null);
  }

  private open(scope: Scope, finish: Entry['finish']): void {
    this.entries.push({ outer: this.batch.scope, outerOpacity: this.opacity, finish });
    this.batch.scope = scope;
  }

  private blend(layer: Layer, opacity: number, area = layer.area): void {
    this.paintWith(layer, opacity);
    this.batch.add(area.minX, area.minY, area.maxX, area.maxY);
  }

  private paintWith(layer: Layer, opacity: number): void {
    this.batch.source = { layer, scale: 1, shiftX: 0, shiftY: 0 };
    this.batch.begin(opacity).setFill(WHITE);
    this.batch.quad.features = Feature.LAYER;
  }
}

/** An area, together with all that can cast a shadow into it. */
function withCasters(area: Bounds, shiftX: number, shiftY: number, reach: number): Bounds {
  const { minX, minY, maxX, maxY } = area;
  const casters = new Bounds().set(minX - shiftX, minY - shiftY, maxX - shiftX, maxY - shiftY);
  return casters.inflate(reach).union(area);
}

/** Grows an area to a grid that is fixed to the canvas, so that every region shrinks the same blocks of pixels. */
function alignTo(step: number, area: Bounds): Bounds {
  const down = (edge: number): number => Math.floor(edge / step) * step;
  const up = (edge: number): number => Math.ceil(edge / step) * step;
  return area.set(down(area.minX), down(area.minY), up(area.maxX), up(area.maxY));
}

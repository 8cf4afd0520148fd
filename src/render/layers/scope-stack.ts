import type { ResolvedShadow, ShapeOp } from '../../../scene/drawing/operations.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Matrix } from '../../../scene/geometry/matrix.js';
import type { Layer } from '../gpu/commands.js';
import { deviceShadow } from '../group-shadow.js';
import { beginBlit } from './blit.js';
import { blurLayer, shrinkFor, sourceAt } from './blur.js';
import { Step, type LayerAtlas, type PackedLayer } from './layer-atlas.js';
import { PlacedBox } from '../shapes/placed-box.js';
import type { QuadBatch, Scope } from '../batch/quad-batch.js';
import { Feature, WHITE } from '../batch/quad.js';
import { RoundedClip } from '../batch/rounded-clip.js';
import type { ShapePainter } from '../shapes/shape-painter.js';
import { snap } from '../snapping.js';

/** A blur narrower than this changes no pixel. */
const NARROWEST_DEVIATION = 0.4;

interface Entry {
  readonly outer: Scope;
  readonly outerOpacity: number;
  readonly outerDepth: number;
  /** Draws the entry's layer, if it has one, into the outer scope. */
  readonly finish: (() => void) | null;
}

/** The open clips, opacities and shadows. Each narrows the batch's scope, or diverts it to a layer until `pop`. */
export class ScopeStack {
  /** Below 1 only inside a translucent group that could get no layer, whose parts then fade one by one. */
  opacity = 1;
  /** How many layers are open. */
  depth = 0;
  /** Whether the canvas was cleared to an opaque colour. */
  isCanvasOpaque = false;
  private readonly entries: Entry[] = [];
  private readonly box = new PlacedBox();

  constructor(
    private readonly batch: QuadBatch,
    private readonly atlas: LayerAtlas,
    private readonly painter: ShapePainter,
  ) {}

  /** Drops whatever is still open, and confines drawing to a region of `view`: the canvas, or a tile. */
  reset(target: Layer | null, region: Bounds, view: Bounds): void {
    this.entries.length = 0;
    this.opacity = 1;
    this.depth = 0;
    this.batch.blend = null;
    this.batch.scope = { target, clipRect: region, view, corners: null };
  }

  pushClip(shape: ShapeOp, matrix: Matrix): void {
    const box = this.box;
    const outer = this.batch.scope;
    if (shape.kind === 'path') return this.pushMask(shape, matrix, this.painter.boundsOf(shape, matrix));
    if (!box.place(shape, matrix, 1)) return this.narrow(new Bounds());
    const bounds = new Bounds().set(box.left, box.top, box.right, box.bottom);

    if (box.isAxisAligned && box.maxRadius === 0) {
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

  /** Sends all of what follows, whatever the region and the clips, to a layer that outlasts the frame. */
  pushRetained(bounds: Bounds): PackedLayer | null {
    const layer = this.atlas.allocate(bounds, this.depth, Step.RETAINED);
    if (layer) this.pushLayer(layer);
    return layer;
  }

  /** Sends what follows to a layer, which `pop` leaves for the caller to draw. */
  pushLayer(layer: Layer, view = layer.area): void {
    this.open({ target: layer, clipRect: layer.area, view, corners: null }, null);
  }

  pushShadow(shadow: ResolvedShadow, matrix: Matrix, bounds: Bounds): void {
    const { batch, atlas, depth } = this;
    const { clipRect, view } = batch.scope;
    const { color, blur, offsetX: shiftX, offsetY: shiftY } = deviceShadow(shadow, matrix);
    const deviation = blur / 2;
    const shrink = shrinkFor(deviation);
    const reach = Math.ceil(3 * deviation) + 3 * shrink;

    const casting = withCasters(clipRect, shiftX, shiftY, reach);
    const content = bounds.roundOut().intersect(casting);
    const area = alignTo(shrink, matrix, new Bounds().copy(content).inflate(reach).intersect(casting));
    const layer = atlas.allocate(area, depth, Step.CONTENT);
    if (!layer) return this.open(batch.scope, null);

    this.open(
      { target: layer, clipRect: content, view: withCasters(view, shiftX, shiftY, reach), corners: null },
      () => {
        const blurred = deviation < NARROWEST_DEVIATION ? layer : blurLayer(batch, atlas, layer, depth, deviation);
        if (blurred) {
          batch.begin(1).setFill(color);
          batch.image = blurred.texture;
          batch.source = sourceAt(blurred, area.minX + shiftX, area.minY + shiftY, 1 / shrink);
          batch.quad.features = Feature.TINT;
          // The outermost texels are left out, because filtering would mix them with a neighbour's.
          const { minX, minY, maxX, maxY } = new Bounds().copy(area).inflate(-shrink);
          batch.add(minX + shiftX, minY + shiftY, maxX + shiftX, maxY + shiftY);
        }
        this.blend(layer, 1, content);
      },
    );
  }

  pop(): void {
    const entry = this.entries.pop();
    if (!entry) throw new Error('Renderer: pop() has no clip, opacity or shadow to end. Call it once for each push.');
    this.batch.scope = entry.outer;
    this.opacity = entry.outerOpacity;
    this.depth = entry.outerDepth;
    entry.finish?.();
  }

  /** Clips to any shape: what follows is drawn on a layer, and the shape is then filled with that layer. */
  private pushMask(shape: ShapeOp, { a, b, c, d, e, f }: Matrix, bounds: Bounds): void {
    this.divert(bounds, (layer) => {
      const { batch } = this;
      const outer = batch.scope;
      batch.scope = { ...outer, clipRect: layer.area };
      batch.begin(1).setFill(WHITE);
      batch.image = layer.texture;
      batch.source = sourceAt(layer, layer.area.minX, layer.area.minY, 1);
      batch.quad.features = Feature.LAYER;
      this.painter.coverInside(shape, { a, b, c, d, e, f });
      batch.scope = outer;
    });
  }

  /** Sends what follows to a layer. If there is none to be had, only confines it to `bounds`. */
  private divert(bounds: Bounds, finish: (layer: Layer) => void): Layer | null {
    const { clipRect, view } = this.batch.scope;
    const layer = this.atlas.allocate(bounds.roundOut().intersect(clipRect), this.depth, Step.CONTENT);
    if (!layer) {
      this.narrow(bounds);
      return null;
    }
    this.open({ target: layer, clipRect: layer.area, view, corners: null }, () => finish(layer));
    return layer;
  }

  private narrow(bounds: Bounds, corners = this.batch.scope.corners): void {
    const { target, clipRect, view } = this.batch.scope;
    this.open({ target, clipRect: bounds.intersect(clipRect), view, corners }, null);
  }

  private open(scope: Scope, finish: Entry['finish']): void {
    this.entries.push({ outer: this.batch.scope, outerOpacity: this.opacity, outerDepth: this.depth, finish });
    if (scope.target !== this.batch.scope.target) this.depth++;
    this.batch.scope = scope;
  }

  private blend(layer: Layer, opacity: number, area = layer.area): void {
    beginBlit(this.batch, layer.texture, opacity, 1, -layer.originX, -layer.originY);
    this.batch.add(area.minX, area.minY, area.maxX, area.maxY);
  }
}

/** An area, together with all that can cast a shadow into it. */
function withCasters(area: Bounds, shiftX: number, shiftY: number, reach: number): Bounds {
  const { minX, minY, maxX, maxY } = area;
  const casters = new Bounds().set(minX - shiftX, minY - shiftY, maxX - shiftX, maxY - shiftY);
  return casters.inflate(reach).union(area);
}

/**
 * Grows an area to a grid that moves with the group, so that every region and place shrinks the same blocks of pixels.
 */
function alignTo(step: number, { e, f }: Matrix, area: Bounds): Bounds {
  const [x, y] = [snap(e), snap(f)];
  const down = (edge: number, origin: number): number => origin + Math.floor((edge - origin) / step) * step;
  const up = (edge: number, origin: number): number => origin + Math.ceil((edge - origin) / step) * step;
  return area.set(down(area.minX, x), down(area.minY, y), up(area.maxX, x), up(area.maxY, y));
}

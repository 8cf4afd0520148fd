import type { Bounds } from '../../../scene/geometry/bounds.js';
import { wholePixelShift, type Matrix } from '../../../scene/geometry/matrix.js';
import type { QuadBatch } from '../batch/quad-batch.js';
import { beginBlit } from './blit.js';
import type { LayerAtlas, PackedLayer } from './layer-atlas.js';
import type { ScopeStack } from './scope-stack.js';

/** In pixels. A group is retained whole, so a larger one would make every small change inside it expensive. */
const LARGEST_AREA = 2 ** 19;
const LONGEST_SIDE = 2048;

interface Retained {
  readonly layer: PackedLayer;
  readonly matrix: Matrix;
  readonly pixelRatio: number;
}

/**
 * Keeps the pictures of translucent and shadowed groups from frame to frame, for as long as they move by whole pixels.
 */
export class RetainedGroups {
  pixelRatio = 1;
  private readonly groups = new WeakMap<object, Retained>();

  constructor(
    private readonly batch: QuadBatch,
    private readonly atlas: LayerAtlas,
    private readonly scopes: ScopeStack,
  ) {}

  /** As `Renderer.drawGroup`. Only outermost layers are retained, so that no page is read while it is drawn on. */
  draw(key: object, matrix: Matrix, bounds: Bounds, opacity: number, paint: () => void): boolean {
    const { batch, pixelRatio } = this;
    const { width, height } = bounds.toRect();
    const isSmall = width * height <= LARGEST_AREA && Math.max(width, height) <= LONGEST_SIDE;
    if (!isSmall || this.scopes.depth > 0 || this.scopes.opacity < 1) return false;

    const known = this.groups.get(key);
    const shift = known?.pixelRatio === pixelRatio && wholePixelShift(known.matrix, matrix);
    if (shift && this.atlas.use(known.layer)) {
      this.blend(known.layer, shift.x, shift.y, opacity);
      return true;
    }

    const provisionalQuads = batch.provisionalQuads;
    const layer = this.scopes.pushRetained(bounds);
    if (!layer) return false;
    paint();
    this.scopes.pop();
    if (batch.provisionalQuads === provisionalQuads) this.groups.set(key, { layer, matrix: { ...matrix }, pixelRatio });
    this.blend(layer, 0, 0, opacity);
    return true;
  }

  private blend({ texture, area, originX, originY }: PackedLayer, x: number, y: number, opacity: number): void {
    beginBlit(this.batch, texture, opacity, 1, -originX - x, -originY - y);
    this.batch.add(area.minX + x, area.minY + y, area.maxX + x, area.maxY + y);
  }
}

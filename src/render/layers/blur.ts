import { Bounds } from '../../../scene/geometry/bounds.js';
import type { QuadBatch } from '../batch/quad-batch.js';
import { Feature, WHITE } from '../batch/quad.js';
import type { Layer, LayerSource } from '../gpu/commands.js';
import { BLUR_REACH } from '../shaders/coverage-shader.js';
import { Step, type LayerAtlas } from './layer-atlas.js';

/**
 * By what power of two a layer is shrunk before it is blurred, so that a wide blur takes no more reads than a narrow.
 */
export function shrinkFor(deviation: number): number {
  return 2 ** Math.max(0, Math.floor(Math.log2(deviation / 2)));
}

/** How to read a layer at some scale, so that its top left corner shows at the pixel `x`, `y`. */
export function sourceAt({ area, originX, originY }: Layer, x: number, y: number, scale: number): LayerSource {
  return { scale, offsetX: area.minX - originX - x * scale, offsetY: area.minY - originY - y * scale };
}

/**
 * Blurs the alpha of a layer at some depth of nesting, whose sides are multiples of `shrinkFor(deviation)`. Returns a
 * layer that is smaller by that factor, or `null` if there was no memory for it.
 */
export function blurLayer(
  batch: QuadBatch,
  atlas: LayerAtlas,
  original: Layer,
  depth: number,
  deviation: number,
): Layer | null {
  let latest: Layer | null = original;

  function pass(step: number, scale: number, blur?: LayerSource['blur']): void {
    if (!latest) return;
    const { minX, minY, maxX, maxY } = latest.area;
    const area = new Bounds().set(0, 0, (maxX - minX) / scale, (maxY - minY) / scale);
    const target = atlas.allocate(area, depth, step);
    if (target) {
      batch.scope = { target, clipRect: area, view: area, corners: null };
      batch.begin(1).setFill(WHITE);
      batch.image = latest.texture;
      batch.source = { ...sourceAt(latest, 0, 0, scale), blur };
      batch.quad.features = blur ? Feature.BLUR : Feature.LAYER;
      batch.add(0, 0, area.maxX, area.maxY);
    }
    latest = target;
  }

  const scope = batch.scope;
  const shrink = shrinkFor(deviation);
  for (let halvings = 0; 2 ** halvings < shrink; halvings++) pass(Step.FIRST_SHRINK + halvings, 2);
  // Shrinking and enlarging again blur a little themselves.
  const variance = (deviation / shrink) ** 2 - (shrink > 1 ? 0.25 : 0);
  const reach = Math.sqrt(variance) * BLUR_REACH;
  pass(Step.BLUR_X, 1, [1, 0, reach]);
  pass(Step.BLUR_Y, 1, [0, 1, reach]);
  batch.scope = scope;
  return latest;
}

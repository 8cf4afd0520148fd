import { Bounds } from '../../../scene/geometry/bounds.js';
import type { LayerSource } from '../gpu/device.js';
import type { Layer, LayerPool } from './layer-pool.js';
import type { QuadBatch } from '../batch/quad-batch.js';
import { Feature, WHITE } from '../batch/quad.js';
import { BLUR_REACH } from '../shaders/coverage-shader.js';

/** By what power of two a layer is shrunk before it is blurred, so that a wide blur takes no more reads than a narrow. */
export function shrinkFor(deviation: number): number {
  return 2 ** Math.max(0, Math.floor(Math.log2(deviation / 2)));
}

/**
 * Blurs the alpha of a layer whose edges are multiples of `shrinkFor(deviation)`. Returns a borrowed layer that is
 * smaller by that factor, or `null` if the pool ran out.
 */
export function blurLayer(batch: QuadBatch, pool: LayerPool, original: Layer, deviation: number): Layer | null {
  let latest: Layer | null = original;

  function pass(feature: number, scale: number, blur?: LayerSource['blur']): void {
    if (!latest) return;
    const { minX, minY, maxX, maxY } = latest.area;
    const area = new Bounds().set(minX / scale, minY / scale, maxX / scale, maxY / scale);
    const target = pool.borrow(area);
    if (target) {
      batch.clear(target, area, null);
      batch.scope = { target, cut: area, view: area, corners: null };
      batch.source = { layer: latest, scale, shiftX: 0, shiftY: 0, blur };
      batch.begin(1).setFill(WHITE);
      batch.quad.features = feature;
      batch.add(area.minX, area.minY, area.maxX, area.maxY);
    }
    if (latest !== original) pool.giveBack(latest);
    latest = target;
  }

  const scope = batch.scope;
  const shrink = shrinkFor(deviation);
  for (let done = 1; done < shrink; done *= 2) pass(Feature.LAYER, 2);
  // Shrinking and enlarging again blur a little themselves.
  const variance = (deviation / shrink) ** 2 - (shrink > 1 ? 0.25 : 0);
  const reach = Math.sqrt(variance) * BLUR_REACH;
  pass(Feature.BLUR, 1, [1, 0, reach]);
  pass(Feature.BLUR, 1, [0, 1, reach]);
  batch.scope = scope;
  return latest;
}

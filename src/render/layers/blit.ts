import type { QuadBatch } from '../batch/quad-batch.js';
import { Feature, WHITE } from '../batch/quad.js';
import type { RenderTexture } from '../gpu/render-texture.js';

/** Starts a quad that shows, at the pixel `p`, the texel at `p * scale + offset`. Quads of one texture batch. */
export function beginBlit(
  batch: QuadBatch,
  texture: RenderTexture,
  opacity: number,
  scale: number,
  offsetX: number,
  offsetY: number,
): void {
  const quad = batch.begin(opacity);
  const isAligned = scale === 1 && Number.isInteger(offsetX) && Number.isInteger(offsetY);
  batch.image = texture;
  quad.features = isAligned ? Feature.BLIT | Feature.NEAREST : Feature.BLIT;
  quad.setFill(WHITE);
  quad.setShape(scale, scale, offsetX, offsetY);
}

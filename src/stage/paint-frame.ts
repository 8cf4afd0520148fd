import { parseColor } from '../../scene/paint/color.js';
import type { LayerStack } from './layer-stack.js';
import { Painter } from './painter.js';
import type { Renderer } from './renderer.js';
import type { FrameInfo } from './stage-types.js';

/** Repaints what is damaged in refreshed layers. Returns what that took, or `null` if nothing was. */
export function paintFrame(
  renderer: Renderer,
  { damage, layers }: LayerStack,
  pixelRatio: number,
  background: string | null,
): Omit<FrameInfo, 'duration'> | null {
  const regions = damage.take();
  if (regions.length === 0) return null;

  const painter = new Painter(renderer, pixelRatio);
  const color = background === null ? null : parseColor(background);
  renderer.beginFrame(pixelRatio);
  for (const region of regions) painter.paintRegion(layers, region, color);
  const drawCalls = renderer.endFrame();
  return { drawCalls, primitives: painter.primitives };
}

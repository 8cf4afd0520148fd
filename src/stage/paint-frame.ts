import { parseColor } from '../../scene/paint/color.js';
import type { LayerStack } from './layer-stack.js';
import { Painter } from './painter.js';
import type { Renderer } from './renderer.js';
import type { FrameInfo } from './stage-types.js';

/** On software GL, moving a canvas's pixels takes about as long as drawing this many small shapes. */
const CROWD = 5000;

/** Repaints what is damaged in refreshed layers. Returns what that took, or `null` if nothing was. */
export function paintFrame(
  renderer: Renderer,
  { damage, layers }: LayerStack,
  pixelRatio: number,
  background: string | null,
): Omit<FrameInfo, 'duration'> | null {
  // Overlays stay still while what is beneath them slides.
  if (damage.slide) for (const overlay of layers.slice(1)) damage.add(overlay.painted);
  const { slide } = damage;
  const regions = damage.take();
  if (regions.length === 0) return null;

  const painter = new Painter(renderer, pixelRatio);
  const color = background === null ? null : parseColor(background);
  renderer.beginFrame(pixelRatio);
  if (slide) renderer.movePixels?.(slide.to.toRect(), slide.x, slide.y);
  for (const region of regions) painter.paintRegion(layers, region, color);
  const drawCalls = renderer.endFrame();
  damage.maySlide = 'movePixels' in renderer && !painter.hasBlurred && (slide !== null || painter.primitives > CROWD);
  return { drawCalls, primitives: painter.primitives };
}

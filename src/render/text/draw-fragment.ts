import type { TextFragment } from '../../../scene/drawing/text-content.js';
import type { Context2D } from '../canvas-2d/canvas-stack.js';

/** Has the browser draw a fragment, with the left end of its baseline at a point. */
export function drawFragment(
  context: Context2D,
  { text, font, isRightToLeft }: TextFragment,
  style: Context2D['fillStyle'],
  x = 0,
  y = 0,
): void {
  context.font = font.css;
  context.textRendering = 'geometricPrecision';
  context.direction = isRightToLeft ? 'rtl' : 'ltr';
  context.textAlign = 'left';
  context.fillStyle = style;
  context.fillText(text, x, y);
}

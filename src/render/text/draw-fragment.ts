import { TEXT_MITER_LIMIT, type TextFragment } from '../../../scene/drawing/text-content.js';
import type { Context2D } from '../canvas-2d/canvas-stack.js';

/** Has the browser draw a fragment, with the left end of its baseline at a point. */
export function drawFragment(
  context: Context2D,
  { text, font, isRightToLeft, words, strokeWidth }: TextFragment,
  style: Context2D['fillStyle'],
  x = 0,
  y = 0,
  rendering: CanvasTextRendering = 'geometricPrecision',
): void {
  context.font = font.css;
  context.textRendering = rendering;
  context.direction = isRightToLeft ? 'rtl' : 'ltr';
  context.textAlign = 'left';
  if (font._letterSpacing) context.letterSpacing = `${font._letterSpacing}px`;
  if (strokeWidth) {
    context.strokeStyle = style;
    context.lineWidth = strokeWidth;
    context.lineJoin = 'miter';
    context.miterLimit = TEXT_MITER_LIMIT;
  } else {
    context.fillStyle = style;
  }
  const draw = strokeWidth ? 'strokeText' : 'fillText';
  if (words) for (const word of words) context[draw](word.text, x + word.x, y);
  else context[draw](text, x, y);
  if (font._letterSpacing) context.letterSpacing = '0px';
}

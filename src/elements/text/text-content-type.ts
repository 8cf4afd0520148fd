import type { ContentType, TextOp } from '../../../scene/drawing/operations.js';
import { TextPainter } from '../../render/text/text-painter.js';
import { repaintSoon } from './text-service.js';

/** Milliseconds to rasterize a fragment, fitted as the figures in `render/cost-estimate.ts` are. */
const FRAGMENT_COST = 0.006;

/** How what `ctx.text` records is measured, painted and exported. */
export const textContentType: ContentType<TextOp> = {
  // Italics and stacked accents reach outside their lines.
  addOverflow(op, into) {
    for (const { x, baseline, ink } of op.content._fragments) {
      into.add(op.x + x + ink.left, op.y + baseline + ink.top, op.x + x + ink.right, op.y + baseline + ink.bottom);
    }
  },

  preparationCost: (op) => FRAGMENT_COST * op.content._fragments.length,
  createGpuPainter: (tools) => new TextPainter(tools, () => repaintSoon(tools.renderer)),
  createCanvasPainter: (tools) => tools.createTextPainter(),

  writeSvg(op, transform, svg) {
    for (const { text, font, x, baseline, width, isRightToLeft, fill } of op.content._fragments) {
      const attributes = {
        x: op.x + x + (isRightToLeft ? width : 0),
        y: op.y + baseline,
        transform,
        'font-family': font.family,
        'font-size': font.size,
        'font-weight': font.weight === 400 ? undefined : font.weight,
        'font-style': font.style === 'normal' ? undefined : font.style,
        ...svg.fillAttributes(fill ?? op.fill, op, font.size),
        // Where the font is missing, the fallback is fitted to the same width. Inkscape loses right-to-left text that is.
        ...(isRightToLeft
          ? { direction: 'rtl', 'unicode-bidi': 'embed' }
          : { textLength: width, lengthAdjust: 'spacingAndGlyphs' }),
        'xml:space': 'preserve',
      };
      svg.add({ name: 'text', attributes, children: text });
    }
  },
};

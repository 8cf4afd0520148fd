import type { ContentType, TextOp } from '../../../scene/drawing/operations.js';
import { TEXT_MITER_LIMIT } from '../../../scene/drawing/text-content.js';
import type { SvgAttributes } from '../../render/content-type.js';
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
    for (const fragment of op.content._fragments) {
      const { font, x, baseline, isRightToLeft, fill, strokeWidth = 0, words } = fragment;
      const paint = svg.fillAttributes(fill ?? op.fill, op, font.size + TEXT_MITER_LIMIT * strokeWidth);
      for (const { text, x: offset, width } of words ?? [{ ...fragment, x: 0 }]) {
        const attributes = {
          x: op.x + x + offset + (isRightToLeft ? width : 0),
          y: op.y + baseline,
          transform,
          'font-family': font.family,
          'font-size': font.size,
          'font-weight': font.weight === 400 ? undefined : font.weight,
          'font-style': font.style === 'normal' ? undefined : font.style,
          // Unhinted, as it was measured.
          'text-rendering': 'geometricPrecision',
          'letter-spacing': font._letterSpacing || undefined,
          ...(strokeWidth ? asStroke(paint, strokeWidth) : paint),
          // Where the font is missing, the fallback is fitted to the same width. Inkscape loses right-to-left text that is.
          ...(isRightToLeft
            ? { direction: 'rtl', 'unicode-bidi': 'embed' }
            : { textLength: width, lengthAdjust: 'spacingAndGlyphs' }),
          'xml:space': 'preserve',
        };
        svg.add({ name: 'text', attributes, children: text });
      }
    }
  },
};

function asStroke({ fill, 'fill-opacity': opacity }: SvgAttributes, width: number): SvgAttributes {
  return { fill: 'none', stroke: fill, 'stroke-opacity': opacity, 'stroke-width': width };
}

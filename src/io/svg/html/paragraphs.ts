import { Bounds } from '../../../../scene/geometry/bounds.js';
import { clamp, type Rect } from '../../../../scene/geometry/primitives.js';
import { parseColor } from '../../../../scene/paint/color.js';
import { Rectangle } from '../../../elements/shapes/rectangle.js';
import { PointText } from '../../../elements/text/point-text.js';
import { TextLayout } from '../../../elements/text/text-layout.js';
import { tidy, type Part } from '../part.js';
import type { Scope } from '../scope.js';
import { contentOfRuns, fontStyleOf, typefaceOfRun } from '../text/font-style.js';
import type { Paragraph } from './box-tree.js';

/** The share of a line's spare room that lies to its left. */
export function alignmentOf({ style }: Scope): number {
  const align = style.get('text-align');
  if (align.endsWith('center')) return 0.5;
  return align.endsWith('right') || align === (style.get('direction') === 'rtl' ? 'start' : 'end') ? 1 : 0;
}

/** The lines of a paragraph in a block of some width. */
export function linesOf(paragraph: Paragraph, width: number): TextLayout {
  const { scope, pieces } = paragraph;
  const runs = pieces.map(({ run }) => run);
  const textAlign = (['left', 'center', 'right'] as const)[2 * alignmentOf(scope)];
  return new TextLayout(runs, { lineHeight: lineHeightOf(paragraph), textAlign }, roomOf(paragraph, width));
}

/** The width at which lines break. CSS lets a long word overflow, where a `TextBlock` would break it. */
function roomOf({ scope, pieces }: Paragraph, width: number): number {
  if (width === Infinity || pieces.every((piece) => /^(nowrap|pre)$/.test(piece.scope.style.get('white-space')))) {
    return Infinity;
  }
  if (scope.style.get('overflow-wrap') !== 'normal') return Math.max(0, width);
  const words = pieces.map(({ run }) => ({ ...run, text: run.text.replace(/ |(?<=[-\u3000-\u9fff])/g, '\n') }));
  return Math.max(width, new TextLayout(words).width);
}

/** The height of a scope's lines in pixels. */
function leadingOf(scope: Scope): number {
  const written = scope.style.get('line-height');
  if (written !== 'normal') return parseFloat(written) * (written.endsWith('px') ? 1 : scope.style.fontSize);
  const { ascent, descent, size } = typefaceOfRun(fontStyleOf(scope));
  return Math.max(ascent + descent, 1.15 * size);
}

/** As a multiple of the largest font. No line is lower than its block's own font makes it. */
function lineHeightOf({ scope, pieces }: Paragraph): number {
  const size = pieces.reduce((largest, { run }) => Math.max(largest, run.fontSize!), 0);
  const leading = pieces.reduce((tallest, piece) => Math.max(tallest, leadingOf(piece.scope)), leadingOf(scope));
  return tidy(clamp(leading / size, 0.01, 10));
}

/** The height of some lines in CSS, which does not round each to whole pixels. */
export function heightOf(paragraph: Paragraph, layout: TextLayout): number {
  const size = paragraph.pieces.reduce((largest, { run }) => Math.max(largest, run.fontSize!), 0);
  const exact = layout.lines.length * size * lineHeightOf(paragraph);
  return Math.abs(exact - layout.height) <= layout.lines.length / 2 ? exact : layout.height;
}

/** A paragraph that fills `box`. Its text is pinned by its middle, so it stays centred in a font of other metrics. */
export function partsOfParagraph(paragraph: Paragraph, layout: TextLayout, box: Rect): Part[] {
  const { scope, pieces } = paragraph;
  const share = layout.width > box.width + 1 ? 0 : alignmentOf(scope);
  const parts: Part[] = [];
  let start = 0;
  for (const { run, background } of pieces) {
    const end = start + run.text.length;
    const { ascent, descent } = typefaceOfRun(run);
    for (const { x, y, width, height } of background ? layout.selectionRects(start, end) : []) {
      const left = box.x + (box.width - layout.width) * share + x;
      parts.push(
        ...partsOfBox(
          { x: left, y: box.y + y + (height - ascent - descent) / 2, width, height: ascent + descent },
          background!,
        ),
      );
    }
    start = end;
  }
  if (!layout.text.trim()) return parts;

  const element = new PointText({
    ...contentOfRuns(pieces.map(({ run }) => run)),
    lineHeight: lineHeightOf(paragraph),
    baseline: 'central',
  });
  const align = alignmentOf(scope);
  if (align > 0) element.textAlign = align === 1 ? 'right' : 'center';
  if (scope.style.get('direction') === 'rtl') {
    element.set({ flowDirection: 'rtl', textAlign: align === 0 ? 'left' : element.textAlign });
  }
  const room = roomOf(paragraph, box.width);
  if (layout.lines.length > layout.text.split('\n').length) element.maxWidth = tidy(room + 0.01);
  const origin = { x: box.x + box.width * share + layout.width * (align - share), y: box.y + box.height / 2 };
  return [...parts, { element, box: Bounds.of(box), origin, pivot: null }];
}

/** The background and border of a box, if it shows either. */
export function partsOfBox(box: Rect, fill: string, border?: { color: string; width: number }, radius = 0): Part[] {
  const [width, height] = [tidy(box.width), tidy(box.height)];
  if (!(width > 0 && height > 0) || (parseColor(fill)!.a === 0 && !border)) return [];
  const element = new Rectangle({ width, height, fill, snapToPixels: false });
  if (border) element.set({ stroke: border.color, strokeWidth: border.width });
  if (radius > 0) element.cornerRadius = radius;
  return [{ element, box: Bounds.of(box), origin: box, pivot: { x: width / 2, y: height / 2 } }];
}

import { Bounds } from '../../../../scene/geometry/bounds.js';
import { multiply } from '../../../../scene/geometry/matrix.js';
import { Rectangle } from '../../../elements/shapes/rectangle.js';
import { baselineShift } from '../../../elements/text/point-text.js';
import type { ComputedStyle } from '../css/computed-style.js';
import { splitValue } from '../css/values.js';
import { paintOf } from '../paints.js';
import type { Part } from '../part.js';
import { strokeWidthOf, type PaintContext } from '../scope.js';
import type { Span } from './characters.js';
import { fontStyleOf, typefaceOfRun } from './font-style.js';
import { spansOf, widthOf, type Segment } from './segments.js';

/** A line over, under or through some text, which is painted in the style of the element that asks for it. */
export interface Decoration {
  readonly line: string;
  readonly style: ComputedStyle;
  /** Whether the text's own `underline` or `strikethrough` can draw it. */
  readonly isPlain: boolean;
}

const LINES = ['underline', 'overline', 'line-through'];

/** The lines of a span, which include those of all the elements round it. */
export function decorationsOf({ scope: { style: own } }: Span): Decoration[] {
  const decorations: Decoration[] = [];
  for (let style: ComputedStyle | null = own; style; style = style.parent) {
    const written = style.get('text-decoration');
    if (written === 'none' || /,\s*(under|over|line)/.test(written)) continue;
    const isAlike =
      style.get('stroke') === 'none' && style.get('fill') === own.get('fill') && style.fontSize === own.fontSize;
    for (const line of splitValue(written)) {
      if (LINES.includes(line)) decorations.push({ line, style, isPlain: isAlike && line !== 'overline' });
    }
  }
  return decorations;
}

/** A segment's other lines, as rectangles in its own coordinates: those that go beneath its letters, and above. */
export function rulesOf(segment: Segment, context: PaintContext): [beneath: Part[], above: Part[]] {
  const rules: [Part[], Part[]] = [[], []];
  const pieces = spansOf(segment.characters).map((piece) => ({ ...piece, lines: decorationsOf(piece.span) }));
  if (pieces.every(({ lines }) => lines.every(({ isPlain }) => isPlain))) return rules;
  let x = -segment.share * segment.width;
  for (const piece of pieces) {
    const width = Math.max(0, pieces.length === 1 ? segment.width : widthOf([piece]));
    for (const { line, style, isPlain } of piece.lines) {
      if (isPlain) continue;
      const scope = { ...piece.span.scope, style, toPage: multiply(piece.span.scope.toPage, segment.transform) };
      const face = typefaceOfRun(fontStyleOf(scope));
      const height = face.size / 10;
      const top =
        line === 'underline' ? height / 2 : line === 'overline' ? -face.ascent - height : -face.ascent / 3 - height / 2;
      const strokeWidth = style.get('stroke') === 'none' ? 0 : strokeWidthOf(scope);
      const origin = { x: x - strokeWidth / 2, y: baselineShift(face, segment.baseline) + top - strokeWidth / 2 };
      const element = new Rectangle({
        width: width + strokeWidth,
        height: height + strokeWidth,
        fill: paintOf(scope, 'fill', context, origin),
        stroke: paintOf(scope, 'stroke', context, origin),
        strokeWidth,
        snapToPixels: false,
      });
      rules[line === 'line-through' ? 1 : 0].push({ element, box: new Bounds(), origin, pivot: null });
    }
    x += width;
  }
  return rules;
}

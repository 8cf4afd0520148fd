import { Bounds } from '../../../../scene/geometry/bounds.js';
import { multiply } from '../../../../scene/geometry/matrix.js';
import { PointText, baselineShift } from '../../../elements/text/point-text.js';
import type { TextRun } from '../../../elements/text/text-options.js';
import { paintOf, paintOrderOf } from '../paints.js';
import { ORIGIN, groupOf, joinParts, transformPart, type Part } from '../part.js';
import { strokeWidthOf, type PaintContext, type Scope } from '../scope.js';
import { readCharacters, type Span } from './characters.js';
import { decorationsOf, rulesOf } from './decorations.js';
import { contentOfRuns, typefaceOfRun, type RunStyle } from './font-style.js';
import { layOutText, spansOf, type Segment } from './segments.js';

/** Converts a `<text>` to a `PointText`, or to a group of them where its characters have places of their own. */
export function convertText(scope: Scope): Part | null {
  const segments = layOutText(scope, readCharacters(scope));
  const box = segments.reduce((all, segment) => all.union(boxOf(segment).transform(segment.transform)), new Bounds());
  const context = { scope, box: () => box.toRect() };
  const shown = segments.flatMap((segment) => {
    const part = convertSegment(segment, context);
    return part ? { part, transform: segment.transform, span: segment.characters[0].span } : [];
  });
  if (shown.length === 0) return null;
  const {
    part,
    transform: { a, b, c, d, e, f },
  } = shown[0];
  if (shown.length === 1 && part.element instanceof PointText && a === 1 && b === 0 && c === 0 && d === 1) {
    return { ...part, box, origin: { x: e, y: f } };
  }
  for (const { part, span } of shown) {
    const { id } = span.scope.node.attributes;
    if (id && span.parent) part.element.name = id;
  }
  return { ...groupOf(shown.map(({ part, transform }) => transformPart(part, transform))), box };
}

/** The cells of a segment's characters, in its own coordinates. */
function boxOf({ characters, width, share, baseline }: Segment): Bounds {
  const box = new Bounds();
  for (const { span } of spansOf(characters)) {
    const face = typefaceOfRun(span.font);
    const y = baselineShift(face, baseline);
    box.add(-share * width, y - face.ascent, (1 - share) * width, y + face.descent);
  }
  return box;
}

function convertSegment(segment: Segment, context: PaintContext): Part | null {
  const pieces = spansOf(segment.characters).filter(({ span }) => span.scope.style.fontSize > 0);
  if (!pieces.some(({ text, span }) => text.trim() || decorationsOf(span).length > 0)) return null;
  context.scope.document.budget.spend('elements', 1);
  const runs = pieces.map(({ span, text }): TextRun => ({ text, ...span.font, ...paintsOf(span, segment, context) }));
  const { style } = pieces[0].span.scope;
  const isRightToLeft = style.get('direction') === 'rtl';

  function partOf(painted: readonly TextRun[]): Part {
    const element = new PointText({ ...contentOfRuns(painted), wrap: false });
    if (segment.share > 0 || isRightToLeft) {
      element.textAlign = segment.share === 0.5 ? 'center' : segment.share ? 'right' : 'left';
    }
    if (style.get('text-rendering') === 'geometricprecision') element.hinted = false;
    if (isRightToLeft) element.flowDirection = 'rtl';
    if (segment.baseline !== 'alphabetic') element.baseline = segment.baseline;
    return { element, box: new Bounds(), origin: ORIGIN, pivot: null };
  }

  const order = paintOrderOf(style);
  const isStrokeFirst = order.indexOf('stroke') < order.indexOf('fill') && runs.some(({ stroke }) => stroke);
  const parts = isStrokeFirst
    ? [partOf(runs.map((run) => ({ ...run, foreground: null }))), partOf(runs.map((run) => ({ ...run, stroke: null })))]
    : [partOf(runs)];
  const [beneath, above] = rulesOf(segment, context);
  return joinParts([...beneath, ...parts, ...above]);
}

function paintsOf(span: Span, { transform }: Segment, context: PaintContext): RunStyle {
  if (span.scope.style.get('visibility') !== 'visible') return { foreground: null };
  let opacity = 1;
  for (let step = span; step.parent; step = step.parent) opacity *= step.scope.style.opacity('opacity');
  const scope = { ...span.scope, toPage: multiply(span.scope.toPage, transform) };
  const paints: RunStyle = { foreground: paintOf(scope, 'fill', context, ORIGIN, opacity) };
  const [stroke, strokeWidth] = [paintOf(scope, 'stroke', context, ORIGIN, opacity), strokeWidthOf(scope)];
  if (stroke !== null && strokeWidth > 0) Object.assign(paints, { stroke, strokeWidth });
  for (const { line, isPlain } of decorationsOf(span)) {
    if (isPlain) paints[line === 'underline' ? line : 'strikethrough'] = true;
  }
  return paints;
}

// Where a point editor's marks are: for drawing them, and for finding the one under a pointer.
import { IDENTITY, multiply, transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import { clamp, distance, type Point } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { mix } from '../../graph/vectors.js';
import { withAlpha, type IndicatorPainter } from '../indicators/indicator-painter.js';
import { isWithin } from '../model/boxes.js';
import type { ToolContext } from '../tools/tool.js';
import { anchorsOf, neighbourOf, type Side } from './contour-edits.js';
import { blossom, boundsOfAnchors, cubicBetween, segmentsOf, transformContours, type Cubic } from './contours.js';
import type { PointEditor } from './point-editor.js';

/** A point, a handle or a place on the outline. `at` is in the shape's coordinates. */
export type Mark = { readonly id: number; readonly at: Point } & (
  | { readonly kind: 'point' }
  | { readonly kind: 'handle'; readonly side: Side; readonly isStub: boolean }
  | { readonly kind: 'outline'; readonly t: number }
);

/** How far from its point, in screen pixels, the stub of a handle that it does not have yet is shown. */
const STUB_LENGTH = 30;
/** With more points than this chosen, no handles are shown. */
const MOST_WITH_HANDLES = 50;
/** With more points than this in view, they are drawn small so as not to hide the shape. */
const MOST_LARGE_POINTS = 150;

/** The handles of the chosen points. A lone point also offers a stub for each that it lacks, to be pulled out. */
function handlesOf({ contours, chosen, hasHandles }: PointEditor, toView: Matrix): (Mark & { kind: 'handle' })[] {
  if (!hasHandles || chosen.length > MOST_WITH_HANDLES) return [];
  const anchors = anchorsOf(contours);
  return chosen.flatMap((id) =>
    (['before', 'after'] as const).flatMap((side) => {
      const [anchor, neighbour] = [anchors[id], neighbourOf(contours, id, side)];
      if (!neighbour) return [];
      const toward = neighbour[side === 'after' ? 'before' : 'after'] ?? neighbour.point;
      const room = distance(transformPoint(toView, anchor.point), transformPoint(toView, toward));
      const isStub = !anchor[side];
      if (isStub && (chosen.length > 1 || room < 2 * STUB_LENGTH)) return [];
      return { kind: 'handle', id, side, isStub, at: anchor[side] ?? mix(anchor.point, toward, STUB_LENGTH / room) };
    }),
  );
}

/** The nearest point or handle within `reach` of a position in the view, or else the outline if it is half as near. */
export function markAt(editor: PointEditor, toView: Matrix, position: Point, reach: number): Mark | null {
  const points = anchorsOf(editor.contours).map(({ point }, id): Mark => ({ kind: 'point', id, at: point }));
  let [nearest, least]: [Mark | null, number] = [null, reach];
  function consider(mark: Mark): void {
    const gap = distance(transformPoint(toView, mark.at), position);
    if (gap < least) [nearest, least] = [mark, gap];
  }
  [...points, ...handlesOf(editor, toView)].forEach(consider);
  if (nearest) return nearest;

  least = Math.max(5, reach / 2);
  let first = 0;
  for (const contour of editor.contours) {
    const own = segmentsOf(contour);
    segmentsOf(transformContours([contour], toView)[0]).forEach((ends, i) => {
      if (!isWithin(position, boundsOfAnchors(ends).inflate(least).toRect())) return;
      const t = nearestOn(cubicBetween(...ends), position);
      consider({ kind: 'outline', id: first + i, t, at: blossom(cubicBetween(...own[i]), t) });
    });
    first += contour.anchors.length;
  }
  return nearest;
}

/** Samples a curve, and again ever more closely round the best sample. */
function nearestOn(cubic: Cubic, point: Point): number {
  let [best, least] = [0.5, Infinity];
  for (let step = 1 / 64; step > 1e-7; step /= 32) {
    const middle = best;
    for (let i = -32; i <= 32; i++) {
      const t = clamp(middle + i * step, 0, 1);
      const gap = distance(blossom(cubic, t), point);
      if (gap < least) [best, least] = [t, gap];
    }
  }
  return best;
}

/** Draws the outline, its points, the handles of those that are chosen, and where a click would add one. */
export function paintMarks(
  painter: IndicatorPainter,
  editor: PointEditor,
  hovered: Mark | null,
  { canvas, viewer }: ToolContext,
): void {
  const toCanvas = transformToAncestor(editor.shape, canvas);
  const place = (point: Point): Point => transformPoint(toCanvas, point);
  const points = anchorsOf(editor.contours).map(({ point }) => place(point));
  const [chosen, chosenSide, room] = [new Set(editor.chosen), editor.side, viewer.visibleRect];
  painter.outline(editor.shape);
  for (const { id, side, isStub, at } of handlesOf(editor, multiply(painter.toView, toCanvas))) {
    if (!isStub) painter.line(points[id], place(at), withAlpha(painter.colors.accent, 0.7));
    painter.dot(place(at), { size: isStub ? 6 : 8, isSolid: side === chosenSide });
  }
  const shown = points.filter((point, id) => !chosen.has(id) && isWithin(point, room));
  for (const point of shown) {
    if (shown.length > MOST_LARGE_POINTS) painter.dot(point, { size: 5 });
    else painter.square(point, IDENTITY);
  }
  for (const id of chosen) painter.dot(points[id], { size: 11, isSolid: true });
  if (hovered?.kind === 'outline') painter.dot(place(hovered.at), { size: 8, isSolid: true });
}

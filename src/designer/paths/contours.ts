// An outline as a person edits it: anchor points, each with a Bézier handle on either side.
import { geometryOf } from '../../../scene/drawing/path-data.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { multiply, matrix, rotation, invert, transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import { distance, type Point } from '../../../scene/geometry/primitives.js';
import { advance, mix } from '../../graph/vectors.js';
import { transformVector, vectorBetween } from '../model/boxes.js';

/** A point that an outline passes through. Its handles are positions, not offsets, and `null` where it has none. */
export interface Anchor {
  readonly point: Point;
  readonly before: Point | null;
  readonly after: Point | null;
}

/** One connected run of anchors. A closed one does not repeat its first. */
export interface Contour {
  readonly anchors: readonly Anchor[];
  readonly isClosed: boolean;
}

/** A cubic Bézier curve: its start, two control points and its end. */
export type Cubic = readonly [Point, Point, Point, Point];

/** An anchor with no handles. */
export function corner(point: Point): Anchor {
  return { point, before: null, after: null };
}

/** The pairs of anchors that a contour's segments run between. */
export function segmentsOf({ anchors, isClosed }: Contour): [Anchor, Anchor][] {
  return (isClosed ? anchors : anchors.slice(0, -1)).map((from, i) => [from, anchors[(i + 1) % anchors.length]]);
}

/** Whether the segment between two anchors has no handles. */
export function isStraight(from: Anchor, to: Anchor): boolean {
  return !from.after && !to.before;
}

/** The segment between two anchors. A straight one is travelled at an even speed. */
export function cubicBetween(from: Anchor, to: Anchor): Cubic {
  const [start, end] = [from.point, to.point];
  if (isStraight(from, to)) return [start, mix(start, end, 1 / 3), mix(start, end, 2 / 3), end];
  return [start, from.after ?? start, to.before ?? end, end];
}

/** A curve's blossom. `(t, t, t)` gives its point at `t`, and `(s, s, t)` and `(s, t, t)` the controls from `s` to `t`. */
export function blossom([a, b, c, d]: Cubic, r: number, s = r, t = s): Point {
  const middle = mix(b, c, r);
  return mix(mix(mix(a, b, r), middle, s), mix(middle, mix(c, d, r), s), t);
}

/** An anchor with its point and its handles moved alike. */
export function mapAnchor({ point, before, after }: Anchor, map: (point: Point) => Point): Anchor {
  return { point: map(point), before: before && map(before), after: after && map(after) };
}

/** The same contours under a matrix. */
export function transformContours(contours: readonly Contour[], m: Matrix): Contour[] {
  const map = (point: Point): Point => transformPoint(m, point);
  return contours.map(({ anchors, isClosed }) => ({ anchors: anchors.map((one) => mapAnchor(one, map)), isClosed }));
}

/** The box round some anchors and their handles. */
export function boundsOfAnchors(anchors: readonly Anchor[]): Bounds {
  const bounds = new Bounds();
  for (const { point, before, after } of anchors) {
    for (const { x, y } of [point, before ?? point, after ?? point]) bounds.union(new Bounds().set(x, y, x, y));
  }
  return bounds;
}

/** Reads SVG path data. Quadratic curves become cubic exactly, and arcs to within 0.03% of their radius. */
export function parseContours(data: string): Contour[] {
  const contours: { anchors: Anchor[]; isClosed: boolean }[] = [];
  // A geometry writes only absolute M, L, Q, C, A and Z, and its arcs are of a quarter turn at most.
  const commands = String(geometryOf(data)).matchAll(/([MLQCAZ])([^MLQCAZ]*)/g);
  for (const [, verb, text] of commands) {
    const numbers = text.split(' ').map(Number);
    const pointAt = (index: number): Point => ({ x: numbers.at(index)!, y: numbers.at(index + 1)! });
    if (verb === 'M') contours.push({ anchors: [], isClosed: false });
    const contour = contours.at(-1)!;
    const { anchors } = contour;
    const [from, to] = [anchors.at(-1)?.point as Point, pointAt(-2)];
    if (verb === 'Z') contour.isClosed = true;
    else if (verb === 'C') addCurve(anchors, pointAt(0), pointAt(2), to);
    else if (verb === 'Q') addCurve(anchors, mix(from, pointAt(0), 2 / 3), mix(to, pointAt(0), 2 / 3), to);
    else if (verb === 'A') addCurve(anchors, ...arcControls(from, to, numbers), to);
    else anchors.push(corner(to));
  }
  for (const { anchors, isClosed } of contours) {
    if (isClosed && endsAtStart(anchors)) anchors[0] = { ...anchors[0], before: anchors.pop()!.before };
  }
  return contours;
}

/** Continues a list of anchors with a cubic curve. */
export function addCurve(anchors: Anchor[], first: Point, second: Point, point: Point): void {
  const last = anchors.pop()!;
  const handle = (at: Point, owner: Point): Point | null => (distance(at, owner) > 0 ? at : null);
  anchors.push({ ...last, after: handle(first, last.point) }, { point, before: handle(second, point), after: null });
}

/** SVG path data for some contours. */
export function formatContours(contours: readonly Contour[], digits = 6): string {
  const text = (...points: Point[]): string =>
    points.flatMap(({ x, y }) => [Number(x.toFixed(digits)), Number(y.toFixed(digits))]).join(' ');
  function format(contour: Contour): string {
    const { anchors, isClosed } = contour;
    const commands = segmentsOf(contour).map(([from, to]) =>
      isStraight(from, to) ? `L${text(to.point)}` : `C${text(...cubicBetween(from, to).slice(1))}`,
    );
    // Z draws the last line, unless reading it back would then take the last anchor for the first.
    if (isClosed && isStraight(anchors.at(-1)!, anchors[0]) && !endsAtStart(anchors)) commands.pop();
    return `M${text(anchors[0].point)}${commands.join('')}${isClosed ? 'Z' : ''}`;
  }
  return contours.map(format).join('');
}

/** Relative coordinates that were rounded one by one bring an outline back only nearly to its start. */
function endsAtStart(anchors: readonly Anchor[]): boolean {
  const { width, height } = boundsOfAnchors(anchors).toRect();
  return anchors.length > 1 && distance(anchors[0].point, anchors.at(-1)!.point) <= Math.max(width, height) * 2e-4;
}

function arcControls(from: Point, to: Point, [radiusX, radiusY, degrees, , sweep]: number[]): [Point, Point] {
  const fromCircle = multiply(rotation(degrees), matrix(radiusX, 0, 0, radiusY));
  const toCircle = invert(fromCircle);
  if (!toCircle) return [from, to];
  const chord = transformVector(toCircle, vectorBetween(from, to));
  const half = Math.asin(Math.min(1, Math.hypot(chord.x, chord.y) / 2)) * (sweep ? 1 : -1);
  const heading = Math.atan2(chord.y, chord.x);
  const reach = (4 / 3) * Math.abs(Math.tan(half / 2));
  const tangent = (angle: number): Point => transformVector(fromCircle, { x: Math.cos(angle), y: Math.sin(angle) });
  return [advance(from, tangent(heading - half), reach), advance(to, tangent(heading + half), -reach)];
}

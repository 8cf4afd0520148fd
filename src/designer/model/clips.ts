import type { UIElement } from '../../../layout/ui-element.js';
import type { Clip } from '../../../scene/drawing/clip.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import { cornersOf, roundOff, type Point } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { Ellipse } from '../../elements/shapes/ellipse.js';
import { Rectangle } from '../../elements/shapes/rectangle.js';
import { Shape } from '../../elements/shapes/shape.js';
import { mix } from '../../graph/vectors.js';
import { isShift, roundOffPoint } from './boxes.js';
import { polygonsOf } from './flatten-clip.js';

const NOTHING: Clip = { x: 0, y: 0, width: 0, height: 0 };

/** What an element's properties cut it to, in its own coordinates. */
export function clipsOf({ clip, clipToBounds, actualWidth: width, actualHeight: height }: UIElement): Clip[] {
  return [...(clipToBounds ? [{ x: 0, y: 0, width, height }] : []), ...(clip === null ? [] : [clip])];
}

/** The same area in other coordinates. */
export function transformClip(clip: Clip, m: Matrix): Clip {
  if (typeof clip !== 'string' && isShift(m)) return { ...clip, ...roundOffPoint(transformPoint(m, clip)) };
  const data = String(PathGeometry.parse(pathOf(clip)).transformed(m));
  return data.replace(/-?[\d.]+(e[+-]?\d+)?/g, (number) => String(roundOff(Number(number))));
}

/** A box, in an element's coordinates, that holds what it and its descendants paint. */
export function paintedBox(element: UIElement): Bounds {
  const all = new Bounds();
  for (const one of [element, ...element.descendants()]) {
    const box = Bounds.of(one.localBounds);
    const isCentred = one instanceof Shape && !(one instanceof Rectangle || one instanceof Ellipse);
    if (isCentred && one.stroke !== null) box.inflate((one.strokeWidth * one.miterLimit) / 2);
    const { blur = 8, offsetX = 0, offsetY = 0 } = one.shadow ?? { blur: 0 };
    box.inflate(blur * 1.5 + Math.abs(offsetX), blur * 1.5 + Math.abs(offsetY));
    all.union(box.transform(transformToAncestor(one, element)));
  }
  return all;
}

/** Whether a clip is sure to let all of a box through. */
export function spares(clip: Clip, box: Bounds): boolean {
  const polygon = convexPolygonOf(clip);
  const corners = cornersOf(box.toRect());
  return polygon !== null && edgesOf(polygon).every((depthOf) => corners.every((corner) => depthOf(corner) > -1e-6));
}

/** Whether a clip is sure to let none of a box through. */
export function hides(clip: Clip, box: Bounds): boolean {
  return intersectClips(clip, box.toRect()) === NOTHING;
}

/** The area that two clips share. If neither is convex, the second counts as the box around it. */
export function intersectClips(first: Clip, second: Clip): Clip {
  const [one, other] = [convexPolygonOf(first), convexPolygonOf(second)];
  const edges = edgesOf(other ?? one ?? boxRound(second));
  const polygons = polygonsOf(pathOf(one && !other ? second : first))
    .map((polygon) => edges.reduce(cutAlong, polygon))
    .filter((polygon) => Math.abs(areaOf(polygon)) > 1e-9);
  const paths = polygons.map((polygon) => String(PathGeometry.fromPoints(polygon.map(roundOffPoint), true)));
  return paths.length > 0 ? paths.join('') : NOTHING;
}

function pathOf(clip: Clip): string {
  if (typeof clip === 'string') return clip;
  const { x, y, width, height, cornerRadius = 0 } = clip;
  const [right, bottom] = [x + width, y + height];
  const given = typeof cornerRadius === 'number' ? Array<number>(4).fill(cornerRadius) : cornerRadius;
  const fit = Math.min(1, ...given.map((r, i) => (r > 0 ? (i % 2 ? height : width) / (r + given[(i + 1) % 4]) : 1)));
  const [a, b, c, d] = given.map((radius) => radius * fit);
  const round = (r: number, toX: number, toY: number): string => (r > 0 ? `A${r} ${r} 0 0 1 ${toX} ${toY}` : '');
  const upper = `M${x + a} ${y}H${right - b}${round(b, right, y + b)}V${bottom - c}${round(c, right - c, bottom)}`;
  return `${upper}H${x + d}${round(d, x, bottom - d)}V${y + a}${round(a, x + a, y)}Z`;
}

function convexPolygonOf(clip: Clip): Point[] | null {
  const [polygon, ...others] = polygonsOf(pathOf(clip));
  if (!polygon || others.length > 0 || areaOf(polygon) === 0) return null;
  return edgesOf(polygon).every((depthOf) => polygon.every((point) => depthOf(point) > -1e-4)) ? polygon : null;
}

function boxRound(clip: Clip): Point[] {
  const box = new Bounds();
  for (const { x, y } of polygonsOf(pathOf(clip)).flat()) box.add(x, y, x, y);
  return cornersOf(box.toRect());
}

/** For each edge of a convex polygon, how far a point is on the inner side of it. */
function edgesOf(polygon: readonly Point[]): ((point: Point) => number)[] {
  const sign = Math.sign(areaOf(polygon));
  if (sign === 0) return [() => -1];
  return polygon.flatMap((to, i) => {
    const from = polygon.at(i - 1)!;
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const length = Math.hypot(dx, dy);
    return length < 1e-3 ? [] : ({ x, y }: Point): number => (sign * (dx * (y - from.y) - dy * (x - from.x))) / length;
  });
}

/** One step of the Sutherland–Hodgman algorithm. */
function cutAlong(polygon: Point[], depthOf: (point: Point) => number): Point[] {
  return polygon.flatMap((to, i) => {
    const from = polygon.at(i - 1)!;
    const [before, after] = [depthOf(from), depthOf(to)];
    return [...(before * after < 0 ? [mix(from, to, before / (before - after))] : []), ...(after >= 0 ? [to] : [])];
  });
}

function areaOf(polygon: readonly Point[]): number {
  return polygon.reduce((sum, { x, y }, i) => sum + polygon.at(i - 1)!.x * y - polygon.at(i - 1)!.y * x, 0) / 2;
}

// Each edit returns new contours, and leaves those that it is given as they are.
import { distance, type Point } from '../../../scene/geometry/primitives.js';
import { advance, directionTo, mix } from '../../graph/vectors.js';
import { blossom, corner, cubicBetween, isStraight, mapAnchor, type Anchor, type Contour } from './contours.js';

type Contours = readonly Contour[];

/** Which of an anchor's two handles. */
export type Side = 'before' | 'after';

/** Finds an anchor by its number, counted from 0 through all the contours. */
export function locate(contours: Contours, id: number): { contour: Contour; index: number } {
  let index = id;
  const contour = contours.find(({ anchors }) => index < anchors.length || ((index -= anchors.length), false))!;
  return { contour, index };
}

/** All the anchors, in the order of their numbers. */
export function anchorsOf(contours: Contours): Anchor[] {
  return contours.flatMap(({ anchors }) => anchors);
}

/** The anchor next to another. The end of an open contour has none on one side. */
export function neighbourOf(contours: Contours, id: number, side: Side): Anchor | undefined {
  const { contour, index } = locate(contours, id);
  const next = index + (side === 'after' ? 1 : -1);
  return contour.isClosed ? contour.anchors.at(next % contour.anchors.length) : contour.anchors[next];
}

function mapAnchors(contours: Contours, map: (anchor: Anchor, id: number) => Anchor | Anchor[]): Contour[] {
  let id = 0;
  return contours.map(({ anchors, isClosed }) => ({ anchors: anchors.flatMap((one) => map(one, id++)), isClosed }));
}

/** Changes one anchor. */
export function changeAnchor(contours: Contours, id: number, change: (anchor: Anchor) => Anchor): Contour[] {
  return mapAnchors(contours, (anchor, at) => (at === id ? change(anchor) : anchor));
}

/** Moves some anchors, with their handles. */
export function moveAnchors(contours: Contours, ids: ReadonlySet<number>, by: Point): Contour[] {
  const move = (point: Point): Point => advance(point, by, 1);
  return mapAnchors(contours, (anchor, id) => (ids.has(id) ? mapAnchor(anchor, move) : anchor));
}

/** Moves a handle. If the two were in line, the other turns with it and keeps its length, unless `breaks` is set. */
export function moveHandle(anchor: Anchor, side: Side, to: Point, breaks: boolean): Anchor {
  const { point } = anchor;
  const other = side === 'before' ? 'after' : 'before';
  if (breaks || !isSmooth(anchor) || distance(to, point) === 0) return { ...anchor, [side]: to };
  return { ...anchor, [side]: to, [other]: advance(point, directionTo(to, point), distance(point, anchor[other]!)) };
}

/** An anchor with a handle at `after`, and its mirror image. */
export function smoothAnchor(point: Point, after: Point): Anchor {
  return { point, before: mix(after, point, 2), after };
}

function isSmooth({ point, before, after }: Anchor): boolean {
  return !!before && !!after && distance(directionTo(before, point), directionTo(point, after)) < 0.02;
}

/** Takes an anchor's handles away, or if it has none, gives it two that are in line. */
export function toggleSmooth(contours: Contours, id: number): Contour[] {
  return changeAnchor(contours, id, ({ point, before, after }) => {
    if (before || after) return corner(point);
    const [previous, next] = (['before', 'after'] as const).map((side) => neighbourOf(contours, id, side)?.point);
    const along = directionTo(previous ?? point, next ?? point);
    return {
      point,
      before: previous ? advance(point, along, -distance(point, previous) / 3) : null,
      after: next ? advance(point, along, distance(point, next) / 3) : null,
    };
  });
}

/** Adds an anchor part of the way along the segment after another, keeping the outline's shape. Its number is `id + 1`. */
export function splitSegment(contours: Contours, id: number, t: number): Contour[] {
  const { contour, index } = locate(contours, id);
  const anchors = [...contour.anchors];
  const next = (index + 1) % anchors.length;
  const [from, to] = [anchors[index], anchors[next]];
  const cubic = cubicBetween(from, to);
  let added = corner(blossom(cubic, t));
  if (!isStraight(from, to)) {
    added = { ...added, before: blossom(cubic, 0, t, t), after: blossom(cubic, t, t, 1) };
    anchors[index] = { ...from, after: from.after && blossom(cubic, 0, 0, t) };
    anchors[next] = { ...anchors[next], before: to.before && blossom(cubic, t, 1, 1) };
  }
  anchors.splice(index + 1, 0, added);
  return contours.map((one) => (one === contour ? { ...contour, anchors } : one));
}

/** Removes some anchors, and the contours that this leaves with fewer than `least`. */
export function removeAnchors(contours: Contours, ids: ReadonlySet<number>, least: number): Contour[] {
  return mapAnchors(contours, (anchor, id) => (ids.has(id) ? [] : anchor)).filter(
    ({ anchors }, i) => anchors.length >= Math.min(least, contours[i].anchors.length),
  );
}

// Clipper works on polygons with whole coordinates, which keeps it sound where edges touch or coincide. So curves are
// flattened for it, and each run of its result that follows one curve is replaced by that part of the curve.
import { ClipType, Clipper64, FillRule } from 'clipper2-ts';
import { clamp, distance, type Point } from '../../../scene/geometry/primitives.js';
import { advance, mix } from '../../graph/vectors.js';
import { vectorBetween } from '../model/boxes.js';
import { anchorsOf } from './contour-edits.js';
import { addCurve, blossom, boundsOfAnchors, corner, cubicBetween, isStraight, segmentsOf } from './contours.js';
import type { Anchor, Contour, Cubic } from './contours.js';

/** A way of combining areas. `'subtract'` takes all the others from the first. */
export type BooleanOperation = 'union' | 'subtract' | 'intersect';

/** The area inside some contours, of which open ones count as closed. */
export interface Area {
  readonly contours: readonly Contour[];
  readonly fillRule: 'nonzero' | 'evenodd';
}

/** A straight edge in Clipper's coordinates, and the part of a curve that it stands for, if any. */
interface Edge {
  readonly from: Point;
  readonly to: Point;
  readonly curve: Cubic | null;
  readonly start: number;
  readonly end: number;
}

/** The areas are scaled by a power of ten, to span at least this many of Clipper's units. */
const LEAST_SPAN = 1e6;
/** How far an edge may be from its curve, as a part of the span. */
const FLATNESS = 2e-5;
/** How far rounding may put a crossing from its edges, in Clipper's units. */
const ROUNDING = 2;

/** Combines areas. The result's contours do not cross, and holes run the other way round, so either fill rule suits. */
export function clipContours(areas: readonly Area[], operation: BooleanOperation): Contour[] {
  const { width, height } = boundsOfAnchors(areas.flatMap(({ contours }) => anchorsOf(contours))).toRect();
  const span = Math.max(width, height);
  if (!(span > 0)) return [];
  const scale = 10 ** Math.ceil(Math.log10(LEAST_SPAN / span));
  const flattener = new Flattener(scale, span * FLATNESS);
  const type = { union: ClipType.Union, subtract: ClipType.Difference, intersect: ClipType.Intersection }[operation];
  const polygons = areas
    .map(({ contours, fillRule }) => {
      const rule = fillRule === 'evenodd' ? FillRule.EvenOdd : FillRule.NonZero;
      return clip(
        ClipType.Union,
        contours.map((contour) => flattener.flatten(contour)),
        [],
        rule,
      );
    })
    .reduce((result, next) => clip(type, result, next, FillRule.NonZero));
  return polygons.filter((polygon) => !isSliver(polygon, span * FLATNESS * scale)).map((one) => flattener.restore(one));
}

function clip(type: ClipType, subject: Point[][], other: Point[][], rule: FillRule): Point[][] {
  const [clipper, result] = [new Clipper64(), [] as Point[][]];
  clipper.preserveCollinear = true;
  clipper.addSubject(subject);
  clipper.addClip(other);
  if (!clipper.execute(type, rule, result)) throw new Error('The outlines of these shapes could not be combined.');
  return result;
}

/** Two curves that coincide but were flattened differently leave polygons that are thinner than the flatness. */
function isSliver(polygon: readonly Point[], flatness: number): boolean {
  let [twiceArea, perimeter] = [0, 0];
  polygon.forEach((to, i) => {
    const from = polygon.at(i - 1)!;
    twiceArea += cross(polygon[0], from, to);
    perimeter += distance(from, to);
  });
  return Math.abs(twiceArea) <= perimeter * flatness;
}

function cross(origin: Point, a: Point, b: Point): number {
  return (a.x - origin.x) * (b.y - origin.y) - (a.y - origin.y) * (b.x - origin.x);
}

/** How far along an edge a point is, from 0 to 1, or `null` if it is not on it. */
function partAlong({ from, to }: Pick<Edge, 'from' | 'to'>, point: Point): number | null {
  const [along, offset] = [vectorBetween(from, to), vectorBetween(from, point)];
  const part = clamp((along.x * offset.x + along.y * offset.y) / (along.x ** 2 + along.y ** 2), 0, 1);
  return distance(mix(from, to, part), point) <= ROUNDING ? part : null;
}

const keyOf = ({ x, y }: Point): string => `${x} ${y}`;

/** Turns contours into polygons, and remembers enough to turn polygons made of their edges back into contours. */
class Flattener {
  readonly #scale: number;
  readonly #flatness: number;
  /** The edges of curves, by each of their ends. */
  readonly #edges = new Map<string, Edge[]>();

  constructor(scale: number, flatness: number) {
    this.#scale = scale;
    this.#flatness = flatness;
  }

  flatten(contour: Contour): Point[] {
    const whole = ({ x, y }: Point): Point => ({ x: Math.round(x * this.#scale), y: Math.round(y * this.#scale) });
    const polygon = [whole(contour.anchors[0].point)];
    for (const ends of segmentsOf(contour)) {
      if (isStraight(...ends)) {
        polygon.push(whole(ends[1].point));
        continue;
      }
      const curve = cubicBetween(...ends);
      const [a, b, c, d] = curve;
      const bend = 2 * Math.max(distance(mix(a, c, 0.5), b), distance(mix(b, d, 0.5), c));
      const count = Math.max(2, Math.ceil(Math.sqrt((0.75 * bend) / this.#flatness)));
      for (let i = 1; i <= count; i++) {
        const [from, to] = [polygon.at(-1)!, whole(i === count ? d : blossom(curve, i / count))];
        const edge = { from, to, curve, start: (i - 1) / count, end: i / count };
        for (const key of [keyOf(from), keyOf(to)]) if (!this.#edges.get(key)?.push(edge)) this.#edges.set(key, [edge]);
        polygon.push(to);
      }
    }
    return polygon;
  }

  restore(polygon: readonly Point[]): Contour {
    const runs: Edge[] = [];
    polygon.forEach((from, i) => {
      const edge = this.#trace(from, polygon[(i + 1) % polygon.length], runs.at(-1)?.curve);
      const joined = runs.length > 0 && join(runs.at(-1)!, edge);
      if (joined) runs.pop();
      runs.push(joined || edge);
    });
    const around = runs.length > 1 && join(runs.at(-1)!, runs[0]);
    if (around) {
      runs[0] = around;
      runs.pop();
    }

    const unscaled = ({ x, y }: Point): Point => ({ x: x / this.#scale, y: y / this.#scale });
    const anchors: Anchor[] = [corner(unscaled(runs[0].from))];
    for (const { curve, start, end, ...ends } of runs) {
      const [from, to] = [unscaled(ends.from), unscaled(ends.to)];
      // A crossing is a little off the curve, and its handle goes with it.
      const control = (at: Point, near: number, far: number): Point =>
        advance(at, vectorBetween(blossom(curve!, near), blossom(curve!, near, near, far)), 1);
      if (curve) addCurve(anchors, control(from, start, end), control(to, end, start), to);
      else anchors.push(corner(to));
    }
    anchors[0] = { ...anchors[0], before: anchors.pop()!.before };
    return { anchors, isClosed: true };
  }

  /** Finds the curve that an edge of a result lies on. Of two that coincide, it keeps to the one being followed. */
  #trace(from: Point, to: Point, followed: Cubic | null | undefined): Edge {
    const found = [from, to]
      .flatMap((point) => this.#edges.get(keyOf(point)) ?? [])
      .flatMap((edge) => {
        const parts = [partAlong(edge, from), partAlong(edge, to)];
        if (parts.includes(null)) return [];
        const [start, end] = parts.map((part) => edge.start + (edge.end - edge.start) * part!);
        return { from, to, curve: edge.curve, start, end };
      });
    return found.find(({ curve }) => curve === followed) ?? found[0] ?? { from, to, curve: null, start: 0, end: 1 };
  }
}

/** One run in place of two, if the second carries on along the same curve or line. */
function join(first: Edge, second: Edge): Edge | null {
  const joined = { ...first, to: second.to, end: second.end };
  if (first.curve !== second.curve) return null;
  const carriesOn = first.curve
    ? Math.abs(first.end - second.start) < 1e-4 && (first.end - first.start) * (second.end - second.start) >= 0
    : partAlong(joined, first.to) !== null;
  return carriesOn ? joined : null;
}

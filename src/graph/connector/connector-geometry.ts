import { Bounds } from '../../../scene/geometry/bounds.js';
import type { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import { distance, type Point, type Rect, type Size } from '../../../scene/geometry/primitives.js';
import { roundCorners } from '../routing/round-corners.js';
import type { Placement } from '../spacing/plan.js';
import { directionTo, mix } from '../vectors.js';
import { headLength, placeHead, type Arrowhead, type PlacedHead } from './arrowheads.js';
import { withHops } from './hops.js';
import { cutOut, lengthAlong, pathOf, segmentsOf, pointAlong, sampleRoute, type Segment } from './segments.js';

/** The properties of a connector that decide how a route is drawn. */
interface GeometryStyle {
  readonly strokeWidth: number;
  readonly cornerRadius: number;
  readonly fromArrow: Arrowhead;
  readonly toArrow: Arrowhead;
  readonly textPosition: number;
}

/** All that a connector draws. */
export interface ConnectorGeometry {
  readonly line: PathGeometry;
  readonly heads: readonly PlacedHead[];
  readonly textBox: Rect | null;
  readonly bounds: Bounds;
}

/** The room between the text and the ends of the gap that the line leaves for it. */
const TEXT_MARGIN = { x: 6, y: 3 };

/** Rounds a route's corners, shortens it for the arrowheads, adds its hops, and leaves a gap for text of a given size. */
export function buildGeometry(
  { route, hops, textCenter }: Placement,
  style: GeometryStyle,
  hopRadius: number,
  textSize: Size | null,
): ConnectorGeometry {
  const points = sampleRoute(route);
  const room = lengthAlong(points) / (style.fromArrow === 'none' || style.toArrow === 'none' ? 1.25 : 2.25);
  const kinds = [style.fromArrow, style.toArrow];
  const [atStart, atEnd] = kinds.map((kind) => headLength(kind, style.strokeWidth));
  let segments = segmentsOf(roundCorners(route, style.cornerRadius, atStart, atEnd));
  const heads: PlacedHead[] = [];
  for (const kind of kinds) {
    if (segments.length === 0) break;
    const [tip, ...rest] = segments[0];
    const next = rest.find((point) => distance(tip, point) > 1e-6) ?? rest[0];
    const ahead = rest.length === 1 ? Math.min(room, distance(tip, next)) : room;
    const head = placeHead(kind, tip, directionTo(tip, next), style.strokeWidth, ahead);
    if (head) {
      heads.push(head);
      segments.splice(0, 1, ...startAfter(head, segments[0]));
    }
    segments = segments.map((segment) => segment.toReversed()).reverse();
  }

  if (hops.length > 0) segments = segments.flatMap((segment) => withHops(segment, hops, hopRadius));

  const textBox = textSize && centeredOn(textCenter ?? pointAlong(points, style.textPosition), textSize);
  if (textBox) {
    const hole = Bounds.of(textBox).inflate(TEXT_MARGIN.x, TEXT_MARGIN.y);
    segments = segments.flatMap((segment) => cutOut(segment, hole));
  }

  const line = pathOf(segments);
  const bounds = textBox ? Bounds.of(textBox) : new Bounds();
  for (const { x, y } of points) bounds.add(x, y, x, y);
  for (const { x, y } of hops) bounds.add(x, y - hopRadius, x + hopRadius, y);
  for (const head of heads) bounds.union(head.geometry.bounds);
  return { line, heads, textBox, bounds };
}

/**
 * A first segment that starts behind the head. A curve runs straight for the head's length, so the head lines up with
 * it.
 */
function startAfter({ lineEnd, base }: PlacedHead, [tip, ...rest]: Segment): Segment[] {
  if (rest.length === 1) return [[lineEnd, rest[0]]];
  const control = distance(tip, rest[0]) > 2 * distance(tip, base) ? rest[0] : mix(tip, base, 2);
  const curve = [base, control, rest[1], rest[2]];
  return distance(lineEnd, base) > 1e-6 ? [[lineEnd, base], curve] : [curve];
}

function centeredOn({ x, y }: Point, { width, height }: Size): Rect {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

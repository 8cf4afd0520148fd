import type { UIElement } from '../../../layout/ui-element.js';
import { siblingOrder } from '../../../scene/internals.js';
import type { Point, Size } from '../../../scene/geometry/primitives.js';
import type { RoutePoint, RouteRequest } from '../routing/router.js';

/** A range of positions across a segment, as its lower end and its higher one. */
export type Span = readonly [number, number];

/** How far a segment may move across itself. */
export interface Leeway {
  /** Towards lower coordinates, so it is 0 or less. */
  readonly low: number;
  readonly high: number;
  /** The moves that would leave it running along the edge of a frame. They are sorted, and do not overlap. */
  readonly edges: readonly Span[];
}

/** A connector's route as it would be if there were no other connectors, in its own coordinates. */
export interface Plan {
  readonly connector: UIElement;
  readonly request: RouteRequest;
  /** A `'loop'` is planned and spaced with square corners, as an orthogonal route is, and then rounded. */
  readonly kind: 'straight' | 'curved' | 'orthogonal' | 'loop' | 'custom';
  readonly route: readonly RoutePoint[];
  /** For each segment of an orthogonal route or a loop. Other kinds have none. */
  readonly leeways: readonly Leeway[];
  readonly spacing: number;
  readonly hopRadius: number;
  readonly textSize: Size | null;
  readonly textPosition: number;
  /** What to add to its points to compare them with other connectors'. */
  readonly offset: Point;
}

/** What a connector draws, once it has made room for the others. */
export interface Placement {
  readonly route: readonly RoutePoint[];
  /** Where it hops over other routes. */
  readonly hops: readonly Point[];
  /** The middle of the text, if that is not at `textPosition`. */
  readonly textCenter: Point | null;
}

/** A coordinate without the rounding error that differs from group to group, so that equal ones compare as equal. */
export function quantize(value: number): number {
  // The odd fraction keeps round numbers away from the values at which the result steps.
  return Math.floor(value * 1024 + 0.37) / 1024;
}

/** A point of a plan, in the coordinates in which plans are compared. */
export function toShared({ offset }: Plan, { x, y }: Point): Point {
  return { x: quantize(x + offset.x), y: quantize(y + offset.y) };
}

/** Sorts plans as their connectors are painted. Saving, undoing and grouping all keep this order. */
export function byPaintOrder(a: Plan, b: Plan): number {
  let [ours, theirs] = [a.connector, b.connector];
  if (ours.parent !== theirs.parent) {
    while (ours.parent && !ours.parent.contains(theirs)) ours = ours.parent;
    while (theirs.parent && theirs.parent !== ours.parent) theirs = theirs.parent;
  }
  return ours.zIndex - theirs.zIndex || siblingOrder(ours) - siblingOrder(theirs);
}

/** Whether two plans join the same two elements, in either direction. */
export function areParallel({ request: a }: Plan, { request: b }: Plan): boolean {
  const [from, to] = [a.from.element, a.to.element];
  return (from === b.from.element && to === b.to.element) || (from === b.to.element && to === b.from.element);
}

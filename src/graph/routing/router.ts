import type { UIElement } from '../../../layout/ui-element.js';
import type { Point, Rect } from '../../../scene/geometry/primitives.js';

/** A point of a route. With `controls`, the route comes to it along a cubic Bézier curve. */
export interface RoutePoint extends Point {
  /** The control points of the curve from the point before. */
  readonly controls?: readonly [Point, Point];
}

/** One end of a route. */
export interface RouteEnd {
  /** `null` for a free point. */
  readonly element: UIElement | null;
  /** The free point, the port, or else the centre of the element. */
  readonly point: Point;
  /** The unit vector along which to leave a port; `null` for other ends. */
  readonly direction: Point | null;
  /** The axis-aligned box around the element's outline. A free point's has no size. */
  readonly bounds: Rect;
  /** Where a ray from `origin`, by default `point`, leaves the outline. A port or a free point answers with itself. */
  exit(direction: Point, origin?: Point): Point;
}

/** What a router is given, all in the connector's coordinates. */
export interface RouteRequest {
  /** Where the route starts. */
  readonly from: RouteEnd;
  /** Where it ends. */
  readonly to: RouteEnd;
  /** The points to pass through, in order. */
  readonly waypoints: readonly Point[];
  /** How far to keep from elements. */
  readonly clearance: number;
  /** The boxes of the connector's siblings in an area. The route is made again when one of them moves or goes. */
  obstaclesIn(area: Rect): Rect[];
}

/** Finds a connector's route: at least two points, from its start to its end. */
export type Router = (request: RouteRequest) => readonly RoutePoint[];

/** Whether an end may lie anywhere on its element's outline. */
export function isFloating(end: RouteEnd): boolean {
  return end.element !== null && end.direction === null;
}

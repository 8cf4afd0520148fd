import { UIElement } from '../../../layout/ui-element.js';
import { IDENTITY, invert, multiply, transformPoint, translation } from '../../../scene/geometry/matrix.js';
import type { Matrix } from '../../../scene/geometry/matrix.js';
import { distance, type Point } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { Connector } from '../../graph/connector/connector.js';
import { MIDDLE, boundsIn, pointAt, roundOffPoint, updateLayout, vectorBetween } from './boxes.js';
import { connectorsTo, isLocked, withDescendants } from './element-lists.js';

/** The points of a connector that do not follow an element. */
export interface ConnectorPoints {
  readonly from: Point | null;
  readonly to: Point | null;
  readonly waypoints: readonly Point[];
}

/** A connector's waypoints and free ends, in its own coordinates. */
export function pointsOf({ from, to, waypoints }: Connector): ConnectorPoints {
  return { from: from instanceof UIElement ? null : from, to: to instanceof UIElement ? null : to, waypoints };
}

/** Gives a connector some points, under a transform. */
export function mapPoints(connector: Connector, { from, to, waypoints }: ConnectorPoints, change: Matrix): void {
  const apply = (point: Point): Point => roundOffPoint(transformPoint(change, point));
  if (from) connector.from = apply(from);
  if (to) connector.to = apply(to);
  if (waypoints.length > 0) connector.waypoints = waypoints.map(apply);
}

/** The connectors that go along with some elements: those among them, and those with both ends on or in them. */
export function connectorsWith(elements: readonly UIElement[], root: UIElement): Connector[] {
  const between = connectorsTo(withDescendants(elements), 'both', root).filter((one) => root.contains(one));
  return [...elements.filter((element) => element instanceof Connector), ...between];
}

/**
 * For a move of some elements. What this returns takes away, or with false gives back, the waypoints of the connectors
 * that have only one end among them and do not `keepWaypoints`.
 */
export function waypointDropper(elements: readonly UIElement[], root: UIElement): (isMoved: boolean) => void {
  const moving = withDescendants(elements);
  const loose = connectorsTo(moving, 'either', root).filter((one) => one.keepWaypoints === false && !isLocked(one));
  const whole = new Set(loose.length > 0 ? connectorsWith(elements, root) : []);
  const bent = loose.filter((one) => !whole.has(one)).map((connector) => [connector, connector.waypoints] as const);
  return (isMoved) => {
    for (const [connector, waypoints] of bent) {
      if (isMoved) connector.clearValue('waypoints');
      else if (connector.waypoints.length < waypoints.length) connector.waypoints = waypoints;
    }
  };
}

/**
 * For an edit that moves each element by a distance of its own, or leaves that to layout. Afterwards, call what this
 * returns: a connector whose ends have gone the same way takes its waypoints along. Give it the copies, if it is they
 * that have moved.
 */
export function followWithWaypoints(
  elements: readonly UIElement[],
  root: UIElement,
): (copies?: ReadonlyMap<UIElement, UIElement>) => void {
  const endsOf = ({ from, to }: Connector): Point[] =>
    [from, to].flatMap((end) => (end instanceof UIElement ? pointAt(boundsIn(end, root).toRect(), MIDDLE) : []));
  const bent = connectorsWith(elements, root).filter(({ waypoints }) => waypoints.length > 0);
  if (bent.length === 0) return () => {};
  updateLayout(root);
  const starts = bent.map((original) => {
    const { waypoints } = original;
    return { original, waypoints, ends: endsOf(original), toRoot: transformToAncestor(original, root) };
  });
  return (copies) => {
    updateLayout(root);
    for (const { original, waypoints, ends, toRoot } of starts) {
      const connector = (copies?.get(original) ?? original) as Connector;
      const now = endsOf(connector);
      if (now.length < 2 || ends.length < 2) continue;
      const [first, second] = now.map((end, i) => vectorBetween(ends[i], end));
      const by = distance(first, second) < 1e-6 ? translation(first.x, first.y) : IDENTITY;
      const fromRoot = invert(transformToAncestor(connector, root)) ?? IDENTITY;
      const change = multiply(fromRoot, multiply(by, toRoot));
      const isThere = (point: Point, i: number): boolean =>
        distance(transformPoint(change, point), connector.waypoints[i]) < 1e-6;
      if (!waypoints.every(isThere)) mapPoints(connector, { from: null, to: null, waypoints }, change);
    }
  };
}

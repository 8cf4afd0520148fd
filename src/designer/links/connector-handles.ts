import { IDENTITY, invert, transformPoint } from '../../../scene/geometry/matrix.js';
import { clamp, distance, type Point } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { Connector } from '../../graph/connector/connector.js';
import { mix } from '../../graph/vectors.js';
import { isLoose, reframeConnectors } from '../frames/loose-connectors.js';
import type { IndicatorPainter } from '../indicators/indicator-painter.js';
import { MIDDLE, pointAt, roundOffPoint } from '../model/boxes.js';
import { isLocked } from '../model/element-lists.js';
import { snapshotValues } from '../model/placement.js';
import type { ToolContext } from '../tools/tool.js';
import { holdsMod, type Gesture } from '../transform/gesture.js';
import { Grips, type Handle } from '../transform/grips.js';
import { fractionNearest, textHandleAt } from './text-handle.js';
import { endGesture } from './end-gesture.js';
import { allowsFreeEnds } from './free-ends.js';

/** A handle, at a point of the connector. `index` is that of the waypoint that it is, or would add. */
type HandlePoint = { readonly at: Point } & (
  { readonly kind: 'end'; readonly end: 'from' | 'to' } | { readonly kind: 'waypoint' | 'add'; readonly index: number }
);

/** Handles on a connector that is selected by itself: its ends, its text, its waypoints, and dots that add one. */
export class ConnectorHandles extends Grips {
  readonly #context: ToolContext;

  constructor(context: ToolContext) {
    super();
    this.#context = context;
    this.set({ selection: context.selection, history: context.history });
  }

  /** @internal */
  _paint(painter: IndicatorPainter): void {
    const connector = this.#connector();
    if (!connector) return;
    const toRoot = transformToAncestor(connector, this.#context.canvas);
    for (const { at, kind } of handlePointsOf(connector)) {
      painter.dot(transformPoint(toRoot, at), { isSolid: kind === 'add', size: kind === 'add' ? 9 : 11 });
    }
  }

  /** @internal */
  _handleAt(point: Point, reach: number): Handle | null {
    const connector = this.#connector();
    if (!connector) return null;
    const toView = connector.transformTo(this);
    const gapTo = ({ at }: HandlePoint): number => distance(transformPoint(toView, at), point);
    const [handle] = handlePointsOf(connector)
      .filter((one) => gapTo(one) <= reach)
      .sort((a, b) => gapTo(a) - gapTo(b));
    if (!handle) {
      return textHandleAt(connector, transformPoint(invert(toView) ?? IDENTITY, point), this.#context.canvas);
    }
    if (handle.kind === 'end') {
      return { cursor: 'crosshair', label: 'Reconnect', start: () => this.#dragEnd(connector, handle.end) };
    }
    const { kind, index } = handle;
    const remove = (): void =>
      this.#context.history.transact('Remove waypoint', () => {
        connector.waypoints = connector.waypoints.toSpliced(index, 1);
      });
    const start = (): Gesture => this.#dragWaypoint(connector, index, kind === 'add' ? 0 : 1);
    return kind === 'add'
      ? { cursor: 'copy', label: 'Add waypoint', start }
      : { cursor: 'move', label: 'Move waypoint', start, remove };
  }

  #connector(): Connector | null {
    const { items } = this.#context.selection;
    const [item] = items;
    return items.length === 1 && item instanceof Connector && !isLocked(item) ? item : null;
  }

  #dragEnd(connector: Connector, end: 'from' | 'to'): Gesture {
    const context = this.#context;
    const wasLoose = isLoose(connector);
    const gesture = endGesture(context, connector, end, { mayBeFree: allowsFreeEnds(context) });
    return {
      ...gesture,
      end() {
        if (!gesture.end()) return false;
        if (wasLoose || isLoose(connector)) reframeConnectors([connector], context);
      },
    };
  }

  #dragWaypoint(connector: Connector, index: number, replaced: number): Gesture {
    const { canvas, snapper } = this.#context;
    const { waypoints } = connector;
    const snap = snapper.begin();
    return {
      move(point, keys) {
        const snapped = snap.point(point, holdsMod(keys) ? {} : undefined);
        const waypoint = roundOffPoint(transformPoint(canvas.transformTo(connector), snapped));
        connector.waypoints = waypoints.toSpliced(index, replaced, waypoint);
        connector.clearValue('keepWaypoints');
      },
      cancel: snapshotValues(connector, ['waypoints', 'keepWaypoints']),
      close: () => snap.end(),
    };
  }
}

function handlePointsOf({ points, waypoints, textBounds: text }: Connector): HandlePoint[] {
  if (points.length < 2) return [];
  const lengths = [0];
  for (let i = 1; i < points.length; i++) lengths.push(lengths[i - 1] + distance(points[i - 1], points[i]));
  const total = lengths.at(-1)!;
  const stops = [0, ...lengthsTo(waypoints, points, lengths), total];
  const textAt = text ? fractionNearest(points, pointAt(text, MIDDLE)) * total : 0;
  let next = 1;

  const midpoints = stops.slice(1).map((stop, index): HandlePoint => {
    const middle = (stops[index] + stop) / 2;
    const isOnText = text && Math.abs(middle - textAt) < 12 + Math.max(text.width, text.height) / 2;
    const length = isOnText ? (middle + (textAt < middle - 1 ? stop : stops[index])) / 2 : middle;
    while (next < points.length - 1 && lengths[next] < length) next++;
    const fraction = (length - lengths[next - 1]) / (lengths[next] - lengths[next - 1] || 1);
    return { kind: 'add', index, at: mix(points[next - 1], points[next], fraction) };
  });
  return [
    ...midpoints,
    ...waypoints.map((at, index): HandlePoint => ({ kind: 'waypoint', index, at })),
    { kind: 'end', end: 'from', at: points[0] },
    { kind: 'end', end: 'to', at: points.at(-1)! },
  ];
}

/**
 * How far along a route each waypoint is. The route meets them in order, so each search goes on from the last. If a
 * router passes one by, the nearest point a little way ahead stands for it.
 */
function lengthsTo(waypoints: readonly Point[], route: readonly Point[], lengths: readonly number[]): number[] {
  const lookAhead = 64 + (4 * route.length) / waypoints.length;
  let best = { gap: 0, length: 0, index: 1 };
  return waypoints.map((point) => {
    const { index: first, length: least } = best;
    best = { ...best, gap: Infinity };
    for (let index = first; index < Math.min(route.length, first + lookAhead) && best.gap > 1e-6; index++) {
      const [from, to, step] = [route[index - 1], route[index], lengths[index] - lengths[index - 1]];
      const along = (point.x - from.x) * (to.x - from.x) + (point.y - from.y) * (to.y - from.y);
      const fraction = step > 0 ? clamp(along / step ** 2, 0, 1) : 0;
      const gap = distance(point, mix(from, to, fraction));
      if (gap < best.gap) best = { gap, index, length: Math.max(least, lengths[index - 1] + step * fraction) };
    }
    return best.length;
  });
}

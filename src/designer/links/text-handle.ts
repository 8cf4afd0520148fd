import type { UIElement } from '../../../layout/ui-element.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { transformPoint } from '../../../scene/geometry/matrix.js';
import { clamp, distance, type Point } from '../../../scene/geometry/primitives.js';
import type { Connector } from '../../graph/connector/connector.js';
import { advance, boxBetween, mix } from '../../graph/vectors.js';
import { MIDDLE, pointAt, vectorBetween } from '../model/boxes.js';
import { snapshotValues } from '../model/placement.js';
import { holdsMod, type Gesture } from '../transform/gesture.js';
import type { Handle } from '../transform/grips.js';

/** Text that is dragged this near the middle of its line goes there. */
const SNAP_DISTANCE = 4;

/** The handle that slides a connector's text along its line, if a point of the connector is on the text. */
export function textHandleAt(connector: Connector, point: Point, canvas: UIElement): Handle | null {
  const box = connector.textBounds;
  if (!box || !Bounds.of(box).inflate(2).overlaps(boxBetween(point, point))) return null;
  const toConnector = (at: Point): Point => transformPoint(canvas.transformTo(connector), at);
  const start = (press: Point): Gesture => {
    const grip = vectorBetween(toConnector(press), pointAt(box, MIDDLE));
    return {
      move(to, keys) {
        const { points } = connector;
        const fraction = fractionNearest(points, advance(toConnector(to), grip, 1));
        const isCentered = !holdsMod(keys) && Math.abs(fraction - 0.5) * lengthOf(points) < SNAP_DISTANCE;
        connector.textPosition = isCentered ? 0.5 : Math.round(fraction * 1e4) / 1e4;
      },
      cancel: snapshotValues(connector, ['textPosition']),
    };
  };
  return { cursor: 'move', label: 'Move label', start };
}

/** How far along a line, from 0 to 1, its nearest point to another is. */
export function fractionNearest(line: readonly Point[], point: Point): number {
  let best = { gap: Infinity, length: 0 };
  let length = 0;
  for (let i = 1; i < line.length; i++) {
    const [from, to] = [line[i - 1], line[i]];
    const step = distance(from, to);
    const along = (point.x - from.x) * (to.x - from.x) + (point.y - from.y) * (to.y - from.y);
    const fraction = step > 0 ? clamp(along / step ** 2, 0, 1) : 0;
    const gap = distance(point, mix(from, to, fraction));
    if (gap < best.gap) best = { gap, length: length + step * fraction };
    length += step;
  }
  return length > 0 ? best.length / length : 0.5;
}

function lengthOf(line: readonly Point[]): number {
  return line.reduce((sum, point, i) => sum + distance(line[Math.max(0, i - 1)], point), 0);
}

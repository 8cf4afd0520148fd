import { UIElement } from '../../../layout/ui-element.js';
import { localMatrix, surfaceMatrix, transformBetween } from '../../../scene/coordinates.js';
import { Flag } from '../../../scene/flags.js';
import { invert, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { hasFlag, offsetOf } from '../../../scene/internals.js';
import { Outline } from '../ports/outline.js';
import { findPort } from '../ports/ports.js';
import { reportUnknownPort } from '../ports/unknown-port.js';
import type { RouteEnd } from '../routing/router.js';

/** Describes an end in a connector's coordinates. A port that the element does not have is reported, and ignored. */
export function resolveEnd(connector: UIElement, end: UIElement | Point, portName: string | null): RouteEnd {
  if (!(end instanceof UIElement)) {
    return { element: null, point: end, direction: null, bounds: { ...end, width: 0, height: 0 }, exit: () => end };
  }
  const toConnector = matrixInto(connector, end);
  const outline = new Outline(end, toConnector);
  const bounds = outline.bounds.toRect();
  const port = portName === null ? null : findPort(end, portName, toConnector, outline);
  if (port) {
    const { position, direction } = port;
    return { element: end, point: position, direction, bounds, exit: () => position };
  }
  if (portName !== null) reportUnknownPort(connector, end, portName);
  const point = outline.pointAt({ x: 0.5, y: 0.5 });
  const exit = (direction: Point, origin = point): Point => outline.exit(origin, direction);
  return { element: end, point, direction: null, bounds, exit };
}

/** From an element's coordinates to a connector's, with a short cut for plain siblings. */
export function matrixInto(connector: UIElement, element: UIElement): Matrix {
  const isPlain = element.parent === connector.parent && localMatrix(connector) === null;
  if (!isPlain || [element, connector].some((one) => hasFlag(one, Flag.overlay | Flag.keepsScreenSize))) {
    return transformBetween(element, connector);
  }
  const [from, to] = [offsetOf(element), offsetOf(connector)];
  const { a, b, c, d, e, f } = localMatrix(element) ?? translation(from.x, from.y);
  return { a, b, c, d, e: e - to.x, f: f - to.y };
}

/** Whether a connector is scaled to nothing, so that no point maps into it. */
export function isScaledToZero(connector: UIElement, end: UIElement): boolean {
  let shared: UIElement | null = connector;
  while (shared && !shared.contains(end)) shared = shared.parent;
  return invert(surfaceMatrix(connector, shared)) === null;
}

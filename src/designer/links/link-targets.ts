import type { UIElement } from '../../../layout/ui-element.js';
import { transformPoint } from '../../../scene/geometry/matrix.js';
import { distance, type Point } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { Connector } from '../../graph/connector/connector.js';
import { portsOf } from '../../graph/ports/ports.js';
import type { IndicatorPainter } from '../indicators/indicator-painter.js';
import { MIDDLE, pointAt } from '../model/boxes.js';
import type { ToolContext } from '../tools/tool.js';

/** What an end of a connector would be attached to. */
export interface LinkTarget {
  readonly element: UIElement;
  readonly port: string | null;
  /** Whether the link has been refused. */
  readonly isRefused?: boolean;
}

/** How near the pointer must be to snap to a port, in screen pixels. */
const PORT_REACH = 12;

/** The element, and perhaps the port, at a point of the surface. */
export function linkTargetAt(context: ToolContext, point: Point): LinkTarget | null {
  const filter = (element: UIElement): boolean => !(element instanceof Connector);
  const element = context.elementAt(point, { tolerance: PORT_REACH, filter });
  if (!element) return null;
  const ports = portsOf(element).map(({ name, position }) => ({
    name,
    gap: distance(element.toSurface(position), point),
  }));
  const [nearest] = ports.sort((a, b) => a.gap - b.gap);
  // On a small element the ports would reach everywhere, so its middle is kept for the element as a whole.
  const toMiddle = distance(element.toSurface(pointAt(element.localBounds, MIDDLE)), point);
  return { element, port: nearest?.gap <= Math.min(PORT_REACH, toMiddle) ? nearest.name : null };
}

/** Outlines a target, and shows its ports unless it is refused. */
export function paintLinkTarget(
  painter: IndicatorPainter,
  { element, port, isRefused }: LinkTarget,
  root: UIElement,
): void {
  if (!root.contains(element)) return;
  painter.outline(element, port === null ? 2 : 1, isRefused ? painter.colors.danger : painter.colors.accent);
  if (isRefused) return;
  for (const { name, position } of portsOf(element)) {
    const isSolid = name === port;
    painter.dot(transformPoint(transformToAncestor(element, root), position), { isSolid, size: isSolid ? 11 : 9 });
  }
}

import type { UIElement } from '../../../layout/ui-element.js';
import { transformPoint } from '../../../scene/geometry/matrix.js';
import { distance, type Point } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { Connector } from '../../graph/connector/connector.js';
import { nodeOfPort, port as portOptions } from '../../graph/ports/port.js';
import { portsOf } from '../../graph/ports/ports.js';
import type { IndicatorPainter } from '../indicators/indicator-painter.js';
import { MIDDLE, pointAt } from '../model/boxes.js';
import { isLocked } from '../model/element-lists.js';
import { hitsBeneath } from '../model/hits-beneath.js';
import type { ToolContext } from '../tools/tool.js';
import { boxOfPin, pinAt, pinsOf } from './pins.js';

/** What an end of a connector would be attached to. */
export interface LinkTarget {
  readonly element: UIElement;
  readonly port: string | null;
  /** The port's element, if it is one. */
  readonly pin?: UIElement;
  /** Whether the link has been refused. */
  readonly isRefused?: boolean;
}

/** How near the pointer must be to snap to a port, in screen pixels. */
const PORT_REACH = 12;

/** The target that a port's element stands for. */
export function targetOfPin(pin: UIElement): LinkTarget {
  return { element: nodeOfPort(pin)!, port: pin.getValue(portOptions)!.name, pin };
}

/** The ports of a node that are elements, the nearest to a point of the surface first. */
export function targetsByDistance(node: UIElement, point: Point): LinkTarget[] {
  const gapTo = (pin: UIElement): number => distance(pin.toSurface(pointAt(pin.localBounds, MIDDLE)), point);
  return pinsOf(node)
    .sort((a, b) => gapTo(a) - gapTo(b))
    .map(targetOfPin);
}

/** The element, and perhaps the port, at a point of the surface. */
export function linkTargetAt(context: ToolContext, point: Point): LinkTarget | null {
  const filter = (element: UIElement): boolean => !(element instanceof Connector);
  const pin = pinAt(context.canvas, point, PORT_REACH);
  if (pin) return targetOfPin(pin);
  const element = nodeWithPinsAt(context, point) ?? context.elementAt(point, { tolerance: PORT_REACH, filter });
  if (!element) return null;
  const ports = portsOf(element)
    .filter((one) => !one.element)
    .map(({ name, position }) => ({
      name,
      gap: distance(element.toSurface(position), point),
    }));
  const [nearest] = ports.sort((a, b) => a.gap - b.gap);
  // On a small element the ports would reach everywhere, so its middle is kept for the element as a whole.
  const toMiddle = distance(element.toSurface(pointAt(element.localBounds, MIDDLE)), point);
  return { element, port: nearest?.gap <= Math.min(PORT_REACH, toMiddle) ? nearest.name : null };
}

/** Such a node takes wires even inside a group, or if it is a panel whose children a click would select. */
function nodeWithPinsAt({ canvas }: ToolContext, point: Point): UIElement | null {
  let step: UIElement | null | undefined = hitsBeneath(canvas, point).find((hit) => !(hit instanceof Connector));
  for (; step && step !== canvas; step = step.parent) {
    if (step.child && pinsOf(step).length > 0) return isLocked(step) ? null : step;
  }
  return null;
}

/** Outlines a target, and shows its ports unless it is refused. */
export function paintLinkTarget(
  painter: IndicatorPainter,
  { element, port, pin, isRefused }: LinkTarget,
  root: UIElement,
): void {
  if (!root.contains(element)) return;
  const color = isRefused ? painter.colors.danger : painter.colors.accent;
  if (pin) return painter.ring(boxOfPin(pin, root), { isStrong: true, color });
  painter.outline(element, port === null ? 2 : 1, color);
  if (isRefused) return;
  for (const { name, position } of portsOf(element).filter((one) => !one.element)) {
    const isSolid = name === port;
    painter.dot(transformPoint(transformToAncestor(element, root), position), { isSolid, size: isSolid ? 11 : 9 });
  }
}

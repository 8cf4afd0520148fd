// A pin is an element that has a `port` value.
import type { UIElement } from '../../../layout/ui-element.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { distance, type Point, type Rect } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { Connector, connectorsOf } from '../../graph/connector/connector.js';
import { nodeOfPort, port } from '../../graph/ports/port.js';
import { MIDDLE, pointAt } from '../model/boxes.js';
import { isInteractive, isLocked } from '../model/element-lists.js';
import { hitsBeneath } from '../model/hits-beneath.js';

/** An end of a connector. */
export type End = 'from' | 'to';

/** A connector, and which of its ends is meant. */
export interface WireEnd {
  readonly connector: Connector;
  readonly end: End;
}

/** Whether an element is a pin that a person can use. */
export function isUsablePin(element: UIElement): boolean {
  return element.getValue(port) !== null && element.isVisible && element.isEnabled && !isLocked(element);
}

/** The usable pins of a node, in tree order. A group of nodes has none of its own. */
export function pinsOf(node: UIElement): UIElement[] {
  const pins: UIElement[] = [];
  for (const inner of node.descendants()) {
    if (!inner.getValue(port)) continue;
    if (nodeOfPort(inner) !== node) {
      if (pins.length === 0) break;
    } else if (isUsablePin(inner)) pins.push(inner);
  }
  return pins;
}

/** The pin that a name means on a node, if it means one. */
export function pinNamed(node: UIElement, name: string | null): UIElement | undefined {
  if (name === null) return undefined;
  for (const inner of node.descendants()) if (inner.getValue(port)?.name === name) return inner;
  return undefined;
}

/** The axis-aligned box of a pin in an ancestor's coordinates. */
export function boxOfPin(pin: UIElement, root: UIElement): Rect {
  return Bounds.of(pin.localBounds).transform(transformToAncestor(pin, root)).toRect();
}

/** The ends of connectors that are on a pin. */
export function wiresAt(pin: UIElement): WireEnd[] {
  const { name } = pin.getValue(port)!;
  const wires: WireEnd[] = [];
  for (const node of pin.ancestors()) {
    for (const connector of connectorsOf(node)) {
      for (const end of ['from', 'to'] as const) {
        const isHere = connector[end] === node && connector[`${end}Port`] === name && pinNamed(node, name) === pin;
        if (isHere) wires.push({ connector, end });
      }
    }
  }
  return wires;
}

/** The pin that is within reach of a point of the surface, unless another node covers it or a control is there. */
export function pinAt(root: UIElement, point: Point, reach: number): UIElement | null {
  const pinAround = (hit: UIElement): UIElement | undefined => {
    for (let step: UIElement | null = hit; step && step !== root; step = step.parent) {
      if (step.getValue(port)) return isUsablePin(step) && step.parent !== root ? step : undefined;
    }
    return undefined;
  };
  const near = hitsBeneath(root, point, reach);
  if (!near.some(pinAround)) return null;
  const top = hitsBeneath(root, point).find((hit) => !(hit instanceof Connector));
  const direct = top && pinAround(top);
  if (direct && !isInteractive(top, direct)) return direct;
  if (direct || isInteractive(top, root)) return null;
  const shown = near.flatMap((hit, depth) => {
    const pin = pinAround(hit);
    return pin && (!top || depth < near.indexOf(top) || nodeOfPort(pin)!.contains(top)) ? [pin] : [];
  });
  const gapTo = (pin: UIElement): number => distance(pin.toSurface(pointAt(pin.localBounds, MIDDLE)), point);
  return shown.sort((a, b) => gapTo(a) - gapTo(b))[0] ?? null;
}

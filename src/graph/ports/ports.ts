import type { UIElement } from '../../../layout/ui-element.js';
import { IDENTITY } from '../../../scene/geometry/matrix.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { updateLayout } from '../../../scene/internals.js';
import { checkPoint, type Check } from '../../../scene/properties/checks.js';
import { defineAttachedProperty } from '../../../scene/properties/define-property.js';
import type { Property } from '../../../scene/properties/property.js';
import { declareAttached } from '../../model/element-type.js';
import { advance, COMPASS, directionTo, headingOf } from '../vectors.js';
import { Outline } from './outline.js';

/** A place where connectors can attach. `x` and `y` are fractions of the element's box. */
export interface PortDefinition extends Point {
  /** What `fromPort` and `toPort` know it by. */
  readonly name: string;
}

/** A port, where it is now. */
export interface Port {
  /** What `fromPort` and `toPort` know it by. */
  readonly name: string;
  /** In the element's coordinates. */
  readonly position: Point;
  /** The unit vector along which a connector leaves it. */
  readonly direction: Point;
}

const SIDES: readonly PortDefinition[] = [
  { name: 'top', x: 0.5, y: 0 },
  { name: 'right', x: 1, y: 0.5 },
  { name: 'bottom', x: 0.5, y: 1 },
  { name: 'left', x: 0, y: 0.5 },
];

const checkPorts: Check = (value) => {
  const isPort = (port: PortDefinition): boolean => !checkPoint(port) && typeof port.name === 'string';
  const isList = Array.isArray(value) && [...value].every(isPort);
  if (isList && new Set(value.map((port: PortDefinition) => port.name)).size === value.length) return undefined;
  return 'must be an array of { name, x, y } with different names and finite numbers';
};

/**
 * An element's ports: `node.setValue(connectorPorts, [{ name: 'out', x: 1, y: 0.5 }])`. The default is its four sides.
 */
export const connectorPorts: Property<readonly PortDefinition[]> = declareAttached(
  defineAttachedProperty('connectorPorts', {
    default: SIDES,
    validate: checkPorts,
    normalize: (ports) => Object.freeze(ports.map(({ name, x, y }) => Object.freeze({ name, x, y }))),
    affects: 'draw',
  }),
);

/** An element's ports, in its own coordinates. */
export function portsOf(element: UIElement): Port[] {
  updateLayout(element);
  const outline = new Outline(element, IDENTITY);
  return element.getValue(connectorPorts).map((port) => locatePort(port, outline));
}

/** A port faces the nearest side of the box. One that lies on that side is moved inwards onto the outline. */
export function locatePort(port: PortDefinition, outline: Outline): Port {
  const outward = COMPASS[headingOf({ x: port.x - 0.5, y: port.y - 0.5 })];
  const point = outline.pointAt(port);
  const opposite = outline.pointAt(advance(port, outward, -1));
  const direction = directionTo(opposite, point);
  const isOnSide = Math.max(Math.abs(port.x - 0.5), Math.abs(port.y - 0.5)) === 0.5;
  return { name: port.name, position: isOnSide ? outline.exit(opposite, direction) : point, direction };
}

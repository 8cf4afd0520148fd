import type { UIElement } from '../../../layout/ui-element.js';
import { Flag } from '../../../scene/flags.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Point, Rect } from '../../../scene/geometry/primitives.js';
import { hasFlag, updateLayout } from '../../../scene/internals.js';
import { checkPoint, type Check } from '../../../scene/properties/checks.js';
import { defineAttachedProperty } from '../../../scene/properties/define-property.js';
import type { Property } from '../../../scene/properties/property.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { declareAttached } from '../../model/element-type.js';
import { advance, COMPASS, directionTo, headingOf } from '../vectors.js';
import { Outline } from './outline.js';
import { isNamed, pinsIn, port, type PortOptions } from './port.js';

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
  /** For a port that is an element, that element. Its `port` value has the rest. */
  readonly element?: UIElement;
}

const SIDES: readonly PortDefinition[] = [
  { name: 'top', x: 0.5, y: 0 },
  { name: 'right', x: 1, y: 0.5 },
  { name: 'bottom', x: 0.5, y: 1 },
  { name: 'left', x: 0, y: 0.5 },
];

const checkPorts: Check = (value) => {
  const isPort = (one: PortDefinition): boolean => !checkPoint(one) && typeof one.name === 'string';
  const isList = Array.isArray(value) && [...value].every(isPort);
  if (isList && new Set(value.map((one: PortDefinition) => one.name)).size === value.length) return undefined;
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

/**
 * An element's ports, in its own coordinates: the shown elements in it that have a `port`, and its `connectorPorts`.
 * With ports that are elements, it does not have the four sides by default.
 */
export function portsOf(element: UIElement): Port[] {
  updateLayout(element);
  const outline = new Outline(element, IDENTITY);
  const pins = pinsIn(element);
  const listed = element.getValue(connectorPorts);
  return [
    ...pins.filter((pin) => isShownIn(pin, element)).map((pin) => locatePin(pin, element, outline.box, IDENTITY)),
    ...(pins.length > 0 && listed === SIDES ? [] : listed).map((one) => locatePort(one, outline)),
  ];
}

/**
 * Where a node's named port is, in the space that a matrix leads to. It is `null` if the node has no such port, or
 * hides it. It runs no layout.
 */
export function findPort(
  node: UIElement,
  name: string,
  toOuter: Matrix = IDENTITY,
  outline = new Outline(node, toOuter),
): Port | null {
  const found = portNamed(node, name);
  if (!found) return null;
  if (!('getValue' in found)) return locatePort(found, outline);
  return isShownIn(found, node) ? locatePin(found, node, outline.box, toOuter) : null;
}

/** What a name means on a node: one of its own elements, else one of its `connectorPorts`, else any element inside it. */
export function portNamed(node: UIElement, name: string): UIElement | PortDefinition | undefined {
  return (
    pinsIn(node).find((pin) => isNamed(pin, name)) ??
    node.getValue(connectorPorts).find((one) => one.name === name) ??
    pinsIn(node, true).find((pin) => isNamed(pin, name))
  );
}

function isShownIn(pin: UIElement, node: UIElement): boolean {
  for (let step = pin; step !== node; step = step.parent!) if (hasFlag(step, Flag.hidden)) return false;
  return true;
}

/** A wire meets a port's element on its outline, on the side that faces out of the node. */
function locatePin(pin: UIElement, node: UIElement, nodeBox: Rect, toOuter: Matrix): Port {
  const options = pin.getValue(port)!;
  const outline = new Outline(pin, transformToAncestor(pin, node));
  const outward = COMPASS[headingOfPin(options, outline.bounds, Bounds.of(nodeBox))];
  const edge = outline.exit(outline.pointAt({ x: 0.5, y: 0.5 }), outward);
  const position = transformPoint(toOuter, edge);
  const direction = directionTo(position, transformPoint(toOuter, advance(edge, outward, 1)));
  return { name: options.name, position, direction, element: pin };
}

/** Of sides that are equally near, as for a row as wide as its node, an input takes the left and an output the right. */
function headingOfPin({ side, direction }: PortOptions, pin: Bounds, node: Bounds): number {
  if (side) return ['right', 'bottom', 'left', 'top'].indexOf(side);
  const gaps = [node.maxX - pin.maxX, node.maxY - pin.maxY, pin.minX - node.minX, pin.minY - node.minY];
  const least = Math.min(...gaps);
  return (direction === 'in' ? [2, 0, 3, 1] : [0, 2, 1, 3]).find((heading) => gaps[heading] < least + 0.5) ?? 0;
}

/** A port faces the nearest side of the box. One that lies on that side is moved inwards onto the outline. */
function locatePort(place: PortDefinition, outline: Outline): Port {
  const outward = COMPASS[headingOf({ x: place.x - 0.5, y: place.y - 0.5 })];
  const point = outline.pointAt(place);
  const opposite = outline.pointAt(advance(place, outward, -1));
  const direction = directionTo(opposite, point);
  const isOnSide = Math.max(Math.abs(place.x - 0.5), Math.abs(place.y - 0.5)) === 0.5;
  return { name: place.name, position: isOnSide ? outline.exit(opposite, direction) : point, direction };
}

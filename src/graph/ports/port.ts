import type { UIElement } from '../../../layout/ui-element.js';
import { quote } from '../../../scene/describe.js';
import { Flag } from '../../../scene/flags.js';
import { childrenAndParts, hasFlag } from '../../../scene/internals.js';
import { checkString, oneOf, or, validate, wholeFrom, type Check } from '../../../scene/properties/checks.js';
import { defineAttachedProperty } from '../../../scene/properties/define-property.js';
import type { Property } from '../../../scene/properties/property.js';
import { checkPlain } from '../../../scene/properties/validate-options.js';
import { checkElement } from '../../../scene/visual.js';
import { Group } from '../../elements/group.js';
import { declareAttached } from '../../model/element-type.js';
import { rulesOf } from '../../model/saved-tree.js';

/** What makes an element a port of its node. */
export interface PortOptions {
  /** What `fromPort` and `toPort` know it by. No two ports of a node may share one. */
  readonly name: string;
  /** Whether a person's wires end on it, start from it or do either. The default is `'both'`. */
  readonly direction?: 'in' | 'out' | 'both';
  /** A person can join it only to a port of the same type, or of none. */
  readonly type?: string;
  /** How many wires a person can give it. By default there is no limit. */
  readonly max?: number;
  /** The side of the node that wires leave by. The default is the nearest. */
  readonly side?: 'top' | 'right' | 'bottom' | 'left';
}

const OPTION_CHECKS: Readonly<Record<string, Check>> = {
  name: (value) => (typeof value === 'string' && value !== '' ? undefined : 'must be a string that is not empty'),
  direction: /* @__PURE__ */ oneOf('in', 'out', 'both'),
  type: checkString,
  max: /* @__PURE__ */ or(/* @__PURE__ */ wholeFrom(1), Infinity),
  side: /* @__PURE__ */ oneOf('top', 'right', 'bottom', 'left'),
};

const checkPortOptions: Check = (value) => {
  if (value === null) return undefined;
  if (checkPlain(value)) return 'must be { name, direction, type, max, side }, or null';
  const known = Object.keys(OPTION_CHECKS);
  const unknown = Object.keys(value as object).find((key) => !known.includes(key));
  if (unknown !== undefined) return `has no option ${quote(unknown)}: its options are ${known.join(', ')}`;
  for (const key of known) {
    const option = (value as Record<string, unknown>)[key];
    const rule = option === undefined && key !== 'name' ? undefined : OPTION_CHECKS[key](option);
    if (rule) return `has a ${key} of ${quote(option)}, which ${rule}`;
  }
  return undefined;
};

/** `pin.setValue(port, { name: 'sum', direction: 'out' })` makes an element inside a node one of the node's ports. */
export const port: Property<PortOptions | null> = declareAttached(
  defineAttachedProperty<PortOptions | null>('scenewright.port', {
    default: null,
    validate: checkPortOptions,
    normalize: (options) => {
      const given = Object.entries(options ?? {}).filter(([, value]) => value !== undefined);
      return options && (Object.freeze(Object.fromEntries(given)) as PortOptions);
    },
    affects: 'draw',
  }),
);

/**
 * The node that a port belongs to: its nearest ancestor that lies directly in a canvas, a group or a frame. An element
 * that makes its own children is one node, whatever is inside it. So is a group of a body and rows of ports.
 * It is `null` for an element that is no port.
 */
export function nodeOfPort(pin: UIElement): UIElement | null {
  validate('nodeOfPort', 'the port', pin, checkElement);
  const name = pin.getValue(port)?.name;
  if (name === undefined) return null;
  const path = [...pin.ancestors()];
  let depth = path.findIndex(({ parent }) => !parent || parent.placesByPosition);
  if (path[depth + 1] && isBodyWithRows(path[depth + 1]) && !path[depth].placesByPosition) depth++;
  const maker = path.findLastIndex((step, i) => !rulesOf(step).children && isChild(path[i - 1] ?? pin, step));
  depth = Math.max(depth, maker);
  // A panel that has the name twice is not a node, but a list of them.
  const hasTwo = (node: UIElement): boolean => pinsIn(node, true).filter((one) => isNamed(one, name)).length > 1;
  while (depth > Math.max(0, maker) && hasTwo(path[depth])) depth--;
  return path[depth] ?? null;
}

/** The elements inside a node that are ports, in tree order. Those of the nodes in a group or a frame need `deep`. */
export function pinsIn(node: UIElement, deep = false): UIElement[] {
  const pins: UIElement[] = [];
  function visit(parent: UIElement, isOneNode: boolean): void {
    const children = childrenAndParts(parent);
    if (children.length === 0) return;
    isOneNode ||= parent.children.length > 0 && !rulesOf(parent).children;
    const holdsNodes = !isOneNode && parent.placesByPosition && !isBodyWithRows(parent);
    for (const child of children) {
      if (child.getValue(port)) pins.push(child);
      else if (!holdsNodes) visit(child, isOneNode);
    }
  }
  visit(node, deep);
  return pins;
}

/**
 * Whether an element is a group that is one node, and not a group of nodes. It has a body: a background, or a first
 * child that holds no port. Its ports lie in it or in panels that paint nothing, no name comes twice, and it has no wires.
 */
function isBodyWithRows(element: UIElement): boolean {
  if (!(element instanceof Group)) return false;
  const names = new Set<string>();
  for (const child of element.children) {
    if (hasFlag(child, Flag.derived)) return false;
    const isPin = child.getValue(port) !== null;
    const pins = isPin ? [child] : pinsIn(child, true);
    if (pins.length === 0) continue;
    const isRow = child.background === null && !child.placesByPosition && rulesOf(child).children;
    if (!(isPin || isRow) || (child === element.child && element.background === null)) return false;
    for (const pin of pins) {
      const { name } = pin.getValue(port)!;
      if (names.has(name)) return false;
      names.add(name);
    }
  }
  return names.size > 0;
}

/** Whether an element is the port of that name. */
export function isNamed(pin: UIElement, name: string): boolean {
  return pin.getValue(port)?.name === name;
}

function isChild(element: UIElement, parent: UIElement): boolean {
  return parent.children.indexOf(element) >= 0;
}

import type { UIElement } from '../../../layout/ui-element.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import { updateLayout } from '../../../scene/internals.js';
import { validate } from '../../../scene/properties/checks.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { checkElement } from '../../../scene/visual.js';
import { elementTypeOf } from '../../model/element-type-of.js';
import { savedChildren } from '../../model/saved-tree.js';
import { transient } from '../../model/transient.js';
import { Connector } from '../connector/connector.js';
import { pinsIn, port, type PortOptions } from '../ports/port.js';
import { connectorPorts } from '../ports/ports.js';
import { linkOf } from './link-events.js';
import type { GraphEdge } from './node-links.js';

/** A node, as plain data. Its box is in the coordinates of the canvas that `graphOf` was given. */
export interface GraphNode extends Rect {
  /** The element's `id`. */
  readonly id: string;
  /** The name that its class has in files, or `null` if it has none. */
  readonly type: string | null;
  /** The element's `name`. */
  readonly name: UIElement['name'];
  /** The `id` of the node that it is in, such as a group or a frame, or `null`. */
  readonly parent: string | null;
  /** The ports that it has been given. The four sides are not listed, nor a `max` of `Infinity`. */
  readonly ports: readonly PortOptions[];
}

/** What `graphOf` returns. It can be written as JSON. */
export interface Graph {
  /** In the order of the tree, so a node comes after the one that it is in. */
  readonly nodes: GraphNode[];
  /** The connectors that join two of the nodes. */
  readonly edges: GraphEdge[];
}

/**
 * The nodes and edges in a canvas, as plain data. The nodes are its children, the members of the groups and frames among
 * them, and whatever else in it a connector ends on.
 */
export function graphOf(canvas: UIElement): Graph {
  validate('graphOf', 'the canvas', canvas, checkElement);
  if (canvas.surface) updateLayout(canvas);
  else layOutAlone(canvas);
  const all = [...canvas.descendants()];
  const links = all
    .flatMap((one) => (one instanceof Connector && !one.getValue(transient) && linkOf(one)) || [])
    .filter(({ holders, from, to }) => holders.includes(canvas) && from !== canvas && to !== canvas);
  const found = new Set(links.flatMap(({ from, to }) => [from, to]));
  addMembers(canvas, found);
  const nodes = all.filter((one) => found.has(one)).map((node) => describeNode(node, canvas, found));
  return { nodes, edges: links.map(({ edge }) => ({ ...edge })) };
}

function addMembers(container: UIElement, found: Set<UIElement>): void {
  for (const child of container.children) {
    if (child instanceof Connector || child.getValue(transient)) continue;
    found.add(child);
    if (holdsNodes(child)) addMembers(child, found);
  }
}

/** The toolkit's own canvases do, and panels of them, such as swimlanes. A user's subclass is one component. */
function holdsNodes(element: UIElement): boolean {
  const children = savedChildren(element);
  if (children.length === 0) return false;
  if (!element.placesByPosition) return children.every(isBuiltInCanvas);
  return isBuiltInCanvas(element) && pinsIn(element).length === 0;
}

function isBuiltInCanvas(element: UIElement): boolean {
  return element.placesByPosition && /^(Canvas$|Group$|scenewright\.)/.test(elementTypeOf(element).name ?? '');
}

function describeNode(node: UIElement, canvas: UIElement, nodes: ReadonlySet<UIElement>): GraphNode {
  const bounds = Bounds.of(node.localBounds).transform(transformToAncestor(node, canvas)).toRect();
  const listed = node.hasValue(connectorPorts) ? node.getValue(connectorPorts) : [];
  const pins = pinsIn(node).map((pin): PortOptions => {
    const { max, ...rest } = pin.getValue(port)!;
    return Number.isFinite(max) ? { ...rest, max } : rest;
  });
  return {
    id: node.id,
    type: elementTypeOf(node).name ?? null,
    name: node.name,
    parent: [...node.ancestors()].find((above) => nodes.has(above))?.id ?? null,
    ...bounds,
    ports: [...pins, ...listed.map(({ name }) => ({ name }))],
  };
}

/** Off a surface nothing else gives the nodes their boxes. */
function layOutAlone(canvas: UIElement): void {
  canvas.measure({ width: Infinity, height: Infinity });
  canvas.arrange({ x: 0, y: 0, ...canvas.desiredSize });
}

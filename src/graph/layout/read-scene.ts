import { UNLIMITED } from '../../../layout/overrides.js';
import { StackPanel } from '../../../layout/panels/stack-panel.js';
import { UIElement } from '../../../layout/ui-element.js';
import { localMatrix } from '../../../scene/coordinates.js';
import { Flag } from '../../../scene/flags.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, transformPoint } from '../../../scene/geometry/matrix.js';
import type { Point, Rect, Size } from '../../../scene/geometry/primitives.js';
import { childrenAndParts, hasFlag, resolveProperty, updateLayout } from '../../../scene/internals.js';
import { Source, readSource } from '../../../scene/properties/value-store.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { TextLayout } from '../../elements/text/text-layout.js';
import { locked } from '../../model/locked.js';
import { bodyBounds } from '../body-bounds.js';
import { Connector } from '../connector/connector.js';
import { Frame } from '../frames/frame.js';
import { findPort } from '../ports/ports.js';
import type { Box, Link } from './problem.js';

/** A canvas's graph as plain data, with the element that each box and link stands for at the same index. */
export interface SceneGraph {
  readonly boxes: Box[];
  readonly links: Link[];
  readonly elements: UIElement[];
  readonly connectors: Connector[];
}

const NO_INSETS = { top: 0, right: 0, bottom: 0, left: 0 };
/** The width at which a connector's text wraps, and the room that its line leaves around it. */
const LABEL = { maxWidth: 200, marginX: 12, marginY: 6 };

/** Brings the layout of a tree up to date, whether or not it is on a surface. */
export function layOutTree(element: UIElement): void {
  if (element.surface) return updateLayout(element);
  const root = [element, ...element.ancestors()].at(-1)!;
  root.measure(UNLIMITED);
  root.arrange({ x: 0, y: 0, ...root.desiredSize });
}

/** Reads the nodes, frames, lanes and connectors in a canvas or a frame. */
export function readScene(canvas: UIElement): SceneGraph {
  layOutTree(canvas);
  const boxes = new Map<UIElement, Box>();
  function add(element: UIElement, kind: Box['kind'], rect: Rect, parent: Box | null): void {
    const box: Box = {
      id: element.id,
      kind,
      parent,
      children: [],
      isPinned: false,
      ...rect,
      insets: kind === 'frame' && element instanceof Frame ? insetsOf(element) : NO_INSETS,
      minSize: minSizeOf(element),
      spacing: element instanceof StackPanel ? element.spacing : 0,
      links: [],
    };
    boxes.set(element, box);
    parent?.children.push(box);
    if (element.getValue(locked)) for (let step: Box | null = box; step; step = step.parent) step.isPinned = true;
    if (kind === 'node') return;
    for (const child of element.children) {
      if (!isNode(child)) continue;
      const childKind = kindOf(child);
      const bounds = boundsOf(child, childKind, canvas);
      if (!bounds.isEmpty) add(child, childKind, bounds.toRect(), box);
    }
  }
  add(canvas, canvas.getValue(locked) ? 'node' : 'frame', canvas.localBounds, null);

  const boxAround = (end: unknown): Box | undefined =>
    end instanceof UIElement && end !== canvas && canvas.contains(end)
      ? (boxes.get(end) ?? (end.visibility === 'visible' || isHiddenMember(end) ? boxAround(end.parent) : undefined))
      : undefined;
  const links: Link[] = [];
  const connectors: Connector[] = [];
  for (const connector of connectorsFor(canvas)) {
    const [from, to] = [boxAround(connector.from), boxAround(connector.to)];
    if (!from || !to) continue;
    const offsetIn = (box: Box, end: UIElement, portName: string | null): Point | null => {
      const point = attachmentOf(end, boxes.has(end), portName, canvas);
      return point && { x: point.x - box.x, y: point.y - box.y };
    };
    const link: Link = {
      id: connector.id,
      from,
      to,
      fromOffset: offsetIn(from, connector.from as UIElement, connector.fromPort),
      toOffset: offsetIn(to, connector.to as UIElement, connector.toPort),
      label: labelSizeOf(connector),
      isOrthogonal: connector.route === 'orthogonal',
      waypoints: [],
      labelPosition: null,
    };
    containerOf(from, to).links.push(link);
    links.push(link);
    connectors.push(connector);
  }
  return { boxes: [...boxes.values()], elements: [...boxes.keys()], links, connectors };
}

/** The connectors of a frame's members are usually outside it. */
function connectorsFor(canvas: UIElement): Connector[] {
  const scope = canvas instanceof Frame ? [canvas, ...canvas.ancestors()].at(-1)! : canvas;
  const all = [...scope.descendants()].filter((element) => element instanceof Connector);
  return all.filter(({ visibility }) => visibility === 'visible');
}

function isNode(element: UIElement): boolean {
  return !hasFlag(element, Flag.hidden | Flag.derived | Flag.keepsScreenSize);
}

function isHiddenMember({ parent }: UIElement): boolean {
  return parent instanceof Frame && parent.isCollapsed;
}

/** A frame that is locked, collapsed, turned or scaled is not looked into. */
function kindOf(element: UIElement): Box['kind'] {
  const { a, b, c, d } = localMatrix(element) ?? IDENTITY;
  if (element.getValue(locked) || a !== 1 || b !== 0 || c !== 0 || d !== 1) return 'node';
  if (element instanceof Frame) return element.isCollapsed ? 'node' : 'frame';
  if (!(element instanceof StackPanel) || !element.child) return 'node';
  const isLane = (child: UIElement): boolean => child instanceof Frame && child.visibility !== 'hidden';
  if (![...element.children].every(isLane)) return 'node';
  return element.orientation === 'vertical' ? 'rows' : 'columns';
}

function boundsOf(element: UIElement, kind: Box['kind'], canvas: UIElement): Bounds {
  const toCanvas = transformToAncestor(element, canvas);
  const bounds = kind === 'node' ? bodyBounds(element, toCanvas) : Bounds.of(element.localBounds).transform(toCanvas);
  const parent = element.parent!;
  if (parent.placesByPosition && !(parent instanceof Frame)) return bounds;
  // A frame or a stack makes room for a child's slot, which has its margin and none of its transforms.
  return bounds.union(Bounds.of(element.layoutSlot).transform(transformToAncestor(parent, canvas)));
}

function insetsOf({ contentBounds: { x, y }, padding }: Frame): Box['insets'] {
  return { top: y, right: padding, bottom: padding, left: x };
}

/** A frame's own `minWidth` and `minHeight` are derived from its members, unless they have been set. */
function minSizeOf(element: UIElement): Size {
  const own = (name: 'minWidth' | 'minHeight'): number => {
    if (!(element instanceof Frame)) return element[name];
    const value = readSource(element, resolveProperty(element, name), Source.local);
    return typeof value === 'number' ? value : 0;
  };
  const titleBar = element instanceof Frame ? childrenAndParts(element).at(-1)!.desiredSize : { width: 0, height: 0 };
  return { width: Math.max(own('minWidth'), titleBar.width), height: Math.max(own('minHeight'), titleBar.height) };
}

/** The point of the canvas at which a connector is attached, or `null` if that is anywhere on a node. */
function attachmentOf(end: UIElement, isWholeNode: boolean, portName: string | null, canvas: UIElement): Point | null {
  if ([end, ...end.ancestors()].some(isHiddenMember)) return null;
  const toCanvas = transformToAncestor(end, canvas);
  const port = portName === null ? null : findPort(end, portName, toCanvas);
  if (port || isWholeNode) return port?.position ?? null;
  const { x, y, width, height } = end.localBounds;
  return transformPoint(toCanvas, { x: x + width / 2, y: y + height / 2 });
}

function labelSizeOf({ text, fontFamily, fontSize, fontWeight, fontStyle, lineHeight }: Connector): Size | null {
  if (text === '') return null;
  const font = { fontFamily, fontSize, fontWeight, fontStyle, lineHeight };
  const { width, height } = new TextLayout(text, font, LABEL.maxWidth);
  return { width: Math.ceil(width) + LABEL.marginX, height: Math.ceil(height) + LABEL.marginY };
}

/** The innermost box that has both of two inside it. Lanes are laid out together, so their stack stands for them. */
function containerOf(first: Box, second: Box): Box {
  const above = new Set<Box>();
  for (let step = first.parent; step; step = step.parent) above.add(step);
  let shared = second.parent!;
  while (!above.has(shared)) shared = shared.parent!;
  return shared.parent && shared.parent.kind !== 'frame' ? shared.parent : shared;
}

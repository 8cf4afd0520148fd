// Each edit returns a new layout, and leaves the one that it is given as it was.
import type { Rect } from '../../../scene/geometry/primitives.js';
import { holdsDocument, isFloating, isSplit, isTabs, sizeOf, tabsOf } from './dock-layout.js';
import type { DockNode, DockSide, DockSplit, DockTabs, FloatingTabs, WorkspaceLayout } from './dock-layout.js';

/** Where a pane goes. A `target` is a place in the layout that is being edited, or `null` for the whole workspace. */
export type Destination =
  | { readonly kind: 'side'; readonly target: DockNode | null; readonly side: DockSide; readonly size: number }
  | { readonly kind: 'tab'; readonly target: DockTabs; readonly before?: string }
  | { readonly kind: 'float'; readonly bounds: Rect }
  | { readonly kind: 'close' };

/** Where a pane starts, if the layout does not name it. */
export interface PaneDefaults {
  readonly name: string;
  readonly side: DockSide;
  readonly size: number;
  readonly group: string;
}

export const orientationOf = (side: DockSide): DockSplit['orientation'] =>
  side === 'left' || side === 'right' ? 'horizontal' : 'vertical';
export const isLeading = (side: DockSide): boolean => side === 'left' || side === 'top';

/** Replaces places, innermost first. `change` gets each as it is now and as it was. Empty places are dropped. */
function rewrite(layout: WorkspaceLayout, change: (node: DockNode, original: DockNode) => DockNode): WorkspaceLayout {
  const visit = (node: DockNode): DockNode =>
    change(isSplit(node) ? { ...node, children: node.children.map(visit) } : node, node);
  const floating = (layout.floating ?? []).map(visit) as FloatingTabs[];
  return {
    root: layout.root && prune(visit(layout.root)),
    floating: floating.filter(({ panes }) => panes.length > 0),
    closed: layout.closed ?? [],
  };
}

function prune(node: DockNode): DockNode | null {
  if (!isSplit(node)) return isTabs(node) && node.panes.length === 0 ? null : node;
  const children = node.children.flatMap((child) => prune(child) ?? []);
  if (children.length > 1) return { ...node, children };
  return children.length === 0 ? null : withSize(children[0], sizeOf(node));
}

function withSize(node: DockNode, size: number): DockNode {
  return holdsDocument(node) ? node : { ...node, size };
}

function without(node: DockNode, name: string): DockNode {
  if (!isTabs(node) || !node.panes.includes(name)) return node;
  const { selected, ...rest } = node;
  return {
    ...rest,
    panes: node.panes.filter((other) => other !== name),
    ...(selected && selected !== name && { selected }),
  };
}

/** Puts `added` on a side of `node`. Beside the document it keeps its size, and elsewhere the two share alike. */
function split(node: DockNode, added: DockNode, side: DockSide, keepsSizes = false): DockNode {
  const orientation = orientationOf(side);
  const isFixed = holdsDocument(node);
  const joins = isSplit(node) && node.orientation === orientation && (isFixed || keepsSizes);
  const others = joins ? node.children : [keepsSizes ? node : withSize(node, sizeOf(added))];
  const children = isLeading(side) ? [added, ...others] : [...others, added];
  return withSize({ orientation, children }, sizeOf(node));
}

/** Moves a pane, opens it and brings it to the front; or closes it. */
export function movePane(layout: WorkspaceLayout, name: string, to: Destination): WorkspaceLayout {
  if (to.kind === 'close') return { ...layout, closed: [...new Set([...(layout.closed ?? []), name])] };
  const moved = rewrite(layout, (node, original) => {
    const rest = without(node, name);
    if (to.kind === 'float' || original !== to.target) return rest;
    if (to.kind === 'side') return split(rest, { panes: [name], size: to.size }, to.side);
    if (to.before === name) return node;
    const panes = [...(rest as DockTabs).panes];
    const index = panes.indexOf(to.before!);
    panes.splice(index < 0 ? panes.length : index, 0, name);
    return { ...rest, panes };
  });
  let { root, floating = [] } = moved;
  if (to.kind === 'float') floating = [...floating, { panes: [name], bounds: to.bounds }];
  if (to.kind === 'side' && !to.target) {
    const added = { panes: [name], size: to.size };
    // With no document sizes are shares, and the newcomer gets a quarter.
    const rest = root && withSize(root, 3 * to.size);
    const orientation = orientationOf(to.side);
    if (holdsDocument(root)) root = split(root!, added, to.side);
    else root = rest ? { orientation, children: isLeading(to.side) ? [added, rest] : [rest, added] } : added;
  }
  return showPane({ ...moved, root, floating }, name);
}

/** Opens a pane, and brings it to the front of its tabs and of what floats. */
export function showPane(layout: WorkspaceLayout, name: string): WorkspaceLayout {
  const has = (node: DockNode): boolean => isTabs(node) && node.panes.includes(name);
  const {
    root,
    floating = [],
    closed = [],
  } = rewrite(layout, (node) => (has(node) ? { ...node, selected: name } : node));
  return {
    root,
    floating: [...floating.filter((tabs) => !has(tabs)), ...floating.filter(has)],
    closed: closed.filter((other) => other !== name),
  };
}

/** Gives some places new sizes. */
export function resizePlaces(layout: WorkspaceLayout, sizes: ReadonlyMap<DockNode, number>): WorkspaceLayout {
  return rewrite(layout, (node, original) => (sizes.has(original) ? withSize(node, sizes.get(original)!) : node));
}

/** Gives the floating tabs that have a pane a new box. */
export function placeFloating(layout: WorkspaceLayout, name: string, bounds: Rect): WorkspaceLayout {
  return rewrite(layout, (node) => (isFloating(node) && node.panes.includes(name) ? { ...node, bounds } : node));
}

/** Adds what a layout leaves out: the document, and each pane at its default place. */
export function completeLayout(
  given: WorkspaceLayout | null,
  panes: readonly PaneDefaults[],
  hasDocument: boolean,
): WorkspaceLayout {
  let layout = given ?? { root: null, floating: [], closed: [] };
  if (hasDocument && !holdsDocument(layout.root)) {
    const document = { document: true } as const;
    const { root } = layout;
    layout = { ...layout, root: root ? { orientation: 'horizontal', children: [root, document] } : document };
  }
  const unplaced = panes.filter(({ name }) => !tabsOf(layout, name));
  const sides = new Map<DockSide, PaneDefaults[][]>();
  for (const pane of unplaced) {
    const isMate = (other: PaneDefaults): boolean => pane.group !== '' && other.group === pane.group;
    const placed = panes.filter(isMate).flatMap(({ name }) => tabsOf(layout, name) ?? [])[0];
    const waiting = [...sides.values()].flat().find((group) => isMate(group[0]));
    if (placed) {
      const joined = { ...placed, panes: [...placed.panes, pane.name] };
      layout = rewrite(layout, (node, original) => (original === placed ? joined : node));
    } else if (waiting) waiting.push(pane);
    else sides.set(pane.side, [...(sides.get(pane.side) ?? []), [pane]]);
  }
  // As in a dock panel, the side that is named first is outermost.
  for (const [side, groups] of [...sides].reverse()) {
    const children = groups.map((group) => ({ panes: group.map(({ name }) => name) }));
    const orientation = orientationOf(side) === 'horizontal' ? 'vertical' : 'horizontal';
    const size = Math.max(...groups.flat().map((pane) => pane.size));
    const added = prune({ orientation, children, size })!;
    layout = { ...layout, root: layout.root ? split(layout.root, added, side, true) : added };
  }
  return layout;
}

// Turns a layout into boxes. Positions count from the side on which text starts, as slots do.
import { clamp, type Rect, type Size } from '../../../scene/geometry/primitives.js';
import { holdsDocument, isSplit, isTabs, sizeOf } from './dock-layout.js';
import type { DockNode, DockSplit, DockTabs, WorkspaceLayout } from './dock-layout.js';

/** The height of a row of tabs. */
export const HEADER_HEIGHT = 34;
/** The least that dragging leaves of a place. */
export const LEAST_LENGTH = 80;
const LEAST_FLOATING: Size = { width: 140, height: 80 };
const LEAST_DOCUMENT = 160;
const LINE = 1;

/** Tabs that are shown. */
export interface TabsBox {
  readonly node: DockTabs;
  /** The names of those of its panes that are there and open. */
  readonly names: readonly string[];
  readonly selected: string;
  readonly rect: Rect;
  /** A sheet is all the panes of a compact workspace, and while it is folded only its tabs show. */
  readonly mode: 'docked' | 'floating' | 'sheet' | 'folded';
}

/** The line between two places of a split. */
export interface DividerBox {
  readonly orientation: DockSplit['orientation'];
  readonly rect: Rect;
  /** The places of the split that are shown, and their lengths. It comes after the one at `index`. */
  readonly nodes: readonly DockNode[];
  readonly lengths: readonly number[];
  readonly index: number;
}

/** Everything that a workspace shows. */
export interface DockGeometry {
  /** From back to front. */
  readonly tabs: TabsBox[];
  readonly dividers: DividerBox[];
  document: { readonly node: DockNode; readonly rect: Rect } | null;
}

/** Which parts of a layout take room. */
export interface Presence {
  readonly hasDocument: boolean;
  isOpen(name: string): boolean;
}

/** The boxes of a layout in a workspace of some size. */
export function layOutDocks(layout: WorkspaceLayout, size: Size, { hasDocument, isOpen }: Presence): DockGeometry {
  const geometry: DockGeometry = { tabs: [], dividers: [], document: null };
  const isShown = (node: DockNode): boolean =>
    isSplit(node) ? node.children.some(isShown) : isTabs(node) ? node.panes.some(isOpen) : hasDocument;

  function addTabs(node: DockTabs, rect: Rect, mode: TabsBox['mode']): void {
    const names = node.panes.filter(isOpen);
    geometry.tabs.push({ node, names, selected: names.find((name) => name === node.selected) ?? names[0], rect, mode });
  }

  function place(node: DockNode, rect: Rect): void {
    if (isTabs(node)) return addTabs(node, rect, 'docked');
    if (!isSplit(node)) return void (geometry.document = { node, rect });
    const { orientation } = node;
    const [axis, extent] = orientation === 'horizontal' ? (['x', 'width'] as const) : (['y', 'height'] as const);
    const nodes = node.children.filter(isShown);
    const room = Math.max(0, rect[extent] - LINE * (nodes.length - 1));
    const lengths = share(nodes.map(sizeOf), hasDocument ? nodes.findIndex(holdsDocument) : -1, room);
    let start = rect[axis];
    nodes.forEach((child, index) => {
      place(child, { ...rect, [axis]: start, [extent]: lengths[index] });
      start += lengths[index] + LINE;
      const line = { ...rect, [axis]: start - LINE, [extent]: LINE };
      if (index < nodes.length - 1) geometry.dividers.push({ orientation, rect: line, nodes, lengths, index });
    });
  }

  if (layout.root && isShown(layout.root)) place(layout.root, { x: 0, y: 0, ...size });
  for (const node of layout.floating?.filter(isShown) ?? []) addTabs(node, keepInside(node.bounds, size), 'floating');
  return geometry;
}

/** Whole lengths that fill the room. The one at `flexible`, if any, takes what the others leave. */
function share(sizes: readonly number[], flexible: number, room: number): number[] {
  const total = sizes.reduce((sum, size, index) => (index === flexible ? sum : sum + size), 0);
  const scale = flexible < 0 ? room / total : Math.min(1, (room - Math.min(LEAST_DOCUMENT, room / 2)) / total);
  const last = flexible < 0 ? sizes.length - 1 : flexible;
  const lengths = sizes.map((size, index) => (index === last ? 0 : Math.round(size * scale)));
  lengths[last] = Math.max(0, room - lengths.reduce((sum, length) => sum + length, 0));
  return lengths;
}

/** The nearest box, in whole pixels, that floating tabs can have in a workspace. */
export function keepInside(bounds: Rect, size: Size): Rect {
  const width = Math.min(Math.max(Math.round(bounds.width), LEAST_FLOATING.width), size.width);
  const height = Math.min(Math.max(Math.round(bounds.height), LEAST_FLOATING.height), size.height);
  const x = clamp(Math.round(bounds.x), 0, size.width - width);
  return { x, y: clamp(Math.round(bounds.y), 0, size.height - height), width, height };
}

/** The sizes of a split's places once a divider has moved. */
export function sizesAfterMove({ nodes, lengths, index }: DividerBox, distance: number): Map<DockNode, number> {
  const spare = (at: number): number =>
    Math.max(0, lengths[at] - (holdsDocument(nodes[at]) ? LEAST_DOCUMENT : LEAST_LENGTH));
  const moved = clamp(Math.round(distance), -spare(index), spare(index + 1));
  const changeAt = (at: number): number => (at === index ? moved : at === index + 1 ? -moved : 0);
  return new Map(nodes.map((node, at) => [node, Math.max(1, lengths[at] + changeAt(at))]));
}

/** The state of a compact workspace's sheet. */
export interface Sheet {
  readonly selected: string;
  readonly isFolded: boolean;
  /** Its part of the workspace's height. */
  readonly share: number;
}

/** The boxes of a compact workspace: the document, and beneath it every open pane as a tab of one sheet. */
export function layOutSheet(names: readonly string[], sheet: Sheet, size: Size, hasDocument: boolean): DockGeometry {
  const isFolded = sheet.isFolded && hasDocument;
  const wanted = !hasDocument ? size.height : isFolded ? HEADER_HEIGHT + LINE : Math.round(size.height * sheet.share);
  const height = names.length > 0 ? Math.min(wanted, size.height) : 0;
  const y = size.height - height;
  const selected = names.includes(sheet.selected) ? sheet.selected : names[0];
  const rect = { x: 0, y, width: size.width, height };
  return {
    tabs:
      names.length > 0 ? [{ node: { panes: names }, names, selected, rect, mode: isFolded ? 'folded' : 'sheet' }] : [],
    dividers: [],
    document: hasDocument ? { node: { document: true }, rect: { ...rect, y: 0, height: y } } : null,
  };
}

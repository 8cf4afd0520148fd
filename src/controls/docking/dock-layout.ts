// A workspace's layout as plain data. It may name panes that are closed or missing: they keep their places, and take
// no room.
import type { Rect } from '../../../scene/geometry/primitives.js';
import { checkPositive, checkRect, type Check } from '../../../scene/properties/checks.js';

/** A side of a workspace, or of a pane in it. */
export type DockSide = 'left' | 'top' | 'right' | 'bottom';

/** Panes that share one place, as tabs. */
export interface DockTabs {
  /** Their names, in the order of the tabs. */
  readonly panes: readonly string[];
  /** The name of the one in front. The default is the first. */
  readonly selected?: string;
  /**
   * Its size along the split that holds it: in pixels if that split has the document area, and else as a weight against
   * its siblings. The default is 240.
   */
  readonly size?: number;
}

/** Places side by side, or one above another. */
export interface DockSplit {
  /** The direction in which they follow one another. */
  readonly orientation: 'horizontal' | 'vertical';
  /** The places, in order. */
  readonly children: readonly DockNode[];
  /** Its length along the split that holds it, as for `DockTabs`. */
  readonly size?: number;
}

/** The document area, which holds a workspace's children that are not panes. It takes the room that is left. */
export interface DockDocument {
  /** Always `true`: it marks this kind of `DockNode`. */
  readonly document: true;
}

/** A part of a `WorkspaceLayout`: a group of tabs, a split, or the document area. */
export type DockNode = DockTabs | DockSplit | DockDocument;

/** Tabs that float above the others. */
export interface FloatingTabs extends DockTabs {
  /** Their box in the workspace. They are shown inside it, however small it becomes. */
  readonly bounds: Rect;
}

/** Where the panes of a workspace are. It can be stored as JSON. */
export interface WorkspaceLayout {
  /** What is docked. */
  readonly root: DockNode | null;
  /** What floats, from back to front. */
  readonly floating?: readonly FloatingTabs[];
  /** The names of the panes that are closed. */
  readonly closed?: readonly string[];
}

export const DEFAULT_SIZE = 240;
const MOST_DEPTH = 32;
const MOST_PLACES = 1000;

export const isTabs = (node: DockNode): node is DockTabs => 'panes' in node;
export const isSplit = (node: DockNode): node is DockSplit => 'children' in node;
export const isFloating = (node: DockNode): node is FloatingTabs => 'bounds' in node;
export const sizeOf = (node: DockNode): number => (node as DockTabs).size ?? DEFAULT_SIZE;

/** Whether a place is the document's, or has it inside. */
export function holdsDocument(node: DockNode | null): boolean {
  return node !== null && (isSplit(node) ? node.children.some(holdsDocument) : !isTabs(node));
}

/** All the tabs in a place. */
export function tabsIn(node: DockNode | null): DockTabs[] {
  if (node && isSplit(node)) return node.children.flatMap(tabsIn);
  return node && isTabs(node) ? [node] : [];
}

/** The tabs, docked or floating, that have a pane. */
export function tabsOf({ root, floating = [] }: WorkspaceLayout, name: string): DockTabs | undefined {
  return [...tabsIn(root), ...floating].find(({ panes }) => panes.includes(name));
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const isNames = (list: unknown): boolean => Array.isArray(list) && list.every((name) => typeof name === 'string');

/** Accepts a `WorkspaceLayout`, or `null`. */
export const checkLayout: Check = (value) => {
  if (value === null) return undefined;
  if (!isObject(value) || !('root' in value)) return 'must be { root, floating, closed }, or null';
  const { root, floating = [], closed = [] } = value as WorkspaceLayout;
  const names = new Set<string>();
  let places = 0;
  let documents = 0;

  function checkNode(node: DockNode, path: string, depth: number, floats = false): string | undefined {
    if (depth > MOST_DEPTH) return `must be at most ${MOST_DEPTH} splits deep`;
    if (++places > MOST_PLACES) return `must have at most ${MOST_PLACES} places`;
    const kinds = isObject(node) ? ['panes', 'children', 'document'].filter((key) => key in node) : [];
    if (kinds.length !== 1) return `must have { panes }, { orientation, children } or { document: true } at ${path}`;
    if (checkPositive(sizeOf(node))) return `must have a number above 0 at ${path}.size`;
    if (floats !== isFloating(node) || (isFloating(node) && (!isTabs(node) || checkRect(node.bounds)))) {
      return floats ? `must have { panes, bounds: { x, y, width, height } } at ${path}` : `cannot have ${path}.bounds`;
    }
    if (isSplit(node)) {
      if (!['horizontal', 'vertical'].includes(node.orientation) || !Array.isArray(node.children)) {
        return `must have an orientation, 'horizontal' or 'vertical', and a list of children at ${path}`;
      }
      return checkAll(node.children, `${path}.children`, depth + 1);
    }
    if (!isTabs(node)) return ++documents > 1 ? `has the document a second time at ${path}` : undefined;
    if (!isNames(node.panes)) return `must have a list of names at ${path}.panes`;
    const repeated = node.panes.find((name) => names.size === names.add(name).size);
    return repeated === undefined ? undefined : `has the pane ${JSON.stringify(repeated)} a second time at ${path}`;
  }

  function checkAll(nodes: readonly DockNode[], path: string, depth: number, floats = false): string | undefined {
    for (const [index, node] of nodes.entries()) {
      const rule = checkNode(node, `${path}[${index}]`, depth, floats);
      if (rule) return rule;
    }
    return undefined;
  }

  if (!isNames(closed)) return 'must have a list of names as closed';
  if (!Array.isArray(floating)) return 'must have a list as floating';
  return (root === null ? undefined : checkNode(root, 'root', 0)) ?? checkAll(floating, 'floating', 0, true);
};

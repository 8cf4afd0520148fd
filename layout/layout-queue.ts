import { describe } from '../scene/describe.js';
import { Flag } from '../scene/flags.js';
import type { UIElement } from './ui-element.js';

// The queue is spread over the tree: each element lists the children under which layout is waiting. A pass starts at
// the root and follows those lists, so it goes shallowest first, touches only the paths to changes, and works just as
// well in a tree that is on no surface.

/** The bits of an element's `_layout`. */
export const LayoutFlag = {
  needsMeasure: 1,
  needsArrange: 2,
  measureBelow: 4,
  arrangeBelow: 8,
  /** In its parent's `_waiting`. */
  waiting: 16,
  /** Has been measured, and remembers the constraint. */
  hasConstraint: 32,
  /** Has been arranged, and remembers the slot. */
  hasSlot: 64,
  /** In its `measureOverride`. A child's new desired size does not invalidate it again meanwhile. */
  measuring: 128,
  /** Measuring its waiting children. It looks at its own flags next, so it need not queue. */
  settling: 256,
  /** Its `flowDirection` is `'rtl'`. Kept here because reading an inherited property walks up the tree. */
  rightToLeft: 512,
  /** Its slot was mirrored, so its margin and alignment are too. */
  mirrored: 1024,
  /** Its parent's layout rests on what it wanted under other constraints than the last: see `trialMeasure`. */
  hasTrials: 2048,
  /** Has had a size, a minimum or a maximum. Most elements never do, and are spared reading all six. */
  limited: 4096,
} as const;

export const ANY_MEASURE = LayoutFlag.needsMeasure | LayoutFlag.measureBelow;
export const ANY_ARRANGE = LayoutFlag.needsArrange | LayoutFlag.arrangeBelow;

/** The element that lays this one out. An overlay is laid out by the surface, and a mask apart from its owner's children. */
export function layoutParentOf(element: UIElement): UIElement | null {
  return element._flags & (Flag.overlay | Flag.mask) ? null : element.parent;
}

/** Marks the path from an element to its root with the given `…Below` bits. */
export function queueLayout(element: UIElement, below: number): void {
  let node = element;
  for (let parent = layoutParentOf(node); parent; parent = layoutParentOf(node)) {
    if ((node._layout & LayoutFlag.waiting) === 0) {
      node._layout |= LayoutFlag.waiting;
      (parent._waiting ??= []).push(node);
    }
    if (node._layout & LayoutFlag.hasTrials && below & LayoutFlag.measureBelow) {
      node._layout &= ~LayoutFlag.hasTrials;
      parent._layout |= LayoutFlag.needsMeasure | LayoutFlag.needsArrange;
    }
    if ((parent._layout & below) === below) return;
    parent._layout |= below;
    node = parent;
  }
  if ((node._flags & Flag.mask) === 0) return node._host?._requestFrame();
  node.parent!._layout |= LayoutFlag.arrangeBelow;
  queueLayout(node.parent!, LayoutFlag.arrangeBelow);
}

/** Whether a pass from this root would have anything to do. */
export function needsLayout(root: UIElement): boolean {
  return (root._layout & (ANY_MEASURE | ANY_ARRANGE)) !== 0;
}

/** Gives up on all waiting layout under a root that will not settle. Returns the error, and the element to blame. */
export function abandonLayout(root: UIElement, passes: number): { error: Error; culprit: UIElement } {
  let culprit = root;
  const waiting = [root];
  for (let node = waiting.shift(); node; node = waiting.shift()) {
    if (node._layout & (LayoutFlag.needsMeasure | LayoutFlag.needsArrange)) culprit = node;
    node._layout &= ~(ANY_MEASURE | ANY_ARRANGE | LayoutFlag.waiting);
    for (const child of node._waiting ?? []) if (child.parent === node) waiting.push(child);
    node._waiting = null;
  }
  const message =
    `${describe(culprit)}: its layout did not settle in ${passes} passes, so there is a layout cycle. ` +
    `Look for a measureOverride, arrangeOverride or sizechanged handler that changes a size every time it runs.`;
  return { error: new Error(message), culprit };
}

import { Flag } from '../scene/flags.js';
import type { Rect } from '../scene/geometry/primitives.js';
import { LayoutFlag } from './layout-queue.js';
import type { UIElement } from './ui-element.js';

// Panels always work from left to right. The slots that a right-to-left panel hands out are mirrored on their way to
// its children, so nothing is drawn backwards and no panel has to know.

/** The width to mirror about, for each right-to-left panel that is in its `arrangeOverride` and has yet to be resized. */
const mirrorWidths = new Map<UIElement, number>();

/** Whether an element's `flowDirection` is `'rtl'`. */
export function isRightToLeft(element: UIElement): boolean {
  return (element._layout & LayoutFlag.rightToLeft) !== 0;
}

/** Has the slots that a panel hands out mirrored within a width; with `null`, within its actual width again. */
export function mirrorWithin(panel: UIElement, width: number | null): void {
  if (width === null) mirrorWidths.delete(panel);
  else mirrorWidths.set(panel, width);
}

/** Where a slot really is, given the direction of the panel that handed it out. A root follows its own direction. */
export function applyFlow(element: UIElement, slot: Rect): Rect {
  const panel = element.parent;
  const isMirrored = isRightToLeft(panel ?? element) && !(element._flags & Flag.overlay) && !panel?.placesByPosition;
  setMirrored(element, isMirrored);
  if (!isMirrored || !panel) return slot;
  const { x, y, width, height } = slot;
  return { x: (mirrorWidths.get(panel) ?? panel._width) - x - width, y, width, height };
}

/** Whether an element's margin and alignment are mirrored in its slot. */
export function isMirroredInSlot(element: UIElement): boolean {
  return (element._layout & LayoutFlag.mirrored) !== 0;
}

/** Notes whether an element's margin and alignment are mirrored in the slot that it is about to get. */
export function setMirrored(element: UIElement, isMirrored: boolean): void {
  if (isMirroredInSlot(element) === isMirrored) return;
  element._layout = (element._layout ^ LayoutFlag.mirrored) | LayoutFlag.needsArrange;
}

import { Flag } from '../scene/flags.js';
import { isSameMatrix, type Matrix } from '../scene/geometry/matrix.js';
import type { Rect, Size } from '../scene/geometry/primitives.js';
import { markChanged, setPlacement } from '../scene/tree/change-queue.js';
import { alignInSlot, moveTo, sizeInSlot } from './alignment.js';
import { isRightToLeft, mirrorWithin, setMirrored } from './flow.js';
import { ANY_ARRANGE, ANY_MEASURE, LayoutFlag } from './layout-queue.js';
import { isCollapsed, measureElement } from './measure.js';
import { checkAnswer, NO_SIZE, rejectArgument, reportFault } from './overrides.js';
import type { UIElement } from './ui-element.js';

/** Throws unless an element can be arranged in this rectangle. */
export function checkSlot(element: UIElement, slot: Rect): void {
  if (slot?.width >= 0 && slot.height >= 0 && Number.isFinite(slot.x + slot.y + slot.width + slot.height)) return;
  rejectArgument(element, 'arrange needs { x, y, width, height } with finite numbers and no negative size', slot);
}

/** Puts an element in a slot of its parent, doing as little as it can. */
export function arrangeElement(element: UIElement, slot: Rect, placement: Matrix | null): void {
  if ((element._layout & LayoutFlag.hasConstraint) === 0) measureElement(element, slot.width, slot.height);
  else if (element._layout & ANY_MEASURE) measureElement(element, element._availableWidth, element._availableHeight);

  if (!isSameMatrix(placement, element._placement)) setPlacement(element, placement);
  const isResized = element._slotWidth !== slot.width || element._slotHeight !== slot.height;
  const isMoved = element._slotX !== slot.x || element._slotY !== slot.y;
  const isAtCorner = element._x === element._slotX && element._y === element._slotY;
  const isDue = isResized || element._layout & LayoutFlag.needsArrange;
  const hasWaiting = element._layout & LayoutFlag.arrangeBelow;
  element._layout = (element._layout & ~ANY_ARRANGE) | LayoutFlag.hasSlot;
  element._slotX = slot.x;
  element._slotY = slot.y;
  element._slotWidth = slot.width;
  element._slotHeight = slot.height;

  if (isDue) resize(element, isCollapsed(element) ? NO_SIZE : arrangeContent(element));
  if (isDue || (isMoved && !isAtCorner)) alignInSlot(element);
  else if (isMoved) moveTo(element, slot.x, slot.y);
  if (hasWaiting) arrangeWaiting(element);
  if (element._mask) arrangeMask(element, element._mask as UIElement);
}

/** A mask goes at its `x` and `y`, at the size that it wants. One that wants no room at all is as large as its owner. */
function arrangeMask(owner: UIElement, mask: UIElement): void {
  measureElement(mask, Infinity, Infinity);
  const { x, y, _desiredWidth: width, _desiredHeight: height } = mask;
  const fills = width + height === 0 && !mask.placesByPosition;
  setMirrored(mask, false);
  arrangeElement(mask, { x, y, width: fills ? owner._width : width, height: fills ? owner._height : height }, null);
}

/** Moves an element's slot, if nothing else about its layout is due and the slot has the size that it wants. Returns whether it did. */
export function moveSlot(element: UIElement, x: number, y: number): boolean {
  const state = element._layout & (ANY_MEASURE | ANY_ARRANGE | LayoutFlag.mirrored | LayoutFlag.hasSlot);
  if (state !== LayoutFlag.hasSlot || element._placement) return false;
  if (element._slotWidth !== element._desiredWidth || element._slotHeight !== element._desiredHeight) return false;
  if (element._x !== element._slotX || element._y !== element._slotY) return false;
  element._slotX = x;
  element._slotY = y;
  moveTo(element, x, y);
  return true;
}

function arrangeWaiting(element: UIElement): void {
  if (isCollapsed(element)) return;
  const waiting = element._waiting ?? [];
  element._waiting = null;
  for (const child of waiting) {
    if (child.parent !== element) continue;
    child._layout &= ~LayoutFlag.waiting;
    if ((child._layout & LayoutFlag.hasSlot) === 0 || (child._layout & (ANY_ARRANGE | ANY_MEASURE)) === 0) continue;
    const slot = { x: child._slotX, y: child._slotY, width: child._slotWidth, height: child._slotHeight };
    arrangeElement(child, slot, child._placement);
  }
}

function arrangeContent(element: UIElement): Size {
  if (element._host) element._host.stats.arranged++;
  const size = sizeInSlot(element);
  try {
    if (isRightToLeft(element) && element._children) return arrangeMirrored(element, size);
    return checkAnswer(element, 'arrangeOverride', element['arrangeOverride'](size));
  } catch (error) {
    reportFault(element, error, LayoutFlag.needsArrange);
    return size;
  }
}

function arrangeMirrored(panel: UIElement, size: Size): Size {
  try {
    mirrorWithin(panel, size.width);
    const used = checkAnswer(panel, 'arrangeOverride', panel['arrangeOverride'](size));
    if (used.width === size.width) return used;
    // The right edge is not where it was taken to be. The children only move, so this goes no deeper.
    mirrorWithin(panel, used.width);
    panel['arrangeOverride'](size);
    return used;
  } finally {
    mirrorWithin(panel, null);
  }
}

function resize(element: UIElement, { width, height }: Size): void {
  if (width === element._width && height === element._height) return;
  if (element._listensFor('sizechanged')) {
    element._host?._noteResize(element, { width: element._width, height: element._height });
  }
  element._width = width;
  element._height = height;
  markChanged(element, Flag.needsRecord | Flag.needsMatrix | Flag.needsAppearance);
}

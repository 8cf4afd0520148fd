import { describe, quote } from '../scene/describe.js';
import { Flag } from '../scene/flags.js';
import { Bounds } from '../scene/geometry/bounds.js';
import { isSameMatrix, type Matrix } from '../scene/geometry/matrix.js';
import type { Rect, Size } from '../scene/geometry/primitives.js';
import { markChanged } from '../scene/tree/change-queue.js';
import { ANY_ARRANGE, ANY_MEASURE, LayoutFlag } from './layout-queue.js';
import { isCollapsed, measureElement } from './measure.js';
import { NO_SIZE, runOverride } from './overrides.js';
import { sizeLimitsOf } from './size-limits.js';
import { sidesOf } from './thickness.js';
import type { Alignment, UIElement } from './ui-element.js';

/** Sums of lengths differ by rounding. Less overflow than this is not worth a clip. */
const SLACK = 1e-6;

/** Throws unless an element can be arranged in this rectangle. */
export function checkSlot(element: UIElement, slot: Rect): void {
  if (slot?.width >= 0 && slot.height >= 0 && Number.isFinite(slot.x + slot.y + slot.width + slot.height)) return;
  const rule = 'arrange needs { x, y, width, height } with finite numbers and no negative size';
  throw new RangeError(`${describe(element)}: ${rule}; got ${quote(slot)}.`);
}

/** Puts an element in a slot of its parent, doing as little as it can. */
export function arrangeElement(element: UIElement, slot: Rect, placement: Matrix | null): void {
  if ((element._layout & LayoutFlag.hasOffer) === 0) measureElement(element, slot.width, slot.height);
  else if (element._layout & ANY_MEASURE) measureElement(element, element._offerWidth, element._offerHeight);

  if (!isSameMatrix(placement, element._placement)) {
    element._placement = placement;
    markChanged(element, Flag.needsMatrix);
  }
  const isResized = element._slotWidth !== slot.width || element._slotHeight !== slot.height;
  const isMoved = element._slotX !== slot.x || element._slotY !== slot.y;
  const isDue = isResized || element._layout & LayoutFlag.needsArrange;
  const hasWaiting = element._layout & LayoutFlag.arrangeBelow;
  element._layout = (element._layout & ~ANY_ARRANGE) | LayoutFlag.hasSlot;
  element._slotX = slot.x;
  element._slotY = slot.y;
  element._slotWidth = slot.width;
  element._slotHeight = slot.height;

  if (isDue) resize(element, isCollapsed(element) ? NO_SIZE : arrangeContent(element));
  if (isDue || isMoved) position(element);
  if (hasWaiting) arrangeWaiting(element);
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
  const [top, right, bottom, left] = sidesOf(element.margin);
  const { maxWidth, maxHeight } = sizeLimitsOf(element);
  const size = {
    width: lengthFor(element.alignX, element._slotWidth - left - right, element._unclippedWidth, maxWidth),
    height: lengthFor(element.alignY, element._slotHeight - top - bottom, element._unclippedHeight, maxHeight),
  };
  return runOverride(element, 'arrangeOverride', size, size);
}

/** Never less than the content needs: what is too big is clipped, not shrunk. */
function lengthFor(alignment: Alignment, room: number, unclipped: number, max: number): number {
  return alignment === 'stretch' ? Math.max(unclipped, Math.min(room, max)) : unclipped;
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

function position(element: UIElement): void {
  const [top, right, bottom, left] = sidesOf(element.margin);
  const { maxWidth, maxHeight } = sizeLimitsOf(element);
  const roomWidth = Math.max(0, element._slotWidth - left - right);
  const roomHeight = Math.max(0, element._slotHeight - top - bottom);
  const shownWidth = Math.min(element._width, maxWidth);
  const shownHeight = Math.min(element._height, maxHeight);
  const offsetX = offsetFor(element.alignX, roomWidth - shownWidth);
  const offsetY = offsetFor(element.alignY, roomHeight - shownHeight);

  const x = element._slotX + left + offsetX;
  const y = element._slotY + top + offsetY;
  if (x !== element._x || y !== element._y) {
    element._x = x;
    element._y = y;
    markChanged(element, Flag.needsMatrix);
  }

  const isAdorner = (element._flags & Flag.overlay) !== 0;
  const overflowsRoom = !isAdorner && (shownWidth > roomWidth + SLACK || shownHeight > roomHeight + SLACK);
  const overflowsMax = element._width > maxWidth + SLACK || element._height > maxHeight + SLACK;
  if (!(overflowsRoom || overflowsMax) || !element['clipsOverflow']) return setLayoutClip(element, null);
  const clip = new Bounds().set(0, 0, shownWidth, shownHeight);
  if (overflowsRoom) clip.intersect(Bounds.of({ x: -offsetX, y: -offsetY, width: roomWidth, height: roomHeight }));
  setLayoutClip(element, clip.toRect());
}

function offsetFor(alignment: Alignment, spare: number): number {
  if (alignment === 'start' || (alignment === 'stretch' && spare < 0)) return 0;
  return alignment === 'end' ? spare : spare / 2;
}

function setLayoutClip(element: UIElement, clip: Rect | null): void {
  const old = element._layoutClip;
  if (old?.x === clip?.x && old?.y === clip?.y && old?.width === clip?.width && old?.height === clip?.height) return;
  element._layoutClip = clip;
  markChanged(element, Flag.needsAppearance);
}

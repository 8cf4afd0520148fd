import type { Clip } from '../scene/drawing/clip.js';
import { Flag } from '../scene/flags.js';
import { Bounds } from '../scene/geometry/bounds.js';
import { IDENTITY, invert, keepsAxisAligned, transformPoint, type Matrix } from '../scene/geometry/matrix.js';
import { cornersOf, type Rect, type Size } from '../scene/geometry/primitives.js';
import { markChanged } from '../scene/tree/change-queue.js';
import { LayoutFlag } from './layout-queue.js';
import { largestSizeWithin, transformedSize } from './layout-transform.js';
import { sizeLimitsOf } from './size-limits.js';
import { heightOf, leftOf, topOf, widthOf } from './thickness.js';
import type { Alignment, UIElement } from './ui-element.js';

/** Sums of lengths differ by rounding. Less overflow than this is not worth a clip. */
export const SLACK = 1e-6;

/** The size that an element is arranged at. It is never less than the content needs: what is too big is clipped. */
export function sizeInSlot(element: UIElement): Size {
  const { margin, layoutTransform, _unclippedWidth: neededWidth, _unclippedHeight: neededHeight } = element;
  const { maxWidth, maxHeight } = sizeLimitsOf(element);
  let width = element.alignX === 'stretch' ? element._slotWidth - widthOf(margin) : 0;
  let height = element.alignY === 'stretch' ? element._slotHeight - heightOf(margin) : 0;
  if (layoutTransform) ({ width, height } = stretchTransformed(element, layoutTransform, width, height));
  return {
    width: Math.max(neededWidth, Math.min(width, maxWidth)),
    height: Math.max(neededHeight, Math.min(height, maxHeight)),
  };
}

/** The element's own size when its transformed box is stretched to a width and a height. */
function stretchTransformed(element: UIElement, transform: Matrix, width: number, height: number): Size {
  const needed = { width: element._unclippedWidth, height: element._unclippedHeight };
  const box = transformedSize(transform, needed.width, needed.height);
  if (width <= box.width && height <= box.height) return needed;
  const size = largestSizeWithin(transform, Math.max(width, box.width), Math.max(height, box.height));
  const holdsContent = size.width >= needed.width - SLACK && size.height >= needed.height - SLACK;
  return holdsContent && size.width + size.height < Infinity ? size : needed;
}

/** Positions an element, which has its size, in its slot, and cuts off what does not fit. */
export function alignInSlot(element: UIElement): void {
  const { margin, layoutTransform } = element;
  const { maxWidth, maxHeight } = sizeLimitsOf(element);
  const isMirrored = (element._layout & LayoutFlag.mirrored) !== 0;
  const roomWidth = Math.max(0, element._slotWidth - widthOf(margin));
  const roomHeight = Math.max(0, element._slotHeight - heightOf(margin));
  const shown = { x: 0, y: 0, width: Math.min(element._width, maxWidth), height: Math.min(element._height, maxHeight) };
  // Where the maximum cuts a right-to-left element, its start is the part to keep.
  if (element._layout & LayoutFlag.rightToLeft) shown.x = element._width - shown.width;
  const toBox = layoutTransform && element._layoutMatrix();
  const box = toBox ? Bounds.of(shown).transform(toBox).toRect() : shown;

  const spareWidth = roomWidth - box.width;
  const fromStart = offsetFor(element.alignX, spareWidth);
  const offsetX = (isMirrored ? spareWidth - fromStart : fromStart) - box.x;
  const offsetY = offsetFor(element.alignY, roomHeight - box.height) - box.y;
  // Margins wider than the slot leave no room, and then it is the one at the start that holds.
  const left = isMirrored ? element._slotWidth - leftOf(margin) - roomWidth : leftOf(margin);
  moveTo(element, element._slotX + left + offsetX, element._slotY + topOf(margin) + offsetY);

  const isAdorner = (element._flags & Flag.overlay) !== 0;
  const overflowsRoom = !isAdorner && (box.width > roomWidth + SLACK || box.height > roomHeight + SLACK);
  const overflowsMax = element._width > maxWidth + SLACK || element._height > maxHeight + SLACK;
  if (!(overflowsRoom || overflowsMax) || !element['clipsOverflow']) return setLayoutClip(element, null);
  const room = { x: -offsetX, y: -offsetY, width: roomWidth, height: roomHeight };
  setLayoutClip(element, overflowsRoom ? clipToRoom(shown, room, toBox, overflowsMax) : shown);
}

function offsetFor(alignment: Alignment, spare: number): number {
  if (alignment === 'start' || (alignment === 'stretch' && spare < 0)) return 0;
  return alignment === 'end' ? spare : spare / 2;
}

/** Sets where an element's box is in its parent. */
export function moveTo(element: UIElement, x: number, y: number): void {
  if (x === element._x && y === element._y) return;
  element._x = x;
  element._y = y;
  markChanged(element, element._matrix ? Flag.needsMatrix : 0);
}

/** `shown` is in the element's coordinates and `room` in those that `toBox` leads to. */
function clipToRoom(shown: Rect, room: Rect, toBox: Matrix | null, overflowsMax: boolean): Clip {
  const toElement = (toBox && invert(toBox)) ?? IDENTITY;
  if (keepsAxisAligned(toElement) || overflowsMax) {
    return Bounds.of(room).transform(toElement).intersect(Bounds.of(shown)).toRect();
  }
  const corners = cornersOf(room).map((corner) => transformPoint(toElement, corner));
  return `M${corners.map(({ x, y }) => `${x} ${y}`).join('L')}Z`;
}

function setLayoutClip(element: UIElement, clip: Clip | null): void {
  if (isSameClip(clip, element._layoutClip)) return;
  element._layoutClip = clip;
  markChanged(element, Flag.needsAppearance);
}

function isSameClip(a: Clip | null, b: Clip | null): boolean {
  if (!a || !b || typeof a === 'string' || typeof b === 'string') return a === b;
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}

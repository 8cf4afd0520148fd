// What an element that scrolls, such as a viewer, needs from input. It takes part by overriding `_scrollView`.
import type { Point } from '../../scene/geometry/primitives.js';
import { bidForDrag, type DragBid } from '../drag-arbiter.js';
import type { InputElement } from '../input-element.js';
import type { PointerInputEvent } from '../pointer-events.js';

/** Moves an element's view right and down. Returns the distance left over: all of it, if the element cannot scroll. */
export function scrollView(element: InputElement, distance: Point): Point {
  return element._scrollView?.(distance) ?? distance;
}

/**
 * As `bidForDrag`, for touch scrolling. `isAlong` says whether the element scrolls in a swipe's direction. If it does,
 * it takes the press from buttons, and from bids that have `yieldToSwipe`.
 */
export function bidForScroll(
  element: InputElement,
  press: PointerInputEvent,
  isAlong: (travel: Point) => boolean,
  start: DragBid['start'],
): void {
  bidForDrag(element, press, { _isAlong: isAlong, start });
}

/** Keeps a press on an element's surface from ending in a click. */
export function preventClick(element: InputElement, press: PointerInputEvent): void {
  element._host?._pointers.preventClick(press.pointerId);
}

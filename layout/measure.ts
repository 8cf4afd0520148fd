import { describe, quote } from '../scene/describe.js';
import { Flag } from '../scene/flags.js';
import { clamp, type Size } from '../scene/geometry/primitives.js';
import { ANY_MEASURE, LayoutFlag, layoutParentOf, queueLayout } from './layout-queue.js';
import { NO_SIZE, runOverride } from './overrides.js';
import { sizeLimitsOf } from './size-limits.js';
import { sidesOf } from './thickness.js';
import type { UIElement } from './ui-element.js';

/** Throws unless an element can be measured in this much room. */
export function checkOffer(element: UIElement, available: Size): void {
  if (available?.width >= 0 && available.height >= 0) return;
  const rule = 'measure needs { width, height }, each 0 or more, or Infinity';
  throw new RangeError(`${describe(element)}: ${rule}; got ${quote(available)}.`);
}

/** Whether an element takes no room. */
export function isCollapsed(element: UIElement): boolean {
  return (element._flags & Flag.hidden) !== 0 && element.visibility === 'collapsed';
}

/** Brings an element's desired size up to date for an offer, doing as little as it can. */
export function measureElement(element: UIElement, offerWidth: number, offerHeight: number): void {
  const isSameOffer =
    element._layout & LayoutFlag.hasOffer && element._offerWidth === offerWidth && element._offerHeight === offerHeight;
  if (isSameOffer && (element._layout & ANY_MEASURE) === LayoutFlag.measureBelow) {
    element._layout |= LayoutFlag.settling;
    try {
      measureWaiting(element);
    } finally {
      element._layout &= ~LayoutFlag.settling;
    }
  }
  if (isSameOffer && (element._layout & LayoutFlag.needsMeasure) === 0) return;

  const { _desiredWidth: oldWidth, _desiredHeight: oldHeight } = element;
  const hasWaiting = element._layout & LayoutFlag.measureBelow;
  element._offerWidth = offerWidth;
  element._offerHeight = offerHeight;
  element._layout = (element._layout & ~ANY_MEASURE) | LayoutFlag.hasOffer | LayoutFlag.needsArrange;
  measureAfresh(element);
  // A panel need not measure every child, but those it passed over may still be waiting.
  if (hasWaiting) measureWaiting(element);

  const parent = layoutParentOf(element);
  if (!parent || parent._layout & LayoutFlag.measuring) return;
  queueLayout(element, LayoutFlag.arrangeBelow);
  if (element._desiredWidth !== oldWidth || element._desiredHeight !== oldHeight) {
    parent['childLayoutChanged'](element, 'measure');
  }
}

function measureWaiting(element: UIElement): void {
  element._layout &= ~LayoutFlag.measureBelow;
  if (isCollapsed(element)) return;
  for (const child of element._waiting ?? []) {
    const isDue = child._layout & ANY_MEASURE && child._layout & LayoutFlag.hasOffer;
    if (isDue && child.parent === element) measureElement(child, child._offerWidth, child._offerHeight);
  }
}

function measureAfresh(element: UIElement): void {
  if (element._host) element._host.stats.measured++;
  if (isCollapsed(element)) {
    element._unclippedWidth = element._unclippedHeight = element._desiredWidth = element._desiredHeight = 0;
    return;
  }
  const { _offerWidth: offerWidth, _offerHeight: offerHeight } = element;
  const [top, right, bottom, left] = sidesOf(element.margin);
  const { minWidth, maxWidth, minHeight, maxHeight } = sizeLimitsOf(element);
  const content = measureContent(element, {
    width: clamp(offerWidth - left - right, minWidth, maxWidth),
    height: clamp(offerHeight - top - bottom, minHeight, maxHeight),
  });

  const width = (element._unclippedWidth = Math.max(content.width, minWidth));
  const height = (element._unclippedHeight = Math.max(content.height, minHeight));
  element._desiredWidth = clamp(Math.min(width, maxWidth) + left + right, 0, offerWidth);
  element._desiredHeight = clamp(Math.min(height, maxHeight) + top + bottom, 0, offerHeight);
}

function measureContent(element: UIElement, available: Size): Size {
  element._layout |= LayoutFlag.measuring;
  try {
    return runOverride(element, 'measureOverride', available, NO_SIZE);
  } catch (error) {
    element._layout |= LayoutFlag.needsMeasure;
    throw error;
  } finally {
    element._layout &= ~LayoutFlag.measuring;
  }
}

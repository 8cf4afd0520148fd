import { Flag } from '../scene/flags.js';
import { clamp, type Size } from '../scene/geometry/primitives.js';
import { ANY_MEASURE, LayoutFlag, layoutParentOf, queueLayout } from './layout-queue.js';
import { largestSizeWithin, transformedSize } from './layout-transform.js';
import { checkAnswer, NO_SIZE, rejectArgument, reportFault } from './overrides.js';
import { sizeLimitsOf } from './size-limits.js';
import { heightOf, widthOf } from './thickness.js';
import type { UIElement } from './ui-element.js';

/** Throws unless an element can be measured in this much room. */
export function checkConstraint(element: UIElement, available: Size): void {
  if (available?.width >= 0 && available.height >= 0) return;
  rejectArgument(element, 'measure needs { width, height }, each 0 or more, or Infinity', available);
}

/** Whether an element takes no room. */
export function isCollapsed(element: UIElement): boolean {
  return (element._flags & Flag.hidden) !== 0 && element.visibility === 'collapsed';
}

/**
 * Brings an element's desired size up to date for a constraint, doing as little as it can. It is on the stack once for
 * every level of the tree, so whatever does not recurse is done in other functions.
 */
export function measureElement(element: UIElement, availableWidth: number, availableHeight: number): void {
  if (
    element._availableWidth === availableWidth &&
    element._availableHeight === availableHeight &&
    element._layout & LayoutFlag.hasConstraint
  ) {
    if ((element._layout & ANY_MEASURE) === LayoutFlag.measureBelow) settle(element);
    if ((element._layout & LayoutFlag.needsMeasure) === 0) return;
  }
  const hasWaiting = element._layout & LayoutFlag.measureBelow;
  element._availableWidth = availableWidth;
  element._availableHeight = availableHeight;
  element._layout = (element._layout & ~ANY_MEASURE) | LayoutFlag.hasConstraint | LayoutFlag.needsArrange;
  if (element._host) element._host.stats.measured++;

  let content: Size | null = null;
  if (!isCollapsed(element)) {
    element._layout |= LayoutFlag.measuring;
    try {
      content = checkAnswer(element, 'measureOverride', element['measureOverride'](roomForContent(element)));
    } catch (error) {
      reportFault(element, error, LayoutFlag.needsMeasure);
      content = NO_SIZE;
    } finally {
      element._layout &= ~LayoutFlag.measuring;
    }
  }
  const hasChanged = setDesiredSize(element, content);
  // A panel need not measure every child, but those it passed over may still be waiting.
  if (hasWaiting) measureWaiting(element);
  tellParent(element, hasChanged);
}

function settle(element: UIElement): void {
  element._layout |= LayoutFlag.settling;
  try {
    measureWaiting(element);
  } finally {
    element._layout &= ~LayoutFlag.settling;
  }
}

function measureWaiting(element: UIElement): void {
  element._layout &= ~LayoutFlag.measureBelow;
  if (isCollapsed(element)) return;
  for (const child of element._waiting ?? []) {
    const isDue = child._layout & ANY_MEASURE && child._layout & LayoutFlag.hasConstraint;
    if (isDue && child.parent === element) measureElement(child, child._availableWidth, child._availableHeight);
  }
}

function roomForContent(element: UIElement): Size {
  const { margin, layoutTransform } = element;
  const { minWidth, maxWidth, minHeight, maxHeight } = sizeLimitsOf(element);
  let width = Math.max(0, element._availableWidth - widthOf(margin));
  let height = Math.max(0, element._availableHeight - heightOf(margin));
  if (layoutTransform) ({ width, height } = largestSizeWithin(layoutTransform, width, height));
  return { width: clamp(width, minWidth, maxWidth), height: clamp(height, minHeight, maxHeight) };
}

/** `content` is `null` for a collapsed element. Returns whether the desired size has changed. */
function setDesiredSize(element: UIElement, content: Size | null): boolean {
  const { _desiredWidth: oldWidth, _desiredHeight: oldHeight } = element;
  if (content) {
    const { margin, layoutTransform } = element;
    const { minWidth, maxWidth, minHeight, maxHeight } = sizeLimitsOf(element);
    element._unclippedWidth = Math.max(content.width, minWidth);
    element._unclippedHeight = Math.max(content.height, minHeight);
    let width = Math.min(element._unclippedWidth, maxWidth);
    let height = Math.min(element._unclippedHeight, maxHeight);
    if (layoutTransform) ({ width, height } = transformedSize(layoutTransform, width, height));
    element._desiredWidth = clamp(width + widthOf(margin), 0, element._availableWidth);
    element._desiredHeight = clamp(height + heightOf(margin), 0, element._availableHeight);
  } else {
    element._unclippedWidth = element._unclippedHeight = element._desiredWidth = element._desiredHeight = 0;
  }
  return element._desiredWidth !== oldWidth || element._desiredHeight !== oldHeight;
}

function tellParent(element: UIElement, hasChanged: boolean): void {
  const parent = layoutParentOf(element);
  if (!parent || parent._layout & LayoutFlag.measuring) return;
  queueLayout(element, LayoutFlag.arrangeBelow);
  if (hasChanged) parent['childLayoutChanged'](element, 'measure');
}

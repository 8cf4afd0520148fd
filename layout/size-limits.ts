import { clamp } from '../scene/geometry/primitives.js';
import { LayoutFlag } from './layout-queue.js';
import type { UIElement } from './ui-element.js';

/** The range that an element's size must lie in, margin excluded. */
interface SizeLimits {
  readonly minWidth: number;
  readonly maxWidth: number;
  readonly minHeight: number;
  readonly maxHeight: number;
}

const NO_LIMITS: SizeLimits = { minWidth: 0, maxWidth: Infinity, minHeight: 0, maxHeight: Infinity };

const latest = { minWidth: 0, maxWidth: Infinity, minHeight: 0, maxHeight: Infinity };

/** The minimum beats the maximum, which beats an explicit size. The next call writes over the result. */
export function sizeLimitsOf(element: UIElement): SizeLimits {
  if ((element._layout & LayoutFlag.limited) === 0) return NO_LIMITS;
  const { width, minWidth, maxWidth, height, minHeight, maxHeight } = element;
  latest.minWidth = width === 'auto' ? minWidth : clamp(width, minWidth, maxWidth);
  latest.maxWidth = clamp(width === 'auto' ? Infinity : width, minWidth, maxWidth);
  latest.minHeight = height === 'auto' ? minHeight : clamp(height, minHeight, maxHeight);
  latest.maxHeight = clamp(height === 'auto' ? Infinity : height, minHeight, maxHeight);
  return latest;
}

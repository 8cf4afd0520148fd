import { clamp } from '../scene/geometry/primitives.js';
import type { UIElement } from './ui-element.js';

/** The range that an element's size must lie in, margin excluded. */
export interface SizeLimits {
  readonly minWidth: number;
  readonly maxWidth: number;
  readonly minHeight: number;
  readonly maxHeight: number;
}

/** The minimum beats the maximum, which beats an explicit size. */
export function sizeLimitsOf(element: UIElement): SizeLimits {
  const { width, minWidth, maxWidth, height, minHeight, maxHeight } = element;
  return {
    minWidth: width === 'auto' ? minWidth : clamp(width, minWidth, maxWidth),
    maxWidth: clamp(width === 'auto' ? Infinity : width, minWidth, maxWidth),
    minHeight: height === 'auto' ? minHeight : clamp(height, minHeight, maxHeight),
    maxHeight: clamp(height === 'auto' ? Infinity : height, minHeight, maxHeight),
  };
}

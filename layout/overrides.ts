import { describe, quote } from '../scene/describe.js';
import type { Size } from '../scene/geometry/primitives.js';
import type { UIElement } from './ui-element.js';

/** An offer with no limits. */
export const UNLIMITED: Size = Object.freeze({ width: Infinity, height: Infinity });

/** A size of nothing. */
export const NO_SIZE: Size = Object.freeze({ width: 0, height: 0 });

/**
 * Runs an element's own layout code and checks its answer. On a surface a fault is reported and `fallback` stands in,
 * so the rest of the scene carries on. Off a surface there is nobody to report to, and it is thrown.
 */
export function runOverride(
  element: UIElement,
  method: 'measureOverride' | 'arrangeOverride',
  size: Size,
  fallback: Size,
): Size {
  try {
    const result = method === 'measureOverride' ? element['measureOverride'](size) : element['arrangeOverride'](size);
    if (isLength(result?.width) && isLength(result.height)) return result;
    throw new RangeError(
      `${describe(element)}: ${method} must return { width, height } with finite numbers, 0 or more; got ${quote(result)}.`,
    );
  } catch (error) {
    if (!element._host) throw error;
    element._report(error);
    return fallback;
  }
}

function isLength(value: number | undefined): boolean {
  return typeof value === 'number' && value >= 0 && value < Infinity;
}

import { describe, quote } from '../scene/describe.js';
import type { Size } from '../scene/geometry/primitives.js';
import type { UIElement } from './ui-element.js';

/** A constraint with no limits. */
export const UNLIMITED: Size = Object.freeze({ width: Infinity, height: Infinity });

/** A size of nothing. */
export const NO_SIZE: Size = Object.freeze({ width: 0, height: 0 });

/** Returns what an element's own layout code answered, or throws if that is not a size. */
export function checkAnswer(element: UIElement, method: 'measureOverride' | 'arrangeOverride', answer: Size): Size {
  if (isLength(answer?.width) && isLength(answer.height)) return answer;
  const rule = 'must return { width, height } with finite numbers, 0 or more';
  throw new RangeError(`${describe(element)}: ${method} ${rule}; got ${quote(answer)}.`);
}

/** Throws at a bad constraint or slot. It names the parent too, whose layout code is the likely source. */
export function rejectArgument(element: UIElement, rule: string, value: unknown): never {
  const who = element.parent ? `${describe(element)} in ${describe(element.parent)}` : describe(element);
  throw new RangeError(`${who}: ${rule}; got ${quote(value)}.`);
}

/**
 * Hands on a fault in an element's own layout code. On a surface it is reported, and the rest of the scene carries on.
 * Off a surface there is nobody to report to: it is thrown, and the `unfinished` flags have the work tried again.
 */
export function reportFault(element: UIElement, error: unknown, unfinished: number): void {
  if (element._host) return element._report(error);
  element._layout |= unfinished;
  throw error;
}

function isLength(value: number | undefined): boolean {
  return typeof value === 'number' && value >= 0 && value < Infinity;
}

import { surfaceMatrix } from './coordinates.js';
import type { Matrix } from './geometry/matrix.js';
import { validate } from './properties/checks.js';
import { Visual, checkElement } from './visual.js';

/**
 * The matrix from an element's coordinates to an ancestor's; with none, or one that it is no longer inside, to the
 * surface's. Unlike `transformTo` it does not run pending layout, so a loop can read and edit many elements in turn.
 */
export function transformToAncestor(element: Visual, ancestor: Visual | null = null): Matrix {
  if (!(element instanceof Visual && (ancestor === null || ancestor instanceof Visual))) {
    validate('transformToAncestor', 'the element', element, checkElement);
    validate('transformToAncestor', 'the ancestor', ancestor, checkElement);
  }
  return surfaceMatrix(element, ancestor);
}

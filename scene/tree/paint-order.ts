import type { Visual } from '../visual.js';
import { byPaintOrder } from './child-index.js';

/** Sorts visuals of one tree, none of which is inside another, from the bottom one to the top one. */
export function byTreePaintOrder(first: Visual, second: Visual): number {
  if (first.parent === second.parent) return byPaintOrder(first, second);
  const [firstPath, secondPath] = [first, second].map((visual) => [visual, ...visual.ancestors()].reverse());
  const depth = firstPath.findIndex((visual, index) => visual !== secondPath[index]);
  return byPaintOrder(firstPath[depth], secondPath[depth]);
}

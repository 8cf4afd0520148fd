import type { SceneElement } from '../scene-types.js';

/** An element's outermost ancestor, or the element itself if it has no parent. */
export function rootOf(element: SceneElement): SceneElement {
  let root = element;
  while (root.parent) root = root.parent;
  return root;
}

import { UIElement } from '../../../layout/ui-element.js';
import { contentBounds } from '../../../scene/content-bounds.js';
import { describe, quote } from '../../../scene/describe.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { invert, multiply, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import { checkRect, validate } from '../../../scene/properties/checks.js';

/** Checks what a viewer is asked to fit. Returns a function that finds its box in the content, once that is laid out. */
export function fitTarget(
  viewer: UIElement,
  target: UIElement | Iterable<UIElement> | Rect,
  camera: () => Matrix,
): () => Bounds {
  if (!(target instanceof UIElement) && !(typeof target === 'object' && Symbol.iterator in target)) {
    validate(viewer, 'the target to fit', target, checkRect);
    return () => Bounds.of(target as Rect);
  }
  const elements = target instanceof UIElement ? [target] : (target as Iterable<UIElement>);
  const listed = target === viewer.children ? elements : [...elements];
  for (const element of listed) {
    if (!(element instanceof UIElement) || element === viewer || !viewer.contains(element)) {
      throw new Error(`${describe(viewer)}: cannot fit ${quote(element)}, which is not inside it.`);
    }
  }
  return () => {
    const all = new Bounds();
    for (const element of listed) {
      if (!viewer.contains(element)) continue;
      all.union(contentBounds(element, multiply(invert(camera())!, element.transformTo(viewer))));
    }
    return all;
  };
}

import { sidesOf } from '../../../layout/thickness.js';
import { UIElement } from '../../../layout/ui-element.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { transformPoint } from '../../../scene/geometry/matrix.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { transformToAncestor } from '../../../scene/transform-to-ancestor.js';
import { Connector } from '../../graph/connector/connector.js';
import { cloneElements } from '../../model/clone-elements.js';
import { ORIGIN, angleOf, updateLayout, pointAt, roundOff } from './boxes.js';
import { connectorsTo, inTreeOrder, withDescendants } from './element-lists.js';
import { placesFreely } from './placement.js';

/**
 * Copies elements and the connectors between them, and returns each original with its copy, in the tree's order.
 * The copies refer to one another. A connector's end on something that is left behind becomes a free point.
 */
function copyElements(elements: readonly UIElement[], root: UIElement): Map<UIElement, UIElement> {
  const originals = inTreeOrder([...elements, ...connectorsTo(withDescendants(elements), 'both', root)]);
  const copies = cloneElements(originals);
  for (const [original, copy] of copies) {
    if (!(original instanceof Connector && copy instanceof Connector)) continue;
    const { from, to, points } = original;
    if (from instanceof UIElement) copy.from = copies.get(from) ?? points[0] ?? null;
    if (to instanceof UIElement) copy.to = copies.get(to) ?? points.at(-1) ?? null;
  }
  return new Map(originals.map((original) => [original, copies.get(original)!]));
}

/** Copies elements, and puts each copy over its original: on top in a canvas, and next to it in any other panel. */
export function duplicateElements(elements: readonly UIElement[], root: UIElement): UIElement[] {
  const copies = copyElements(elements, root);
  for (const [original, copy] of copies) {
    const { children } = original.parent!;
    children.insert(placesFreely(original.parent) ? children.length : children.indexOf(original) + 1, copy);
  }
  return [...copies.values()];
}

/** Copies elements so that, as children of the root, they would be where the originals are. */
export function copyToRoot(elements: readonly UIElement[], root: UIElement): UIElement[] {
  updateLayout(root);
  const copies = copyElements(elements, root);
  for (const [original, copy] of copies) {
    if (original.parent !== root) placeAsSeen(copy, original, root);
  }
  return [...copies.values()];
}

function placeAsSeen(copy: UIElement, original: UIElement, root: UIElement): void {
  const toRoot = transformToAncestor(original, root);
  const pivot = pivotOf(original);
  const fixed = transformPoint(toRoot, pivot);
  const [top, , , left] = sidesOf(original.margin);
  copy.set({ x: roundOff(fixed.x - pivot.x - left), y: roundOff(fixed.y - pivot.y - top) });
  if (!placesFreely(original.parent)) copy.set({ width: original.actualWidth, height: original.actualHeight });

  const { a, b, c, d } = transformToAncestor(original.parent!, root);
  if (a === 1 && b === 0 && c === 0 && d === 1) return;
  const scaleX = Math.hypot(toRoot.a, toRoot.b);
  const scaleY = (toRoot.a * toRoot.d - toRoot.b * toRoot.c) / (scaleX || 1);
  copy.set({
    rotation: roundOff(angleOf(toRoot)),
    scaleX: roundOff(scaleX),
    scaleY: roundOff(scaleY),
    transform: null,
  });
}

/** The point that an element turns about, counted from the corner of the box that layout gave it. */
function pivotOf(element: UIElement): Point {
  if (element instanceof Connector) return ORIGIN;
  const { localBounds, layoutTransform, transformOrigin, actualWidth, actualHeight } = element;
  if (!layoutTransform) return pointAt(localBounds, transformOrigin);
  const { minX, minY } = new Bounds().set(0, 0, actualWidth, actualHeight).transform(layoutTransform);
  const { x, y } = pointAt(Bounds.of(localBounds).transform(layoutTransform).toRect(), transformOrigin);
  return { x: x - minX, y: y - minY };
}

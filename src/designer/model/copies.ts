import { UIElement } from '../../../layout/ui-element.js';
import { Connector } from '../../graph/connector/connector.js';
import { cloneElements } from '../../model/clone-elements.js';
import { updateLayout } from './boxes.js';
import { byParent, connectorsTo, inTreeOrder, withDescendants } from './element-lists.js';
import { looksOf, restoreLook } from './look.js';
import { placesFreely, putValue } from './placement.js';
import { inPaintOrder } from './stacking.js';
import { pointsOf } from './waypoints.js';

/** Each original with its copy. */
export type Copies = Map<UIElement, UIElement>;

/**
 * Copies elements and the connectors between them, in the tree's order. The copies refer to one another. A connector's
 * end on something that is left behind becomes a free point.
 */
function copyElements(elements: readonly UIElement[], root: UIElement): Copies {
  updateLayout(root);
  const between = connectorsTo(withDescendants(elements), 'both', root).filter((one) => root.contains(one));
  const originals = inTreeOrder([...elements, ...between]);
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
  return [...duplicatesOf(elements, root).values()];
}

/** As `duplicateElements`, but it tells which is the copy of which. */
export function duplicatesOf(elements: readonly UIElement[], root: UIElement): Copies {
  const copies = copyElements(elements, root);
  const withCopy = (child: UIElement): UIElement[] => (copies.has(child) ? [child, copies.get(child)!] : [child]);
  for (const [parent, originals] of byParent(copies.keys())) {
    const { children } = parent;
    if (placesFreely(parent)) for (const original of originals) children.add(copies.get(original)!);
    else children.replace([...children].flatMap(withCopy));
  }
  return copies;
}

/** Copies elements so that, as children of the root in this order, they would look as the originals do. */
export function copyToRoot(elements: readonly UIElement[], root: UIElement): Copies {
  const copies = copyElements(elements, root);
  const originals = [...copies.keys()];
  const nested = originals.filter(({ parent }) => parent !== root);
  for (const look of looksOf(nested, root)) {
    const copy = copies.get(look.element)!;
    // The copy of a connector may have free ends that the original has not.
    const place = copy instanceof Connector ? { ...look.place, points: pointsOf(copy) } : look.place;
    restoreLook(copy, { ...look, place }, root, root, 'copy');
  }
  if (byParent(originals).size === 1) return copies;
  // A zIndex only means something among siblings.
  for (const copy of copies.values()) putValue(copy, 'zIndex', 0);
  return new Map(inPaintOrder(originals, root).map((original) => [original, copies.get(original)!]));
}

import type { UIElement } from '../../../layout/ui-element.js';
import { clamp } from '../../../scene/geometry/primitives.js';
import { ancestorsOf, byParent, inTreeOrder } from './element-lists.js';
import { putValue } from './placement.js';

/** Siblings, given in the order of `children`, from the one that is painted first to the one on top. */
export function stacked(siblings: Iterable<UIElement>): UIElement[] {
  return [...siblings].sort((a, b) => a.zIndex - b.zIndex);
}

/** Elements inside a root, in the order in which they are painted. */
export function inPaintOrder(elements: readonly UIElement[], root: UIElement): UIElement[] {
  const wanted = new Set(elements);
  const branches = byParent([...elements, ...ancestorsOf(elements)]);
  const visit = (parent: UIElement): UIElement[] =>
    stacked(inTreeOrder([...(branches.get(parent) ?? [])])).flatMap((child) =>
      wanted.has(child) ? [child, ...visit(child)] : visit(child),
    );
  return visit(root);
}

/**
 * Has a panel paint its children in a given order. The `zIndex` of those that are `moving` changes no more than it
 * must, and children trade places in the list only with others of the same `zIndex`.
 */
export function restack(panel: UIElement, order: readonly UIElement[], moving: ReadonlySet<UIElement>): void {
  const ceilings: number[] = [];
  for (let i = order.length - 1, ceiling = Infinity; i >= 0; i--) {
    ceilings[i] = ceiling = moving.has(order[i]) ? ceiling : order[i].zIndex;
  }
  const levels = new Map<number, UIElement[]>();
  let floor = -Infinity;
  order.forEach((child, i) => {
    floor = clamp(child.zIndex, floor, ceilings[i]);
    putValue(child, 'zIndex', floor);
    if (!levels.get(floor)?.push(child)) levels.set(floor, [child]);
  });
  const fromTop = [...panel.children].reverse().map((child) => levels.get(child.zIndex)?.pop() ?? child);
  panel.children.replace(fromTop.reverse());
}

/** A list with some of its items moved one step, or all the way, towards its end (the front) or its start. */
export function reordered(
  list: readonly UIElement[],
  moving: ReadonlySet<UIElement>,
  towards: 'front' | 'back',
  isStep: boolean,
): UIElement[] {
  // With the list reversed, moving to the front is moving to the back.
  const facing = (items: UIElement[]): UIElement[] => (towards === 'back' ? items : items.reverse());
  const order = facing([...list]);
  if (!isStep) return facing([...order.filter((one) => moving.has(one)), ...order.filter((one) => !moving.has(one))]);
  for (let i = 1; i < order.length; i++) {
    if (moving.has(order[i]) && !moving.has(order[i - 1])) [order[i - 1], order[i]] = [order[i], order[i - 1]];
  }
  return facing(order);
}

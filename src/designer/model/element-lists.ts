import type { UIElement } from '../../../layout/ui-element.js';
import { Connector, connectorsOf } from '../../graph/connector/connector.js';
import { interactive } from '../../model/interactive.js';
import { locked } from '../../model/locked.js';

/** The elements that are not inside another in the list. */
export function outermost(elements: readonly UIElement[]): UIElement[] {
  const all = new Set(elements);
  return elements.filter((element) => {
    let above = element.parent;
    while (above && !all.has(above)) above = above.parent;
    return above === null;
  });
}

/** Whether an element or one of its ancestors is locked. */
export function isLocked(element: UIElement): boolean {
  for (let step: UIElement | null = element; step; step = step.parent) {
    if (step.getValue(locked)) return true;
  }
  return false;
}

/** Whether an element under a root keeps its own input: it or an ancestor is `interactive`, and none is locked. */
export function isInteractive(element: UIElement | null | undefined, root: UIElement): boolean {
  let isMarked = false;
  for (let step = element; step; step = step.parent) {
    isMarked ||= step.getValue(interactive);
    if (step === root) return isMarked && !isLocked(element!);
  }
  return false;
}

/** What an edit of a selection acts on: the outermost of the elements that are not locked. */
export function editable(elements: readonly UIElement[]): UIElement[] {
  return outermost(elements.filter((element) => !isLocked(element)));
}

/** Leaves out connectors, which have no box of their own. */
export function withoutConnectors(elements: readonly UIElement[]): UIElement[] {
  return elements.filter((element) => !(element instanceof Connector));
}

/** The elements and all that is inside them. */
export function withDescendants(elements: readonly UIElement[]): Set<UIElement> {
  const all = new Set(elements);
  for (const element of elements) {
    if (element.child) for (const inner of element.descendants()) all.add(inner);
  }
  return all;
}

/** All the ancestors of some elements. */
export function ancestorsOf(elements: Iterable<UIElement>): Set<UIElement> {
  const all = new Set<UIElement>();
  for (const element of elements) {
    for (let above = element.parent; above && !all.has(above); above = above.parent) all.add(above);
  }
  return all;
}

/** Elements of one tree, in the order of their places in it. */
export function inTreeOrder(elements: readonly UIElement[]): UIElement[] {
  const placeOf = (element: UIElement): number[] =>
    element.parent ? [...placeOf(element.parent), element.parent.children.indexOf(element)] : [];
  const parent = elements[0]?.parent;
  if (parent && elements.every((element) => element.parent === parent)) {
    const indexes = Int32Array.from(elements, (element) => parent.children.indexOf(element)).sort();
    return Array.from(indexes, (index) => parent.children.at(index)!);
  }
  const placed = elements.map((element) => ({ element, place: placeOf(element) }));
  placed.sort((a, b) => {
    const depth = a.place.findIndex((order, i) => order !== b.place[i]);
    return depth < 0 ? -1 : a.place[depth] - (b.place[depth] ?? -Infinity);
  });
  return placed.map(({ element }) => element);
}

/** The elements, grouped by their parents. */
export function byParent(elements: Iterable<UIElement>): Map<UIElement, Set<UIElement>> {
  const groups = new Map<UIElement, Set<UIElement>>();
  for (const element of elements) {
    const { parent } = element;
    if (parent) groups.set(parent, (groups.get(parent) ?? new Set<UIElement>()).add(element));
  }
  return groups;
}

/** The connectors that are not among some elements, and have one end, or both, on one of them. */
export function connectorsTo(elements: ReadonlySet<UIElement>, ends: 'either' | 'both', root: UIElement): Connector[] {
  // Off a surface nothing keeps an index of connectors, and one walk is cheaper than a search for each element.
  const candidates = root.surface ? new Set([...elements].flatMap(connectorsOf)) : root.descendants();
  return [...candidates].filter((other): other is Connector => {
    if (!(other instanceof Connector) || elements.has(other)) return false;
    const [hasFrom, hasTo] = [elements.has(other.from as UIElement), elements.has(other.to as UIElement)];
    return ends === 'both' ? hasFrom && hasTo : hasFrom || hasTo;
  });
}

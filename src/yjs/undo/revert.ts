import type { UIElement } from '../../../layout/ui-element.js';
import { removeAll } from '../../designer/model/transfer.js';
import type { Delta, Side, ValueEdit } from '../../history/delta.js';
import { isOwning, write, type Journal } from '../../history/journal.js';
import { placeChildren, type Places } from '../../history/list-edit.js';
import { elementsIn, rulesOf, savedChildren } from '../../model/saved-tree.js';
import { savedValue } from '../../model/saved-value.js';
import { revertedValue } from './revert-values.js';

/** Where a child is on one side of a delta. */
interface Slot {
  readonly parent: UIElement;
  readonly index: number;
  /** The nearest sibling before it that the delta did not move, which is a better guide once others have edited the list. */
  readonly anchor?: UIElement;
}

const anchors = new WeakMap<Places, (UIElement | undefined)[]>();

/** Notes the neighbours of the children that a delta moves. Call it while the tree is at its `after` side. */
export function noteAnchors({ lists }: Delta): void {
  for (const { parent, before, after } of lists) {
    for (const places of [before, after]) {
      let skipped = 0;
      let anchor: UIElement | undefined;
      const found = places.indexes.map((index, i) => {
        if (index === 0 || places.indexes[i - 1] === index - 1) return anchor;
        const unmoved = index - i - 1;
        while (after.indexes[skipped] <= unmoved + skipped) skipped++;
        return (anchor = parent.children.at(unmoved + skipped));
      });
      anchors.set(places, found);
    }
  }
}

/**
 * Takes a tree to one side of a delta as far as that undoes nobody else's work, and returns what it changed. An element
 * that another has since moved or deleted is left so, and what another has put in an element that goes is kept.
 */
export function revert(journal: Journal, delta: Delta, side: Side): Delta {
  const other = side === 'before' ? 'after' : 'before';
  const [coming, going] = side === 'before' ? [delta.removed, delta.added] : [delta.added, delta.removed];
  const arriving = new Set(coming.filter((element) => !journal.isInside(element)));
  const leaving = new Set(going.filter((element) => journal.isInside(element)));
  const willBeInside = (element: UIElement): boolean =>
    arriving.has(element) || (!leaving.has(element) && journal.isInside(element));

  const values = valueEdits(delta)
    .filter(({ element }) => leaving.has(element) || willBeInside(element))
    .map((edit) => ({ ...edit, value: revertedValue(edit, side) }))
    .filter(({ element, property, value }) => !Object.is(value, savedValue(element, property)));
  const sources = slotsOn(delta, other);
  const wasOwned = new Set(values.filter(isOwning).flatMap((edit) => elementsIn(edit[other])));
  const targets = new Map<UIElement, Slot>();
  for (const [element, slot] of slotsOn(delta, side)) {
    const isUnmoved =
      journal.isInside(element) && (element.parent === sources.get(element)?.parent || wasOwned.has(element));
    if (!arriving.has(element) && !isUnmoved) continue;
    if (willBeInside(slot.parent)) targets.set(element, slot);
    else if (arriving.has(element)) targets.set(element, { parent: journal.root, index: Infinity });
  }
  const toBeOwned = new Set(values.filter(isOwning).flatMap(({ value }) => elementsIn(value)));
  for (const element of leaving) {
    for (const child of savedChildren(element)) {
      if (leaving.has(child) || targets.has(child) || toBeOwned.has(child)) continue;
      targets.set(child, slotLeftBy(element, leaving, journal.root));
    }
  }

  for (const { element, property } of values.filter(isOwning)) element.clearValue(property);
  const strays = [...arriving].flatMap(savedChildren).filter((child) => !targets.has(child));
  removeAll(
    [
      ...[...leaving].filter(({ parent }) => parent && !leaving.has(parent)),
      ...[...targets].flatMap(([element, { parent }]) => (element.parent === parent ? [] : [element])),
      ...strays,
      ...toBeOwned,
    ].filter((element) => element.parent && element.parent.children.indexOf(element) >= 0),
  );
  place(targets, journal.root);
  for (const { element, property, value } of values) {
    try {
      write(element, property, value);
    } catch (error) {
      element.reportError(error, property.name);
    }
  }
  return journal.takeDelta();
}

function valueEdits({ values, lastValues, returns }: Delta): ValueEdit[] {
  const onReturn = returns.flatMap(({ element, before, after }) =>
    Array.from(before.values, ([property, old]) => ({
      element,
      property,
      before: old,
      after: after.values.get(property),
    })),
  );
  return values.concat(lastValues, onReturn);
}

function slotsOn({ lists, contents }: Delta, side: Side): Map<UIElement, Slot> {
  const slots = new Map<UIElement, Slot>();
  for (const { parent, children } of contents.filter((content) => content.side === side)) {
    children.forEach((child, index) => slots.set(child, { parent, index }));
  }
  for (const { parent, [side]: places } of lists) {
    const known = anchors.get(places);
    places.elements.forEach((child, i) => slots.set(child, { parent, index: places.indexes[i], anchor: known?.[i] }));
  }
  return slots;
}

/** Where the outermost of the elements that are leaving is. */
function slotLeftBy(element: UIElement, leaving: ReadonlySet<UIElement>, root: UIElement): Slot {
  for (let step = element; step.parent && step !== root; step = step.parent) {
    const { parent } = step;
    const index = parent.children.indexOf(step);
    if (!leaving.has(parent) && index >= 0 && rulesOf(parent).children) return { parent, index };
  }
  return { parent: root, index: Infinity };
}

function place(targets: ReadonlyMap<UIElement, Slot>, root: UIElement): void {
  const byParent = new Map<UIElement, UIElement[]>();
  for (const [element, { parent }] of targets) {
    if (byParent.has(parent)) byParent.get(parent)!.push(element);
    else byParent.set(parent, [element]);
  }
  for (const [parent, all] of byParent) {
    // Others may have put the parent inside the element since.
    const misfits = new Set(all.filter((element) => element.contains(parent)));
    const elements = all.filter((element) => !misfits.has(element));
    const staying = elements.map((element) => parent.children.indexOf(element)).filter((index) => index >= 0);
    staying.sort((a, b) => a - b);
    // How many of the children that do not move are to come before each.
    const gaps = new Map<UIElement, number>();
    elements.sort((a, b) => targets.get(a)!.index - targets.get(b)!.index || 0);
    elements.forEach((element, i) => {
      const { index, anchor } = targets.get(element)!;
      const found = anchor && !targets.has(anchor) ? parent.children.indexOf(anchor) : -1;
      gaps.set(element, found < 0 ? Math.max(0, index - i) : found + 1 - countBelow(staying, found));
    });
    elements.sort((a, b) => gaps.get(a)! - gaps.get(b)! || 0);
    placeChildren(parent, { elements, indexes: elements.map((element, i) => gaps.get(element)! + i) });
    for (const element of misfits) root.children.add(element);
  }
}

function countBelow(sorted: readonly number[], limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

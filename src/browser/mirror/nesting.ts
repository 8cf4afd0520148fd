import type { InputElement } from '../../../input/input-element.js';
import { floating } from '../../../layout/floating.js';
import { Flag } from '../../../scene/flags.js';
import { hasFlag, siblingOrder } from '../../../scene/internals.js';

/** Adorners come after all the children, whatever their own numbers. */
const AFTER_CHILDREN = 2 ** 32;

/**
 * The shown elements among some that have a role, listed in tree order under their nearest ancestors that have one, or
 * under `null`. It climbs from each, so elements with no role cost nothing.
 */
export function nestByRole(elements: Iterable<InputElement>): Map<InputElement | null, InputElement[]> {
  const childrenByParent = new Map<InputElement | null, { element: InputElement; path: number[] }[]>();
  for (const element of elements) {
    if (!isExposed(element)) continue;
    const path = [placeOf(element)];
    let parent = containerOf(element);
    for (; parent?.role === null; parent = containerOf(parent)) path.unshift(placeOf(parent));
    if (!childrenByParent.has(parent)) childrenByParent.set(parent, []);
    childrenByParent.get(parent)!.push({ element, path });
  }

  const nested = new Map<InputElement | null, InputElement[]>();
  for (const [parent, members] of childrenByParent) {
    members.sort((a, b) => comparePaths(a.path, b.path));
    nested.set(
      parent,
      members.map((member) => member.element),
    );
  }
  return nested;
}

/** Dialogs, menus and notices are parts of the root, but must not be read as the content of a root that has a role. */
function containerOf(element: InputElement): InputElement | null {
  return floating.has(element) && !element.parent?.parent ? null : element.parent;
}

function isExposed(element: InputElement | null): boolean {
  return !element || (!hasFlag(element, Flag.hidden) && !element.aria.hidden && isExposed(element.parent));
}

function placeOf(element: InputElement): number {
  return siblingOrder(element) + (hasFlag(element, Flag.overlay) ? AFTER_CHILDREN : 0);
}

function comparePaths(a: readonly number[], b: readonly number[]): number {
  const fork = a.findIndex((place, level) => place !== b[level]);
  return fork < 0 ? 0 : a[fork] - b[fork];
}

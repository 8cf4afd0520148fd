import { UIElement } from '../../../layout/ui-element.js';
import { describe } from '../../../scene/describe.js';
import { maskOf } from '../../../scene/internals.js';
import { validate } from '../../../scene/properties/checks.js';
import { byTreePaintOrder } from '../../../scene/tree/paint-order.js';
import { rootOf } from '../../../scene/tree/root-of.js';

/** What a picture is made of. */
export interface ExportedElements {
  /** At least one, from the bottom one to the top one. None is inside another. */
  readonly elements: readonly UIElement[];
  /** Whether they were given as a list, and so keep their places in the ancestor that they share. */
  readonly isList: boolean;
}

/** Throws in the name of `who` unless it is given an element that is shown, or a list of such from one tree. */
export function resolveElements(who: string, given: UIElement | Iterable<UIElement>): ExportedElements {
  const isList = typeof given === 'object' && given !== null && Symbol.iterator in given;
  const all = isList ? [...given] : [given];
  for (const element of all) {
    validate(who, 'the element', element, (value) => (value instanceof UIElement ? undefined : 'must be a UIElement'));
    if (!element.isVisible) {
      throw new Error(`${who}: ${describe(element)} is not shown. Give it and its ancestors visibility: 'visible'.`);
    }
    if (rootOf(element) !== rootOf(all[0])) {
      throw new Error(`${who}: ${describe(element)} and ${describe(all[0])} are not in the same tree.`);
    }
  }
  if (all.length === 0) throw new Error(`${who}: the list is empty. Give it at least one element.`);
  const listed = new Set(all);
  const outermost = [...listed].filter((element) => ![...element.ancestors()].some((above) => listed.has(above)));
  return { elements: outermost.sort(byTreePaintOrder), isList };
}

/** An element and all that is painted with it, masks included. */
export function paintedWith(root: UIElement): UIElement[] {
  return [root, ...root.descendants()].flatMap((element) => {
    const mask = maskOf(element);
    return mask ? [element, ...paintedWith(mask)] : element;
  });
}

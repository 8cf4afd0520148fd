import type { UIElement } from '../../layout/ui-element.js';
import { validate } from '../../scene/properties/checks.js';
import { checkElement } from '../../scene/visual.js';
import { typeOf } from './registry.js';
import { rulesOf } from './saved-tree.js';

/** How an element's class is saved. */
export interface ElementTypeInfo {
  /** The name in files of exactly this class, or `null` if it has none. */
  readonly name: string | null;
  /** Whether its children belong to the document. It is false for a class that makes its own. */
  readonly children: boolean;
}

/** What `registerElementType`, or the library itself, has declared about an element's class. */
export function elementTypeOf(element: UIElement): ElementTypeInfo {
  validate('elementTypeOf', 'the element', element, checkElement);
  return { name: typeOf(element)?.name ?? null, children: rulesOf(element).children };
}

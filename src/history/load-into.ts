import type { UIElement } from '../../layout/ui-element.js';
import { describe } from '../../scene/describe.js';
import { storesObjects } from '../../scene/internals.js';
import type { Property } from '../../scene/properties/property.js';
import { checkFits } from '../../scene/tree/attachment.js';
import { at } from '../model/records/scene-file-error.js';
import { unknownFields } from '../model/records/unknown-fields.js';
import { replaceLinks } from '../model/replace-links.js';
import { isSaved, rulesOf, savedChildren, savedWith } from '../model/saved-tree.js';
import { isBoundByProgram, savedValues } from '../model/saved-value.js';

/** Throws unless `loadInto` can be carried through. */
export function checkLoadable(root: UIElement, loaded: UIElement): void {
  const isAlike = loaded.constructor === root.constructor;
  at('root', () => {
    if (!isAlike && !rulesOf(root).children) throw new Error(`${describe(root)} cannot hold ${describe(loaded)}.`);
    for (const child of isAlike ? savedChildren(loaded) : [loaded]) checkFits(root, child);
  });
}

/** Makes a root what a loaded one of its class is, so that it saves to the same text. Any other becomes its child. */
export function loadInto(root: UIElement, loaded: UIElement): void {
  for (const [property] of loadedValues(root)) root.clearValue(property);
  if (loaded.constructor === root.constructor) return takeOver(root, loaded);

  // What stood beside `version` is saved with whichever element is the root.
  const { file, ...own } = loaded.getValue(unknownFields) ?? {};
  if (file) {
    loaded.setValue(unknownFields, own);
    root.setValue(unknownFields, { file });
  }
  root.children.replace([loaded]);
}

function takeOver(root: UIElement, loaded: UIElement): void {
  redirect(loaded, root);
  const [children, values] = [savedChildren(loaded), loadedValues(loaded)];
  const { viewState } = rulesOf(root);
  const state = viewState?.save(loaded);
  if (rulesOf(root).children) for (const element of [loaded, root]) element.children.clear();
  for (const [property, value] of values) {
    loaded.clearValue(property);
    if (!isBoundByProgram(root, property)) root.setValue(property, value);
  }
  root.id = loaded.id;
  viewState?.load(root, state);
  if (children.length > 0) root.children.replace(children);
}

/** Has whatever in a tree refers to its root refer to another element. */
function redirect(from: UIElement, to: UIElement): void {
  for (const element of savedWith(from)) {
    if (!storesObjects(element)) continue;
    for (const [property, value] of loadedValues(element)) {
      const redirected = replaceLinks(value, (target) => (target === from ? to : target));
      if (!Object.is(redirected, value)) element.setValue(property, redirected);
    }
  }
}

function loadedValues(element: UIElement): [Property, unknown][] {
  return savedValues(element).filter(
    ([property]) => isSaved(element, property) && !isBoundByProgram(element, property),
  );
}

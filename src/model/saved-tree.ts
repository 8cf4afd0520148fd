import { UIElement } from '../../layout/ui-element.js';
import { childrenAndParts, resolveProperty } from '../../scene/internals.js';
import type { Property } from '../../scene/properties/property.js';
import { Source, readSource } from '../../scene/properties/value-store.js';
import { contentByClass, rulesByClass, typesByClass } from './element-type.js';
import type { ElementType, ElementTypeOptions } from './element-type.js';
import { declareEngineTypes } from './engine-types.js';

/** The options of a class and of all its bases. */
type Rules = Required<ElementTypeOptions> & Pick<ElementType, 'isSecret' | 'isUnregistered' | 'viewState'>;

/** How an element is saved and undone, whether or not its own class has a name in files. */
export function rulesOf(element: UIElement): Rules {
  let rules = rulesByClass.get(element.constructor) as Rules | undefined;
  if (rules) return rules;
  declareEngineTypes();
  const classes: unknown[] = [];
  for (let base: unknown = element.constructor; base; base = Object.getPrototypeOf(base)) classes.push(base);
  const types = classes.flatMap((type) => typesByClass.get(type) ?? []);
  const all = (key: 'omit' | 'view' | 'owns' | 'urls'): string[] => types.flatMap((type) => type[key] ?? []);
  const content = classes.toReversed().flatMap((type) => contentByClass.get(type) ?? []);
  rules = {
    omit: all('omit'),
    view: all('view'),
    owns: [...all('owns'), ...content],
    urls: all('urls'),
    children: types.find((type) => type.children !== undefined)?.children ?? true,
    isSecret: types.find((type) => type.isSecret)?.isSecret,
    isUnregistered: types.find((type) => type.isUnregistered)?.isUnregistered,
    viewState: types.find((type) => type.viewState)?.viewState,
  };
  rulesByClass.set(element.constructor, rules);
  return rules;
}

/** Whether a property's local value belongs to the document. */
export function isSaved(element: UIElement, { name, readOnly }: Property): boolean {
  const rules = rulesOf(element);
  return !readOnly && !rules.omit.includes(name) && !rules.isSecret?.(element, name);
}

/** The children that belong to the document: neither parts, nor those that the element makes for itself. */
export function savedChildren(element: UIElement): UIElement[] {
  const all = childrenAndParts(element);
  return all.length > 0 && rulesOf(element).children ? all.slice(0, element.children.length) : [];
}

/** The elements that an element's own properties hold, such as a control's content. */
export function ownedElements(element: UIElement): UIElement[] {
  const localValue = (name: string): unknown => readSource(element, resolveProperty(element, name), Source.local);
  return rulesOf(element).owns.flatMap((name) => elementsIn(localValue(name)));
}

/** An element and all that is saved with it. */
export function savedWith(root: UIElement): Set<UIElement> {
  const found = new Set([root]);
  for (const element of found) {
    for (const child of savedChildren(element)) found.add(child);
    for (const owned of ownedElements(element)) found.add(owned);
  }
  return found;
}

/** The element that a value is, or those that it lists. */
export function elementsIn(value: unknown): UIElement[] {
  return [value].flat().filter((item) => item instanceof UIElement);
}

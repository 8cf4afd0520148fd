import { UIElement } from '../../layout/ui-element.js';
import { checkId } from '../../scene/element-id.js';
import { demand } from '../../scene/properties/checks.js';
import { demandOptions } from '../../scene/properties/demand-options.js';
import { Property } from '../../scene/properties/property.js';
import { Source, readSource } from '../../scene/properties/value-store.js';
import type { Control } from '../controls/control.js';
import { TextBox } from '../controls/text/text-box.js';
import { builtInAttached, builtInTypes } from './built-in-types.js';
import { TYPE_OPTIONS, elementType, type ElementType, type ElementTypeOptions } from './element-type.js';

/** The options of a class and of all its bases. */
type Rules = Required<ElementTypeOptions>;

const typesByName = new Map<string, ElementType>();
const typesByClass = new Map<unknown, ElementType>();
const rulesByClass = new Map<unknown, Rules>();
const refusals = new Map<new () => UIElement, string>();
const attachedByName = new Map<string, Property>();

/**
 * Lets elements of your own class be saved and loaded, under a name that files keep for ever. Loading calls the
 * constructor with no arguments. Returns a function that takes the name back.
 */
export function registerElementType<Type extends new () => UIElement>(
  name: string,
  type: Type,
  options?: ElementTypeOptions<NoInfer<keyof InstanceType<Type> & string>>,
): () => void {
  const who = 'registerElementType';
  demand(who, 'the name', name, checkId);
  demand(who, 'the type', type, () => (type?.prototype instanceof UIElement ? undefined : 'must extend UIElement'));
  demandOptions(who, options ?? {}, TYPE_OPTIONS);
  const refusal = refusalOf(type.prototype);
  if (refusal) throw new TypeError(`${who}: ${type.name} cannot be saved. ${refusal}`);
  const taken = typeNamed(name) ?? typesByClass.get(type);
  if (taken && (taken.name !== name || taken.create !== type)) {
    throw new Error(`${who}: '${taken.name}' is already the name of ${taken.create.name}. Give each class one name.`);
  }
  const entry = elementType(name, type, options);
  add(entry);
  return () => {
    if (typesByName.get(name) !== entry) return;
    typesByName.delete(name);
    typesByClass.delete(type);
    rulesByClass.clear();
  };
}

/** Lets an attached property be saved and loaded, under its own name. Returns a function that takes that back. */
export function registerAttachedProperty(property: Property): () => void {
  const who = 'registerAttachedProperty';
  demand(who, 'the property', property, (value) =>
    value instanceof Property ? undefined : 'must come from defineAttachedProperty',
  );
  if ((attachedNamed(property.name) ?? property) !== property) {
    throw new Error(`${who}: another property is already called '${property.name}'. Rename one.`);
  }
  attachedByName.set(property.name, property);
  return () => {
    if (attachedByName.get(property.name) === property) attachedByName.delete(property.name);
  };
}

/** Says that no file can hold the elements of a class or its subclasses, and what to do instead. */
export function refuseToSave(type: new () => UIElement, fix: string): void {
  refusals.set(type, fix);
}

/** What to do instead of saving an element, if no file can hold it. */
export function refusalOf(element: UIElement): string | undefined {
  return [...refusals].find(([type]) => element === type.prototype || element instanceof type)?.[1];
}

/** The registered attached property with a name. */
export function attachedNamed(name: string): Property | undefined {
  addBuiltIns();
  return attachedByName.get(name);
}

/** The type that has a name in files. */
export function typeNamed(name: string): ElementType | undefined {
  addBuiltIns();
  return typesByName.get(name);
}

/** The type of exactly this element's class. */
export function typeOf(element: UIElement): ElementType | undefined {
  addBuiltIns();
  return typesByClass.get(element.constructor);
}

/** How an element is saved and undone, whether or not its own class is registered. */
export function rulesOf(element: UIElement): Rules {
  let rules = rulesByClass.get(element.constructor);
  if (rules) return rules;
  addBuiltIns();
  const line: ElementType[] = [];
  for (let base: unknown = element.constructor; base; base = Object.getPrototypeOf(base)) {
    if (typesByClass.has(base)) line.push(typesByClass.get(base)!);
  }
  const all = (key: 'omit' | 'view' | 'owns' | 'urls'): string[] => line.flatMap((type) => type[key] ?? []);
  const children = line.find((type) => type.children !== undefined)?.children ?? true;
  const content =
    (element as UIElement & Partial<Pick<Control, '_contentProperties'>>)._contentProperties?.map(
      (property) => property.name,
    ) ?? [];
  rules = { omit: all('omit'), view: all('view'), owns: [...all('owns'), ...content], urls: all('urls'), children };
  rulesByClass.set(element.constructor, rules);
  return rules;
}

/** The children that belong to the document: neither parts, nor those that the element makes for itself. */
export function savedChildren(element: UIElement): UIElement[] {
  const children = element._children;
  return children && rulesOf(element).children ? children._items.slice(0, children.length) : [];
}

/** The elements that an element's own properties hold, such as a control's content. */
export function ownedElements(element: UIElement): UIElement[] {
  return rulesOf(element).owns.flatMap((name) => elementsIn(readSource(element, element._resolve(name), Source.local)));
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

/** Whether a property's local value belongs to the document. */
export function isSaved(element: UIElement, property: Property): boolean {
  const isSecret = element instanceof TextBox && element.password && ['text', 'value'].includes(property.name);
  return !property.readOnly && !isSecret && !rulesOf(element).omit.includes(property.name);
}

function addBuiltIns(): void {
  if (typesByName.size > 0) return;
  builtInTypes().forEach(add);
  for (const property of builtInAttached()) attachedByName.set(property.name, property);
}

function add(type: ElementType): void {
  typesByName.set(type.name, type);
  typesByClass.set(type.create, type);
  rulesByClass.clear();
}

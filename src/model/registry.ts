import { UIElement } from '../../layout/ui-element.js';
import { checkId } from '../../scene/element-id.js';
import { setMakesChildren } from '../../scene/internals.js';
import { checkBoolean, validate, type Check } from '../../scene/properties/checks.js';
import { Property } from '../../scene/properties/property.js';
import { validateOptions } from '../../scene/properties/validate-options.js';
import { addType, attachedByName, rulesByClass, typesByClass, typesByName, unsavableClasses } from './element-type.js';
import type { ElementType, ElementTypeOptions } from './element-type.js';
import { declareEngineTypes } from './engine-types.js';
import { RESERVED_ATTACHED, RESERVED_TYPES } from './reserved-names.js';

const checkNames: Check = (value) =>
  Array.isArray(value) && value.every((name) => typeof name === 'string') ? undefined : 'must be a list of names';

const TYPE_OPTIONS = { omit: checkNames, view: checkNames, owns: checkNames, urls: checkNames, children: checkBoolean };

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
  validate(who, 'the name', name, checkId);
  validate(who, 'the type', type, () => (type?.prototype instanceof UIElement ? undefined : 'must extend UIElement'));
  validateOptions(who, options ?? {}, TYPE_OPTIONS);
  const fix = fixForUnsavable(type.prototype);
  if (fix) throw new TypeError(`${who}: ${type.name} cannot be saved. ${fix}`);
  const taken = typeNamed(name) ?? typesByClass.get(type);
  if (taken ? taken.name !== name || taken.create !== type : RESERVED_TYPES.includes(name)) {
    const [takenName, owner] = taken ? [taken.name, taken.create.name] : [name, name];
    throw new Error(`${who}: '${takenName}' is already the name of ${owner}. Give each class one name.`);
  }
  const entry: ElementType = { ...options, name, create: type };
  addType(entry);
  if (entry.children !== undefined) setMakesChildren(type.prototype, !entry.children);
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
  validate(who, 'the property', property, (value) =>
    value instanceof Property ? undefined : 'must come from defineAttachedProperty',
  );
  const taken = attachedNamed(property.name);
  if (taken ? taken !== property : RESERVED_ATTACHED.includes(property.name)) {
    throw new Error(`${who}: another property is already called '${property.name}'. Rename one.`);
  }
  attachedByName.set(property.name, property);
  return () => {
    if (attachedByName.get(property.name) === property) attachedByName.delete(property.name);
  };
}

/** What to do instead of saving an element, if no file can hold it. */
export function fixForUnsavable(element: UIElement): string | undefined {
  return [...unsavableClasses].find(([type]) => element === type.prototype || element instanceof type)?.[1];
}

/** The attached property that has a name in files. */
export function attachedNamed(name: string): Property | undefined {
  return attachedByName.get(name);
}

/** The type that has a name in files. */
export function typeNamed(name: string): ElementType | undefined {
  declareEngineTypes();
  return typesByName.get(name);
}

/** The type of exactly this element's class. */
export function typeOf(element: UIElement): ElementType | undefined {
  declareEngineTypes();
  return typesByClass.get(element.constructor);
}

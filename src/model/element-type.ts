import type { UIElement } from '../../layout/ui-element.js';
import type { ClassOf } from '../../scene/properties/define-property.js';
import type { Property } from '../../scene/properties/property.js';
import type { JsonValue } from './records/format.js';

/** How the elements of a type are saved. A subclass that is registered too adds to its base's options. */
export interface ElementTypeOptions<Name extends string = string> {
  /** Properties that are never saved or undone, such as callbacks. */
  readonly omit?: readonly Name[];
  /** Properties that say how the element is being looked at, such as a scroll offset: saved, but never undone. */
  readonly view?: readonly Name[];
  /** Properties whose element is saved in place, and not as a reference. A control's content is so already. */
  readonly owns?: readonly Name[];
  /** Properties whose string is fetched, and so is loaded only if `allowUrl` agrees. */
  readonly urls?: readonly Name[];
  /** `false` if the element makes its own children, which are then neither saved nor undone. */
  readonly children?: boolean;
}

/** What only the toolkit's own classes say. */
interface BuiltInOptions<Element, Name extends string> extends ElementTypeOptions<Name> {
  /** Whether a property is neither saved nor undone for now, as a password field's text is. */
  isSecret?(element: Element, name: string): boolean;
  /** Whether a value from a file names something that this program has not registered. It is then kept, unused. */
  isUnregistered?(name: string, value: unknown): boolean;
  /** How a person has arranged the element, where no property says so. It is saved, but never undone. */
  readonly viewState?: {
    /** Returns `undefined` if there is nothing to save. */
    save(element: Element): JsonValue | undefined;
    /** Runs once all elements have their values. `state` is any JSON that a file had, or `undefined`. */
    load(element: Element, state: unknown): void;
  };
}

/** A class, the name that it has in files, and how it is saved. */
export interface ElementType extends BuiltInOptions<UIElement, string> {
  readonly name: string;
  readonly create: new () => UIElement;
}

// Each class fills these in as its module loads, so they know exactly the classes that a bundle holds.
/** The types, by their names in files. */
export const typesByName = new Map<string, ElementType>();
/** The types, by their classes. */
export const typesByClass = new Map<unknown, ElementType>();
/** The attached properties that can be saved. */
export const attachedByName = new Map<string, Property>();
/** The names of the content properties that each class adds to its base's. */
export const contentByClass = new Map<unknown, string[]>();
/** The classes that no file can hold, each with what to do instead. */
export const unsavableClasses = new Map<ClassOf<UIElement>, string>();
/** What `rulesOf` has worked out from the others. */
export const rulesByClass = new Map<unknown, unknown>();

/**
 * Says how one of the toolkit's classes is saved and undone. Call it in the class's static block. The name goes into
 * people's files, so it may never change. A new one starts with `scenewright.`, since any other may be a user's.
 */
export function declareType<Type extends new () => UIElement>(
  create: Type,
  name: string,
  options?: BuiltInOptions<InstanceType<Type>, NoInfer<keyof InstanceType<Type> & string>>,
): void {
  addType({ ...options, name, create });
}

/** Says that an attached property of the toolkit's is saved, under its own name. */
export function declareAttached<Value>(property: Property<Value>): Property<Value> {
  attachedByName.set(property.name, property as Property);
  return property;
}

/** Says that the elements in a property are saved in place, whether or not the class is ever given a name. */
export function declareContent(type: ClassOf<UIElement>, name: string): void {
  contentByClass.set(type, [...(contentByClass.get(type) ?? []), name]);
  rulesByClass.clear();
}

/** Says that no file can hold the elements of a class or its subclasses, and what to do instead. */
export function declareUnsavable(type: ClassOf<UIElement>, fix: string): void {
  unsavableClasses.set(type, fix);
}

/** Enters a type under its name and its class. */
export function addType(type: ElementType): void {
  typesByName.set(type.name, type);
  typesByClass.set(type.create, type);
  rulesByClass.clear();
}

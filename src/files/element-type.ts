import type { UIElement } from '../../layout/ui-element.js';
import { checkBoolean, type Check } from '../../scene/properties/checks.js';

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

const checkNames: Check = (value) =>
  Array.isArray(value) && value.every((name) => typeof name === 'string') ? undefined : 'must be a list of names';

/** The check of each of the `ElementTypeOptions`. */
export const TYPE_OPTIONS = {
  omit: checkNames,
  view: checkNames,
  owns: checkNames,
  urls: checkNames,
  children: checkBoolean,
};

/** A class, the name that it has in files, and how it is saved. */
export interface ElementType extends ElementTypeOptions {
  readonly name: string;
  readonly create: new () => UIElement;
}

/** Describes a type, having the compiler check the names of its properties. */
export function elementType<Type extends new () => UIElement>(
  name: string,
  create: Type,
  options?: ElementTypeOptions<NoInfer<keyof InstanceType<Type> & string>>,
): ElementType {
  return { ...options, name, create };
}

import type { UIElement } from '../../layout/ui-element.js';
import { describe, quote } from '../../scene/describe.js';
import { Reference, isSignal, type Lookup } from '../../scene/properties/binding/bindable.js';
import { checkString, validate } from '../../scene/properties/checks.js';
import { LIGHT_TOKENS, type DesignTokens } from './design-tokens.js';
import { scopeProperty, searchScope, type ResourceScope } from './resource-scope.js';

function valueIn(scope: ResourceScope | null, key: string): unknown {
  const found = searchScope(scope, (resources) => resources.get(key));
  return found === undefined && Object.hasOwn(LIGHT_TOKENS, key) ? LIGHT_TOKENS[key as keyof DesignTokens] : found;
}

/** What `resource` returns. */
export class ResourceReference extends Reference {
  /** A colour that was chosen must outlast the next change of theme. */
  override readonly _yields = true;

  constructor(
    readonly key: string,
    readonly fallback: unknown,
  ) {
    super();
  }

  _lookUp(lookup: Lookup): unknown {
    const found = valueIn(lookup.follow(scopeProperty), this.key);
    const value = found === undefined ? this.fallback : found;
    if (value !== undefined) return value;
    throw new Error(
      `${describe(lookup.holder)}: there is no resource ${quote(this.key)}. ` +
        `Add it to the resources of an ancestor, or give resource() a fallback.`,
    );
  }
}

/**
 * Stands for the nearest resource with a key, as the value of a property or in a style. It follows a change of theme
 * and a move in the tree. A design token that no ancestor has is the light theme's.
 */
export function resource<Key extends keyof DesignTokens>(key: Key): Reference<DesignTokens[Key]>;
export function resource<Value = never>(key: string, fallback?: Value): Reference<Value>;
export function resource(key: string, fallback?: unknown): Reference {
  validate('resource', 'the key', key, checkString);
  return new ResourceReference(key, fallback);
}

/** The resource that an element would get now, or `undefined`. To follow changes, give a property `resource(key)`. */
export function findResource<Key extends keyof DesignTokens>(element: UIElement, key: Key): DesignTokens[Key];
export function findResource(element: UIElement, key: string): unknown;
export function findResource(element: UIElement, key: string): unknown {
  const value = valueIn(element.getValue(scopeProperty), key);
  return isSignal(value) ? value.value : value;
}

import type { UIElement } from '../../layout/ui-element.js';
import { Flag } from '../../scene/flags.js';
import { hasFlag } from '../../scene/internals.js';
import { defineAttachedProperty } from '../../scene/properties/define-property.js';
import { Source } from '../../scene/properties/value-store.js';
import { applyStyle } from './applied-style.js';
import type { Resources } from './resources.js';
import type { Style } from './style.js';

/** The resources in reach of an element, nearest first. */
export interface ResourceScope {
  readonly owner: UIElement;
  readonly resources: Resources;
  readonly outer: ResourceScope | null;
}

const ownScopes = new WeakMap<UIElement, ResourceScope>();

/**
 * Inheritance carries the scope down, so a new theme or a move in the tree reaches just the elements concerned. An
 * element with resources of its own links them to what it inherits by coercing it.
 */
export const scopeProperty = defineAttachedProperty<ResourceScope | null>('resourceScope', {
  default: null,
  inherits: true,
  readOnly: true,
  coerce(owner, outer) {
    const { resources } = owner;
    if (!resources) return outer;
    const known = ownScopes.get(owner);
    const scope = known?.resources === resources && known.outer === outer ? known : { owner, resources, outer };
    ownScopes.set(owner, scope);
    return scope;
  },
  changed: (element) => restyle(element),
});

/** The first answer that the resources in reach give, nearest first. */
export function searchScope<Found>(
  from: ResourceScope | null,
  ask: (resources: Resources, owner: UIElement) => Found | undefined,
): Found | undefined {
  for (let scope = from; scope; scope = scope.outer) {
    const found = ask(scope.resources, scope.owner);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Gives an element its `style`, or else the implicit style for its class. */
export function restyle(element: UIElement): void {
  applyStyle(element, element.style ?? implicitStyleOf(element) ?? null, Source.style);
}

function implicitStyleOf(element: UIElement): Style | undefined {
  return searchScope(element.getValue(scopeProperty), (resources, owner) => {
    const style = resources._styleFor(element);
    return style && !isInsideTemplate(element, owner) ? style : undefined;
  });
}

/** A style for every `Border` is not meant for the one inside a button. One for every `Button` is meant for all. */
function isInsideTemplate(element: UIElement, owner: UIElement): boolean {
  if ('template' in element) return false;
  for (let step: UIElement | null = element; step && step !== owner; step = step.parent) {
    if (hasFlag(step, Flag.part)) return true;
    if (step.parent && ('contentTemplate' in step.parent || '_showsContent' in step.parent)) return false;
  }
  return false;
}

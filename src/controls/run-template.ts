import { untracked } from '@preact/signals-core';
import { UIElement } from '../../layout/ui-element.js';
import { describe, quote } from '../../scene/describe.js';
import { withPrivateNames } from '../../scene/tree/name-scope.js';

/**
 * Runs a template that a user gave your element: the names in it stay private, and the signals that it reads are not
 * followed. One that throws or returns no new element is reported against `property`, and gives `null`.
 */
export function runTemplate(owner: UIElement, property: string, build: () => unknown): UIElement | null {
  try {
    return withPrivateNames(() => {
      const root = untracked(build);
      if (!(root instanceof UIElement)) {
        throw new TypeError(`${describe(owner)}: ${property} must return an element; got ${quote(root)}.`);
      }
      if (root.parent || root.surface) {
        throw new Error(
          `${describe(owner)}: ${property} returned ${describe(root)}, which is already in use. ` +
            `Use a function that makes new elements each time.`,
        );
      }
      return root;
    });
  } catch (error) {
    owner.reportError(error, property);
    return null;
  }
}

import { computed, type ReadonlySignal } from '@preact/signals-core';
import type { Visibility } from '../../scene/visual.js';

/** A `visibility` that collapses an element unless a condition on signals holds. */
export function shownIf(isShown: () => unknown): ReadonlySignal<Visibility> {
  return computed(() => (isShown() ? 'visible' : 'collapsed'));
}

import type { UIElement } from '../../../layout/ui-element.js';
import { brokenRuleOf, findProperty } from '../../../scene/internals.js';
import type { Property } from '../../../scene/properties/property.js';
import { Source, UNSET, writeSource } from '../../../scene/properties/value-store.js';
import { addTo } from '../mirror.js';
import type { LiveValues } from './peer-state.js';

/**
 * Shows others' unfinished edits on the elements themselves, so that connectors and layout follow. The values lie over
 * the local ones as an animation's do, so they are never saved, undone or sent on.
 */
export class Previews {
  #shown = new Map<UIElement, Set<Property>>();

  /** Shows these values, and withdraws all others. One that its property refuses is left out. */
  show(edits: Iterable<readonly [UIElement, LiveValues]>): void {
    const before = this.#shown;
    this.#shown = new Map();
    for (const [element, values] of edits) {
      for (const [name, value] of Object.entries(values)) {
        const property = findProperty(element, name);
        if (property && tryToShow(element, property, value)) addTo(this.#shown, element, property);
      }
    }
    for (const [element, properties] of before) {
      for (const property of properties) {
        if (!this.#shown.get(element)?.has(property)) writeSource(element, property, Source.animation, UNSET);
      }
    }
  }
}

function tryToShow(element: UIElement, property: Property, value: unknown): boolean {
  try {
    if (brokenRuleOf(property, value) !== undefined) return false;
    writeSource(element, property, Source.animation, value);
    return true;
  } catch {
    return false;
  }
}

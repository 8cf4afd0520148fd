import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { elementAfterKey, isReachable } from '../key-stepping.js';
import { TypeAhead } from '../type-ahead.js';

/** Finds the entry of one menu that a key leads to: by arrows, Home and End, or by the start of its name. */
export class MenuKeys {
  readonly #typeAhead = new TypeAhead();
  readonly #axis: 'x' | 'y';

  constructor(axis: 'x' | 'y') {
    this.#axis = axis;
  }

  /** `current` is the entry that the key starts from, or the menu itself. */
  targetOf(event: KeyInputEvent, items: readonly UIElement[], current: UIElement): UIElement | undefined {
    if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
    if ([...event.key].length > 1) {
      if (event.key !== 'Shift') this.#typeAhead.reset();
      return elementAfterKey(event.key, items, current, this.#axis);
    }
    const entries = items.filter(isReachable);
    const now = current.surface?.now ?? 0;
    const textAt = (index: number): string => entries[index].label;
    const index = this.#typeAhead.find(event.key, now, entries.indexOf(current), entries.length, textAt);
    return entries[index] ?? current;
  }
}

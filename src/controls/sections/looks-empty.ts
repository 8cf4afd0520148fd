import type { UIElement } from '../../../layout/ui-element.js';
import type { PropertyName } from '../../../scene/properties/props.js';

/** Where a field keeps what a person has entered. It goes by name, so that no field's code is needed here. */
const ENTRIES = ['selectedItem', 'isChecked', 'text', 'value'];

function read(element: UIElement, names: readonly string[]): unknown {
  const name = names.find((candidate) => candidate in element) as PropertyName<UIElement> | undefined;
  try {
    return name && element.signal(name).value;
  } catch {
    // It is a plain field of a user's class, and has no signal.
    return element[name!];
  }
}

const isBlank = (value: unknown): boolean => value === null || value === false || value === '';

/**
 * Whether nothing is entered in any field in an element, or if it has no field, whether it has texts and all are blank.
 * It reads signals, so an effect follows it.
 */
export function looksEmpty(element: UIElement): boolean {
  const all = [element, ...element.descendants()];
  const valuesOf = (elements: UIElement[], names: readonly string[]): unknown[] =>
    elements.map((inner) => read(inner, names)).filter((value) => value !== undefined);
  const fields = all.filter((inner) => inner.focusable);
  const entries = valuesOf(fields, ENTRIES);
  if (entries.length > 0) return entries.every(isBlank);
  const texts = [...valuesOf(all, ['content', 'text']), ...valuesOf(all, ['runs'])];
  return texts.length > 0 && texts.every(isBlank);
}

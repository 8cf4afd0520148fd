import { UIElement } from '../../layout/ui-element.js';
import { LIMITS, isPlainObject } from './records/format.js';

/**
 * A value with other elements in place of some, at any depth of its arrays and plain objects. Where `replace` gives
 * `undefined`, the item or the field is left out. What does not change is the same object as before.
 */
export function replaceLinks(
  value: unknown,
  replace: (element: UIElement) => UIElement | null | undefined,
  depth = 0,
): unknown {
  if (value instanceof UIElement) return replace(value);
  if (depth >= LIMITS.valueDepth || !(Array.isArray(value) || isPlainObject(value))) return value;
  const entries: [string, unknown][] = [];
  let isChanged = false;
  for (const [key, field] of Object.entries(value)) {
    const next = replaceLinks(field, replace, depth + 1);
    isChanged ||= !Object.is(next, field);
    if (next !== undefined || field === undefined) entries.push([key, next]);
  }
  if (!isChanged) return value;
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

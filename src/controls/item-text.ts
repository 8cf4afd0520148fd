import { UIElement } from '../../layout/ui-element.js';
import { isSignal } from '../../scene/properties/binding/bindable.js';

const NAMING_FIELDS = ['label', 'name', 'title', 'text'];

/** What a signal holds, or any other value as it is. */
export function unwrap(value: unknown): unknown {
  return isSignal(value) ? value.value : value;
}

/** Words for an item that nobody has said how to show. They are never "[object Object]". */
export function textOfItem(given: unknown): string {
  const item = unwrap(given);
  if (typeof item !== 'object' || item === null) return String(item ?? '');
  if (typeof item.toString === 'function' && item.toString !== Object.prototype.toString) return String(item);
  const fields = item as Record<string, unknown>;
  const names = NAMING_FIELDS.map((field) => unwrap(fields[field])).filter(isPrintable);
  const name = names.find((one) => one !== '') ?? (item instanceof UIElement ? item.constructor.name : names[0]);
  return String(name ?? Object.values(fields).map(unwrap).filter(isPrintable).join(', '));
}

function isPrintable(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number';
}

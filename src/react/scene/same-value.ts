import { paintKindOf, type MadePaint } from '../../../scene/paint/paint-kind.js';
import { Reference } from '../../../scene/properties/binding/bindable.js';

/** Deeper values count as different, which also ends a cycle. */
const DEEPEST = 8;

/** The app's own objects are known by identity: an equal copy of an item is another item. */
const DATA = ['selectedItem', 'content', 'tag', 'dataContext', 'commandParameter'];
const LISTS_OF_DATA = ['items', 'selectedItems'];

/** Whether a prop means what it did, though it may be written inline and so be a new object at each render. */
export function isSameValue(name: string, a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || DATA.includes(name)) return false;
  return isEqual(a, b, LISTS_OF_DATA.includes(name) ? 1 : DEEPEST);
}

function isEqual(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0 || typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const prototype: unknown = Object.getPrototypeOf(a);
  if (prototype !== Object.getPrototypeOf(b)) return false;
  if (Array.isArray(a)) {
    const others = b as unknown[];
    return a.length === others.length && a.every((item, i) => isEqual(item, others[i], depth - 1));
  }
  const paintKind = paintKindOf(a);
  if (paintKind !== paintKindOf(b)) return false;
  if (paintKind) return isEqual((a as MadePaint).options, (b as MadePaint).options, depth - 1);
  const isResource = a instanceof Reference && 'key' in a;
  if (prototype !== Object.prototype && !isResource) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => key in b && isEqual(value, b[key as keyof object], depth - 1))
  );
}

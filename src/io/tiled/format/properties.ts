import { isPlainObject, type JsonObject, type JsonValue } from '../../../model/records/format.js';
import { without, type PropertyRecord } from './records.js';

/** Custom properties as plain values, by name. */
export function valuesOf(properties: readonly PropertyRecord[] = []): JsonObject {
  return Object.fromEntries(properties.map((property) => [property.name ?? '', valueOf(property)]));
}

function valueOf({ type, value }: PropertyRecord): JsonValue {
  return type === 'list' ? (value as PropertyRecord[]).map(valueOf) : (value as JsonValue);
}

/** Plain values as custom properties. Each keeps the type that it has in `known`, if its value still suits that. */
export function propertiesFrom(values: JsonObject, known: readonly PropertyRecord[] = []): PropertyRecord[] {
  const byName = new Map(known.map((property) => [property.name, property]));
  // A scene file sorts the values by name, so the order comes from what is known.
  const names = new Set([...byName.keys(), ...Object.keys(values)]);
  return [...names]
    .filter((name): name is string => name !== undefined && Object.hasOwn(values, name))
    .map((name) => ({ name, ...typed(values[name], byName.get(name)) }));
}

function typed(value: JsonValue, known: PropertyRecord | undefined): PropertyRecord {
  const kept = known && suits(value, known) ? known : { type: typeOf(value), value };
  if (kept.type !== 'list') return { ...kept, value };
  const items = kept === known ? (known.value as PropertyRecord[]) : [];
  return { ...kept, value: (value as JsonValue[]).map((item, index) => typed(item, items[index] ?? items.at(-1))) };
}

function typeOf(value: unknown): string {
  if (typeof value === 'number') return value === (value | 0) ? 'int' : 'float';
  if (Array.isArray(value)) return 'list';
  return typeof value === 'boolean' ? 'bool' : isPlainObject(value) ? 'class' : 'string';
}

function suits(value: JsonValue, { type, value: old }: PropertyRecord): boolean {
  if (value === old) return true;
  if (type === 'int' || type === 'object') return Number.isInteger(value);
  if (type === 'float') return typeof value === 'number';
  if (type === 'color') return typeof value === 'string' && /^(#([\da-f]{2}){3,4})?$/i.test(value);
  return typeOf(value) === (type === 'file' ? 'string' : type);
}

/** The members of a property whose type is a class. */
export function membersOf(property: PropertyRecord): PropertyRecord[] {
  const values = property.value as JsonObject;
  const known = property['xml:members'];
  return propertiesFrom(values, known).map((member) =>
    // JSON gives no types to members, but it does give them to the items of a list in one.
    !known && isTypedList(values[member.name!]) ? { ...member, value: values[member.name!] } : member,
  );
}

/** Whether a value is a list as JSON writes one, with a type for each item. */
export function isTypedList(value: unknown): value is PropertyRecord[] {
  const isItem = (item: unknown): boolean =>
    isPlainObject(item) &&
    typeof item.type === 'string' &&
    (item.type === 'list' ? isTypedList(item.value) : item.type !== 'class' || isPlainObject(item.value));
  return Array.isArray(value) && value.every(isItem);
}

/** A property as JSON has it. */
export function jsonPropertyOf(property: PropertyRecord): PropertyRecord {
  const { type, value } = property;
  const bare = without(property, 'xml:members', 'xml:children');
  if (type === 'list') return { ...bare, value: (value as PropertyRecord[]).map(jsonPropertyOf) };
  if (type !== 'class') return bare;
  const members = membersOf(property).map((member) => [member.name, jsonPropertyOf(member).value]);
  return { ...bare, value: Object.fromEntries(members) };
}

/** Properties with the paths of their files changed. */
export function withPaths(properties: readonly PropertyRecord[], change: (path: string) => string): PropertyRecord[] {
  return properties.map((property) => {
    const { type, value } = property;
    if (type === 'list') return { ...property, value: withPaths(value as PropertyRecord[], change) };
    return type === 'file' && typeof value === 'string' && value ? { ...property, value: change(value) } : property;
  });
}

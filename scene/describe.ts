import { Signal } from '@preact/signals-core';

const LONGEST_QUOTE = 60;

/** Names an element in an error message: `Rectangle`, or `Rectangle "header"`. */
export function describe(element: object): string {
  let type: unknown = element.constructor;
  while (typeof type === 'function' && !type.name) type = Object.getPrototypeOf(type);
  const typeName = typeof type === 'function' ? type.name : 'Element';
  return 'name' in element && element.name ? `${typeName} ${JSON.stringify(element.name)}` : typeName;
}

/** Quotes a value in an error message, cut short if it is long. */
export function quote(value: unknown): string {
  const text = spell(value, 2);
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

function spell(value: unknown, levels: number): string {
  if (typeof value === 'string') return `'${value.slice(0, LONGEST_QUOTE)}'`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  // Its class has a minified name.
  if (value instanceof Signal) return 'a signal';
  if (levels === 0) return '…';
  if (Array.isArray(value)) {
    const items = value.slice(0, LONGEST_QUOTE).map((item) => spell(item, levels - 1));
    return `[${items.join(', ')}]`;
  }
  if (value.constructor && value.constructor !== Object) return describe(value);
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${spell(field, levels - 1)}`);
  return `{ ${fields.join(', ')} }`;
}

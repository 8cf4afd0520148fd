import { UIElement } from '../../../layout/ui-element.js';
import { quote } from '../../../scene/describe.js';
import { LINEAR_GRADIENT, RADIAL_GRADIENT } from '../../../scene/paint/gradient.js';
import { paintKindOf, type MadePaint, type PaintKind } from '../../../scene/paint/paint-kind.js';
import { ResourceReference, resource } from '../../styles/resource.js';
import { cellKindOf, cellKindsByName, type Reserve } from '../cell-kinds.js';
import { paintKindsByName } from '../paint-kinds.js';
import { sharedKindOf, sharedKindsByName } from '../shared-kinds.js';
import { LIMITS, isPlainObject, sortedObject, type JsonValue } from './format.js';
import { decodeShared, encodeShared, isSharedJson } from './shared-values.js';
import { decodeTypedArray, encodeTypedArray } from './typed-arrays.js';

// What JSON cannot say is written as an object with one key, its tag, which starts with `$`.

const TOO_DEEP = `the value is nested more than ${LIMITS.valueDepth} levels deep, which is the limit.`;

/** Thrown for a value that no file can hold. */
export class UnsavableValue extends Error {}

/** Stands for a link that leads nowhere. The array or the object that holds it goes without that item or field. */
export const NO_LINK: JsonValue = /* @__PURE__ */ Object.freeze({});

/** The elements that the references in kept JSON stood for when it was read. */
const keptTargets = new WeakMap<object, UIElement>();

/** Turns a property's value into JSON. */
export function encodeValue(value: unknown, encodeElement: (element: UIElement) => JsonValue, depth = 0): JsonValue {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : { $number: String(value) };
  if (value instanceof UIElement) return encodeElement(value);
  if (depth >= LIMITS.valueDepth) throw new UnsavableValue(`${TOO_DEEP} Perhaps it contains itself.`);

  const encode = (inner: unknown): JsonValue => encodeValue(inner, encodeElement, depth + 1);
  if (Array.isArray(value)) return withLinks(Array.from(value, encode));
  const paintKind = paintKindOf(value);
  if (paintKind) return { [`$${paintKind.name}`]: encode((value as MadePaint).options) };
  const shared = sharedKindOf(value);
  if (shared) {
    return encodeShared(value as object, () => ({ [`$${shared.name}`]: encode(shared.dataOf(value as object)) }));
  }
  if (value instanceof ResourceReference) return { $resource: encode({ key: value.key, fallback: value.fallback }) };
  if (!isPlainObject(value)) {
    const cellKind = cellKindOf(value);
    const json = cellKind ? { [`$${cellKind.name}`]: cellKind.encode(value) } : encodeTypedArray(value);
    if (json) return json;
    throw new UnsavableValue(`a file cannot hold ${quote(value)}.`);
  }
  const entries = Object.entries(value).filter(([, field]) => field !== undefined);
  const object = sortedObject(fieldsWithLinks(entries.map(([key, field]) => [key, encode(field)])));
  return tagOf(object) === undefined ? object : { $object: object };
}

/** Finds the elements that values name. */
interface ElementSource {
  referenced(id: unknown): unknown;
  owned(record: unknown): unknown;
  readonly reserve: Reserve;
}

/** Turns JSON back into a value that shares nothing with it. */
export function decodeValue(json: unknown, elements: ElementSource, depth = 0): unknown {
  if (typeof json !== 'object' || json === null) return checkPrimitive(json);
  const decode = (inner: unknown): unknown => decodeValue(inner, elements, depth + 1);
  const tag = tagOf(json);
  const content: unknown = tag === undefined ? json : (json as Record<string, unknown>)[tag];
  if (tag === '$ref') return elements.referenced(content);
  if (tag === '$element') return elements.owned(content);
  if (tag === '$number' && (content === 'Infinity' || content === '-Infinity' || content === 'NaN')) return +content;
  if (depth >= LIMITS.valueDepth) throw new RangeError(TOO_DEEP);

  if (Array.isArray(json)) return withLinks(Array.from(json, decode));
  if (tag !== undefined) {
    const cells =
      cellKindsByName.get(tag.slice(1))?.decode(content, elements.reserve) ?? decodeTypedArray(tag, content);
    if (cells) return cells;
  }
  if (isPlainObject(content)) {
    const paintKind = tag && paintKindNamed(tag.slice(1));
    if (paintKind) return paintKind.create(decode(content) as never);
    const shared = tag && sharedKindsByName.get(tag.slice(1));
    if (shared) return decodeShared(json, () => shared.create(decode(content) as never));
    if (tag === '$resource') {
      const { key, fallback } = decode(content) as { key: string; fallback?: unknown };
      return resource(key, fallback);
    }
    if (tag === undefined || tag === '$object') {
      return Object.fromEntries(fieldsWithLinks(Object.entries(content).map(([key, field]) => [key, decode(field)])));
    }
  }
  throw new TypeError(`${quote(json)} is not a value that this version can read.`);
}

/** Copies JSON that is kept without being understood, sorting its keys and giving its references their targets' ids. */
export function keepValue(json: unknown, find: (id: string) => UIElement | undefined, depth = 0): JsonValue {
  if (typeof json !== 'object' || json === null) return checkPrimitive(json);
  if (isSharedJson(json)) return json as JsonValue;
  // A tag is a level of JSON that is no level of the value.
  if (depth > 2 * LIMITS.valueDepth) throw new RangeError(TOO_DEEP);
  const keep = (inner: unknown): JsonValue => keepValue(inner, find, depth + 1);
  if (Array.isArray(json)) return Array.from(json, keep);
  if (tagOf(json) === '$ref' && '$ref' in json && typeof json.$ref === 'string') {
    const target = find(json.$ref);
    const reference = { $ref: target?.id ?? json.$ref };
    if (target) keptTargets.set(reference, target);
    return reference;
  }
  return sortedObject(Object.entries(json).map(([key, field]) => [key, keep(field)]));
}

/** Kept JSON without its references to some elements, which a program that understands it would refuse. */
export function withoutLinks(json: JsonValue, isGone: (target: UIElement) => boolean): JsonValue {
  if (typeof json !== 'object' || json === null || isSharedJson(json)) return json;
  const target = keptTargets.get(json);
  if (target) return isGone(target) ? NO_LINK : json;
  if (Array.isArray(json)) return withLinks(json.map((item: JsonValue) => withoutLinks(item, isGone)));
  const fields = Object.entries(json).map(([key, field]): [string, JsonValue] => [key, withoutLinks(field, isGone)]);
  return Object.fromEntries(fieldsWithLinks(fields));
}

function withLinks<Item>(items: Item[]): Item[] {
  return items.includes(NO_LINK as Item) ? items.filter((item) => item !== NO_LINK) : items;
}

function fieldsWithLinks<Field>(fields: [string, Field][]): [string, Field][] {
  return fields.filter(([, field]) => field !== NO_LINK);
}

function paintKindNamed(name: string): PaintKind<never> | undefined {
  return [LINEAR_GRADIENT, RADIAL_GRADIENT].find((kind) => kind.name === name) ?? paintKindsByName.get(name);
}

function tagOf(object: object): string | undefined {
  if (Array.isArray(object)) return undefined;
  const keys = Object.keys(object);
  return keys.length === 1 && keys[0].startsWith('$') ? keys[0] : undefined;
}

function checkPrimitive(json: unknown): JsonValue {
  if (json === null || typeof json === 'string' || typeof json === 'boolean' || Number.isFinite(json)) {
    return json as JsonValue;
  }
  throw new TypeError(typeof json === 'number' ? 'the number is too large.' : `expected JSON; got ${quote(json)}.`);
}

// The layout of a scene in a Y.Doc. It is stored on people's servers: `docs/sharing-format.md` is its specification.
import type { UIElement } from '../../../layout/ui-element.js';
import type { Property } from '../../../scene/properties/property.js';
import { isPlainObject, type JsonObject, type JsonValue } from '../../model/records/format.js';
import type { Section } from '../../model/records/scene-reader.js';
import { isAttached } from '../../model/records/scene-writer.js';

/** The version that is written, and the only one that is read. */
export const VERSION = 1;

/** The names of the document's top-level maps. */
export const MAPS = {
  meta: 'scenewright',
  roots: 'scenewright.roots',
  elements: 'scenewright.elements',
  edits: 'scenewright.edits',
  texts: 'scenewright.texts',
  shared: 'scenewright.shared',
} as const;

/** Stands for the root, whose own id differs between peers that both seed. No element can have it. */
export const ROOT = '';

/** The field that says where an element is. */
export const PLACE = 'place';

/** The field that says that an element has been deleted, and where it was. */
export const REMOVED = 'removed';

/** A parent's id and a number that siblings are sorted by, or `null` for an element that a property holds. */
export type StoredPlace = readonly [parent: string, order: number | null];

/** An element as it was when it entered the document. */
export interface StoredRecord {
  readonly place?: StoredPlace;
  /** As a file has it, without children. */
  readonly element: JsonObject;
  /** For the root, the unknown fields that its file had beside `version`. */
  readonly file?: JsonObject;
}

const TEXT_FIELDS = ['props.text', 'props.title', 'props.header', 'props.content'];

/** The field that holds a property's value. */
export function fieldOf(element: UIElement, property: Property): string {
  return `${isAttached(element, property) ? 'attached' : 'props'}.${property.name}`;
}

/** The property that a field holds, if it holds one. */
export function splitField(field: string): [section: Section, name: string] | undefined {
  if (field.startsWith('props.')) return ['props', field.slice(6)];
  return field.startsWith('attached.') ? ['attached', field.slice(9)] : undefined;
}

/** Whether a field's strings merge by character. Others, such as colours, are replaced whole. */
export function isTextField(field: string): boolean {
  return TEXT_FIELDS.includes(field);
}

/** The field that holds the edits of one row of a grid. */
export function rowField(name: string, row: number): string {
  return `cells.${row}.${name}`;
}

/** The row and the property that such a field is about. */
export function splitRowField(field: string): [row: number, name: string] | undefined {
  const match = /^cells\.(-?\d+)\.(.+)$/.exec(field);
  return match ? [Number(match[1]), match[2]] : undefined;
}

/** The values of a record, by field. */
export function fieldsOf({ props, attached }: JsonObject): Map<string, JsonValue> {
  const fields = new Map<string, JsonValue>();
  if (isPlainObject(props)) for (const name of Object.keys(props)) fields.set(`props.${name}`, props[name]);
  if (isPlainObject(attached)) for (const name of Object.keys(attached)) fields.set(`attached.${name}`, attached[name]);
  return fields;
}

/** Whether some JSON is a place. */
export function isPlace(json: unknown): json is StoredPlace {
  return Array.isArray(json) && typeof json[0] === 'string' && (json[1] === null || Number.isFinite(json[1]));
}

/** Whether two values would be written alike. */
export function isSameJson(one: unknown, other: unknown): boolean {
  return one === other || (typeof one === 'object' && JSON.stringify(one) === JSON.stringify(other));
}

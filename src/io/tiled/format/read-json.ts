import { quote } from '../../../../scene/describe.js';
import { isPlainObject, type JsonObject, type JsonValue } from '../../../model/records/format.js';
import { parseJson } from '../../files/parse-json.js';
import { checkLimit } from '../limits.js';
import { TiledMapError, type Where } from '../tiled-map-error.js';
import { isTypedList, membersOf, propertiesFrom, valuesOf } from './properties.js';
import { without, type PropertyRecord, type TiledRecord } from './records.js';
import { BOOLEANS, LAYER_TYPES, NUMBERS, STRINGS, parseBoolean, parseNumber, partsOf, tagOf } from './schema.js';

/** Reads a map, a tileset or a template in JSON, of any version, and checks the fields that are used. */
export function readJson(text: string, file: string): TiledRecord {
  let root: unknown;
  try {
    root = parseJson(text);
  } catch (error) {
    throw new TiledMapError({ file }, (error as Error).message, error);
  }
  if (!isPlainObject(root)) return {};
  checkDepth(root, 1, { file });
  // Early versions do not say what a file is.
  root.type ??= root.layers ? 'map' : root.object ? 'template' : root.tilewidth ? 'tileset' : undefined;
  if (root.type === 'map' || root.type === 'tileset' || root.type === 'template') readRecord(root, root.type, { file });
  return root;
}

function checkDepth(value: object, depth: number, where: Where): void {
  // A group is two levels of JSON, and one of XML.
  checkLimit('depth', depth / 2, where);
  for (const inner of Array.isArray(value) ? value : Object.values(value)) {
    if (typeof inner === 'object' && inner) checkDepth(inner, depth + 1, where);
  }
}

function reject(where: Where, field: string, rule: string, value: unknown): never {
  throw new TiledMapError(where, `${field} must be ${rule}; got ${quote(value)}.`);
}

function recordsIn(value: unknown, field: string, where: Where): TiledRecord[] {
  return Array.isArray(value) && value.every(isPlainObject) ? value : reject(where, field, 'a list of objects', value);
}

function readRecord(record: TiledRecord, tag: string, outer: Where): void {
  const where = LAYER_TYPES.has(tag) && record.name ? { ...outer, layer: String(record.name) } : outer;
  readScalars(record, where);
  if (tag === 'tileset') upgradeTiles(record);
  if (record.properties !== undefined) readProperties(record, where);
  for (const field of ['polygon', 'polyline', 'chunks']) {
    for (const item of recordsIn(record[field] ?? [], field, where)) {
      readScalars(item, where);
      if (item.x === undefined || item.y === undefined) reject(where, `each of ${field}`, 'given an x and a y', item);
    }
  }
  if (tag === 'text' && typeof (record.text ?? '') !== 'string') reject(where, 'text', 'a string', record.text);
  for (const part of partsOf(tag)) {
    const value = record[part.field];
    if (value === undefined) continue;
    if (!part.isList && !isPlainObject(value)) reject(where, part.field, 'an object', value);
    for (const item of recordsIn(part.isList ? value : [value], part.field, where)) {
      const types = 'tilelayer, objectgroup, imagelayer or group';
      const layer = String(item.name ?? '');
      readRecord(item, tagOf(part, item) ?? reject({ ...where, layer }, 'type', types, item.type), where);
    }
  }
}

/** Other programs write `null` for what is missing, numbers as strings and truths as numbers. */
function readScalars(record: TiledRecord, where: Where): void {
  for (const [field, value] of Object.entries(record)) {
    const isScalar = typeof value !== 'object';
    if (value === null) {
      if (NUMBERS.has(field) || BOOLEANS.has(field) || STRINGS.has(field) || field === 'properties') {
        delete record[field];
      }
    } else if (field.startsWith('xml:')) delete record[field];
    else if (NUMBERS.has(field)) {
      record[field] = isScalar ? parseNumber(String(value)) : NaN;
      if (Number.isNaN(record[field])) reject(where, field, 'a number', value);
    } else if (BOOLEANS.has(field)) {
      record[field] = parseBoolean(String(value)) ?? reject(where, field, 'true or false', value);
    } else if (STRINGS.has(field)) record[field] = isScalar ? String(value) : reject(where, field, 'a string', value);
  }
}

/** Before Tiled 1.2, tiles and their properties were objects with ids for keys. */
function upgradeTiles(tileset: TiledRecord): void {
  if (Array.isArray(tileset.tiles) || !(tileset.tiles || tileset.tileproperties)) return;
  const [tiles, properties, types] = [tileset.tiles, tileset.tileproperties, tileset.tilepropertytypes].map(
    (byId): Record<string, unknown> => (isPlainObject(byId) ? byId : {}),
  );
  tileset.tiles = Object.keys({ ...tiles, ...properties }).map((id) =>
    without({ id, ...(tiles[id] as object), properties: properties[id], propertytypes: types[id] }),
  );
  delete tileset.tileproperties;
  delete tileset.tilepropertytypes;
}

function readProperties(record: TiledRecord, where: Where): void {
  const written: unknown = record.properties;
  if (isPlainObject(written)) {
    // Before Tiled 1.2, the values were one object and their types another.
    const types = isPlainObject(record.propertytypes) ? record.propertytypes : {};
    record.properties = propertiesFrom(written as JsonObject).map((property) =>
      Object.hasOwn(types, property.name!) ? { ...property, type: String(types[property.name!]) } : property,
    );
    delete record.propertytypes;
  }
  record.properties = recordsIn(record.properties, 'properties', where).map((property) => {
    if (typeof property.name !== 'string') reject(where, "a property's name", 'a string', property.name);
    return readProperty(property, where);
  });
}

function readProperty(written: TiledRecord, where: Where): PropertyRecord {
  const [guess] = propertiesFrom({ value: (written.value ?? '') as JsonValue });
  const type = String(written.type ?? guess.type);
  const value = written.value ?? (type === 'list' ? [] : type === 'class' ? {} : '');
  const property = { ...without(written, 'xml:members', 'xml:children'), type, value } as PropertyRecord;
  const name = `the property ${quote(written.name ?? 'in a list')}`;
  if (type === 'list') {
    if (!Array.isArray(value)) reject(where, name, 'a list', value);
    property.value = isTypedList(value) ? value.map((item) => readProperty(item, where)) : guess.value;
  } else if (type === 'class') {
    if (!isPlainObject(value)) reject(where, name, 'an object', value);
    const members = membersOf(property).map((member) => readProperty(member, where));
    Object.assign(property, { value: valuesOf(members), 'xml:members': members });
  } else if (type === 'bool') {
    property.value = parseBoolean(String(value) || '0') ?? reject(where, name, 'true or false', value);
  } else if (['int', 'float', 'object'].includes(type)) {
    property.value = parseNumber(String(value) || '0');
    if (Number.isNaN(property.value)) reject(where, name, 'a number', value);
  }
  return property;
}

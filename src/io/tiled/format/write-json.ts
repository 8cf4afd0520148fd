import { jsonPropertyOf } from './properties.js';
import { without, type ChunkRecord, type RootRecords, type TiledRecord } from './records.js';
import { defaultsOf, partsOf, tagOf } from './schema.js';

/** The text of a map, a tileset or a template in JSON. */
export function writeJson(record: TiledRecord, kind: keyof RootRecords): string {
  return `${stringify({ ...jsonOf(record, kind), type: kind }, '')}\n`;
}

function jsonOf(record: TiledRecord, tag: string): TiledRecord {
  const json: TiledRecord = { ...defaultsOf(tag, record), ...without(record, 'xml:children') };
  if (record.properties) json.properties = record.properties.map(jsonPropertyOf);
  if (tag === 'layer' && json.encoding !== 'base64') delete json.encoding;
  if (tag === 'objectgroup') json.objects ??= [];
  if (tag === 'imagelayer') json.image ??= '';
  if (tag === 'group' || tag === 'map') json.layers ??= [];
  for (const part of partsOf(tag)) {
    const value = json[part.field];
    const convert = (item: TiledRecord): TiledRecord => jsonOf(item, tagOf(part, item)!);
    if (value) json[part.field] = part.isList ? (value as TiledRecord[]).map(convert) : convert(value as TiledRecord);
  }
  return json;
}

/** As `JSON.stringify` with indentation, but with sorted keys, as Tiled has them, and a line for each row of cells. */
function stringify(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent} `;
  if (Array.isArray(value)) {
    if (value.every((item) => typeof item !== 'object')) return JSON.stringify(value);
    return `[\n${value.map((item) => inner + stringify(item, inner)).join(',\n')}\n${indent}]`;
  }
  const fields = Object.entries(without(value))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, field]) => {
      const text = field instanceof Uint32Array ? `[\n${rowsOf(value as ChunkRecord)}]` : stringify(field, inner);
      return `${inner}${JSON.stringify(key)}: ${text}`;
    });
  return fields.length > 0 ? `{\n${fields.join(',\n')}\n${indent}}` : '{}';
}

/** The ids of a chunk with commas between them, in a line for each row. */
export function rowsOf({ data, width = 1, height = 0 }: ChunkRecord): string {
  const ids = data as Uint32Array;
  return Array.from({ length: height }, (_, row) => ids.subarray(row * width, (row + 1) * width).join(',')).join(',\n');
}

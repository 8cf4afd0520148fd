import { membersOf } from './properties.js';
import type { ChunkRecord, ImageRecord, KeptElement, LayerRecord, ObjectRecord } from './records.js';
import type { PropertyRecord, RootRecords, TiledRecord } from './records.js';
import { IMAGE_FIELDS, LAYER_TYPES, SHAPE_FLAGS, defaultsOf, partsOf, tagOf } from './schema.js';
import { rowsOf } from './write-json.js';

/** The fields that are not attributes, or that TMX does without. */
const NOT_ATTRIBUTES = new Set([
  ...Object.keys(IMAGE_FIELDS),
  ...SHAPE_FLAGS,
  ...['data', 'encoding', 'compression', 'text', 'startx', 'starty'],
]);

/** The attributes that come first, in Tiled's order. */
const LEADING = [
  ...['version', 'tiledversion', 'firstgid', 'id', 'template', 'name', 'type', 'class', 'orientation', 'renderorder'],
  ...['gid', 'x', 'y', 'width', 'height', 'tilewidth', 'tileheight'],
];

/** The text of a map, a tileset or a template in XML. */
export function writeTmx(record: TiledRecord, kind: keyof RootRecords): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${writeRecord(record, kind, '')}\n`;
}

/** XML has no way to write most control characters, so they become U+FFFD. */
function escapeText(text: string, special = /[&<>\r]/g): string {
  const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
  return text
    .replace(/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD')
    .replace(special, (found) => entities[found] ?? `&#${found.charCodeAt(0)};`);
}

/** `content` is lines that are indented already, or else text that is written as it is. */
function element(tag: string, attributes: object, indent: string, content: string[] | string = ''): string {
  const written = Object.entries(attributes)
    .filter(
      ([name, value]) => value !== undefined && typeof value !== 'object' && /^[\p{L}_][\p{L}\d_.:-]*$/u.test(name),
    )
    .map(
      ([name, value]) =>
        ` ${name}="${escapeText(String(typeof value === 'boolean' ? +value : value), /[&<>"\t\n\r]/g)}"`,
    );
  const start = `${indent}<${tag}${written.join('')}`;
  if (content.length === 0) return `${start}/>`;
  return `${start}>${typeof content === 'string' ? content : `\n${content.join('\n')}\n${indent}`}</${tag}>`;
}

function attributesOf(record: TiledRecord, tag: string): object {
  const defaults = defaultsOf(tag, record);
  const entries = [...new Set([...LEADING, ...Object.keys(record)])]
    .filter((name) => !NOT_ATTRIBUTES.has(name) && record[name] !== defaults[name])
    .filter((name) => name !== 'type' || !LAYER_TYPES.has(tag))
    .map((name) => {
      const value = record[name];
      const isList = Array.isArray(value) && (name === 'wangid' || name === 'terrain');
      return [name, isList ? value.map((item) => (item < 0 ? '' : item)).join(',') : value];
    });
  return Object.fromEntries(entries);
}

function writeRecord(record: TiledRecord, tag: string, indent: string): string {
  const attributes = attributesOf(record, tag);
  if (tag === 'text') return element(tag, attributes, indent, escapeText(String(record.text ?? '')));
  const inner = `${indent} `;
  const parts = partsOf(tag).flatMap((part) => {
    const items = [record[part.field] ?? []].flat() as TiledRecord[];
    const lines = items.map((item) => writeRecord(item, tagOf(part, item)!, part.wrapper ? `${inner} ` : inner));
    return part.wrapper && lines.length > 0 ? [element(part.wrapper, {}, inner, lines)] : lines;
  });
  return element(tag, attributes, indent, [
    ...writeProperties(record.properties ?? [], inner),
    ...writeImage(record, inner),
    ...(tag === 'layer' ? [writeData(record as LayerRecord, inner)] : []),
    ...(tag === 'object' ? writeShape(record, inner) : []),
    ...parts,
    ...(record['xml:children'] ?? []).map((kept) => inner + writeKept(kept)),
  ]);
}

function writeKept(kept: KeptElement | string): string {
  if (typeof kept === 'string') return escapeText(kept);
  return element(kept.name, kept.attributes, '', kept.content.map(writeKept).join(''));
}

function writeProperties(properties: readonly PropertyRecord[], indent: string): string[] {
  const lines = properties.map((property) => writeProperty(property, 'property', `${indent} `));
  return lines.length > 0 ? [element('properties', {}, indent, lines)] : [];
}

function writeProperty(property: PropertyRecord, tag: string, indent: string): string {
  const { name, type, value, ...others } = property;
  const attributes = { name, type: type === 'string' ? undefined : type, ...others };
  if (type === 'class') return element(tag, attributes, indent, writeProperties(membersOf(property), `${indent} `));
  if (type === 'list') {
    const items = (value as PropertyRecord[]).map((item) => writeProperty(item, 'item', `${indent} `));
    return element(tag, attributes, indent, items);
  }
  const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
  if (text.includes('\n') && text.trim()) return element(tag, attributes, indent, escapeText(text));
  return element(tag, { ...attributes, value: text }, indent);
}

function writeImage({ image, transparentcolor, imagewidth, imageheight }: ImageRecord, indent: string): string[] {
  if (!image) return [];
  const attributes = { trans: transparentcolor?.replace('#', ''), width: imagewidth, height: imageheight };
  return [element('image', { source: image, ...attributes }, indent)];
}

function writeShape(object: ObjectRecord, indent: string): string[] {
  const flags = SHAPE_FLAGS.filter((flag) => object[flag]).map((flag) => element(flag, {}, indent));
  const outlines = (['polygon', 'polyline'] as const)
    .filter((tag) => object[tag])
    .map((tag) => element(tag, { points: object[tag]!.map(({ x, y }) => `${x},${y}`).join(' ') }, indent));
  return [...flags, ...outlines];
}

function writeData(layer: LayerRecord, indent: string): string {
  const { encoding, compression, chunks } = layer;
  const inner = `${indent} `;
  function contentOf(chunk: ChunkRecord, indent: string): string[] {
    if (typeof chunk.data === 'string') return [indent + chunk.data];
    if (encoding !== 'xml') return [rowsOf(chunk)];
    return Array.from(chunk.data ?? [], (gid) => element('tile', { gid: gid || undefined }, indent));
  }
  const content = chunks?.map((chunk) => {
    const { x, y, width, height } = chunk;
    return element('chunk', { x, y, width, height }, inner, contentOf(chunk, `${inner} `));
  });
  const attributes = { encoding: encoding === 'xml' ? undefined : encoding, compression: compression || undefined };
  return element('data', attributes, indent, content ?? contentOf(layer, inner));
}

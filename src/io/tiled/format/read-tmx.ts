import type { XmlElement, XmlText } from '@rgrove/parse-xml';
import { quote } from '../../../../scene/describe.js';
import { parseRoot } from '../../xml/parse-root.js';
import { placeFinder } from '../../xml/place.js';
import { checkLimit } from '../limits.js';
import { TiledMapError, type Where } from '../tiled-map-error.js';
import { valuesOf } from './properties.js';
import type { KeptElement, PointRecord, PropertyRecord, TiledRecord } from './records.js';
import { BOOLEANS, IMAGE_FIELDS, LAYER_TYPES, NUMBERS, SHAPE_FLAGS } from './schema.js';
import { parseBoolean, parseNumber, partsOf } from './schema.js';

/** Reads a map, a tileset or a template in XML. The record's `type` is the name of the root element. */
export function readTmx(text: string, file: string): TiledRecord {
  const root = parseRoot(
    text,
    (problem, place) => new TiledMapError({ file, place }, problem),
    () => checkLimit('depth', Infinity, { file }),
  );
  checkDepth(root, 1, { file });
  return { ...new TmxReader(text, file).record(root), type: root.name };
}

function checkDepth(element: XmlElement, depth: number, where: Where): void {
  checkLimit('depth', depth, where);
  for (const child of element.children) if (child.type === 'element') checkDepth(child as XmlElement, depth + 1, where);
}

function childrenOf(element: XmlElement, name?: string): XmlElement[] {
  const elements = element.children.filter((child) => child.type === 'element') as XmlElement[];
  return name === undefined ? elements : elements.filter((child) => child.name === name);
}

function keep({ name, attributes, children }: XmlElement): KeptElement {
  const content = children.flatMap((child): KeptElement['content'] =>
    child.type === 'element' ? [keep(child as XmlElement)] : child.type === 'text' ? [(child as XmlText).text] : [],
  );
  return { name, attributes: { ...attributes }, content };
}

class TmxReader {
  readonly #text: string;
  readonly #file: string;

  constructor(text: string, file: string) {
    this.#text = text;
    this.#file = file;
  }

  record(element: XmlElement): TiledRecord {
    const record = this.#attributes(element);
    if (LAYER_TYPES.has(element.name)) record.type = LAYER_TYPES.get(element.name);
    if (element.name === 'text') record.text = element.text;
    for (const child of childrenOf(element)) {
      if (!this.#addPart(record, element.name, child) && !this.#addSpecial(record, element.name, child)) {
        (record['xml:children'] ??= []).push(keep(child));
      }
    }
    return record;
  }

  #attributes(element: XmlElement): TiledRecord {
    const read = (name: string, text: string): unknown => {
      if (NUMBERS.has(name)) return this.#number(element, name, text);
      if (BOOLEANS.has(name)) return this.#boolean(element, name, text);
      const isList = (name === 'wangid' || name === 'terrain') && text.includes(',');
      return isList ? text.split(',').map((item) => (item ? this.#number(element, name, item) : -1)) : text;
    };
    return Object.fromEntries(Object.entries(element.attributes).map(([name, text]) => [name, read(name, text)]));
  }

  #addPart(record: TiledRecord, tag: string, child: XmlElement): boolean {
    const part = partsOf(tag).find(({ field, tag, wrapper }) =>
      field === 'layers' ? LAYER_TYPES.has(child.name) : child.name === (wrapper ?? tag),
    );
    if (!part) return false;
    if (part.wrapper) record[part.field] = childrenOf(child, part.tag).map((item) => this.record(item));
    else if (!part.isList) record[part.field] = this.record(child);
    else if (Array.isArray(record[part.field])) (record[part.field] as unknown[]).push(this.record(child));
    else record[part.field] = [this.record(child)];
    return true;
  }

  #addSpecial(record: TiledRecord, tag: string, child: XmlElement): boolean {
    const { name } = child;
    if (name === 'properties') record.properties = [...(record.properties ?? []), ...this.#properties(child)];
    else if (name === 'image') this.#addImage(record, child);
    else if (name === 'data' && tag === 'layer') this.#addData(record, child);
    else if (tag !== 'object') return false;
    else if (name === 'polygon' || name === 'polyline') record[name] = this.#points(child);
    else if (SHAPE_FLAGS.some((flag) => flag === name)) record[name] = true;
    else return false;
    return true;
  }

  #addImage(record: TiledRecord, element: XmlElement): void {
    const attributes = this.#attributes(element);
    for (const [field, name] of Object.entries(IMAGE_FIELDS)) if (name in attributes) record[field] = attributes[name];
    if (record.transparentcolor) record.transparentcolor = String(record.transparentcolor).replace(/^#?/, '#');
    const [data] = childrenOf(element, 'data');
    if (data) record.image = `data:image/${attributes.format ?? 'png'};base64,${data.text.replace(/\s/g, '')}`;
  }

  #addData(record: TiledRecord, element: XmlElement): void {
    const { encoding = 'xml', compression } = element.attributes;
    const dataOf = (holder: XmlElement): string | number[] =>
      encoding === 'xml'
        ? childrenOf(holder, 'tile').map((tile) => this.#number(tile, 'gid', tile.attributes.gid ?? '0'))
        : holder.text;
    Object.assign(record, { encoding }, compression && { compression });
    const chunks = childrenOf(element, 'chunk');
    if (chunks.length === 0) record.data = dataOf(element);
    else record.chunks = chunks.map((chunk) => ({ ...this.#attributes(chunk), data: dataOf(chunk) }));
  }

  #points(element: XmlElement): PointRecord[] {
    const text = (element.attributes.points ?? '').trim();
    return (text ? text.split(/\s+/) : []).map((pair) => {
      const [x, y, extra] = pair.split(',').map(parseNumber);
      if (Number.isFinite(x + y) && extra === undefined) return { x, y };
      throw this.#error(element, `points must be pairs such as "0,0 8,16"; got ${quote(pair)}`);
    });
  }

  #properties(element: XmlElement): PropertyRecord[] {
    return childrenOf(element, 'property').map((property) => this.#property(property));
  }

  #property(element: XmlElement): PropertyRecord {
    const { type = 'string', value: text = element.text, name = 'an item' } = element.attributes;
    const property: PropertyRecord = { ...element.attributes, type, value: text };
    if (type === 'list') property.value = childrenOf(element, 'item').map((item) => this.#property(item));
    else if (type === 'bool') property.value = this.#boolean(element, name, text || 'false');
    else if (['int', 'float', 'object'].includes(type)) property.value = this.#number(element, name, text || '0');
    else if (type === 'class') {
      const members = childrenOf(element, 'properties').flatMap((list) => this.#properties(list));
      Object.assign(property, { value: valuesOf(members), 'xml:members': members });
    }
    return property;
  }

  #number(element: XmlElement, name: string, text: string): number {
    const number = parseNumber(text);
    if (Number.isNaN(number)) throw this.#error(element, `${name} must be a number; got ${quote(text)}`);
    return number;
  }

  #boolean(element: XmlElement, name: string, text: string): boolean {
    const truth = parseBoolean(text);
    if (truth === undefined) throw this.#error(element, `${name} must be 0, 1, true or false; got ${quote(text)}`);
    return truth;
  }

  #error(element: XmlElement, problem: string): TiledMapError {
    let layer = element;
    while (!LAYER_TYPES.has(layer.name) && layer.parent?.type === 'element') layer = layer.parent as XmlElement;
    const where = {
      file: this.#file,
      place: placeFinder(this.#text)(element.start),
      layer: LAYER_TYPES.has(layer.name) ? layer.attributes.name : undefined,
    };
    return new TiledMapError(where, `in <${element.name}>, ${problem}.`);
  }
}

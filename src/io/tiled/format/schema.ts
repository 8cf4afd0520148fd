// How TMX's elements and attributes correspond to the fields of Tiled's JSON. The readers and writers all follow it.
import type { TiledRecord } from './records.js';

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

/** The fields that hold numbers. */
export const NUMBERS = words(
  'id x y width height tilewidth tileheight hexsidelength skewx skewy parallaxoriginx parallaxoriginy nextlayerid ' +
    'nextobjectid compressionlevel firstgid spacing margin tilecount columns probability tile tileid duration opacity ' +
    'offsetx offsety parallaxx parallaxy rotation gid pixelsize imagewidth imageheight',
);

/** The fields that TMX writes as 0 or 1. */
export const BOOLEANS = words(
  'infinite visible locked repeatx repeaty wrap bold italic underline strikeout kerning hflip vflip dflip rotate ' +
    'preferuntransformed',
);

/** The fields that are used as text. */
export const STRINGS = words(
  'name class type source template image transparentcolor backgroundcolor tintcolor color orientation renderorder ' +
    'staggeraxis staggerindex mode encoding compression draworder objectalignment fontfamily halign valign ' +
    'tilerendersize fillmode',
);

/** The shapes that are an empty element in TMX and `true` in JSON. */
export const SHAPE_FLAGS = ['ellipse', 'capsule', 'point'] as const;

/** The fields that TMX puts in an `<image>`, with its attributes. */
export const IMAGE_FIELDS = { image: 'source', transparentcolor: 'trans', imagewidth: 'width', imageheight: 'height' };

/** The `type` of each layer's element. */
export const LAYER_TYPES: ReadonlyMap<string, string> = new Map([
  ['layer', 'tilelayer'],
  ['objectgroup', 'objectgroup'],
  ['imagelayer', 'imagelayer'],
  ['group', 'group'],
]);

/** A field that holds a record, or a list of them. */
export interface Part {
  readonly field: string;
  /** The element of each record. Layers have several, and give `'layer'`. */
  readonly tag: string;
  readonly isList?: boolean;
  /** The element round a list. */
  readonly wrapper?: string;
}

const one = (tag: string): Part => ({ field: tag, tag });
const list = (field: string, tag: string, wrapper?: string): Part => ({ field, tag, isList: true, wrapper });

const PARTS: ReadonlyMap<string, readonly Part[]> = new Map([
  ['map', [one('editorsettings'), list('tilesets', 'tileset'), list('layers', 'layer')]],
  ['editorsettings', [one('chunksize'), one('export')]],
  [
    'tileset',
    [
      ...['editorsettings', 'tileoffset', 'grid', 'transformations'].map(one),
      list('terrains', 'terrain', 'terraintypes'),
      list('tiles', 'tile'),
      list('wangsets', 'wangset', 'wangsets'),
    ],
  ],
  ['tile', [one('objectgroup'), list('animation', 'frame', 'animation')]],
  ['wangset', [list('colors', 'wangcolor'), list('wangtiles', 'wangtile')]],
  ['group', [list('layers', 'layer')]],
  ['objectgroup', [list('objects', 'object')]],
  ['object', [one('text')]],
  ['template', [one('tileset'), one('object')]],
]);

/** The records inside a record, in the order that TMX has them. */
export function partsOf(tag: string): readonly Part[] {
  return PARTS.get(tag) ?? [];
}

/** The element of a record that is in a part, or `undefined` for a layer of an unknown type. */
export function tagOf(part: Part, record: TiledRecord): string | undefined {
  return part.field === 'layers' ? [...LAYER_TYPES].find(([, type]) => type === record.type)?.[0] : part.tag;
}

const LAYER_DEFAULTS = { name: '', x: 0, y: 0, opacity: 1, visible: true };

/** What TMX leaves out and readers of JSON expect to find. */
export function defaultsOf(tag: string, record: TiledRecord): Record<string, unknown> {
  // In an instance of a template, a field that is there overrides the template's.
  if (record.template || record.source) return {};
  if (tag === 'object') return { name: '', type: '', width: 0, height: 0, rotation: 0, visible: true };
  if (tag === 'objectgroup') return { ...LAYER_DEFAULTS, draworder: 'topdown' };
  if (tag === 'tileset') return { margin: 0, spacing: 0 };
  return LAYER_TYPES.has(tag) ? LAYER_DEFAULTS : {};
}

/** The number that some text spells, or `NaN`. */
export function parseNumber(text: string): number {
  return /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(text) && Number.isFinite(+text) ? +text : NaN;
}

/** The truth that some text spells, or `undefined`. */
export function parseBoolean(text: string): boolean | undefined {
  const word = text.trim().toLowerCase();
  return word === '1' || word === 'true' ? true : word === '0' || word === 'false' ? false : undefined;
}

// Both formats are read into the shape of Tiled's JSON. These are the fields that are used; a record keeps any others.
// What only TMX can say is in fields whose names start with `xml:`.
import type { JsonValue } from '../../../model/records/format.js';

/** An XML element that is kept without being understood. */
export interface KeptElement {
  name: string;
  attributes: Record<string, string>;
  content: (KeptElement | string)[];
}

/** What every record has. */
export interface TiledRecord {
  [field: string]: unknown;
  name?: string;
  class?: string;
  properties?: PropertyRecord[];
  'xml:children'?: KeptElement[];
}

/** A custom property, or an item of a list, which has no name. */
export interface PropertyRecord extends TiledRecord {
  type: string;
  propertytype?: string;
  /** A list holds a record for each item. A class holds plain values. */
  value: JsonValue | PropertyRecord[];
  /** The types of a class's members. */
  'xml:members'?: PropertyRecord[];
}

/** A record that may name an image. */
export interface ImageRecord extends TiledRecord {
  image?: string;
  imagewidth?: number;
  imageheight?: number;
  transparentcolor?: string;
}

export interface PointRecord {
  x: number;
  y: number;
}

export interface TextRecord extends TiledRecord {
  text?: string;
  fontfamily?: string;
  pixelsize?: number;
  wrap?: boolean;
  color?: string;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strikeout?: boolean;
  halign?: string;
  valign?: string;
}

export interface ObjectRecord extends TiledRecord, Partial<PointRecord> {
  id?: number;
  type?: string;
  template?: string;
  gid?: number;
  width?: number;
  height?: number;
  rotation?: number;
  opacity?: number;
  visible?: boolean;
  ellipse?: boolean;
  capsule?: boolean;
  point?: boolean;
  polygon?: PointRecord[];
  polyline?: PointRecord[];
  text?: TextRecord;
}

/** A rectangle of cells. Its `data` is a list of ids, or text in the layer's encoding. */
export interface ChunkRecord extends TiledRecord, Partial<PointRecord> {
  width?: number;
  height?: number;
  data?: string | ArrayLike<number>;
}

export interface LayerRecord extends ImageRecord, ChunkRecord {
  type: string;
  id?: number;
  visible?: boolean;
  locked?: boolean;
  opacity?: number;
  offsetx?: number;
  offsety?: number;
  tintcolor?: string;
  mode?: string;
  /** `'csv'`, `'base64'`, or `'xml'` for an element a cell. */
  encoding?: string;
  compression?: string;
  chunks?: ChunkRecord[];
  color?: string;
  draworder?: string;
  objects?: ObjectRecord[];
  repeatx?: boolean;
  repeaty?: boolean;
  layers?: LayerRecord[];
}

export interface TileRecord extends ImageRecord, Partial<PointRecord> {
  id: number;
  type?: string;
  width?: number;
  height?: number;
  animation?: { tileid: number; duration: number }[];
  objectgroup?: LayerRecord;
}

export interface TilesetRecord extends ImageRecord {
  firstgid?: number;
  source?: string;
  tilewidth?: number;
  tileheight?: number;
  margin?: number;
  spacing?: number;
  tilecount?: number;
  columns?: number;
  objectalignment?: string;
  tilerendersize?: string;
  fillmode?: string;
  tileoffset?: Partial<PointRecord>;
  tiles?: TileRecord[];
}

export interface TemplateRecord extends TiledRecord {
  tileset?: TilesetRecord;
  object?: ObjectRecord;
}

export interface MapRecord extends TiledRecord {
  orientation?: string;
  renderorder?: string;
  width?: number;
  height?: number;
  tilewidth?: number;
  tileheight?: number;
  hexsidelength?: number;
  staggeraxis?: string;
  staggerindex?: string;
  skewx?: number;
  skewy?: number;
  infinite?: boolean;
  backgroundcolor?: string;
  nextlayerid?: number;
  nextobjectid?: number;
  editorsettings?: { chunksize?: { width?: number; height?: number } };
  tilesets?: TilesetRecord[];
  layers?: LayerRecord[];
}

/** The record at the root of each kind of file. */
export interface RootRecords {
  map: MapRecord;
  tileset: TilesetRecord;
  template: TemplateRecord;
}

/** A copy of a record without some fields, and without those that are `undefined`. */
export function without<Kind extends object>(record: Kind, ...fields: string[]): Kind {
  const entries = Object.entries(record).filter(([field, value]) => value !== undefined && !fields.includes(field));
  return Object.fromEntries(entries) as Kind;
}

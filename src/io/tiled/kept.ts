// What the elements of a loaded map keep of its files, in `tiledData`. Saving starts from these records, and changes
// the fields that the elements now disagree with.
import type { UIElement } from '../../../layout/ui-element.js';
import type { SpriteSheet } from '../../elements/sprites/sprite-sheet.js';
import { PROPERTY_TYPES, tiledClass, tiledData, tiledId } from '../../elements/tile-maps/tiled-values.js';
import { tiledProperties, tiledPropertyTypes, type TiledPropertyType } from '../../elements/tile-maps/tiled-values.js';
import { propertiesFrom, valuesOf } from './format/properties.js';
import type { TiledFormat } from './format/read-file.js';
import type { LayerRecord, MapRecord, ObjectRecord, PropertyRecord } from './format/records.js';
import type { TemplateRecord, TilesetRecord } from './format/records.js';

/** A tileset or a template in a file of its own. */
export interface KeptFile {
  /** From the map's folder. */
  readonly path: string;
  readonly format: TiledFormat;
}

export interface KeptTileset {
  readonly sheet: SpriteSheet;
  readonly firstId: number;
  readonly record: TilesetRecord;
  readonly file?: KeptFile;
  /** Whether only templates name it, and the map does not. */
  readonly isImplied?: boolean;
}

export interface KeptTemplate extends KeptFile {
  readonly record: TemplateRecord;
}

interface KeptMap {
  readonly kind: 'map';
  /** Without its layers and tilesets. */
  readonly record: MapRecord;
  readonly file: KeptFile;
  readonly tilesets: readonly KeptTileset[];
  readonly templates: readonly KeptTemplate[];
}

interface KeptLayer {
  readonly kind: 'layer';
  /** Without its cells, objects and layers. */
  readonly record: LayerRecord;
  /** What an image layer's `image` became. */
  readonly sheet?: SpriteSheet;
}

export interface KeptObject {
  readonly kind: 'object';
  readonly record: ObjectRecord;
  /** The object of its template, with the map's id for its tile. */
  readonly inherited?: ObjectRecord;
  /** Its place in its layer in the file. */
  readonly index: number;
}

type Kept = KeptMap | KeptLayer | KeptObject;

/** What an element kept, if it was loaded as that kind of thing. */
export function keptOf<Kind extends Kept['kind']>(element: UIElement, kind: Kind): (Kept & { kind: Kind }) | undefined {
  const kept = element.getValue(tiledData) as Kept | null;
  return kept?.kind === kind ? (kept as Kept & { kind: Kind }) : undefined;
}

/** Whether an element is the one that was loaded, and not a copy of it. */
export function isOriginal(element: UIElement): boolean {
  return (element.getValue(tiledData) as { owner?: string } | null)?.owner === element.id;
}

/** Gives an element what it keeps, and its name, id, class and custom properties. */
export function keep(element: UIElement, kept: Kept, record = kept.record): void {
  const { name, id, properties = [] } = record;
  const className = (kept.kind === 'object' && record.type) || record.class;
  const typed = properties.filter(({ type }) => PROPERTY_TYPES.includes(type));
  element.setValue(tiledData, { ...kept, owner: element.id });
  if (name) element.name = name;
  if (id) element.setValue(tiledId, id as number);
  if (className) element.setValue(tiledClass, className as string);
  if (properties.length > 0) element.setValue(tiledProperties, valuesOf(properties));
  const types = typed.map(({ name, type }) => [name!, type as TiledPropertyType] as const);
  if (types.length > 0) element.setValue(tiledPropertyTypes, Object.fromEntries(types));
}

/** An element's custom properties now, or `undefined` if it has none. `known` has those that it was loaded with. */
export function customPropertiesOf(
  element: UIElement,
  known: readonly PropertyRecord[] = [],
): PropertyRecord[] | undefined {
  const retyped = Object.entries(element.getValue(tiledPropertyTypes))
    .filter(([name, type]) => !known.some((property) => property.name === name && property.type === type))
    .map(([name, type]): PropertyRecord => ({ name, type, value: null }));
  const properties = propertiesFrom(element.getValue(tiledProperties), [...known, ...retyped]);
  return properties.length > 0 ? properties : undefined;
}

/** An instance of a template, with the fields and the properties that it does not override. */
export function withTemplate({ record, inherited }: Pick<KeptObject, 'record' | 'inherited'>): ObjectRecord {
  if (!inherited) return record;
  const all = [...(inherited.properties ?? []), ...(record.properties ?? [])];
  const properties = [...new Map(all.map((property) => [property.name, property])).values()];
  const hasShape = record.ellipse || record.capsule || record.point || record.polygon || record.polyline;
  const noShape = { ellipse: undefined, capsule: undefined, point: undefined, polygon: undefined, polyline: undefined };
  return { ...inherited, ...(hasShape && noShape), ...record, properties };
}

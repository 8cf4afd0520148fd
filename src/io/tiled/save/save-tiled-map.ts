import { zipSync } from 'fflate';
import { Bounds } from '../../../../scene/geometry/bounds.js';
import { IDENTITY } from '../../../../scene/geometry/matrix.js';
import type { Size } from '../../../../scene/geometry/primitives.js';
import { checkBoolean, oneOf, validate, type Check } from '../../../../scene/properties/checks.js';
import { validateOptions } from '../../../../scene/properties/validate-options.js';
import type { MapGrid } from '../../../elements/tile-maps/map-grid.js';
import { TileMap } from '../../../elements/tile-maps/tile-map.js';
import { tiledClass } from '../../../elements/tile-maps/tiled-values.js';
import { TileLayer } from '../../../elements/tiles/tile-layer.js';
import type { UIElement } from '../../../../layout/ui-element.js';
import { colorField } from '../colors.js';
import { baseName, isAbsolute, resolvePath } from '../files/paths.js';
import type { TiledFormat } from '../format/read-file.js';
import { without, type LayerRecord, type MapRecord } from '../format/records.js';
import { customPropertiesOf, keptOf, type KeptTemplate } from '../kept.js';
import { PLAIN } from '../layer-look.js';
import { Budget } from '../limits.js';
import { tiledOriginX } from '../object-space.js';
import { OutputFiles } from './output-files.js';
import { assignIds } from './save-scope.js';
import { TilesetTable, writeFile } from './tileset-table.js';
import { writeLayers, type LayersScope } from './write-layers.js';
import { paintedChildren } from './write-objects.js';
import type { CellFormat } from './write-tiles.js';

/** How a Tiled map is saved. */
export interface SaveTiledMapOptions {
  /** The default follows `name`, or else is the format that the map was loaded from, or else `'tmx'`. */
  readonly format?: TiledFormat;
  /** The name of the map's file. The default is the name that it was loaded with, or `map.tmx`. */
  readonly name?: string;
  /** How cells are written. The last two are base64 too. By default each layer is as it was loaded, or else CSV. */
  readonly encoding?: 'csv' | 'base64' | 'zlib' | 'gzip';
  /** Writes tilesets and templates into the map's own file, for engines that cannot load them separately. */
  readonly embed?: boolean;
}

/** A map in Tiled's formats. */
export interface SavedTiledMap {
  /** The text of the map's own file. */
  readonly text: string;
  /** The map's file first, then its tilesets, templates and images. Each name is a path from a folder that holds all. */
  readonly files: readonly File[];
  /** All that Tiled's formats could not hold as it was. */
  readonly warnings: readonly string[];
  /** All the `files` in one archive, which `loadTiledMap` reads too. */
  toZip(): Promise<File>;
}

const checkMap: Check = (value) => (value instanceof TileMap ? undefined : 'must be a TileMap. Put the layers in one');
const checkName: Check = (value) =>
  typeof value === 'string' && /^[^\\/]+$/.test(value) ? undefined : "must be a file's name, with no folder";

/** Writes a map that was loaded, or built in code, with the files that it needs. It works in Node too. */
export async function saveTiledMap(map: TileMap, options: SaveTiledMapOptions = {}): Promise<SavedTiledMap> {
  validate('saveTiledMap', 'the map', map, checkMap);
  validateOptions('saveTiledMap', options, {
    format: oneOf('tmx', 'json'),
    name: checkName,
    encoding: oneOf('csv', 'base64', 'zlib', 'gzip'),
    embed: checkBoolean,
  });
  const kept = keptOf(map, 'map');
  const old = kept?.record ?? { version: '1.10' };
  const { name, format } = nameAndFormat(options, kept?.file);
  const where = { file: name };
  updateLayout(map);

  const tileLayers = tileLayersIn(map);
  const grid = gridOf(map, tileLayers[0]);
  const warnings: string[] = [];
  const { size, infinite } = sizeOf(map, grid, tileLayers, warnings);
  const files = new OutputFiles();
  const templates = options.embed ? [] : (kept?.templates ?? []).filter(isPortable);
  const scope: LayersScope = {
    where,
    grid,
    files,
    warnings,
    tilesets: new TilesetTable(kept?.tilesets ?? [], files),
    templates: new Map(templates.map((template) => [template.path, template])),
    usedTemplates: new Set(),
    layers: [],
    objects: [],
    cells: { format, ...cellFormat(old, size, infinite, tileLayers, options) },
    origin: { tiles: map.originX, images: map.originX - tiledOriginX(grid, size.height) },
  };
  for (const sheet of map.sheets) await scope.tilesets.of(sheet, where);
  const layers = await writeLayers(map, { matrix: IDENTITY, look: PLAIN }, scope);
  const record: MapRecord = without({
    ...old,
    ...gridFields(grid, old),
    ...size,
    infinite,
    class: map.getValue(tiledClass) || undefined,
    backgroundcolor: colorField(map.background, old.backgroundcolor),
    properties: customPropertiesOf(map, old.properties),
    nextlayerid: assignIds(scope.layers, old.nextlayerid),
    nextobjectid: assignIds(scope.objects, old.nextobjectid),
    tilesets: await scope.tilesets.write(options.embed ?? false, where),
    layers,
  });
  for (const { path, record, format } of scope.usedTemplates) {
    files.addText(path, writeFile(record, 'template', format));
  }
  const text = writeFile(record, 'map', format);
  files.addText(name, text);
  const all = placeInFolders(files.blobs, name, kept?.file.path ?? '');
  return {
    text,
    files: all,
    warnings: [...new Set(warnings)],
    toZip: () => zip(all, name.replace(/(\.\w+)?$/, '.zip')),
  };
}

function nameAndFormat(
  options: SaveTiledMapOptions,
  loaded?: { path: string; format: TiledFormat },
): { name: string; format: TiledFormat } {
  const named = /\.(tmj|json)$/i.test(options.name ?? '')
    ? 'json'
    : /\.(tmx|xml)$/i.test(options.name ?? '')
      ? 'tmx'
      : undefined;
  const format = options.format ?? named ?? loaded?.format ?? 'tmx';
  const old = baseName(loaded?.path ?? '') || 'map';
  const isKept = format === loaded?.format && old.includes('.');
  return {
    format,
    name: options.name ?? (isKept ? old : old.replace(/(\.\w+)?$/, format === 'tmx' ? '.tmx' : '.tmj')),
  };
}

/** Text and other elements that have no size of their own get one from layout. */
function updateLayout(map: TileMap): void {
  if (map.surface) return void map.toSurface({ x: 0, y: 0 });
  map.measure({ width: Infinity, height: Infinity });
  map.arrange({ x: map.x, y: map.y, ...map.desiredSize });
}

function tileLayersIn(parent: UIElement): TileLayer[] {
  return paintedChildren(parent).flatMap((child) =>
    child instanceof TileLayer ? child : child.child ? tileLayersIn(child) : [],
  );
}

function isPortable({ path, record }: KeptTemplate): boolean {
  return !isAbsolute(path) && !isAbsolute(record.tileset?.source ?? '');
}

type Grid = MapGrid & Pick<TileMap, 'renderOrder'>;

/** What a map does not say of its grid comes from its first tile layer. */
function gridOf(map: TileMap, first: TileLayer | undefined): Grid {
  const names = [
    'orientation',
    'tileWidth',
    'tileHeight',
    'staggerAxis',
    'staggerIndex',
    'hexSideLength',
    'renderOrder',
  ] as const;
  const entries = names.map((name) => [name, (map.hasValue(name) || !first ? map : first)[name]]);
  return { ...Object.fromEntries(entries), skewX: map.skewX, skewY: map.skewY };
}

function gridFields(grid: Grid, old: MapRecord): MapRecord {
  const { orientation, staggerAxis: staggeraxis, staggerIndex: staggerindex } = grid;
  return {
    orientation,
    tilewidth: grid.tileWidth,
    tileheight: grid.tileHeight,
    renderorder: grid.renderOrder,
    ...((orientation === 'staggered' || orientation === 'hexagonal') && { staggeraxis, staggerindex }),
    ...(orientation === 'hexagonal' && { hexsidelength: grid.hexSideLength }),
    ...((orientation === 'oblique' || 'skewx' in old) && { skewx: grid.skewX, skewy: grid.skewY }),
  };
}

/** A map grows to hold its tiles, and becomes infinite if any lie before its first column or row. */
function sizeOf(
  map: TileMap,
  grid: Grid,
  layers: readonly TileLayer[],
  warnings: string[],
): { size: Size; infinite: boolean } {
  const used = new Bounds().set(0, 0, 1, 1);
  for (const { tileBounds } of layers) if (tileBounds.width > 0) used.union(Bounds.of(tileBounds));
  const cellsIn = (length: number | 'auto', step: number): number =>
    length !== 'auto' && grid.orientation === 'orthogonal' ? Math.ceil(length / step) : 0;
  const [columns, rows] = [
    map.columns || cellsIn(map.width, grid.tileWidth),
    map.rows || cellsIn(map.height, grid.tileHeight),
  ];
  const infinite = map.infinite || used.minX < 0 || used.minY < 0;
  const size = infinite
    ? { width: columns || used.maxX, height: rows || used.maxY }
    : { width: Math.max(columns, used.maxX), height: Math.max(rows, used.maxY) };
  if (columns * rows > 0 && (infinite !== map.infinite || size.width > columns || size.height > rows)) {
    warnings.push(
      `Some tiles lie outside the map, so it is saved as ${infinite ? 'infinite' : `${size.width} by ${size.height}`}.`,
    );
  }
  return { size, infinite };
}

function cellFormat(
  old: MapRecord,
  size: Size,
  infinite: boolean,
  layers: readonly TileLayer[],
  options: SaveTiledMapOptions,
): Omit<CellFormat, 'format'> {
  const side = (given = 0): number => (Number.isInteger(given) && given >= 4 && given <= 1024 ? given : 16);
  const { width, height } = old.editorsettings?.chunksize ?? {};
  const usual = layers.map((layer) => keptOf(layer, 'layer')?.record).find((record) => record);
  function encodingOf(record: LayerRecord | undefined = usual): Pick<LayerRecord, 'encoding' | 'compression'> {
    // No compressor for Zstandard is at hand, and every reader of Tiled's files has zlib.
    const wanted = options.encoding ?? (record?.compression?.replace('zstd', 'zlib') || record?.encoding || 'csv');
    return ['zlib', 'gzip'].includes(wanted)
      ? { encoding: 'base64', compression: wanted }
      : { encoding: wanted, compression: undefined };
  }
  return {
    size,
    chunk: infinite ? { width: side(width), height: side(height) } : null,
    encodingOf,
    budget: new Budget(),
  };
}

/** A path may climb out of the map's folder, so the map goes as many folders deep as it needs to. */
function placeInFolders(blobs: ReadonlyMap<string, Blob>, name: string, loadedFrom: string): File[] {
  const depth = Math.max(...[...blobs.keys()].map((path) => /^(\.\.\/)*/.exec(path)![0].length / 3));
  const known = loadedFrom
    .replace(/^\w+:\/\/[^/]*/, '')
    .split('/')
    .slice(0, -1)
    .filter((folder) => /[^.]/.test(folder));
  const folders = Array.from({ length: depth }, (_, index) => known[known.length - depth + index] ?? 'maps');
  const paths = new Map(
    [name, ...blobs.keys()].map((path) => [resolvePath([...folders, name].join('/'), path), blobs.get(path)!]),
  );
  return [...paths].map(([path, blob]) => new File([blob], path, { type: blob.type }));
}

async function zip(files: readonly File[], name: string): Promise<File> {
  const entries = await Promise.all(
    files.map(async (file) => [file.name, new Uint8Array(await file.arrayBuffer())] as const),
  );
  return new File([zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>], name, { type: 'application/zip' });
}

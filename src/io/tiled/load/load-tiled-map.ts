import { Bounds } from '../../../../scene/geometry/bounds.js';
import { invert } from '../../../../scene/geometry/matrix.js';
import type { Rect } from '../../../../scene/geometry/primitives.js';
import { hexOf } from '../../../../scene/paint/color.js';
import { checkFunction, checkString, type Check } from '../../../../scene/properties/checks.js';
import { validateOptions } from '../../../../scene/properties/validate-options.js';
import { TileMap } from '../../../elements/tile-maps/tile-map.js';
import { TileLayer } from '../../../elements/tiles/tile-layer.js';
import { readColor } from '../colors.js';
import { droppedFiles } from '../files/dropped-files.js';
import { fetchedFiles } from '../files/fetched-files.js';
import { listFiles, type DroppedFiles } from '../files/list-files.js';
import { readFile } from '../format/read-file.js';
import { without, type MapRecord } from '../format/records.js';
import { keep } from '../kept.js';
import { PLAIN, blendModeOf } from '../layer-look.js';
import { Budget } from '../limits.js';
import { projectionOf, tiledOriginX } from '../object-space.js';
import { TiledMapError, naming, type Where } from '../tiled-map-error.js';
import { decodeLayers, layersIn } from './layer-records.js';
import { MapAssets } from './map-assets.js';
import { MapResources } from './map-resources.js';
import { readLayer } from './read-layer.js';

/** How a Tiled map is loaded. */
export interface LoadTiledMapOptions {
  /**
   * Says whether a tileset, a template or an image may be fetched from a URL. Without it, a map on a server may use its
   * own origin, and a dropped one no URL at all.
   */
  readonly allowUrl?: (url: string) => boolean;
  /**
   * The name or the path of the map to load, if there are several among the files. A function is then given their paths
   * and returns one, so it can ask the person.
   */
  readonly map?: string | ((paths: string[]) => string | Promise<string>);
}

const checkMap: Check = (value) => checkString(value) && checkFunction(value) && 'must be a name or a function';

/** Tiled counts the extent of an infinite map in chunks of this many cells. */
const EXTENT_STEP = 16;

/**
 * Loads a map in TMX or JSON from a URL, or from files that include its tilesets, templates and images. It resolves once
 * the images have loaded, and works in Node too. A bad map rejects with `TiledMapError`.
 *
 * @example
 * ```ts
 * import { Surface, TextBlock, ZoomViewer } from 'scenewright';
 * import { loadTiledMap } from 'scenewright/tiled';
 *
 * const viewer = new ZoomViewer({
 *   child: new TextBlock({ text: 'Drop a map here, with its tilesets and images.' }),
 * });
 * new Surface(document.getElementById('app')!, { root: viewer });
 * document.addEventListener('dragover', (event) => event.preventDefault());
 * document.addEventListener('drop', async (event) => {
 *   event.preventDefault();
 *   viewer.child = await loadTiledMap(event.dataTransfer!); // It takes a URL too.
 * });
 * ```
 */
export async function loadTiledMap(
  source: string | URL | DroppedFiles,
  options: LoadTiledMapOptions = {},
): Promise<TileMap> {
  validateOptions('loadTiledMap', options, { allowUrl: checkFunction, map: checkMap });
  const budget = new Budget();
  const files =
    typeof source === 'string' || source instanceof URL
      ? await fetchedFiles(String(source), options.allowUrl, budget)
      : await droppedFiles(await listFiles(source), options, budget);
  const { where } = files;
  const { record, format } = readFile(files.map, where.file, 'map');
  const map = naming(where, () => createMap(record, where));
  decodeLayers(record, budget, where);
  const assets = new MapAssets(files, budget);
  const resources = new MapResources(assets, budget, where);
  try {
    await resources.load(record);
  } finally {
    assets.release();
  }

  return naming(where, () => {
    const { tilesets, templates } = resources;
    map.set({ sheets: tilesets.map(({ sheet }) => sheet), firstIds: tilesets.map(({ firstId }) => firstId) });
    map.children = (record.layers ?? []).map((layer) => readLayer(layer, PLAIN, { map, resources, where }));
    if (map.infinite) map.extent = extentOf(map);
    // A map blends with itself, and not with the scene that it is put in.
    if (layersIn(record.layers).some(({ mode }) => blendModeOf(mode) !== 'normal')) map.isolate = true;
    const file = { path: where.file.replace(/[?#].*/, (end) => (typeof source === 'string' ? '' : end)), format };
    keep(map, { kind: 'map', record: without(record, 'layers', 'tilesets'), file, tilesets, templates });
    return map;
  });
}

function createMap(record: MapRecord, where: Where): TileMap {
  const missing = ['tilewidth', 'tileheight', ...(record.infinite ? [] : ['width', 'height'])].find(
    (name) => !(name in record),
  );
  if (missing) throw new TiledMapError(where, `the map has no ${missing}.`);
  const background = readColor(record.backgroundcolor);
  const map = new TileMap(
    without({
      orientation: (record.orientation ?? 'orthogonal') as TileMap['orientation'],
      tileWidth: record.tilewidth,
      tileHeight: record.tileheight,
      staggerAxis: (record.staggeraxis || undefined) as TileMap['staggerAxis'],
      staggerIndex: (record.staggerindex || undefined) as TileMap['staggerIndex'],
      hexSideLength: record.hexsidelength,
      skewX: record.skewx,
      skewY: record.skewy,
      renderOrder: (record.renderorder || undefined) as TileMap['renderOrder'],
      columns: record.width,
      rows: record.height,
      infinite: record.infinite,
      background: background ? hexOf(background) : undefined,
    }),
  );
  if (!invert(projectionOf(map))) throw new TiledMapError(where, 'skewx and skewy flatten the map to a line.');
  map.originX = tiledOriginX(map, map.rows);
  return map;
}

function extentOf(map: TileMap): Rect | null {
  const used = new Bounds();
  for (const layer of map.descendants()) {
    if (layer instanceof TileLayer && layer.tileBounds.width > 0) used.union(Bounds.of(layer.tileBounds));
  }
  if (used.isEmpty) return null;
  const down = (cell: number): number => Math.floor(cell / EXTENT_STEP) * EXTENT_STEP + 0;
  return used.set(down(used.minX), down(used.minY), 0 - down(-used.maxX), 0 - down(-used.maxY)).toRect();
}

import { SpriteSheet } from '../../../elements/sprites/sprite-sheet.js';
import { TileFlags } from '../../../elements/tiles/tile-flags.js';
import { resolvePath } from '../files/paths.js';
import { withPaths } from '../format/properties.js';
import { without, type LayerRecord, type MapRecord, type ObjectRecord, type TilesetRecord } from '../format/records.js';
import type { KeptTemplate, KeptTileset } from '../kept.js';
import type { Budget } from '../limits.js';
import { TiledMapError, type Where } from '../tiled-map-error.js';
import { layerUsing, layersIn } from './layer-records.js';
import type { MapAssets } from './map-assets.js';
import { colorKeyOf, readTileset } from './read-tileset.js';

/** A map's tilesets, templates and images. Once they are loaded, the map can be built without waiting. */
export class MapResources {
  /** In the order of their first ids. */
  readonly tilesets: KeptTileset[] = [];
  readonly templates: KeptTemplate[] = [];
  /** The object of each template, by its path. */
  readonly inherited = new Map<string, ObjectRecord>();
  /** The image of each image layer that has one. */
  readonly images = new Map<LayerRecord, SpriteSheet>();
  readonly #assets: MapAssets;
  readonly #budget: Budget;
  readonly #where: Where;

  constructor(assets: MapAssets, budget: Budget, where: Where) {
    this.#assets = assets;
    this.#budget = budget;
    this.#where = where;
  }

  async load(map: MapRecord): Promise<void> {
    const layers = layersIn(map.layers);
    const entries = [...(map.tilesets ?? [])].sort((a, b) => (a.firstgid ?? 1) - (b.firstgid ?? 1));
    const tilesets = entries.map((entry, index) => {
      const [first, end] = [entry.firstgid ?? 1, entries[index + 1]?.firstgid ?? Infinity];
      const blame = (tile?: number): string | undefined =>
        tile === undefined ? layerUsing(layers, first, end) : layerUsing(layers, first + tile, first + tile + 1);
      return this.#loadTileset(entry, '', blame);
    });
    const images = layers
      .filter(({ type, image }) => type === 'imagelayer' && image)
      .map((layer) => this.#loadImage(layer));
    const users = new Map<string, string>();
    for (const { name = '', objects = [] } of layers) {
      for (const { template } of objects) if (template) users.set(resolvePath('', template), name);
    }
    const templates = [...users].map(async ([path, layer]) => {
      const { record, format } = await this.#assets.file(path, 'template', () => ({ ...this.#where, layer }));
      return { path, format, record, layer };
    });
    const loaded = await Promise.all([Promise.all(tilesets), Promise.all(templates), Promise.all(images)]);
    this.tilesets.push(...loaded[0]);
    // One at a time, so that the tilesets which they add get the same ids every time.
    for (const { layer, ...template } of loaded[1]) await this.#addTemplate(template, layer);
  }

  /** The tileset that an id without flags belongs to, if it is the id of a tile. */
  tilesetOf(id: number): KeptTileset | undefined {
    let index = this.tilesets.length - 1;
    while (index >= 0 && this.tilesets[index].firstId > id) index--;
    const tileset: KeptTileset | undefined = this.tilesets[index];
    return tileset?.sheet.getFrame(id - tileset.firstId) ? tileset : undefined;
  }

  /** Says why an id is of no tile. */
  describeBadTile(id: number): string {
    const tileset = this.tilesets.filter(({ firstId }) => firstId <= id).at(-1);
    if (!tileset) return `the tile ${id}, which is in no tileset`;
    const { record, firstId, sheet, file } = tileset;
    const tiles = `${sheet.frameIndexes.length} tiles from id ${firstId}`;
    return `the tile ${id}, which the tileset '${file?.path ?? record.name ?? ''}' (${tiles}) does not have`;
  }

  /** `blame` names a layer that uses a tile of the set. It is slow, and is asked only for an error. */
  async #loadTileset(
    entry: TilesetRecord,
    from: string,
    blame: (tile?: number) => string | undefined,
  ): Promise<KeptTileset> {
    const firstId = entry.firstgid ?? 1;
    const path = entry.source ? resolvePath(from, entry.source) : undefined;
    const outer = from || this.#where.file;
    const external = path && (await this.#assets.file(path, 'tileset', () => ({ file: outer, layer: blame() })));
    const record = without(external ? external.record : entry, 'firstgid', 'source');
    const file = path ?? outer;
    const sheet = await readTileset(
      record,
      (image, tile) => this.#assets.image(image, path ?? from, () => ({ file, layer: blame(tile) })),
      this.#budget,
      { file },
    );
    return { sheet, firstId, record, ...(external && { file: { path, format: external.format } }) };
  }

  async #loadImage(layer: LayerRecord): Promise<void> {
    const { url, width, height } = await this.#assets.image(layer, '', () => ({
      ...this.#where,
      layer: layer.name ?? '',
    }));
    const frames = [{ rect: { x: 0, y: 0, width, height } }];
    this.images.set(layer, new SpriteSheet({ source: url, frames, transparentColor: colorKeyOf(layer) }));
  }

  async #addTemplate(template: KeptTemplate, layer: string): Promise<void> {
    const { path, record } = template;
    if (!record.object) throw new TiledMapError({ file: path, layer }, 'the template has no object.');
    const object = without(record.object, 'id', 'x', 'y', 'template');
    object.properties &&= withPaths(object.properties, (file) => resolvePath(path, file));
    if (object.gid) {
      const entry = record.tileset;
      if (!entry?.source) {
        throw new TiledMapError({ file: path, layer }, 'the template has a tile, but names no tileset.');
      }
      let tileset = this.tilesets.find(({ file }) => file?.path === resolvePath(path, entry.source!));
      if (!tileset) {
        const last = this.tilesets.at(-1);
        const firstId = last ? last.firstId + Math.max(1, last.sheet.frameCount) : 1;
        tileset = { ...(await this.#loadTileset(entry, path, () => layer)), firstId, isImplied: true };
        this.tilesets.push(tileset);
      }
      const frame = (object.gid & TileFlags.idMask) - (entry.firstgid ?? 1);
      if (!tileset.sheet.getFrame(frame)) {
        throw new TiledMapError({ file: path, layer }, `the tileset '${entry.source}' has no tile ${frame}.`);
      }
      object.gid = ((object.gid & ~TileFlags.idMask) | (tileset.firstId + frame)) >>> 0;
    }
    this.templates.push(template);
    this.inherited.set(path, object);
  }
}

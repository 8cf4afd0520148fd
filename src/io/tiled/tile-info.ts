import { validate } from '../../../scene/properties/checks.js';
import { Sprite } from '../../elements/sprites/sprite.js';
import { TileMap } from '../../elements/tile-maps/tile-map.js';
import { validateId } from '../../elements/tiles/check-cells.js';
import { TileFlags } from '../../elements/tiles/tile-flags.js';
import type { JsonObject } from '../../model/records/format.js';
import { valuesOf } from './format/properties.js';
import { keptOf } from './kept.js';

/** What a tileset says of one of its tiles. */
export interface TileInfo {
  /** Its class, or `''`. */
  readonly class: string;
  /** Its custom properties, by name. */
  readonly properties: JsonObject;
}

/** What the tileset of a loaded map says of the tile that has an id, with any flags, or that a sprite shows. */
export function tileInfoOf(map: TileMap, tile: number | Sprite): TileInfo {
  validate('tileInfoOf', 'the map', map, (value) => (value instanceof TileMap ? undefined : 'must be a TileMap'));
  const tilesets = keptOf(map, 'map')?.tilesets ?? [];
  let id: number;
  if (tile instanceof Sprite) {
    // Two tilesets can have one sheet. The tile that the sprite was loaded with tells them apart.
    const kept = keptOf(tile, 'object');
    const loaded = (kept?.record.gid ?? kept?.inherited?.gid ?? 0) & TileFlags.idMask;
    const own = tilesets.filter(({ sheet }) => sheet === tile.sheet);
    const first = (own.filter(({ firstId }) => firstId <= loaded).at(-1) ?? own[0])?.firstId;
    id = first + Number(tile.animation ?? tile.frame);
  } else {
    validateId('tileInfoOf', tile);
    id = tile & TileFlags.idMask;
  }
  const tileset = tilesets.filter(({ firstId }) => firstId <= id).at(-1);
  const record = tileset?.record.tiles?.find((candidate) => candidate.id === id - tileset.firstId);
  return { class: record?.type || record?.class || '', properties: valuesOf(record?.properties) };
}

export type { DroppedFiles } from './files/list-files.js';
export type { TiledFormat } from './format/read-file.js';
export { loadTiledMap, type LoadTiledMapOptions } from './load/load-tiled-map.js';
export { saveTiledMap, type SavedTiledMap, type SaveTiledMapOptions } from './save/save-tiled-map.js';
export { tileInfoOf, type TileInfo } from './tile-info.js';
export { TiledMapError } from './tiled-map-error.js';

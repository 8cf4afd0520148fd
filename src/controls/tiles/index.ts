export { TilePalette } from './tile-palette.js';
export { TileStamp } from './tile-stamp.js';

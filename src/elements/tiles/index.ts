export type { TileCell, TileOrientation } from './cell-layout.js';
export { TileFlags } from './tile-flags.js';
export { TileGrid } from './tile-grid.js';
export { TileLayer, type TileRenderOrder } from './tile-layer.js';

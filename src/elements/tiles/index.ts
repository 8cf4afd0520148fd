export type { TileCell, TileOrientation } from './cell-layout.js';
export { TileFlags } from './tile-flags.js';
export { TileGrid } from './tile-grid.js';
export { TileLayer } from './tile-layer.js';
export type { TileRenderOrder } from './tile-op.js';
export type { TileSource } from './tile-set.js';

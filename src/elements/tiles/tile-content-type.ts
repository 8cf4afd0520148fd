import type { ContentType } from '../../../scene/drawing/operations.js';
import { hitsTile, touchesTile } from './hit-tiles.js';
import { CanvasTiles } from './painting/canvas-tiles.js';
import { GpuTiles } from './painting/gpu-tiles.js';
import { writeTiles } from './painting/svg-tiles.js';
import type { TileOp } from './tile-op.js';

/** How a tile layer is hit, painted and exported. */
export const tileContentType: ContentType<TileOp> = {
  hitsPoint: hitsTile,
  touchesArea: touchesTile,
  createGpuPainter: (tools) => new GpuTiles(tools),
  createCanvasPainter: (tools) => new CanvasTiles(tools),
  writeSvg: writeTiles,
};

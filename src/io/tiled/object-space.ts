// Where Tiled puts an object. Its position and its shape are projected, and then it is turned on the screen.
import { matrix, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Point, Size } from '../../../scene/geometry/primitives.js';
import type { SpriteSheet } from '../../elements/sprites/sprite-sheet.js';
import { shearOf, type MapGrid } from '../../elements/tile-maps/map-grid.js';
import type { TilesetRecord } from './format/records.js';

/** From the coordinates of objects to pixels from the origin of a tile layer. */
export function projectionOf(grid: MapGrid): Matrix {
  const across = grid.tileWidth / grid.tileHeight / 2;
  return grid.orientation === 'isometric' ? matrix(across, 0.5, -across, 0.5) : shearOf(grid);
}

/** How far to the right of the picture's left edge Tiled has the origin of a tile layer. */
export function tiledOriginX({ orientation, tileWidth }: MapGrid, rows: number): number {
  return orientation === 'isometric' ? Math.floor((rows * tileWidth) / 2) : 0;
}

/** From a tile object's position to the middle of its picture, before it is turned. */
export function tileCentre(
  { sheet, record }: { sheet: SpriteSheet; record: TilesetRecord },
  grid: MapGrid,
  { width, height }: Size,
  natural: Size,
  isDiagonal: boolean,
): Point {
  const given = record.objectalignment ?? '';
  const isGiven = /^(center|(top|bottom)(left|right)?|left|right)$/.test(given);
  const alignment = isGiven ? given : grid.orientation === 'isometric' ? 'bottom' : 'bottomleft';
  const across = alignment.endsWith('left') ? 0.5 : alignment.endsWith('right') ? -0.5 : 0;
  const down = alignment.startsWith('top') ? 0.5 : alignment.startsWith('bottom') ? -0.5 : 0;
  const shift = isDiagonal ? (height - width) / 2 : 0;
  let [scaleX, scaleY] = [width / natural.width, height / natural.height];
  if (sheet.options.keepAspect) scaleX = scaleY = Math.min(scaleX, scaleY);
  return {
    x: across * width + sheet.offset.x * scaleX + shift,
    y: down * height + sheet.offset.y * scaleY + shift,
  };
}

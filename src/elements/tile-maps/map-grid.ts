import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, matrix, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import { CellLayout, type CellOptions, type TileOrientation } from '../tiles/cell-layout.js';

/** What decides where a map's cells lie. */
export interface MapGrid extends Omit<CellOptions, 'orientation'> {
  readonly orientation: TileOrientation | 'oblique';
  readonly skewX: number;
  readonly skewY: number;
}

/** The grid of a map's tile layers. An oblique map's are orthogonal, and sheared. */
export function cellOptionsOf(grid: MapGrid): CellOptions {
  const { orientation, tileWidth, tileHeight, staggerAxis, staggerIndex, hexSideLength } = grid;
  const cells = orientation === 'oblique' ? 'orthogonal' : orientation;
  return { orientation: cells, tileWidth, tileHeight, staggerAxis, staggerIndex, hexSideLength };
}

/** The transform of a map's tile layers. */
export function shearOf({ orientation, skewX, skewY, tileWidth, tileHeight }: MapGrid): Matrix {
  return orientation === 'oblique' ? matrix(1, skewY / tileWidth, skewX / tileHeight, 1) : IDENTITY;
}

/** The box round some cells, in pixels from the origin of a layer. */
export function areaOfCells(grid: MapGrid, cells: Rect): Rect {
  const layout = new CellLayout(cellOptionsOf(grid));
  // A hexagon of odd measures is a pixel short of its box.
  const reach = layout.outline.reduce((all, { x, y }) => all.add(x, y, x, y), new Bounds());
  return layout.areaOf(Bounds.of(cells), reach).transform(shearOf(grid)).toRect();
}

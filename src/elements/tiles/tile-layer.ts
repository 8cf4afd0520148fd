import { UIElement } from '../../../layout/ui-element.js';
import type { Sampling } from '../../../scene/drawing/operations.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Point, Rect, Size } from '../../../scene/geometry/primitives.js';
import {
  accepting,
  between,
  checkLength,
  checkPoint,
  oneOf,
  or,
  validate,
  type Check,
} from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareCells } from '../../model/cell-kinds.js';
import { declareType } from '../../model/element-type.js';
import { checkColor } from '../pictures/tint.js';
import { SpriteSheet } from '../sprites/sprite-sheet.js';
import { CellLayout, type TileCell, type TileOrientation } from './cell-layout.js';
import { validateCell, validateCells, validateId, validateIds } from './check-cells.js';
import { tileGridKind } from './grid-kind.js';
import { TileFlags } from './tile-flags.js';
import { TileGrid } from './tile-grid.js';

/** The order in which an orthogonal layer draws its tiles: along each row, and then from row to row. */
export type TileRenderOrder = 'right-down' | 'right-up' | 'left-down' | 'left-up';

const checkGrid: Check = /* @__PURE__ */ accepting({ kind: 'other' }, (value) =>
  value instanceof TileGrid ? undefined : 'must be a TileGrid',
);

const checkSheets: Check = /* @__PURE__ */ accepting({ kind: 'list' }, (value) =>
  Array.isArray(value) && [...value].every((sheet) => sheet instanceof SpriteSheet)
    ? undefined
    : 'must be a list of SpriteSheets',
);

const checkFirstIds: Check = /* @__PURE__ */ accepting({ kind: 'list' }, (value) =>
  Array.isArray(value) && [...value].every((id) => Number.isInteger(id) && id >= 1 && id <= TileFlags.idMask)
    ? undefined
    : `must be a list of whole numbers from 1 to ${TileFlags.idMask}`,
);

/** An unbounded grid of tiles, drawn from sprite sheets. It is one element, however many tiles it has. */
export class TileLayer extends UIElement {
  /** The sheets whose frames are the tiles. Ids count on from 1 through them. */
  declare sheets: readonly SpriteSheet[];
  /** The id of frame 0 of each sheet. Where it gives none, a sheet's ids follow those of the sheet before it. */
  declare firstIds: readonly number[] | null;
  /** The tile in every cell, as one value that never changes. `setTile` and `setTiles` assign a new one. */
  declare tiles: TileGrid;
  /** The width of a cell. The default is 32. */
  declare tileWidth: number;
  /** The height of a cell. The default is 32. */
  declare tileHeight: number;
  /** The shape of the cells. An isometric layer has the top corner of cell (0, 0) at its origin. */
  declare orientation: TileOrientation;
  /** In a staggered or hexagonal layer, whether every second row (`'y'`, the default) or column is shifted. */
  declare staggerAxis: 'x' | 'y';
  /** Which of those rows or columns are shifted. The default is `'odd'`. */
  declare staggerIndex: 'odd' | 'even';
  /** The length of the two sides of a hexagon that run along `staggerAxis`. */
  declare hexSideLength: number;
  /** Which of two overlapping tiles is on top in an orthogonal layer. The default is `'right-down'`. */
  declare renderOrder: TileRenderOrder;
  /** A colour that the tiles' pixels are multiplied by. */
  declare tint: string | null;
  /** `'nearest'`, the default, enlarges pixels as hard squares. */
  declare sampling: Sampling;

  static {
    declareType(this, 'scenewright.TileLayer');
    declareCells(tileGridKind);
    const reshapes = {
      affects: ['draw', 'measure', 'transform'],
      changed: (layer: TileLayer) => void (layer.#knownLayout = null),
    } as const;
    const checkSide = between(1, 65_536);
    defineProperty(this, 'sheets', {
      default: Object.freeze([]),
      validate: checkSheets,
      normalize: (sheets) => Object.freeze([...sheets]),
      affects: 'draw',
    });
    defineProperty(this, 'firstIds', {
      default: null,
      validate: or(checkFirstIds, null),
      normalize: (ids) => ids && Object.freeze([...ids]),
      affects: 'draw',
    });
    defineProperty(this, 'tiles', { default: new TileGrid(), validate: checkGrid, affects: 'measure' });
    defineProperty(this, 'tileWidth', { default: 32, validate: checkSide, ...reshapes });
    defineProperty(this, 'tileHeight', { default: 32, validate: checkSide, ...reshapes });
    const checkOrientation = oneOf('orthogonal', 'isometric', 'staggered', 'hexagonal');
    defineProperty(this, 'orientation', { default: 'orthogonal', validate: checkOrientation, ...reshapes });
    defineProperty(this, 'staggerAxis', { default: 'y', validate: oneOf('x', 'y'), ...reshapes });
    defineProperty(this, 'staggerIndex', { default: 'odd', validate: oneOf('odd', 'even'), ...reshapes });
    defineProperty(this, 'hexSideLength', { default: 0, validate: checkLength, ...reshapes });
    const checkOrder = oneOf('right-down', 'right-up', 'left-down', 'left-up');
    defineProperty(this, 'renderOrder', { default: 'right-down', validate: checkOrder, affects: 'draw' });
    defineProperty(this, 'tint', { default: null, validate: or(checkColor, null), affects: 'draw' });
    defineProperty(this, 'sampling', { default: 'nearest', validate: oneOf('smooth', 'nearest'), affects: 'draw' });
  }

  #knownLayout: CellLayout | null = null;

  constructor(props?: Props<TileLayer>) {
    super();
    this.set(props);
  }

  /** The smallest rectangle of cells that holds every tile. It has no size if there is none. */
  get tileBounds(): Rect {
    return this.tiles.bounds;
  }

  /** The box round the cells of `tileBounds`. */
  override get localBounds(): Rect {
    return this.#layout.areaOf(Bounds.of(this.tileBounds), this.#layout.box).toRect();
  }

  /** The id in a cell, with its `TileFlags`; 0 if the cell is empty. */
  getTile(column: number, row: number): number {
    validateCell(this, column, row);
    return this.tiles.getTile(column, row);
  }

  /** Puts a tile in a cell, or with 0 empties it. */
  setTile(column: number, row: number, id: number): void {
    validateCell(this, column, row);
    validateId(this, id);
    this.#edit(this.tiles.withTile(column, row, id));
  }

  /** The ids of a rectangle of cells, row by row. */
  getTiles(cells: Rect): Uint32Array {
    validateCells(this, cells);
    return this.tiles.getTiles(cells);
  }

  /** Fills a rectangle of cells: from a list of ids, row by row, or with one id. */
  setTiles(cells: Rect, ids: ArrayLike<number> | number): void {
    validateIds(this, cells, ids);
    this.#edit(this.tiles.withTiles(cells, ids));
  }

  /** The cell under a point in the layer's coordinates. */
  cellAt(point: Point): TileCell {
    validate(this, 'the point given to cellAt', point, checkPoint);
    return this.#layout.cellAt(point.x, point.y);
  }

  /** The box round a cell, in the layer's coordinates. */
  cellBounds(column: number, row: number): Rect {
    validateCell(this, column, row);
    const { width, height } = this.#layout;
    return { ...this.#layout.cornerOf(column, row), width, height };
  }

  /** The four or six corners of a cell, clockwise, in the layer's coordinates. */
  cellCorners(column: number, row: number): Point[] {
    const box = this.cellBounds(column, row);
    return this.#layout.outline.map(({ x, y }) => ({ x: box.x + x, y: box.y + y }));
  }

  protected override get clipsOverflow(): boolean {
    return false;
  }

  protected override measureOverride(available: Size): Size {
    const children = super.measureOverride(available);
    const { x, y, width, height } = this.localBounds;
    return { width: Math.max(children.width, x + width), height: Math.max(children.height, y + height) };
  }

  get #layout(): CellLayout {
    return (this.#knownLayout ??= new CellLayout(this));
  }

  #edit(tiles: TileGrid): void {
    if (tiles !== this.tiles) this.tiles = tiles;
  }
}

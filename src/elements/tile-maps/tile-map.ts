import { Canvas } from '../../../layout/canvas.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import { copyRect, type Rect, type Size } from '../../../scene/geometry/primitives.js';
import { between, checkBoolean, checkFinite, checkLength, checkRect } from '../../../scene/properties/checks.js';
import { oneOf, or, validate, wholeFrom } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareType } from '../../model/element-type.js';
import type { SpriteSheet } from '../sprites/sprite-sheet.js';
import type { TileOrientation } from '../tiles/cell-layout.js';
import { TileLayer, checkFirstIds, checkSheets } from '../tiles/tile-layer.js';
import { areaOfCells, cellOptionsOf, shearOf } from './map-grid.js';
import { ObliqueTileLayer } from './oblique-tile-layer.js';
import { fitContent, shiftLayers } from './resize-map.js';

/**
 * A map, as Tiled has them: a canvas of layers, whose `background` is the map's colour. Its box is that of its cells.
 * Its grid and its sheets are what `createTileLayer` gives a new layer; changing them changes no layer that exists.
 */
export class TileMap extends Canvas {
  /** How many cells wide it is. With the default, 0, its box is that of a plain `Canvas`. */
  declare columns: number;
  /** How many cells high it is. */
  declare rows: number;
  /** Whether it is saved as chunks, which may lie anywhere. */
  declare infinite: boolean;
  /** The cells that its box covers, in place of `columns` and `rows` from cell (0, 0). An infinite map is loaded with one. */
  declare extent: Rect | null;
  /** The `x` of a tile layer that has no offset. It puts the left corner of an isometric map at 0. */
  declare originX: number;
  /** The shape of the cells. `'oblique'` is orthogonal, sheared by `skewX` and `skewY`. */
  declare orientation: TileOrientation | 'oblique';
  /** The width of a cell. The default is 32. */
  declare tileWidth: number;
  /** The height of a cell. The default is 32. */
  declare tileHeight: number;
  /** As in a `TileLayer`. */
  declare staggerAxis: 'x' | 'y';
  /** As in a `TileLayer`. */
  declare staggerIndex: 'odd' | 'even';
  /** As in a `TileLayer`. */
  declare hexSideLength: number;
  /** How far each row of an oblique map is to the right of the one above it. */
  declare skewX: number;
  /** How far each column of an oblique map is below the one to its left. */
  declare skewY: number;
  /** As in a `TileLayer`. */
  declare renderOrder: TileLayer['renderOrder'];
  /** A sheet for each tileset. */
  declare sheets: readonly SpriteSheet[];
  /** The id of frame 0 of each sheet, as in a `TileLayer`. */
  declare firstIds: readonly number[] | null;

  static {
    declareType(this, 'scenewright.TileMap');
    overrideDefaults(this, { alignX: 'start', alignY: 'start' });
    const reshapes = {
      affects: ['draw', 'measure', 'transform'],
      changed: (map: TileMap) => map.#reshape(),
    } as const;
    const checkSide = between(1, 65_536);
    defineProperty(this, 'columns', { default: 0, validate: wholeFrom(0), ...reshapes });
    defineProperty(this, 'rows', { default: 0, validate: wholeFrom(0), ...reshapes });
    defineProperty(this, 'infinite', { default: false, validate: checkBoolean });
    defineProperty(this, 'extent', {
      default: null,
      validate: or(checkRect, null),
      normalize: (cells) => cells && copyRect(cells),
      ...reshapes,
    });
    defineProperty(this, 'originX', { default: 0, validate: checkFinite, ...reshapes });
    const checkOrientation = oneOf('orthogonal', 'isometric', 'staggered', 'hexagonal', 'oblique');
    defineProperty(this, 'orientation', { default: 'orthogonal', validate: checkOrientation, ...reshapes });
    defineProperty(this, 'tileWidth', { default: 32, validate: checkSide, ...reshapes });
    defineProperty(this, 'tileHeight', { default: 32, validate: checkSide, ...reshapes });
    defineProperty(this, 'staggerAxis', { default: 'y', validate: oneOf('x', 'y'), ...reshapes });
    defineProperty(this, 'staggerIndex', { default: 'odd', validate: oneOf('odd', 'even'), ...reshapes });
    defineProperty(this, 'hexSideLength', { default: 0, validate: checkLength, ...reshapes });
    defineProperty(this, 'skewX', { default: 0, validate: checkFinite, ...reshapes });
    defineProperty(this, 'skewY', { default: 0, validate: checkFinite, ...reshapes });
    const checkOrder = oneOf('right-down', 'right-up', 'left-down', 'left-up');
    defineProperty(this, 'renderOrder', { default: 'right-down', validate: checkOrder });
    defineProperty(this, 'sheets', {
      default: Object.freeze([]),
      validate: checkSheets,
      normalize: (sheets) => Object.freeze([...sheets]),
    });
    defineProperty(this, 'firstIds', {
      default: null,
      validate: or(checkFirstIds, null),
      normalize: (ids) => ids && Object.freeze([...ids]),
    });
  }

  #cellsBox: Rect | null = null;

  constructor(props?: Props<TileMap>) {
    super();
    this.set(props);
  }

  /** The box round its cells. That of an infinite map may start to the left of its origin, or above it. */
  override get localBounds(): Rect {
    return this.#cellsBox ?? super.localBounds;
  }

  /** Makes a layer with the map's grid and sheets. Add it to the map, or to a group in it. */
  createTileLayer(props?: Props<TileLayer>): TileLayer {
    const { sheets, firstIds, renderOrder, originX: x } = this;
    const Layer = this.orientation === 'oblique' ? ObliqueTileLayer : TileLayer;
    const layer = new Layer({ ...cellOptionsOf(this), sheets, firstIds, renderOrder, x });
    if (this.orientation === 'oblique') layer.transform = shearOf(this);
    layer.set(props);
    return layer;
  }

  /** Changes how many cells it has. Tiles that fall outside are removed, and objects move into the nearest cell. */
  resize(columns: number, rows: number): void {
    validate(this, 'columns', columns, wholeFrom(1));
    validate(this, 'rows', rows, wholeFrom(1));
    validate(this, 'infinite', this.infinite, (is) => (is ? 'must be false for the map to be resized' : undefined));
    fitContent(this, this.createTileLayer(), { width: columns, height: rows });
    if (this.orientation === 'isometric') {
      // Each row reaches half a cell further to the left.
      const shift = Math.floor((rows * this.tileWidth) / 2) - Math.floor((this.rows * this.tileWidth) / 2);
      this.originX += shift;
      shiftLayers(this, shift);
    }
    this.columns = columns;
    this.rows = rows;
  }

  protected override get clipsOverflow(): boolean {
    return false;
  }

  protected override measureOverride(): Size {
    const none = super.measureOverride();
    const box = this.#cellsBox;
    return box ? { width: Math.max(0, box.x + box.width), height: Math.max(0, box.y + box.height) } : none;
  }

  protected override draw(ctx: DrawingContext): void {
    const fill = this.background;
    if (fill !== null) ctx.box(this.localBounds, { fill });
  }

  #reshape(): void {
    const cells = this.extent ?? { x: 0, y: 0, width: this.columns, height: this.rows };
    const box = cells.width * cells.height > 0 ? areaOfCells(this, cells) : null;
    this.#cellsBox = box && { ...box, x: box.x + this.originX };
    // A repeating image covers the box.
    for (const element of this.descendants()) if ('repeatX' in element) element.invalidateDrawing();
  }
}

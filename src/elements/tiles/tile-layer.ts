import type { InputHost } from '../../../input/input-host.js';
import { RoutedEvent } from '../../../input/routed-event.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { DrawingContext } from '../../../scene/drawing/drawing-context.js';
import type { Sampling } from '../../../scene/drawing/operations.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Point, Rect, Size } from '../../../scene/geometry/primitives.js';
import { damagePart, recordAgain } from '../../../scene/internals.js';
import {
  accepting,
  between,
  checkBoolean,
  checkLength,
  checkPoint,
  oneOf,
  or,
  validate,
  wholeFrom,
  type Check,
} from '../../../scene/properties/checks.js';
import { defineProperty } from '../../../scene/properties/define-property.js';
import { Effects } from '../../../scene/properties/property.js';
import type { Props } from '../../../scene/properties/props.js';
import { declareCells } from '../../model/cell-kinds.js';
import { declareType } from '../../model/element-type.js';
import type { Bitmap, PictureStatus } from '../pictures/bitmap.js';
import { PictureFailedEvent } from '../pictures/picture-events.js';
import { checkColor } from '../pictures/tint.js';
import { SpriteSheet } from '../sprites/sprite-sheet.js';
import { CellLayout, type TileCell, type TileOrientation } from './cell-layout.js';
import { validateCell, validateCells, validateId, validateIds } from './check-cells.js';
import { tileGridKind } from './grid-kind.js';
import { TileAnimator } from './tile-animator.js';
import { tileContentType } from './tile-content-type.js';
import { extentOfTiles } from './tile-extent.js';
import { TileFlags } from './tile-flags.js';
import { TileGrid } from './tile-grid.js';
import { changedCells, type TileOp, type TileOwner, type TileRenderOrder } from './tile-op.js';
import { TileSet, firstIdsOf, sourceOf, type TileSource } from './tile-set.js';

const checkGrid: Check = /* @__PURE__ */ accepting({ kind: 'other' }, (value) =>
  value instanceof TileGrid ? undefined : 'must be a TileGrid',
);

/** Accepts a list of sheets. */
export const checkSheets: Check = /* @__PURE__ */ accepting({ kind: 'list' }, (value) =>
  Array.isArray(value) && [...value].every((sheet) => sheet instanceof SpriteSheet)
    ? undefined
    : 'must be a list of SpriteSheets',
);

/** Accepts a list of first ids. */
export const checkFirstIds: Check = /* @__PURE__ */ accepting({ kind: 'list' }, (value) =>
  Array.isArray(value) && [...value].every((id) => Number.isInteger(id) && id >= 1 && id <= TileFlags.idMask)
    ? undefined
    : `must be a list of whole numbers from 1 to ${TileFlags.idMask}`,
);

/**
 * An unbounded grid of tiles, drawn from sprite sheets. It is one element, however many tiles it has.
 *
 * @example
 * ```ts
 * import { SpriteSheet, Surface, TileLayer } from 'scenewright';
 *
 * const sheet = SpriteSheet.grid('tiles.png', { frameWidth: 16, frameHeight: 16 });
 * const ground = new TileLayer({ sheets: [sheet], tileWidth: 16, tileHeight: 16 });
 * ground.setTiles({ x: 0, y: 0, width: 20, height: 10 }, 2);
 * ground.setTile(3, 2, 5); // column, row, id
 * new Surface(document.getElementById('app')!, { root: ground });
 * ```
 */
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
  /** When false, animated tiles show their first frames. */
  declare playAnimations: boolean;

  static {
    declareType(this, 'scenewright.TileLayer');
    declareCells(tileGridKind);
    const reshapes = {
      affects: ['draw', 'measure', 'transform'],
      changed: (layer: TileLayer) => void (layer.#knownLayout = layer.#knownSet = null),
    } as const;
    const restyles = { affects: 'draw', changed: (layer: TileLayer) => void (layer.#knownSet = null) } as const;
    const checkSide = between(1, 65_536);
    defineProperty(this, 'sheets', {
      default: Object.freeze([]),
      validate: checkSheets,
      normalize: (sheets) => Object.freeze([...sheets]),
      changed: (layer) => layer.#watchSheets(layer.surface !== null),
      affects: 'draw',
    });
    defineProperty(this, 'firstIds', {
      default: null,
      validate: or(checkFirstIds, null),
      normalize: (ids) => ids && Object.freeze([...ids]),
      ...restyles,
    });
    defineProperty(this, 'tiles', {
      default: new TileGrid(),
      validate: checkGrid,
      changed: recordAgain,
      affects: 'measure',
    });
    defineProperty(this, 'tileWidth', { default: 32, validate: checkSide, ...reshapes });
    defineProperty(this, 'tileHeight', { default: 32, validate: checkSide, ...reshapes });
    const checkOrientation = oneOf('orthogonal', 'isometric', 'staggered', 'hexagonal');
    defineProperty(this, 'orientation', { default: 'orthogonal', validate: checkOrientation, ...reshapes });
    defineProperty(this, 'staggerAxis', { default: 'y', validate: oneOf('x', 'y'), ...reshapes });
    defineProperty(this, 'staggerIndex', { default: 'odd', validate: oneOf('odd', 'even'), ...reshapes });
    defineProperty(this, 'hexSideLength', { default: 0, validate: checkLength, ...reshapes });
    const checkOrder = oneOf('right-down', 'right-up', 'left-down', 'left-up');
    defineProperty(this, 'renderOrder', { default: 'right-down', validate: checkOrder, affects: 'draw' });
    defineProperty(this, 'tint', { default: null, validate: or(checkColor, null), ...restyles });
    defineProperty(this, 'sampling', { default: 'nearest', validate: oneOf('smooth', 'nearest'), affects: 'draw' });
    defineProperty(this, 'playAnimations', { default: true, validate: checkBoolean, affects: 'draw' });
  }

  readonly #owner: TileOwner = { isShown: false, repaint: () => this.invalidateDrawing() };
  #knownLayout: CellLayout | null = null;
  #knownSet: TileSet | null = null;
  #drawn: TileOp | null = null;
  #measuredBounds = new Bounds();
  /** Where animations have got to, and the cells that this has changed since the last drawing. */
  #time = 0;
  #animatedCells: Bounds[] = [];
  #stopWatching: (() => void)[] = [];
  #stopAnimating: (() => void) | undefined;
  /** The status of the sheets that events have last told of. */
  #announced: PictureStatus | null = null;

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

  /** The id of a frame of one of `sheets`. */
  idOf(sheet: SpriteSheet, frame: number): number {
    const first = firstIdsOf(this.sheets, this.firstIds)[this.sheets.indexOf(sheet)];
    validate(this, 'the sheet', sheet, () => {
      if (first === undefined) return "must be one of the layer's sheets";
      return first === Infinity ? 'has no ids until the sheets before it have loaded. Await their load()' : undefined;
    });
    validate(this, 'the frame', frame, wholeFrom(0));
    return first + frame;
  }

  /** The sheet and the frame that an id stands for, whatever its flags; `null` if it stands for none. */
  sourceOf(id: number): TileSource | null {
    validateId(this, id);
    const source = sourceOf(id, this.sheets, firstIdsOf(this.sheets, this.firstIds));
    return source?.sheet.getFrame(source.frame) ? source : null;
  }

  protected override get clipsOverflow(): boolean {
    return false;
  }

  protected override measureOverride(available: Size): Size {
    const children = super.measureOverride(available);
    const box = Bounds.of(this.localBounds);
    // Transforms pivot on that box.
    if (!isSameBox(box, this.#measuredBounds)) super._invalidate(Effects.transform);
    this.#measuredBounds = box;
    return { width: Math.max(children.width, box.maxX), height: Math.max(children.height, box.maxY) };
  }

  protected override draw(ctx: DrawingContext): void {
    super.draw(ctx);
    const { tiles, renderOrder: order, sampling } = this;
    const set = (this.#knownSet ??= new TileSet(this.sheets, this.firstIds, this.#layout, this.tint));
    const before = this.#drawn;
    const extent = before?.tiles === tiles && before.set === set ? Bounds.of(before) : extentOfTiles(tiles, set);
    const time = this.playAnimations ? this.#time : 0;
    const look = { owner: this.#owner, tiles, set, order, sampling, time };
    const op: TileOp = { kind: 'content', type: tileContentType, ...extent.toRect(), ...look };
    this.#drawn = extent.hasArea ? op : null;
    if (this.#drawn) ctx._content(op);

    const animated = this.#animatedCells.splice(0);
    if (before?.set === set && isSameBox(Bounds.of(before), Bounds.of(op))) {
      // Filtering spreads a tile by half a pixel of its picture.
      for (const cells of changedCells(before.tiles, tiles).concat(animated)) {
        damagePart(this, set.layout.areaOf(cells, set.reach).inflate(0.5));
      }
    } else {
      damagePart(this, before ? extent.union(Bounds.of(before)) : extent);
    }
  }

  /** @internal */
  override _loadedChanged(isLoaded: boolean, host: InputHost): void {
    this.#owner.isShown = isLoaded;
    this.#watchSheets(isLoaded);
    this.#stopAnimating?.();
    this.#stopAnimating = !isLoaded
      ? undefined
      : this.surface?._service(TileAnimator).add({
          element: this,
          drawn: () => (this.playAnimations ? this.#drawn : null),
          advance: (time, cells) => {
            this.#time = time;
            this.#animatedCells = this.#animatedCells.concat(cells);
            recordAgain(this);
          },
        });
    super._loadedChanged(isLoaded, host);
  }

  /** @internal */
  _bitmapsToLoad(): readonly Bitmap[] {
    return this.sheets.flatMap((sheet) => sheet._bitmapsOf());
  }

  #watchSheets(isShown: boolean): void {
    const old = this.#stopWatching;
    this.#stopWatching = isShown ? this.sheets.map((sheet) => sheet.watch(() => this.#sheetsChanged())) : [];
    for (const stop of old) stop();
    this.#announced = null;
    this.#sheetsChanged();
  }

  #sheetsChanged(): void {
    this.#knownSet = null;
    this.invalidateDrawing();
    const error = this.sheets.find((sheet) => sheet.error)?.error;
    const status = error ? 'failed' : this.sheets.every((sheet) => sheet.status === 'ready') ? 'ready' : 'loading';
    if (this.#stopWatching.length === 0 || status === this.#announced) return;
    this.#announced = status;
    if (error) this.raise(new PictureFailedEvent(error));
    else if (status === 'ready') this.raise(new RoutedEvent('pictureready'));
  }

  get #layout(): CellLayout {
    return (this.#knownLayout ??= new CellLayout(this));
  }

  #edit(tiles: TileGrid): void {
    if (tiles !== this.tiles) this.tiles = tiles;
  }
}

function isSameBox(one: Bounds, other: Bounds): boolean {
  return one.contains(other) && other.contains(one);
}

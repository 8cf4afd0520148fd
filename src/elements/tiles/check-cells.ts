import type { Rect } from '../../../scene/geometry/primitives.js';
import { checkRect, validate, type Check } from '../../../scene/properties/checks.js';
import { CELL_LIMIT } from './chunk-tree.js';

/** The most cells that one call reads or writes. */
const MOST_CELLS = 2 ** 27;

/** Whether a value can be a column or a row. */
export function isCoordinate(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= -CELL_LIMIT && (value as number) < CELL_LIMIT;
}

/** Whether a value is a tile's id. JavaScript's `|` makes an id with `flipX` negative, so that counts too. */
export function isTileId(value: unknown): value is number {
  return typeof value === 'number' && (value >>> 0 === value || ((value | 0) === value && value < 0 && value !== -1));
}

const checkCoordinate: Check = (value) =>
  isCoordinate(value) ? undefined : `must be a whole number from ${-CELL_LIMIT} to ${CELL_LIMIT - 1}`;

const checkId: Check = (value) =>
  isTileId(value) ? undefined : "must be a tile's id: a whole number of 32 bits, or 0 for no tile";

const checkCells: Check = (value) => {
  if (checkRect(value)) return 'must be { x, y, width, height }, counted in cells';
  const { x, y, width, height } = value as Rect;
  if (![x, y, x + Math.max(width - 1, 0), y + Math.max(height - 1, 0)].every(isCoordinate) || width % 1 || height % 1) {
    return `must have whole numbers, and lie within ${CELL_LIMIT} cells of the origin`;
  }
  return width * height > MOST_CELLS ? `must hold at most ${MOST_CELLS} cells` : undefined;
};

/** Throws unless two numbers name a cell. */
export function validateCell(owner: object | string, column: number, row: number): void {
  if (isCoordinate(column) && isCoordinate(row)) return;
  validate(owner, 'the column', column, checkCoordinate);
  validate(owner, 'the row', row, checkCoordinate);
}

/** Throws unless a value is a tile's id. */
export function validateId(owner: object | string, id: unknown, name = 'the id'): void {
  if (!isTileId(id)) validate(owner, name, id, checkId);
}

/** Throws unless a rectangle is one of cells. */
export function validateCells(owner: object | string, cells: Rect): void {
  validate(owner, 'the cells', cells, checkCells);
}

/** Throws unless there is one id for all of a rectangle of cells, or one for each. */
export function validateIds(owner: object | string, cells: Rect, ids: ArrayLike<number> | number): void {
  validateCells(owner, cells);
  if (typeof ids === 'number') return validateId(owner, ids);
  const count = cells.width * cells.height;
  validate(owner, 'the number of ids', ids?.length, (length) =>
    length === count ? undefined : `must be ${count}, for ${cells.width}×${cells.height} cells`,
  );
  if (ids instanceof Uint32Array || ids instanceof Uint16Array || ids instanceof Uint8Array) return;
  for (let i = 0; i < count; i++) if (!isTileId(ids[i])) validateId(owner, ids[i], `ids[${i}]`);
}

import { validate, wholeFrom, type Check } from '../../../scene/properties/checks.js';

/** JavaScript's `|` makes an id with `TileFlags.flipX` negative. */
const checkId: Check = (value) =>
  typeof value === 'number' && (value >>> 0 === value || ((value | 0) === value && value !== -1))
    ? undefined
    : "must be a tile's id: a whole number of 32 bits, or 0 for no tile";

/**
 * The block of tiles that a brush paints with. In a staggered or hexagonal layer, it has the shape that it would have
 * with its first tile in cell (0, 0).
 */
export class TileStamp {
  /** The ids row by row, with their `TileFlags`. Painting leaves the cell under a 0 as it is. */
  readonly ids: readonly number[];
  /** In cells. */
  readonly width: number;
  /** In cells. */
  readonly height: number;

  /** Takes one id, or a list of them and how many make a row. By default they are all one row. */
  constructor(ids: number | ArrayLike<number>, width?: number) {
    const list = typeof ids === 'number' ? [ids] : Array.from(ids ?? []);
    validate('TileStamp', 'the ids', ids, () =>
      list.length > 0 ? undefined : 'must be an id, or a list of one or more',
    );
    for (const id of list) validate('TileStamp', 'each id', id, checkId);
    this.width = width ?? list.length;
    this.height = list.length / this.width;
    validate('TileStamp', 'the width', this.width, wholeFrom(1));
    validate('TileStamp', 'the width', this.width, () =>
      Number.isInteger(this.height) ? undefined : `must divide the ${list.length} ids into whole rows`,
    );
    this.ids = Object.freeze(list.map((id) => id >>> 0));
    Object.freeze(this);
  }
}

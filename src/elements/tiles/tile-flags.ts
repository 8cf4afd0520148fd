/** The four high bits of a tile's id, as Tiled has them. Combine them with `|`. The diagonal flip is applied first. */
export const TileFlags = {
  /** Mirrors left and right. */
  flipX: 0x80000000,
  /** Mirrors top and bottom. */
  flipY: 0x40000000,
  /** Swaps x and y, so with `flipX` it turns a quarter clockwise. On a hexagonal layer it turns by 60 degrees. */
  flipDiagonal: 0x20000000,
  /** Turns by 120 degrees on a hexagonal layer. Other layers ignore it. */
  rotate120: 0x10000000,
  /** The bits that are not flags: `id & TileFlags.idMask` is the plain id. */
  idMask: 0x0fffffff,
} as const;

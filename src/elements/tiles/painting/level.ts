import { matrix, type Matrix } from '../../../../scene/geometry/matrix.js';
import type { TileSet } from '../tile-set.js';

/** A level is halved while it has more than this many texels to a device pixel, so that filtering skips none. */
const WORST_SHRINK = 1.6;

/** The fewest texels to a step. Lattice points, counted from the corner of a page, must fit 31 bits. */
const COARSEST = 2 ** -22;

/**
 * A resolution at which a layer is rasterized, as the texels to a step of its lattice. Each number is whole, so that
 * every tile lies on the texels in the same way; or both are 1 or less and powers of two, so that every texel holds as
 * many cells. Either way, a regular pattern stays regular.
 */
export class Level {
  readonly key: string;
  /** Whether a texel holds more than one point of the lattice. */
  readonly isAveraged: boolean;
  /** Whether it has all the detail of the sheets. */
  readonly isFinest: boolean;
  /** From the layer's coordinates to texels, and back. */
  readonly toTexels: Matrix;
  readonly toLayer: Matrix;

  private constructor(
    { layout }: TileSet,
    readonly perStepX: number,
    readonly perStepY: number,
    isFinest: boolean,
  ) {
    this.key = `${perStepX} ${perStepY}`;
    this.isAveraged = perStepX < 1 || perStepY < 1;
    this.isFinest = isFinest;
    this.toTexels = matrix(perStepX / layout.stepX, 0, 0, perStepY / layout.stepY);
    this.toLayer = matrix(layout.stepX / perStepX, 0, 0, layout.stepY / perStepY);
  }

  /** The level for a layer that is shown with so many device pixels to a unit along each of its axes. */
  static forScale(set: TileSet, scaleX: number, scaleY: number): Level {
    const { stepX, stepY } = set.layout;
    const [fullX, fullY] = [stepX, stepY].map((step) => {
      const pixels = step * set.resolution;
      return Math.ceil(Number.isInteger(pixels) ? pixels : 2 * pixels);
    });
    const [x, y] = [halved(fullX, stepX * scaleX), halved(fullY, stepY * scaleY)];
    const most = x < 1 || y < 1 ? 1 : Infinity;
    return new Level(set, Math.min(x, most), Math.min(y, most), x === fullX && y === fullY);
  }

  /** The same, given the matrix from device pixels to the layer. */
  static forView(set: TileSet, { a, b, c, d }: Matrix): Level {
    return Level.forScale(set, 1 / Math.hypot(a, c), 1 / Math.hypot(b, d));
  }
}

function halved(texels: number, pixels: number): number {
  let count = texels;
  while (count > WORST_SHRINK * pixels && count > COARSEST) count = count > 1 ? Math.ceil(count / 2) : count / 2;
  return count;
}

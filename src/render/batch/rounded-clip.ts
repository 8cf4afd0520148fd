import type { PlacedBox } from '../shapes/placed-box.js';
import { Detail } from './detail.js';
import type { Tables } from '../gpu/tables.js';

/**
 * The corners of an axis-aligned clip. Only the quads that reach into one pay for it, and none of them breaks the
 * batch.
 */
export class RoundedClip {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  /** Clockwise from the top left. */
  readonly radii: readonly number[];
  private readonly reach: number;
  private record = 0;
  private generation = -1;

  constructor(box: PlacedBox) {
    this.left = box.left;
    this.top = box.top;
    this.right = box.right;
    this.bottom = box.bottom;
    this.radii = Array.from(box.radii, (radius) => radius * box.scaleX);
    this.reach = Math.max(...this.radii);
  }

  /** Whether a box has circular corners in their usual order, none of which passes the middle of a side. */
  static suits(box: PlacedBox): boolean {
    const unrotated = box.normalXx === 1 && box.normalYy === 1;
    const fits = box.maxRadius * box.scaleX <= Math.min(box.halfWidth, box.halfHeight) + 1e-6;
    return box.isAxisAligned && unrotated && box.isEvenlyScaled && box.fitsShader && fits;
  }

  /** Whether a rectangle may reach into a corner. */
  affects(left: number, top: number, right: number, bottom: number): boolean {
    const reach = this.reach;
    return (
      (left < this.left + reach || right > this.right - reach) &&
      (top < this.top + reach || bottom > this.bottom - reach)
    );
  }

  /** The clip's record in the detail table, written on first use. */
  recordIn(tables: Tables): number {
    if (this.generation !== tables.details.generation) {
      const [topLeft, topRight, bottomRight, bottomLeft] = this.radii;
      this.generation = tables.details.generation;
      this.record = tables.addDetail();
      tables.setDetail(this.record, Detail.AXES, this.left, this.top, this.right, this.bottom);
      tables.setDetail(this.record, Detail.RADII_X, topLeft, topRight, bottomRight, bottomLeft);
    }
    return this.record;
  }
}

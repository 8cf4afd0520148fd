import type { Bounds } from '../../../scene/geometry/bounds.js';

/** The numbers held for an edge: x at its top, its top, its bottom, dx/dy, and its winding. */
export const EDGE_SIZE = 5;

/** The edges of an outline, cut to a window and measured from its top left corner. Written over for every outline. */
export class EdgeList {
  data = new Float64Array(1024 * EDGE_SIZE);
  count = 0;
  private width = 0;
  private height = 0;

  /** Every contour is taken as closed. */
  load(contours: readonly { readonly points: ArrayLike<number> }[], window: Bounds): void {
    this.count = 0;
    this.width = window.maxX - window.minX;
    this.height = window.maxY - window.minY;
    for (const { points } of contours) {
      let fromX = points[points.length - 2] - window.minX;
      let fromY = points[points.length - 1] - window.minY;
      for (let i = 0; i < points.length; i += 2) {
        const x = points[i] - window.minX;
        const y = points[i + 1] - window.minY;
        if (fromY < y) this.cut(fromX, fromY, x, y, 1);
        else if (fromY > y) this.cut(x, y, fromX, fromY, -1);
        fromX = x;
        fromY = y;
      }
    }
  }

  private cut(x0: number, y0: number, x1: number, y1: number, winding: number): void {
    const { width, height } = this;
    if (y1 <= 0 || y0 >= height || (x0 >= width && x1 >= width)) return;
    const slope = (x1 - x0) / (y1 - y0);
    if (!Number.isFinite(slope)) return;
    const top = Math.max(y0, 0);
    const bottom = Math.min(y1, height);
    if (x0 <= 0 && x1 <= 0) return this.push(0, top, bottom, 0, winding);
    if (Math.min(x0, x1) >= 0 && Math.max(x0, x1) <= width) {
      return this.push(x0 + (top - y0) * slope, top, bottom, slope, winding);
    }

    // What lies to the left still winds round the window's pixels, so it is kept, flat against the side.
    const atLeft = Math.min(Math.max(y0 - x0 / slope, top), bottom);
    const atRight = Math.min(Math.max(y0 + (width - x0) / slope, top), bottom);
    const enters = Math.min(atLeft, atRight);
    this.push(x0 + (enters - y0) * slope, enters, Math.max(atLeft, atRight), slope, winding);
    if (slope > 0) this.push(0, top, atLeft, 0, winding);
    else this.push(0, atLeft, bottom, 0, winding);
  }

  private push(x: number, top: number, bottom: number, slope: number, winding: number): void {
    if (!(bottom > top)) return;
    const at = this.count++ * EDGE_SIZE;
    if (at === this.data.length) {
      const larger = new Float64Array(at * 2);
      larger.set(this.data);
      this.data = larger;
    }
    const data = this.data;
    data[at] = x;
    data[at + 1] = top;
    data[at + 2] = bottom;
    data[at + 3] = slope;
    data[at + 4] = winding;
  }
}

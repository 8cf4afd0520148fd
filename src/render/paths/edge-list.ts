import type { Bounds } from '../../../scene/geometry/bounds.js';
import { POINT_SIZE, type FlatPath } from './flat-path.js';
import { ensureCapacity } from './ensure-capacity.js';

/** The numbers held for an edge: x at its top, its top, its bottom, dx/dy, and its winding. */
export const EDGE_SIZE = 5;

/** An edge that is flatter than this winds round nothing, and its slope could overflow. */
const LEAST_RISE = 1e-12;

/** The edges of an outline, cut to a window and measured from its top left corner. Reused for every outline. */
export class EdgeList {
  data = new Float64Array(1024 * EDGE_SIZE);
  count = 0;
  private width = 0;
  private height = 0;

  /** Every contour is taken as closed. */
  load({ points, contours, contourCount, bounds }: FlatPath, window: Bounds): void {
    const { minX, minY } = window;
    const isWhole = window.contains(bounds);
    this.count = 0;
    this.width = window.maxX - minX;
    this.height = window.maxY - minY;
    for (let contour = 0, at = 0; contour < contourCount; contour++) {
      const end = contours[2 * contour];
      // Cutting makes at most two edges of one.
      this.data = ensureCapacity(this.data, (this.count + (2 * (end - at)) / POINT_SIZE) * EDGE_SIZE);
      let fromX = points[end - POINT_SIZE] - minX;
      let fromY = points[end - POINT_SIZE + 1] - minY;
      for (; at < end; at += POINT_SIZE) {
        const x = points[at] - minX;
        const y = points[at + 1] - minY;
        if (isWhole) {
          const slope = (x - fromX) / (y - fromY);
          if (fromY < y - LEAST_RISE) this.push(fromX, fromY, y, slope, 1);
          else if (fromY > y + LEAST_RISE) this.push(x, y, fromY, slope, -1);
        } else if (fromY < y) this.clipRect(fromX, fromY, x, y, 1);
        else if (fromY > y) this.clipRect(x, y, fromX, fromY, -1);
        fromX = x;
        fromY = y;
      }
    }
  }

  private clipRect(x0: number, y0: number, x1: number, y1: number, winding: number): void {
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
    const data = this.data;
    data[at] = x;
    data[at + 1] = top;
    data[at + 2] = bottom;
    data[at + 3] = slope;
    data[at + 4] = winding;
  }
}

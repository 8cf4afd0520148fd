import { Bounds } from './bounds.js';
import type { Contour } from './contour.js';
import type { Point } from './primitives.js';

/** A convex polygon of either winding. It may have collapsed to a line or a point. */
export class ConvexArea {
  readonly bounds = new Bounds();

  constructor(private readonly corners: readonly Point[]) {
    for (const { x, y } of corners) this.bounds.add(x, y, x, y);
  }

  /** Whether a point is inside or on the edge. */
  holds(x: number, y: number): boolean {
    const { bounds, corners } = this;
    if (!(x >= bounds.minX && x <= bounds.maxX && y >= bounds.minY && y <= bounds.maxY)) return false;
    let isLeft = false;
    let isRight = false;
    let from = corners[corners.length - 1];
    for (const to of corners) {
      const side = (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
      isLeft ||= side < 0;
      isRight ||= side > 0;
      from = to;
    }
    return !(isLeft && isRight);
  }

  /** Whether a contour is wholly inside. */
  holdsContour({ points }: Contour): boolean {
    for (let index = 0; index < points.length; index += 2) {
      if (!this.holds(points[index], points[index + 1])) return false;
    }
    return true;
  }

  /** Whether any edge of a contour, taken as closed, enters the area. */
  meetsContour({ points }: Contour): boolean {
    for (let to = 0, from = points.length - 2; to < points.length; from = to, to += 2) {
      if (this.holds(points[to], points[to + 1])) return true;
      if (this.isCrossedBy(points[from], points[from + 1], points[to], points[to + 1])) return true;
    }
    return false;
  }

  private isCrossedBy(x0: number, y0: number, x1: number, y1: number): boolean {
    let from = this.corners[this.corners.length - 1];
    for (const to of this.corners) {
      const sideX = to.x - from.x;
      const sideY = to.y - from.y;
      const turn = (x1 - x0) * sideY - (y1 - y0) * sideX;
      const alongEdge = ((from.x - x0) * sideY - (from.y - y0) * sideX) / turn;
      const alongSide = ((from.x - x0) * (y1 - y0) - (from.y - y0) * (x1 - x0)) / turn;
      if (alongEdge >= 0 && alongEdge <= 1 && alongSide >= 0 && alongSide <= 1) return true;
      from = to;
    }
    return false;
  }
}

/** A run of straight pieces. A fill treats it as closed even when it is not. */
export interface Contour {
  /** x, y pairs. */
  readonly points: ArrayLike<number>;
  readonly closed: boolean;
}

/** A contour whose maker may still change it. */
export interface MutableContour extends Contour {
  readonly points: number[];
}

/** How many times the contours go round a point, counting one way as positive and the other as negative. */
export function windingAt(contours: readonly Contour[], x: number, y: number): number {
  let winding = 0;
  for (const { points } of contours) {
    for (let to = 0, from = points.length - 2; to < points.length; from = to, to += 2) {
      const fromY = points[from + 1] - y;
      const toY = points[to + 1] - y;
      if (fromY <= 0 === toY <= 0) continue;
      const crossing = points[from] + ((points[to] - points[from]) * fromY) / (fromY - toY);
      if (crossing > x) winding += toY > 0 ? 1 : -1;
    }
  }
  return winding;
}

/** Whether any edge of the contours comes within `reach` of a point. */
export function passesNear(contours: readonly Contour[], x: number, y: number, reach: number): boolean {
  for (const { points } of contours) {
    for (let to = 0, from = points.length - 2; to < points.length; from = to, to += 2) {
      const alongX = points[to] - points[from];
      const alongY = points[to + 1] - points[from + 1];
      if (squaredGap(x - points[from], y - points[from + 1], alongX, alongY) <= reach * reach) return true;
    }
  }
  return false;
}

/** The squared distance from a point to the segment that runs from the origin to `endX`, `endY`. */
export function squaredGap(x: number, y: number, endX: number, endY: number): number {
  const along = x * endX + y * endY;
  const share = along <= 0 ? 0 : Math.min(1, along / (endX * endX + endY * endY));
  const gapX = x - share * endX;
  const gapY = y - share * endY;
  return gapX * gapX + gapY * gapY;
}

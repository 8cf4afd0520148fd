import { Bounds } from '../../../scene/geometry/bounds.js';
import { invert, transformPoint, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { CHUNK_BITS, CHUNK_SIDE, forEachChunk, shifted } from './chunk-tree.js';
import type { TileOp } from './tile-op.js';

// A tile is hit in the outline of its cell. One that is larger than its cell is also hit in the box round its picture.

/** Whether a tile lies within `tolerance` of a point. */
export function hitsTile(op: TileOp, x: number, y: number, tolerance: number): boolean {
  const near = new Bounds().set(x, y, x, y).inflate(tolerance + 1e-6);
  return someTile(op, near, (left, top, picture) => {
    if (op.set.layout.distanceOutside(x - left, y - top) <= tolerance) return true;
    return picture !== null && picture.overlaps(near);
  });
}

/** Whether a tile lies partly in a convex polygon, to whose space `matrix` leads. */
export function touchesTile(op: TileOp, matrix: Matrix, polygon: readonly Point[]): boolean {
  const toLayer = invert(matrix);
  if (!toLayer) return false;
  const corners = polygon.map((point) => transformPoint(toLayer, point));
  const area = corners.reduce((box, { x, y }) => box.add(x, y, x, y), new Bounds());
  const touches = (outline: readonly Point[]): boolean => !hasGap(outline, corners) && !hasGap(corners, outline);
  return someTile(op, area, (left, top, picture) => {
    if (touches(op.set.layout.outline.map(({ x, y }) => ({ x: left + x, y: top + y })))) return true;
    if (!picture) return false;
    const { minX, minY, maxX, maxY } = picture;
    return touches([minX, maxX, maxX, minX].map((x, i) => ({ x, y: i < 2 ? minY : maxY })));
  });
}

/** Whether a side of one convex polygon separates it from another. */
function hasGap(one: readonly Point[], other: readonly Point[]): boolean {
  return one.some((from, i) => {
    const to = one[(i + 1) % one.length];
    const along = ({ x, y }: Point): number => (x - from.x) * (to.y - from.y) - (y - from.y) * (to.x - from.x);
    const [own, others] = [one.map(along), other.map(along)];
    return Math.max(...own) < Math.min(...others) || Math.max(...others) < Math.min(...own);
  });
}

/** `test` gets the corner of a cell's box, and the box round its picture if that sticks out. */
function someTile(
  { tiles, set }: TileOp,
  area: Bounds,
  test: (left: number, top: number, picture: Bounds | null) => boolean,
): boolean {
  const { layout } = set;
  const cell = layout.box.inflate(1e-6);
  const cells = layout.cellsOf(layout.latticeNear(area, set.reach));
  let isFound = false;
  forEachChunk(tiles._tree, cells, (ids, x, y) => {
    for (let row = Math.max(y, cells.minY); row < Math.min(y + CHUNK_SIDE, cells.maxY) && !isFound; row++) {
      for (let column = Math.max(x, cells.minX); column < Math.min(x + CHUNK_SIDE, cells.maxX) && !isFound; column++) {
        const id = ids[((row - y) << CHUNK_BITS) + column - x];
        if (id === 0) continue;
        const { x: left, y: top } = layout.cornerOf(column, row);
        const box = set.boxOf(id);
        isFound = test(left, top, cell.contains(box) ? null : shifted(box, left, top));
      }
    }
  });
  return isFound;
}

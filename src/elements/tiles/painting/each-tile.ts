import type { ImageOp } from '../../../../scene/drawing/operations.js';
import { matrix, multiply, type Matrix } from '../../../../scene/geometry/matrix.js';
import { parseColor } from '../../../../scene/paint/color.js';
import type { ContentPainters } from '../../../render/content-type.js';
import { imageContentType } from '../../pictures/image-content-type.js';
import { isCoordinate } from '../check-cells.js';
import type { TileOp } from '../tile-op.js';
import type { Placement } from './placement.js';

/** With more points of the lattice than this in view, one enlarged tile stands for a square of them. */
const MOST_TILES = 40_000;

/** Draws tiles as separate pictures, for a browser that does not let their pixels be read. */
export function paintEachTile(op: TileOp, placement: Placement, viewPixels: number, draw: TileDrawer): void {
  const { set, tiles, time, sampling, order } = op;
  const { layout } = set;
  const { a, b, c, d } = placement.toDevice;
  const inView = viewPixels / Math.abs((a * d - b * c) * layout.stepX * layout.stepY);
  // An odd stride keeps the points that have cells in their pattern.
  const stride = Math.ceil(Math.sqrt(inView / MOST_TILES)) | 1;
  const lattice = layout.latticeNear(placement.area, set.reach);
  const between = (min: number, max: number, isReversed: boolean): number[] => {
    const first = Math.floor(min / stride);
    const points = Array.from({ length: Math.ceil(max / stride) - first }, (_, n) => (first + n) * stride);
    return isReversed && layout.kind === 'orthogonal' ? points.reverse() : points;
  };
  const tint = set.tint === null ? null : parseColor(set.tint);
  const columns = between(lattice.minX, lattice.maxX, order.startsWith('left'));
  for (const j of between(lattice.minY, lattice.maxY, order.endsWith('up'))) {
    for (const i of columns) {
      const [column, row] = [layout.columnOf(i, j), layout.rowOf(i, j)];
      const id = layout.hasCell(i, j) && isCoordinate(column) && isCoordinate(row) ? tiles.getTile(column, row) : 0;
      const tile = id === 0 ? null : set.place(id, time);
      if (!tile) continue;
      const { rect: source, bitmap: content } = tile.frame;
      const toLayer = multiply(matrix(stride, 0, 0, stride, i * layout.stepX, j * layout.stepY), tile.matrix);
      const image: ImageOp = {
        kind: 'content',
        type: imageContentType,
        ...source,
        content,
        source,
        radius: 0,
        sampling,
        tint,
      };
      draw(image, multiply(placement.toDevice, toLayer));
    }
  }
}

type TileDrawer = (image: ImageOp, toDevice: Matrix) => void;

/** Draws with a renderer's own painter of pictures. */
export function drawerFor(contents: ContentPainters, opacity: number): TileDrawer {
  return (image, toDevice) => contents.get(imageContentType).paint(image, toDevice, opacity);
}

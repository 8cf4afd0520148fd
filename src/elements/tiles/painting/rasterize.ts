import { Bounds } from '../../../../scene/geometry/bounds.js';
import { CHUNK_BITS, CHUNK_SIDE, forEachChunk, usedCells } from '../chunk-tree.js';
import { forEachTile, type TileOp } from '../tile-op.js';
import type { Level } from './level.js';
import { Stamps, texelOf, type Stamp } from './stamps.js';

/** A box of a layer's texels. Each depends only on its place and its level, so boxes meet with no seam. */
export class Raster {
  readonly width: number;
  readonly height: number;
  /** RGBA with straight alpha, in rows. */
  readonly texels: Int32Array<ArrayBuffer>;
  /** Round all that has been drawn, and round the tiles that are animated, from the raster's corner. */
  readonly painted = new Bounds();
  readonly animated = new Bounds();

  constructor(box: Bounds) {
    this.width = (box.maxX - box.minX) | 0;
    this.height = (box.maxY - box.minY) | 0;
    this.texels = new Int32Array(this.width * this.height);
  }

  toImageData(): ImageData {
    return new ImageData(new Uint8ClampedArray(this.texels.buffer), this.width, this.height);
  }

  /**
   * Lays a stamp over the texels. A shrunken tile covers part of a texel and its neighbour the rest, so with
   * `isDisjoint` what is beneath is taken to lie beside it as far as there is room. Plain blending would leave a seam.
   */
  draw(stamp: Stamp, left: number, top: number, isDisjoint: boolean): void {
    const { texels, width } = this;
    const { texels: source, width: stride } = stamp;
    const first = left < 0 ? 0 : left;
    const count = Math.min(left + stride, width) - first;
    const start = top < 0 ? 0 : top;
    const bottom = Math.min(top + stamp.height, this.height);
    if (count <= 0 || start >= bottom) return;
    this.painted.add(first, start, first + count, bottom);
    for (let y = start; y < bottom; y++) {
      const from = (y - top) * stride + first - left;
      const to = y * width + first;
      if (stamp.isOpaque) {
        for (let i = 0; i < count; i++) texels[to + i] = source[from + i];
        continue;
      }
      for (let i = 0; i < count; i++) {
        const over = source[from + i];
        const alpha = over >>> 24;
        if (alpha === 0) continue;
        const under = texels[to + i];
        texels[to + i] = alpha === 255 || under === 0 ? over : blend(over, under, isDisjoint);
      }
    }
  }
}

function blend(over: number, under: number, isDisjoint: boolean): number {
  const alpha = over >>> 24;
  const kept = isDisjoint ? Math.min(under >>> 24, 255 - alpha) : ((under >>> 24) * (255 - alpha)) / 255;
  const share = alpha / (alpha + kept);
  const rest = 1 - share;
  return (
    ((over & 255) * share + (under & 255) * rest + 0.5) |
    ((((over >> 8) & 255) * share + ((under >> 8) & 255) * rest + 0.5) << 8) |
    ((((over >> 16) & 255) * share + ((under >> 16) & 255) * rest + 0.5) << 16) |
    ((alpha + kept + 0.5) << 24)
  );
}

/** The points of the lattice whose tiles may show in a box of texels. */
function latticeFor({ set }: TileOp, level: Level, box: Bounds): Bounds {
  const area = new Bounds().copy(box).inflate(level.isAveraged ? 1 : 0);
  return set.layout.latticeNear(area.transform(level.toLayer), set.reach);
}

/** How long a box of texels takes to rasterize, as the texels written and the cells averaged. It is 0 if it is empty. */
export function workFor(op: TileOp, level: Level, box: Bounds): number {
  const lattice = latticeFor(op, level, box);
  const cells = op.set.layout.cellsOf(lattice).intersect(usedCells(op.tiles._tree));
  if (!cells.hasArea) return 0;
  if (level.isAveraged) return box.area + Math.min(cells.area, lattice.area);
  return box.area + 3 * Math.min(cells.area, lattice.area);
}

/** Draws the part of a layer that lies in a box of a level's texels. */
export function rasterize(op: TileOp, level: Level, box: Bounds): Raster {
  const raster = new Raster(box);
  if (level.isAveraged) average(op, level, box, raster);
  else stampTiles(op, level, box, raster);
  return raster;
}

function stampTiles(op: TileOp, level: Level, box: Bounds, raster: Raster): void {
  const { set } = op;
  const stamps = Stamps.of(set, level, op.time);
  const { perStepX, perStepY } = level;
  const { minX, minY } = box;
  const isDisjoint = !level.isFinest;
  const reach = new Bounds().copy(set.reach).transform(level.toTexels).roundOut();
  forEachTile(op, latticeFor(op, level, box), (id, i, j) => {
    const stamp = stamps.get(id);
    const x = (i * perStepX - minX) | 0;
    const y = (j * perStepY - minY) | 0;
    raster.draw(stamp, x + stamp.x, y + stamp.y, isDisjoint);
    if (set.animationOf(id)) raster.animated.add(x + reach.minX, y + reach.minY, x + reach.maxX, y + reach.maxY);
  });
}

/** Adds each tile's colour to the texel that holds its point of the lattice. Animations show their first frames. */
function average(op: TileOp, level: Level, box: Bounds, raster: Raster): void {
  const { layout } = op.set;
  const stamps = Stamps.of(op.set, level, 0);
  const { width, height, texels } = raster;
  const sums = new Float64Array(4 * width * height);
  const [shiftX, shiftY] = [level.perStepX, level.perStepY].map((share) => Math.round(-Math.log2(share)) | 0);
  const [originI, originJ] = [box.minX / level.perStepX, box.minY / level.perStepY];
  const lattice = latticeFor(op, level, box);
  const cells = layout.cellsOf(lattice);
  const large: [Stamp, number, number][] = [];
  const chunk = new Bounds();
  const area = new Bounds().copy(box).inflate(1).transform(level.toLayer);

  forEachChunk(op.tiles._tree, cells, (ids, x, y) => {
    chunk.set(x, y, x + CHUNK_SIDE, y + CHUNK_SIDE).intersect(cells);
    if (layout.kind === 'isometric' && !layout.areaOf(chunk, op.set.reach).overlaps(area)) return;
    const first = chunk.minX | 0;
    const count = (chunk.maxX - first) | 0;
    for (let row = chunk.minY | 0; row < chunk.maxY; row++) {
      // Along a row, `i` grows evenly, and `j` grows evenly or zigzags.
      let i = (layout.iOf(first, row) - originI) | 0;
      let j = (layout.jOf(first, row) - originJ) | 0;
      const stepI = layout.kind === 'staggerY' ? 2 : 1;
      let stepJ = (layout.jOf(first + 1, row) - layout.jOf(first, row)) | 0;
      const turn = layout.kind === 'staggerX' ? -1 : 1;
      const start = ((row - y) << CHUNK_BITS) + first - x;
      for (let k = start; k < start + count; k++, i += stepI, j += stepJ, stepJ = (stepJ * turn) | 0) {
        const id = ids[k];
        if (id === 0) continue;
        const stamp = stamps.get(id);
        const u = i >> shiftX;
        const v = j >> shiftY;
        if (stamp.isLarge) large.push([stamp, u, v]);
        else if (u >= 0 && v >= 0 && u < width && v < height) {
          const at = 4 * (v * width + u);
          sums[at] += stamp.red;
          sums[at + 1] += stamp.green;
          sums[at + 2] += stamp.blue;
          sums[at + 3] += stamp.alpha;
        }
      }
    }
  });

  for (let v = 0, at = 0; v < height; v++) {
    for (let u = 0; u < width; u++, at += 4) {
      if (sums[at + 3] === 0) continue;
      texels[at >> 2] = texelOf(sums[at], sums[at + 1], sums[at + 2], sums[at + 3]);
      raster.painted.add(u, v, u + 1, v + 1);
    }
  }
  for (const [stamp, u, v] of large) raster.draw(stamp, u + stamp.x, v + stamp.y, true);
}

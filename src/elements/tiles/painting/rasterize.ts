import { Bounds } from '../../../../scene/geometry/bounds.js';
import { imageDataOf } from '../../../browser/browser-images.js';
import { CHUNK_SIDE, forEachChunk, usedCells } from '../chunk-tree.js';
import { forEachTile, type TileOp } from '../tile-op.js';
import { Averager } from './averager.js';
import type { Level } from './level.js';
import { Stamps, type Stamp } from './stamps.js';

/** A box of a layer's texels. Each depends only on its place and its level, so boxes meet with no seam. */
export class Raster {
  readonly width: number;
  readonly height: number;
  /** RGBA with straight alpha, in rows. */
  readonly texels: Int32Array<ArrayBuffer>;
  /** Round the tiles that are animated, from the raster's corner. */
  readonly animated = new Bounds();

  constructor(box: Bounds) {
    this.width = (box.maxX - box.minX) | 0;
    this.height = (box.maxY - box.minY) | 0;
    this.texels = new Int32Array(this.width * this.height);
  }

  /** The box round the texels that are not clear, from the raster's corner. */
  findPainted(): Bounds {
    const { texels, width, height } = this;
    const painted = new Bounds();
    for (let y = 0; y < height; y++) {
      let [left, right] = [0, width];
      while (left < right && texels[y * width + left] === 0) left++;
      while (left < right && texels[y * width + right - 1] === 0) right--;
      if (left < right) painted.add(left, y, right, y + 1);
    }
    return painted;
  }

  get isOpaque(): boolean {
    const { texels } = this;
    let shared = -1;
    for (let i = 0; i < texels.length; i++) shared &= texels[i];
    return shared >>> 24 === 255;
  }

  toImageData(): ImageData {
    return imageDataOf(this.texels.buffer, this.width);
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
    if (count <= 0) return;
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
  const { layout, reach } = op.set;
  const averager = new Averager(layout, Stamps.of(op.set, level, 0), level, box);
  const cells = layout.cellsOf(latticeFor(op, level, box));
  const area = new Bounds().copy(box).inflate(1).transform(level.toLayer);
  const part = new Bounds();
  forEachChunk(op.tiles._tree, cells, (ids, x, y) => {
    part.set(x, y, x + CHUNK_SIDE, y + CHUNK_SIDE).intersect(cells);
    if (layout.kind !== 'isometric' || layout.areaOf(part, reach).overlaps(area)) averager.add(ids, part);
  });
  averager.write(raster.texels);
  for (const [stamp, u, v] of averager.large) raster.draw(stamp, u + stamp.x, v + stamp.y, true);
}

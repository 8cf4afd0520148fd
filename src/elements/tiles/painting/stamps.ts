import { Bounds } from '../../../../scene/geometry/bounds.js';
import { invert, multiply } from '../../../../scene/geometry/matrix.js';
import { parseColor } from '../../../../scene/paint/color.js';
import { WHITE } from '../../../render/batch/quad.js';
import { PixelReader } from '../../../render/images/pixel-reader.js';
import type { PlacedTile, TileSet } from '../tile-set.js';
import { Level } from './level.js';

/** A set's shrunken stamps are dropped at a change of level, once they have this many texels. Each counts for a few more than it has. */
const BUDGET = 8 << 20;
const STAMP_COST = 32;

/** The slots of the table that spares most cells a look in a `Map`. */
const SLOTS = 4096;

/** On an averaged level, a tile that is more texels across than this is drawn, and not added to a single texel. */
const LARGEST_AVERAGED = 3;

/** A tile as it lies on the texels of a level: flipped, turned, tinted and shrunk. */
export class Stamp {
  /** RGBA with straight alpha, in rows. */
  readonly texels: Int32Array;
  isOpaque = false;
  /** Whether an averaged level draws it, and does not add its sums to one texel. */
  isLarge = false;
  /** Its premultiplied channels, added up over its area in texels. */
  red = 0;
  green = 0;
  blue = 0;
  alpha = 0;

  /** `x` and `y` are texels from its cell's point of the lattice. */
  constructor(
    readonly x: number,
    readonly y: number,
    readonly width: number,
    readonly height: number,
  ) {
    this.texels = new Int32Array(width * height);
  }
}

/** Where an id goes in the table of `Stamps`. */
export function slotOf(id: number): number {
  return (id ^ (id >>> 20)) & (SLOTS - 1);
}

const stampsBySet = new WeakMap<TileSet, Stamps>();

/** The stamps of one tile set, made as they are needed. */
export class Stamps {
  readonly #set: TileSet;
  readonly #finest: Level;
  readonly #byLevel = new Map<string, Map<number, Stamp>>();
  #size = 0;
  #reader: PixelReader | undefined;
  #level: Level;
  #time = 0;
  // A direct-mapped cache for the present level and time.
  readonly slotIds = new Int32Array(SLOTS);
  /** Four to a slot: the sums of its stamp. A negative alpha says that the stamp is large. */
  readonly slotSums = new Float32Array(4 * SLOTS);
  readonly #slotStamps = new Array<Stamp>(SLOTS).fill(new Stamp(0, 0, 0, 0));

  private constructor(set: TileSet) {
    this.#set = set;
    this.#level = this.#finest = Level.forScale(set, Infinity, Infinity);
  }

  /** The stamps of a set, which `get` then gives for a level and a time. */
  static of(set: TileSet, level: Level, time: number): Stamps {
    let stamps = stampsBySet.get(set);
    if (!stamps) stampsBySet.set(set, (stamps = new Stamps(set)));
    const isNewLevel = stamps.#level.key !== level.key;
    if (isNewLevel && stamps.#size > BUDGET) stamps.#forgetCoarser();
    if (isNewLevel || stamps.#time !== time) stamps.slotIds.fill(0);
    stamps.#level = level;
    stamps.#time = time;
    return stamps;
  }

  /** The stamp of an id that is not 0. */
  get(id: number): Stamp {
    const slot = slotOf(id);
    if (this.slotIds[slot] !== (id | 0)) {
      const stamp = (this.#slotStamps[slot] = this.#find(id, this.#level));
      this.slotIds[slot] = id;
      this.slotSums.set([stamp.red, stamp.green, stamp.blue, stamp.isLarge ? -1 : stamp.alpha], 4 * slot);
    }
    return this.#slotStamps[slot];
  }

  #forgetCoarser(): void {
    for (const key of this.#byLevel.keys()) if (key !== this.#finest.key) this.#byLevel.delete(key);
    this.#reader?.forget();
    this.#size = 0;
  }

  #find(id: number, level: Level): Stamp {
    let stamps = this.#byLevel.get(level.key);
    if (!stamps) this.#byLevel.set(level.key, (stamps = new Map()));
    const still = this.#set.shownId(id, this.#time);
    let stamp = stamps.get(still);
    if (!stamp) {
      stamp = level.isFinest
        ? this.#sample(this.#set.place(id, this.#time))
        : shrink(this.#find(id, this.#finest), this.#finest, level);
      stamps.set(still, stamp);
      if (!level.isFinest) this.#size += stamp.texels.length + STAMP_COST;
    }
    return stamp;
  }

  /** Gives each texel of the finest level the pixel that lies under its middle. */
  #sample(tile: PlacedTile | null): Stamp {
    if (tile?.frame.bitmap.status !== 'ready') return new Stamp(0, 0, 0, 0);
    const { bitmap, rect } = tile.frame;
    const part = Bounds.of(rect)
      .roundOut()
      .intersect(new Bounds().set(0, 0, bitmap.width, bitmap.height));
    if (!part.hasArea) return new Stamp(0, 0, 0, 0);
    const toTexels = multiply(this.#finest.toTexels, tile.matrix);
    const box = new Bounds().copy(part).transform(toTexels).inflate(-1e-6).roundOut().toRect();
    const stamp = new Stamp(box.x | 0, box.y | 0, box.width | 0, box.height | 0);
    const source = (this.#reader ??= new PixelReader()).read(bitmap, part.toRect());
    const pixels = new Int32Array(source.data.buffer);
    const { a, b, c, d, e, f } = invert(toTexels)!;
    const { texels, width, height } = stamp;
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column++) {
        const x = stamp.x + column + 0.5;
        const y = stamp.y + row + 0.5;
        const u = Math.floor(a * x + c * y + e + 1e-6) - part.minX;
        const v = Math.floor(b * x + d * y + f + 1e-6) - part.minY;
        const isInside = u >= 0 && v >= 0 && u < source.width && v < source.height;
        if (isInside) texels[row * width + column] = pixels[v * source.width + u];
      }
    }
    if (this.#set.tint !== null) multiplyBy(texels, this.#set.tint);
    stamp.isOpaque = texels.every((texel) => texel >>> 24 === 255);
    return stamp;
  }
}

function multiplyBy(texels: Int32Array, tint: string): void {
  const { r, g, b, a } = parseColor(tint) ?? WHITE;
  const bytes = new Uint8ClampedArray(texels.buffer);
  for (let i = 0; i < bytes.length; i += 4) {
    bytes[i] *= r;
    bytes[i + 1] *= g;
    bytes[i + 2] *= b;
    bytes[i + 3] *= a;
  }
}

/** Gives each texel of a coarser level the mean of all that it covers. */
function shrink(fine: Stamp, from: Level, to: Level): Stamp {
  const [scaleX, scaleY] = [to.perStepX / from.perStepX, to.perStepY / from.perStepY];
  const box = new Bounds().set(fine.x * scaleX, fine.y * scaleY, 0, 0);
  box.maxX = (fine.x + fine.width) * scaleX;
  box.maxY = (fine.y + fine.height) * scaleY;
  if (!box.hasArea) return fine;
  const { x, y, width, height } = box
    .inflate(-1e-6 * scaleX, -1e-6 * scaleY)
    .roundOut()
    .toRect();
  const stamp = new Stamp(x | 0, y | 0, width | 0, height | 0);
  const sums = new Float64Array(4 * (width + 1) * (height + 1));
  const add = (at: number, texel: number, weight: number): void => {
    const alpha = (texel >>> 24) * weight;
    sums[at] += (texel & 255) * alpha;
    sums[at + 1] += ((texel >> 8) & 255) * alpha;
    sums[at + 2] += ((texel >> 16) & 255) * alpha;
    sums[at + 3] += alpha;
  };
  // A fine texel reaches into at most two coarse ones each way.
  const stride = 4 * (width + 1);
  for (let row = 0; row < fine.height; row++) {
    const top = Math.max(0, (fine.y + row) * scaleY - y);
    const upper = Math.min(scaleY, Math.floor(top) + 1 - top);
    for (let column = 0; column < fine.width; column++) {
      const texel = fine.texels[row * fine.width + column];
      if (texel >>> 24 === 0) continue;
      const left = Math.max(0, (fine.x + column) * scaleX - x);
      const first = Math.min(scaleX, Math.floor(left) + 1 - left);
      const at = Math.floor(top) * stride + 4 * Math.floor(left);
      add(at, texel, first * upper);
      if (first < scaleX) add(at + 4, texel, (scaleX - first) * upper);
      if (upper === scaleY) continue;
      add(at + stride, texel, first * (scaleY - upper));
      add(at + stride + 4, texel, (scaleX - first) * (scaleY - upper));
    }
  }
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const at = row * stride + 4 * column;
      stamp.texels[row * width + column] = texelOf(sums[at], sums[at + 1], sums[at + 2], sums[at + 3]);
      stamp.red += sums[at];
      stamp.green += sums[at + 1];
      stamp.blue += sums[at + 2];
      stamp.alpha += sums[at + 3];
    }
  }
  stamp.isOpaque = stamp.texels.every((texel) => texel >>> 24 === 255);
  stamp.isLarge = Math.max(width, height) > LARGEST_AVERAGED;
  return stamp;
}

/** The texel for sums of premultiplied channels. Alpha is rounded up, so that the parts of a texel add up to opaque. */
export function texelOf(red: number, green: number, blue: number, alpha: number): number {
  if (alpha < 0.01) return 0;
  const scale = 1 / alpha;
  const opacity = alpha >= 255 ? 255 : alpha + 0.99;
  return (red * scale + 0.5) | ((green * scale + 0.5) << 8) | ((blue * scale + 0.5) << 16) | (opacity << 24);
}

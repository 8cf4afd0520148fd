import type { ShapeOp } from '../../../scene/drawing/operations.js';
import type { Bounds } from '../../../scene/geometry/bounds.js';
import type { Matrix } from '../../../scene/geometry/matrix.js';
import { ensureCapacity } from './ensure-capacity.js';

/** Which of an operation's paints a raster is for. */
export type Painted = 'fill' | 'stroke' | 'both';

/** A record is its key, then a raster's four numbers, and then where the next record with the same hash is. */
const KEY_SIZE = 13;
const RECORD_SIZE = KEY_SIZE + 5;

const BUCKETS = 1 << 14;

/** Past this many, all are forgotten. */
const MAX_RECORDS = 100_000;

/** Finds rasters by all that they depend on. It is a hash table in flat arrays, which holds on to no operation. */
export class RasterCache {
  /** The raster that was found, or is to be kept: its corner, and its range of pieces. */
  readonly raster = { left: 0, top: 0, first: 0, end: 0 };
  private readonly ids = new WeakMap<object, number>();
  private lastId = 0;
  private readonly buckets = new Int32Array(BUCKETS);
  /** The key that was last looked for lies just after the records, ready to become one. */
  private records = new Float64Array(64 * RECORD_SIZE);
  private used = 0;
  private bucket = 0;
  private generation = -1;

  /** Sets `raster`, if there is one. All are dropped when `generation` changes. */
  find(op: ShapeOp, part: Painted, m: Matrix, pixelRatio: number, window: Bounds, generation: number): boolean {
    const { buckets, raster } = this;
    if (generation !== this.generation || this.used === MAX_RECORDS * RECORD_SIZE) {
      this.generation = generation;
      this.used = 0;
      buckets.fill(-1);
    }
    const outline = this.idOf(op.kind === 'path' ? op.geometry : op);
    const rule = part === 'stroke' ? 0 : op.kind === 'path' && op.fillRule === 'evenodd' ? 1 : 2;
    const style = (part === 'fill' ? 0 : 3 * this.idOf(op.pen!)) + rule;

    const key = this.used;
    const records = (this.records = ensureCapacity(this.records, key + RECORD_SIZE));
    records[key] = outline;
    records[key + 1] = style;
    records[key + 2] = m.a;
    records[key + 3] = m.b;
    records[key + 4] = m.c;
    records[key + 5] = m.d;
    records[key + 6] = m.e;
    records[key + 7] = m.f;
    records[key + 8] = pixelRatio;
    records[key + 9] = window.minX;
    records[key + 10] = window.minY;
    records[key + 11] = window.maxX;
    records[key + 12] = window.maxY;

    const linear = (m.a * 1e7 + m.b * 3e7 + m.c * 7e7 + m.d * 13e7) | 0;
    const place = (m.e * 64 + m.f * 4096 + window.minX * 31 + window.minY * 8191) | 0;
    this.bucket = (outline + (Math.imul(linear ^ place ^ (style << 12), 0x9e3779b1) >>> 18)) & (BUCKETS - 1);
    for (let at = buckets[this.bucket]; at >= 0; at = records[at + KEY_SIZE + 4] | 0) {
      let same = 0;
      while (same < KEY_SIZE && records[at + same] === records[key + same]) same++;
      if (same < KEY_SIZE) continue;
      raster.left = records[at + KEY_SIZE];
      raster.top = records[at + KEY_SIZE + 1];
      raster.first = records[at + KEY_SIZE + 2] | 0;
      raster.end = records[at + KEY_SIZE + 3] | 0;
      return true;
    }
    return false;
  }

  /** Keeps `raster` as the answer to the `find` that has just failed. */
  keep(): void {
    const { records, raster, used } = this;
    records[used + KEY_SIZE] = raster.left;
    records[used + KEY_SIZE + 1] = raster.top;
    records[used + KEY_SIZE + 2] = raster.first;
    records[used + KEY_SIZE + 3] = raster.end;
    records[used + KEY_SIZE + 4] = this.buckets[this.bucket];
    this.buckets[this.bucket] = used;
    this.used += RECORD_SIZE;
  }

  private idOf(object: object): number {
    let id = this.ids.get(object);
    if (id === undefined) this.ids.set(object, (id = ++this.lastId));
    return id;
  }
}

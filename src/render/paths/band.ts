import { ensureCapacity } from './ensure-capacity.js';

/** A wholly covered pixel in a band's fixed-point numbers. */
export const ONE = 1 << 20;

/** A coverage from 0 to `ONE` as a texel. */
export function toByte(coverage: number): number {
  return (Math.imul(coverage, 255) + (1 << 19)) >> 20;
}

/** The rows of pixels that are being rasterized. Whatever reads a pixel sets it back to 0, ready for the next band. */
export class Band {
  /** Where the window's top left corner is. */
  originX = 0;
  originY = 0;
  /** The band's first row, from the top of the window. */
  top = 0;
  rows = 0;
  width = 0;
  /** The distance from one row to the next. An edge on the window's right side writes two pixels past it. */
  stride = 0;
  /** For each pixel, how much more the fill winds round it than round the pixel to its left. */
  changes = new Int32Array(0);
  /** For each pixel, how much of it the stroke covers. */
  stroke = new Int32Array(0);
  /** For each column, a bit for each row that may have been written. It is not kept for a band that is one strip. */
  touched = new Int32Array(0);
  isOneStrip = false;
  firstTouched = 0;
  lastTouched = 0;

  resize(width: number, rows: number): void {
    this.width = width;
    this.stride = width + 2;
    this.changes = ensureCapacity(this.changes, this.stride * rows);
    this.stroke = ensureCapacity(this.stroke, this.stride * rows);
    this.touched = ensureCapacity(this.touched, this.stride);
  }

  /** Clears what was written past the window's right side, which nothing reads. */
  clearMargin(): void {
    const { changes, touched, width, stride } = this;
    for (let cell = width, end = this.rows * stride; cell < end; cell += stride) changes[cell] = changes[cell + 1] = 0;
    touched[width] = touched[width + 1] = 0;
  }

  /** Notes that pixels from `left` and `top` up to, but not including, `right` and `bottom` may have been written. */
  touch(left: number, top: number, right: number, bottom: number): void {
    if (this.isOneStrip) return;
    const touched = this.touched;
    const rows = (1 << bottom) - (1 << top);
    for (let column = left; column < right; column++) touched[column] |= rows;
    if (left < this.firstTouched) this.firstTouched = left;
    if (right > this.lastTouched + 1) this.lastTouched = right - 1;
  }
}

/** Sorts records by the band that they start in, and then lists those that reach into each band in turn. */
export class ActiveList {
  /** Where in the data the present band's records are. */
  items = new Int32Array(0);
  count = 0;
  /** The records that start in a band are a linked list. */
  private heads = new Int32Array(0);
  private links = new Int32Array(0);

  /** A record has `size` numbers, of which the second is its top and the third its bottom. */
  constructor(private readonly size: number) {}

  /** The first of the `bands` starts at `top`, and each has `rows` rows. */
  load(data: Float64Array, count: number, top: number, rows: number, bands: number): void {
    const { size } = this;
    const items = (this.items = ensureCapacity(this.items, count));
    const links = (this.links = ensureCapacity(this.links, count));
    const heads = (this.heads = ensureCapacity(this.heads, bands));
    for (let band = 0; band < bands; band++) heads[band] = -1;
    this.count = bands === 1 ? count : 0;
    for (let record = 0; record < count; record++) {
      if (bands === 1) {
        items[record] = record * size;
        continue;
      }
      const place = (data[record * size + 1] - top) / rows;
      if (!(place < bands)) continue;
      const band = place > 0 ? place | 0 : 0;
      links[record] = heads[band];
      heads[band] = record;
    }
  }

  /** Moves on to the next band, which starts at `top`. */
  advance(data: Float64Array, band: number, top: number): void {
    const { items, links, size } = this;
    let count = band === 0 ? this.count : 0;
    for (let i = count; i < this.count; i++) if (data[items[i] + 2] > top) items[count++] = items[i];
    for (let record = this.heads[band]; record >= 0; record = links[record]) items[count++] = record * size;
    this.count = count;
  }
}

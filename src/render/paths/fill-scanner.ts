import type { Bounds } from '../../../scene/geometry/bounds.js';
import { ActiveList, ONE, toByte, type Band } from './band.js';
import { EDGE_SIZE, EdgeList } from './edge-list.js';
import type { FlatPath } from './flat-path.js';
import { RowSampler, SAMPLES } from './row-sampler.js';
import { ensureCapacity } from './ensure-capacity.js';

/** A row with more edges than this is too slow to sample, and too dense for the difference to show. */
const MAX_SAMPLED_EDGES = 256;

/** Windings this close are taken as equal. */
const SLACK = ONE >> 6;

/** Bits for the windings seen in a row: below none, above none, and past one either way. */
const NEGATIVE = 1;
const POSITIVE = 2;
const TWICE = 4;

/**
 * Finds the exact area of each pixel that an outline covers, by summing the signed areas beside its edges. Those sums
 * are wrong in a pixel where the outline overlaps itself, so a row where that may happen is sampled instead.
 */
export class FillScanner {
  private readonly edges = new EdgeList();
  private readonly active = new ActiveList(EDGE_SIZE);
  private readonly sampler = new RowSampler(MAX_SAMPLED_EDGES);
  private readonly rowEdges = new Int32Array(MAX_SAMPLED_EDGES);
  /** For each row of the band: its winding so far, what windings the last strip had, and whether it was sampled. */
  private windings = new Int32Array(0);
  private seen = new Int32Array(0);
  private sampled = new Int32Array(0);
  private evenOdd = false;

  constructor(private readonly band: Band) {}

  load(path: FlatPath, evenOdd: boolean, window: Bounds, rows: number, bands: number): void {
    const { edges } = this;
    this.evenOdd = evenOdd;
    edges.load(path, window);
    this.active.load(edges.data, edges.count, 0, rows, bands);
    this.windings = ensureCapacity(this.windings, rows);
    this.seen = ensureCapacity(this.seen, rows);
    this.sampled = ensureCapacity(this.sampled, rows);
  }

  /** Adds up the edges in the band, which is the one after the last. */
  scan(index: number): void {
    const { active, band, windings, sampled } = this;
    active.advance(this.edges.data, index, band.top);
    for (let i = 0; i < active.count; i++) this.accumulate(active.items[i]);
    for (let row = 0; row < band.rows; row++) windings[row] = sampled[row] = 0;
  }

  /** The coverage, out of 255, to the right of the last strip. */
  coverageAfter(row: number): number {
    return coverageOf(this.windings[row], this.evenOdd);
  }

  /** Writes the texels of the band's next strip. */
  write(left: number, right: number, texels: Uint8Array, address: number): void {
    const { seen, sampled } = this;
    const { rows } = this.band;
    let all = 0;
    for (let row = 0; row < rows; row++) {
      all |= seen[row] = this.writeRow(row, left, right, texels, address + row * (right - left));
    }
    if (!overlapsItself(all)) return;
    for (let row = 0; row < rows; row++) {
      // Parts that wind opposite ways cancel in the row where they meet, and show only in the rows beside it.
      const around = seen[row] | seen[row > 0 ? row - 1 : row] | seen[row + 1 < rows ? row + 1 : row];
      if (!overlapsItself(around) || sampled[row]) continue;
      sampled[row] = 1;
      if (this.resample(row, left)) this.writeRow(row, left, right, texels, address + row * (right - left));
    }
  }

  /** Heights are rounded to fixed point before they are subtracted, so a closed outline sums to exactly nothing. */
  private accumulate(at: number): void {
    const { band } = this;
    const { changes, width, stride } = band;
    const data = this.edges.data;
    const startX = data[at];
    const startY = data[at + 1] - band.top;
    const endY = Math.min(data[at + 2] - band.top, band.rows);
    const slope = data[at + 3];
    const winding = data[at + 4] | 0;

    let y = startY > 0 ? startY : 0;
    let x = within(startX + (y - startY) * slope, width);
    let level = (y * ONE) | 0;
    const entryX = x;
    for (let row = y | 0; row < endY; row++) {
      y = row + 1 < endY ? row + 1 : endY;
      const nextX = within(startX + (y - startY) * slope, width);
      const nextLevel = (y * ONE) | 0;
      let rise = Math.imul(nextLevel - level, winding);
      let left = x < nextX ? x : nextX;
      const right = x < nextX ? nextX : x;
      let column = left | 0;
      let cell = row * stride + column;
      // Within a pixel, an edge winds the part to its right; the rest of its rise starts at the next pixel.
      if (right > column + 1) {
        const risePerPixel = rise / (right - left);
        for (; right > column + 1; left = ++column) {
          const part = ((column + 1 - left) * risePerPixel) | 0;
          const deferred = (part * (left + 1 - column) * 0.5) | 0;
          changes[cell] += part - deferred;
          changes[++cell] += deferred;
          rise -= part;
        }
      }
      const deferred = (rise * ((left + right) * 0.5 - column)) | 0;
      changes[cell] += rise - deferred;
      changes[cell + 1] += deferred;
      x = nextX;
      level = nextLevel;
    }
    if (!band.isOneStrip) band.touch(Math.min(entryX, x) | 0, 0, (Math.max(entryX, x) | 0) + 2, band.rows);
  }

  /** Returns the bits for the windings that it met. Each is gathered in a sign bit, which takes no branch. */
  private writeRow(row: number, left: number, right: number, texels: Uint8Array, address: number): number {
    const { evenOdd } = this;
    const { changes, stride } = this.band;
    let winding = this.windings[row];
    let negative = 0;
    let positive = 0;
    let twice = 0;
    for (let cell = row * stride + left, end = row * stride + right; cell < end; cell++) {
      winding = (winding + changes[cell]) | 0;
      changes[cell] = 0;
      const sign = winding >> 31;
      const size = ((winding ^ sign) - sign) | 0;
      negative |= SLACK + winding;
      positive |= SLACK - winding;
      if (size > ONE) {
        twice |= ONE + SLACK - size;
        texels[address++] = coverageOf(size, evenOdd);
      } else {
        texels[address++] = toByte(size);
      }
    }
    this.windings[row] = winding;
    return (negative < 0 ? NEGATIVE : 0) | (positive < 0 ? POSITIVE : 0) | (twice < 0 ? TWICE : 0);
  }

  /** Works out the rest of a row again, from `left` on, as if the outline had only its outermost edges. */
  private resample(row: number, left: number): boolean {
    const { sampler, rowEdges, active, band } = this;
    const { changes, width } = band;
    const data = this.edges.data;
    const top = band.top + row;
    let edgeCount = 0;
    for (let i = 0; i < active.count; i++) {
      const at = active.items[i];
      if (data[at + 1] >= top + 1 || data[at + 2] <= top) continue;
      if (edgeCount === MAX_SAMPLED_EDGES) return false;
      rowEdges[edgeCount++] = at;
    }

    const start = row * band.stride;
    changes.fill(0, start + left, start + band.lastTouched + 1);
    this.windings[row] = 0;
    for (let line = 0; line < SAMPLES; line++) {
      const count = sampler.sample(data, rowEdges, edgeCount, top + (line + 0.5) / SAMPLES, this.evenOdd);
      for (let i = 0; i < count; i++) {
        const x = within(sampler.boundaries[i], width);
        const column = x | 0;
        const rise = (i % 2 === 0 ? ONE : -ONE) / SAMPLES;
        if (column < left) {
          this.windings[row] += rise;
        } else {
          const deferred = (rise * (x - column)) | 0;
          changes[start + column] += rise - deferred;
          changes[start + column + 1] += deferred;
        }
      }
    }
    return true;
  }
}

function overlapsItself(seen: number): boolean {
  return seen >= (NEGATIVE | POSITIVE);
}

function within(x: number, width: number): number {
  return x < 0 ? 0 : x > width ? width : x;
}

function coverageOf(winding: number, evenOdd: boolean): number {
  const size = Math.abs(evenOdd ? ((winding + ONE) & (2 * ONE - 1)) - ONE : winding);
  return size < ONE ? toByte(size) : 255;
}

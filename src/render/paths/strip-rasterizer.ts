import type { FillRule } from '../../../scene/drawing/operations.js';
import type { Bounds } from '../../../scene/geometry/bounds.js';
import { EDGE_SIZE, EdgeList } from './edge-list.js';
import { RowSampler, SAMPLES } from './row-sampler.js';

/** Rows in a band. Taller bands make fewer quads, and waste more texels beside a slanted edge. */
const BAND = 8;

/** Strips closer than this are joined: a few more texels cost less than another quad. */
const NARROWEST_GAP = 8;

/** A band with more edges than this is a scribble: too slow to sample, and too dense for the difference to show. */
const MOST_SAMPLED_EDGES = 256;

/** Windings this close are taken as equal. */
const SLACK = 0.02;

/** Takes the pieces of a rasterized outline. Coordinates are from the window's top left corner. */
export interface StripSink {
  /** Where the texels of strips are written. */
  readonly texels: Uint8Array;
  /** A rectangle with a coverage for each pixel. Returns where in `texels` to write them, row after row. */
  strip(left: number, top: number, right: number, bottom: number): number;
  /** A rectangle with one coverage, from 1 to 255. */
  span(left: number, top: number, right: number, bottom: number, coverage: number): void;
}

/**
 * Finds the exact area of each pixel that an outline covers, one band of rows at a time. Only the columns that an edge
 * passes through get texels, so the work follows the outline's length and not its area. Summed areas are wrong
 * in a pixel where the outline overlaps itself, so a band where that happens is sampled instead.
 */
export class StripRasterizer {
  private readonly edges = new EdgeList();
  /** For each pixel of the band, column after column: how much more it is wound than the pixel to its left. */
  private changes = new Float32Array(0);
  private touched = new Uint8Array(0);
  private firstTouched = 0;
  private lastTouched = 0;
  /** Each band's edges are a linked list. An edge that goes on below moves to the next band's list. */
  private heads = new Int32Array(0);
  private links = new Int32Array(0);
  private readonly windings = new Float64Array(BAND);
  private readonly sampler = new RowSampler(MOST_SAMPLED_EDGES);
  private readonly bandEdges = new Int32Array(MOST_SAMPLED_EDGES);
  private bandEdgeCount = 0;
  private canResample = false;
  private width = 0;
  private evenOdd = false;

  /** `window` is in whole pixels. */
  rasterize(contours: Parameters<EdgeList['load']>[0], rule: FillRule, window: Bounds, sink: StripSink): void {
    const height = window.maxY - window.minY;
    const bands = Math.ceil(height / BAND);
    this.width = window.maxX - window.minX;
    this.evenOdd = rule === 'evenodd';
    this.edges.load(contours, window);
    this.prepare(bands);
    for (let band = 0; band < bands; band++) {
      if (this.heads[band] < 0) continue;
      this.accumulateBand(band);
      this.emitBand(band * BAND, Math.min(BAND, height - band * BAND), sink);
    }
  }

  private prepare(bands: number): void {
    const { data, count } = this.edges;
    if (this.touched.length < this.width + 2) {
      this.touched = new Uint8Array(2 * this.width + 2);
      this.changes = new Float32Array(this.touched.length * BAND);
    }
    if (this.heads.length < bands) this.heads = new Int32Array(2 * bands);
    if (this.links.length < count) this.links = new Int32Array(2 * count);
    const { heads, links } = this;
    for (let band = 0; band < bands; band++) heads[band] = -1;
    for (let edge = 0; edge < count; edge++) {
      const band = (data[edge * EDGE_SIZE + 1] / BAND) | 0;
      links[edge] = heads[band];
      heads[band] = edge;
    }
  }

  private accumulateBand(band: number): void {
    const { heads, links } = this;
    const data = this.edges.data;
    this.firstTouched = this.width + 1;
    this.lastTouched = 0;
    let count = 0;
    for (let edge = heads[band]; edge >= 0;) {
      const next = links[edge];
      if (count < MOST_SAMPLED_EDGES) this.bandEdges[count] = edge;
      count++;
      this.accumulateEdge(edge * EDGE_SIZE, band * BAND);
      if (data[edge * EDGE_SIZE + 2] > (band + 1) * BAND) {
        links[edge] = heads[band + 1];
        heads[band + 1] = edge;
      }
      edge = next;
    }
    this.bandEdgeCount = count;
    this.canResample = count <= MOST_SAMPLED_EDGES;
  }

  private accumulateEdge(at: number, bandTop: number): void {
    const { changes, touched, width } = this;
    const data = this.edges.data;
    const startX = data[at];
    const startY = data[at + 1] - bandTop;
    const endY = Math.min(data[at + 2] - bandTop, BAND);
    const slope = data[at + 3];
    const winding = data[at + 4];

    let y = startY > 0 ? startY : 0;
    let x = within(startX + (y - startY) * slope, width);
    const entryX = x;
    for (let row = y | 0; row < endY; row++) {
      const nextY = row + 1 < endY ? row + 1 : endY;
      const nextX = within(startX + (nextY - startY) * slope, width);
      const rise = (nextY - y) * winding;
      const right = x < nextX ? nextX : x;
      let left = x < nextX ? x : nextX;
      let column = left | 0;
      // Within a pixel, an edge winds the part to its right; the rest of its rise starts at the next pixel.
      if (right <= column + 1) {
        const deferred = rise * ((left + right) / 2 - column);
        changes[column * BAND + row] += rise - deferred;
        changes[(column + 1) * BAND + row] += deferred;
      } else {
        const risePerPixel = rise / (right - left);
        for (; left < right; left = ++column) {
          const end = column + 1 < right ? column + 1 : right;
          const part = (end - left) * risePerPixel;
          const deferred = part * ((left + end) / 2 - column);
          changes[column * BAND + row] += part - deferred;
          changes[(column + 1) * BAND + row] += deferred;
        }
      }
      x = nextX;
      y = nextY;
    }

    const first = (entryX < x ? entryX : x) | 0;
    const last = ((entryX < x ? x : entryX) | 0) + 1;
    for (let column = first; column <= last; column++) touched[column] = 1;
    if (first < this.firstTouched) this.firstTouched = first;
    if (last > this.lastTouched) this.lastTouched = last;
  }

  private emitBand(top: number, rows: number, sink: StripSink): void {
    const { touched, changes, width, windings, lastTouched } = this;
    for (let row = 0; row < BAND; row++) windings[row] = 0;
    let left = this.firstTouched;
    while (left < width) {
      let right = left + 1;
      let next = right;
      for (; next <= lastTouched; next++) {
        if (touched[next] === 0) continue;
        if (next - right >= NARROWEST_GAP) break;
        right = next + 1;
      }
      if (right > width) right = width;
      if (next > lastTouched || next > width) next = width;
      this.emitStrip(left, top, right, rows, sink);
      if (next > right) this.emitSpans(right, top, next, rows, sink);
      left = next;
    }
    // Edges on the window's right side leave changes beyond it.
    for (let i = width * BAND; i < (lastTouched + 1) * BAND; i++) changes[i] = 0;
    touched[width] = touched[width + 1] = 0;
  }

  private emitStrip(left: number, top: number, right: number, rows: number, sink: StripSink): void {
    const address = sink.strip(left, top, right, top + rows);
    const isTangled = this.writeTexels(left, right, rows, sink.texels, address);
    if (isTangled && this.canResample) {
      this.resample(left, top, rows);
      this.writeTexels(left, right, rows, sink.texels, address);
    }
    for (let column = left; column < right; column++) this.touched[column] = 0;
  }

  /** Returns whether the outline overlaps itself here: it winds twice, or both ways. */
  private writeTexels(left: number, right: number, rows: number, texels: Uint8Array, address: number): boolean {
    const { changes, windings, evenOdd } = this;
    let least = 0;
    let most = 0;
    for (let row = 0; row < rows; row++) {
      let winding = windings[row];
      let coverage = coverageOf(winding, evenOdd);
      for (let i = left * BAND + row, end = right * BAND; i < end; i += BAND) {
        if (changes[i] !== 0) {
          winding += changes[i];
          changes[i] = 0;
          coverage = coverageOf(winding, evenOdd);
          if (winding < least) least = winding;
          if (winding > most) most = winding;
        }
        texels[address++] = coverage;
      }
      windings[row] = winding;
    }
    return (least < -SLACK && most > SLACK) || most - least > 1 + SLACK;
  }

  /** Works out the rest of the band again, from `left` on, as if the outline had only its outermost edges. */
  private resample(left: number, top: number, rows: number): void {
    const { changes, windings, sampler, width } = this;
    this.canResample = false;
    changes.fill(0, left * BAND, (this.lastTouched + 1) * BAND);
    for (let row = 0; row < rows; row++) {
      windings[row] = 0;
      for (let line = 0; line < SAMPLES; line++) {
        const y = top + row + (line + 0.5) / SAMPLES;
        const count = sampler.sample(this.edges.data, this.bandEdges, this.bandEdgeCount, y, this.evenOdd);
        for (let i = 0; i < count; i++) {
          const x = within(sampler.boundaries[i], width);
          const column = x | 0;
          const rise = (i % 2 === 0 ? 1 : -1) / SAMPLES;
          if (column < left) {
            windings[row] += rise;
          } else {
            changes[column * BAND + row] += rise * (column + 1 - x);
            changes[(column + 1) * BAND + row] += rise * (x - column);
          }
        }
      }
    }
  }

  /** Between strips each row has one coverage, and rows that agree share a span. */
  private emitSpans(left: number, top: number, right: number, rows: number, sink: StripSink): void {
    let first = 0;
    let coverage = coverageOf(this.windings[0], this.evenOdd);
    for (let row = 1; row <= rows; row++) {
      const next = row < rows ? coverageOf(this.windings[row], this.evenOdd) : -1;
      if (next === coverage) continue;
      if (coverage > 0) sink.span(left, top + first, right, top + row, coverage);
      first = row;
      coverage = next;
    }
  }
}

function within(x: number, width: number): number {
  return x < 0 ? 0 : x > width ? width : x;
}

function coverageOf(winding: number, evenOdd: boolean): number {
  const share = Math.abs(evenOdd ? winding - 2 * Math.floor(winding / 2 + 0.5) : winding);
  return share < 1 ? (share * 255 + 0.5) | 0 : 255;
}

import type { FillRule } from '../../../scene/drawing/operations.js';
import type { Bounds } from '../../../scene/geometry/bounds.js';
import { Band } from './band.js';
import type { CentreLine } from './centre-line.js';
import { FillScanner } from './fill-scanner.js';
import type { FlatPath } from './flat-path.js';
import { StrokeScanner } from './stroke-scanner.js';

/** Rows in a band. Taller bands make fewer quads, and waste more texels beside a slanted edge. */
const BAND = 16;

/** Strips closer than this are joined: a few more texels cost less than another quad. */
const NARROWEST_GAP = 12;

/** A window of no more pixels than this is one strip. A stroke alone leaves more of its window empty. */
const LARGEST_FILLED_STRIP = 2500;
const LARGEST_STROKED_STRIP = 800;

/** Takes the pieces of a rasterized outline. Coordinates are from the window's top left corner. */
export interface StripSink {
  /** Where the texels of strips are written. */
  readonly texels: Uint8Array;
  /**
   * A rectangle with a coverage for each pixel. Returns where in `texels` to write them, row after row. With two
   * `planes`, all of a fill's are followed by all of a stroke's.
   */
  strip(left: number, top: number, right: number, bottom: number, planes: number): number;
  /** A rectangle with one coverage, from 1 to 255, and no stroke. */
  span(left: number, top: number, right: number, bottom: number, coverage: number): void;
}

/**
 * Rasterizes a fill, a thin stroke or both, one band of rows at a time. Only the columns that an edge passes through
 * get texels, so the work follows the outline's length and not its area.
 */
export class StripRasterizer {
  private readonly band = new Band();
  private readonly fills = new FillScanner(this.band);
  private readonly strokes = new StrokeScanner(this.band);
  private hasFill = false;
  private hasStroke = false;

  /** `window` is in whole pixels. */
  rasterize(fill: FlatPath | null, rule: FillRule, stroke: CentreLine | null, window: Bounds, sink: StripSink): void {
    const { band, fills, strokes } = this;
    const width = (window.maxX - window.minX) | 0;
    const height = (window.maxY - window.minY) | 0;
    if (width === 0 || height === 0) return;
    const isOneStrip = width * height <= (fill ? LARGEST_FILLED_STRIP : LARGEST_STROKED_STRIP);
    const rows = isOneStrip ? height : BAND;
    const bands = Math.ceil(height / rows) | 0;
    this.hasFill = fill !== null;
    this.hasStroke = stroke !== null;
    band.originX = window.minX;
    band.originY = window.minY;
    band.isOneStrip = isOneStrip;
    band.resize(width, rows);
    if (fill) fills.load(fill, rule === 'evenodd', window, rows, bands);
    if (stroke) strokes.load(stroke, rows, bands);

    for (let index = 0; index < bands; index++) {
      band.top = index * rows;
      band.rows = Math.min(rows, height - band.top);
      band.firstTouched = width;
      band.lastTouched = isOneStrip ? width + 1 : 0;
      if (fill) fills.scan(index);
      if (stroke) strokes.scan(index);
      if (isOneStrip) this.emitStrip(0, 0, width, height, sink);
      else this.emitBand(sink);
      if (fill) band.clearMargin();
    }
  }

  private emitBand(sink: StripSink): void {
    const { touched, width, lastTouched } = this.band;
    let left = this.band.firstTouched;
    while (left < width) {
      let right = left;
      let next = left;
      let rowBits = 0;
      for (; next <= lastTouched; next++) {
        if (touched[next] === 0) continue;
        if (next - right >= NARROWEST_GAP) break;
        rowBits |= touched[next];
        touched[next] = 0;
        right = next + 1;
      }
      if (right > width) right = width;
      if (next > lastTouched || next > width) next = width;
      if (this.hasFill) {
        this.emitStrip(left, 0, right, this.band.rows, sink);
        if (next > right) this.emitSpans(right, next, sink);
      } else {
        this.emitStrip(left, 31 - Math.clz32(rowBits & -rowBits), right, 32 - Math.clz32(rowBits), sink);
      }
      left = next;
    }
  }

  /** Rows are counted from the top of the band. A strip with a fill has all of them. */
  private emitStrip(left: number, top: number, right: number, bottom: number, sink: StripSink): void {
    const { hasFill, hasStroke, band } = this;
    const address = sink.strip(left, band.top + top, right, band.top + bottom, hasFill && hasStroke ? 2 : 1);
    if (hasFill) this.fills.write(left, right, sink.texels, address);
    const fillSize = hasFill ? (right - left) * (bottom - top) : 0;
    if (hasStroke) this.strokes.write(left, top, right, bottom, sink.texels, address + fillSize);
  }

  /** Between strips each row has one coverage, and rows that agree share a span. */
  private emitSpans(left: number, right: number, sink: StripSink): void {
    const { top, rows } = this.band;
    let first = 0;
    let coverage = this.fills.coverageAfter(0);
    for (let row = 1; row <= rows; row++) {
      const next = row < rows ? this.fills.coverageAfter(row) : -1;
      if (next === coverage) continue;
      if (coverage > 0) sink.span(left, top + first, right, top + row, coverage);
      first = row;
      coverage = next;
    }
  }
}

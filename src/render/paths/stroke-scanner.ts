import { clamp } from '../../../scene/geometry/primitives.js';
import { ActiveList, ONE, toByte, type Band } from './band.js';
import { Part, type CentreLine } from './centre-line.js';

/** The table of edges has this many slants, from horizontal to diagonal, and this many steps to a pixel of depth. */
const SLANTS = 8;
const STEPS = 64;

/** It runs from this many pixels outside an edge to this many inside, which is as far as the widest stroke needs. */
const OUTSIDE = 24;
const INSIDE = 8;
const SLANT_SIZE = (OUTSIDE + INSIDE) * STEPS;

/**
 * Finds how much of each pixel a thin stroke covers, straight from its centre line. A pixel takes the most that any
 * one segment covers, which makes round joins, and is right where the stroke crosses itself. The segments of a hairline
 * are summed instead, since many of them may share a pixel without overlapping.
 */
export class StrokeScanner {
  private readonly active = new ActiveList(Part.SIZE);
  private readonly shares = edgeTable();
  private line!: CentreLine;

  constructor(private readonly band: Band) {}

  load(line: CentreLine, rows: number, bands: number): void {
    this.line = line;
    this.active.load(line.data, line.count, this.band.originY, rows, bands);
  }

  /** Draws the parts in the band, which is the one after the last. */
  scan(index: number): void {
    const { active, band } = this;
    const { data, isHairline } = this.line;
    active.advance(data, index, band.originY + band.top);
    for (let i = 0; i < active.count; i++) {
      const at = active.items[i];
      if (isHairline) this.addHairline(at);
      else if (data[at + Part.LENGTH] < 0) this.addMitre(at);
      else this.addSegment(at);
    }
  }

  /** Writes the texels of a strip. Its rows are counted from the top of the band. */
  write(left: number, top: number, right: number, bottom: number, texels: Uint8Array, address: number): void {
    const { stroke, stride } = this.band;
    for (let row = top; row < bottom; row++) {
      for (let cell = row * stride + left, end = row * stride + right; cell < end; cell++) {
        texels[address++] = toByte(stroke[cell]);
        stroke[cell] = 0;
      }
    }
  }

  /**
   * Steps along the axis that the segment mostly follows, `u`, and shares each step's area among three pixels along the
   * other, `v`.
   */
  private addHairline(at: number): void {
    const { band } = this;
    const { stroke, stride, width, rows } = band;
    const { data, isSoft } = this.line;
    const x = data[at + Part.X] - band.originX;
    const y = data[at + Part.Y] - band.originY - band.top;
    const headingX = data[at + Part.HEADING];
    const headingY = data[at + Part.HEADING + 1];
    const isLevel = Math.abs(headingX) >= Math.abs(headingY);
    const u = isLevel ? x : y;
    const v = isLevel ? y : x;
    const heading = isLevel ? headingX : headingY;
    const limitU = isLevel ? width : rows;
    const limitV = isLevel ? rows : width;
    const strideU = isLevel ? 1 : stride;
    const strideV = isLevel ? stride : 1;
    const inverse = 1 / heading;
    const slope = (isLevel ? headingY : headingX) * inverse;
    const thickness = this.line.width * (isSoft ? 1 : Math.abs(inverse));
    const run = heading * data[at + Part.LENGTH];

    let from = u + (run - Math.abs(run)) / 2;
    let to = from + Math.abs(run);
    if (from < 0) from = 0;
    if (to > limitU) to = limitU;
    if (to - from > 8) {
      const middle = u + (limitV / 2 - v) / slope;
      const half = (limitV / 2 + 1) / Math.abs(slope);
      if (middle - half > from) from = Math.floor(middle - half);
      if (middle + half < to) to = Math.min(to, Math.ceil(middle + half));
    }

    for (let step = from | 0; from < to; from = ++step) {
      const length = (step + 1 < to ? step + 1 : to) - from;
      // A slanted step's area is spread like a trapezoid, and this is the box with the same variance.
      const spread = isSoft ? 1 : Math.sqrt(thickness * thickness + slope * slope * length * length);
      const low = v + (from + length / 2 - u) * slope - spread / 2;
      if (!(low > -2 && low < limitV)) continue;
      const first = ((low + 2) | 0) - 2;
      const area = length * thickness * ONE;
      const density = area / spread;
      const all = area | 0;
      const inFirst = lesser(all, ((first + 1 - low) * density) | 0);
      const inTwo = lesser(all, ((first + 2 - low) * density) | 0);
      const cell = step * strideU + first * strideV;
      if (first >= 0) stroke[cell] = added(stroke[cell], inFirst, isSoft);
      if (first >= -1 && first + 1 < limitV) {
        stroke[cell + strideV] = added(stroke[cell + strideV], inTwo - inFirst, isSoft);
      }
      if (first + 2 < limitV) stroke[cell + 2 * strideV] = capped(stroke[cell + 2 * strideV] + all - inTwo);
      if (band.isOneStrip) continue;
      const start = Math.max(first, 0);
      const end = Math.min(first + 3, limitV);
      if (isLevel) band.touch(step, start, step + 1, end);
      else band.touch(start, step, end, step + 1);
    }
  }

  private addSegment(at: number): void {
    const { band, shares } = this;
    const { stroke, stride } = band;
    const { data, radius } = this.line;
    const x = data[at + Part.X] - band.originX;
    const y = data[at + Part.Y] - band.originY - band.top;
    const headingX = data[at + Part.HEADING];
    const headingY = data[at + Part.HEADING + 1];
    const length = data[at + Part.LENGTH];
    const from = data[at + Part.FROM];
    const to = data[at + Part.TO];
    const isCut = from > -Infinity || to < Infinity;
    // Where its own end is cut square, the segment runs on so that its rounding does not show.
    const start = from === 0 ? -1 : 0;
    const half = (length + (to === length ? 1 : 0) - start) / 2;

    const halfWidth = Math.abs(headingX * length) / 2 + radius;
    const halfHeight = Math.abs(headingY * length) / 2 + radius;
    const middleX = x + (headingX * length) / 2;
    const middleY = y + (headingY * length) / 2;
    const boxLeft = floorWithin(middleX - halfWidth, band.width);
    const boxRight = floorWithin(middleX + halfWidth + 1, band.width);
    const top = floorWithin(middleY - halfHeight, band.rows);
    const bottom = floorWithin(middleY + halfHeight + 1, band.rows);
    if (boxLeft === boxRight || top === bottom) return;

    const slant = (Math.min(Math.abs(headingX), Math.abs(headingY)) * Math.SQRT2 * (SLANTS - 1) + 0.5) | 0;
    const nearEdge = slant * SLANT_SIZE + (OUTSIDE + radius) * STEPS + 0.5;
    const breadth = (2 * radius * STEPS + 0.5) | 0;
    // In a row, only a window of a long segment's box is near its line.
    const isLong = length > 4 && Math.abs(headingY * length) > 1;
    const slope = headingX / headingY;
    const halfSpan = (radius + Math.SQRT1_2) / Math.abs(headingY);
    if (!isLong) band.touch(boxLeft, top, boxRight, bottom);

    for (let row = top; row < bottom; row++) {
      const down = row + 0.5 - y;
      let left = boxLeft;
      let right = boxRight;
      if (isLong) {
        left = Math.max(left, floorWithin(x + down * slope - halfSpan + 0.5, right));
        right = floorWithin(x + down * slope + halfSpan + 0.5, right);
        if (left < right) band.touch(left, row, right, row + 1);
      }
      let along = (left + 0.5 - x) * headingX + down * headingY;
      let across = (left + 0.5 - x) * headingY - down * headingX;
      for (let cell = row * stride + left, end = row * stride + right; cell < end; cell++) {
        const past = Math.abs(along - start - half) - half;
        const beyond = (past + Math.abs(past)) * 0.5;
        const depth = (nearEdge - Math.sqrt(beyond * beyond + across * across) * STEPS) | 0;
        let share = (shares[depth] - shares[depth - breadth]) | 0;
        if (isCut) share = (share * Math.max(Math.min(to - along, 0.5) + Math.min(along - from, 0.5), 0)) | 0;
        stroke[cell] = greater(stroke[cell], share);
        along += headingX;
        across += headingY;
      }
    }
  }

  /** Covers the pixels past both segments' ends by how far they lie within the two outer edges. */
  private addMitre(at: number): void {
    const { band } = this;
    const { stroke, stride } = band;
    const { data, radius } = this.line;
    const x = data[at + Part.X] - band.originX;
    const y = data[at + Part.Y] - band.originY - band.top;
    const inX = data[at + Part.HEADING];
    const inY = data[at + Part.HEADING + 1];
    const outX = data[at + Part.FROM];
    const outY = data[at + Part.FROM + 1];
    const cosine = inX * outX + inY * outY;
    const side = inX * outY > inY * outX ? 1 : -1;
    const tipX = x + (side * (inY + outY) * radius) / (1 + cosine);
    const left = floorWithin(Math.min(x - radius, tipX), band.width);
    const right = floorWithin(Math.max(x + radius, tipX) + 1, band.width);
    const top = floorWithin(data[at + Part.TOP] - band.originY - band.top, band.rows);
    const bottom = floorWithin(data[at + Part.BOTTOM] - band.originY - band.top + 1, band.rows);
    if (left < right && top < bottom) band.touch(left, top, right, bottom);

    for (let row = top; row < bottom; row++) {
      const down = row + 0.5 - y;
      for (let column = left; column < right; column++) {
        const across = column + 0.5 - x;
        if (across * inX + down * inY < 0 || across * outX + down * outY > 0) continue;
        const first = Math.min(radius + 0.5 - side * (across * inY - down * inX), 1);
        const second = Math.min(radius + 0.5 - side * (across * outY - down * outX), 1);
        if (first <= 0 || second <= 0) continue;
        // Edges at a right angle cut a pixel independently. Parallel ones cut the same part of it, or opposite parts.
        const parallel = cosine > 0 ? Math.min(first, second) : Math.max(first + second - 1, 0);
        const share = first * second + (parallel - first * second) * cosine * cosine;
        stroke[row * stride + column] = greater(stroke[row * stride + column], (share * ONE) | 0);
      }
    }
  }
}

/** How much of a pixel lies behind a straight edge, for each slant of the edge and each depth of the pixel's centre. */
function edgeTable(): Int32Array {
  const table = new Int32Array(SLANTS * SLANT_SIZE);
  for (let slant = 0; slant < SLANTS; slant++) {
    const narrow = Math.max((slant / (SLANTS - 1)) * Math.SQRT1_2, 1e-3);
    const wide = Math.sqrt(1 - narrow * narrow);
    const edge = slant * SLANT_SIZE + OUTSIDE * STEPS;
    table.fill(ONE, edge, edge + INSIDE * STEPS);
    for (let step = -STEPS; step < STEPS; step++) {
      const depth = clamp(step / STEPS + (wide + narrow) / 2, 0, wide + narrow);
      const corner = depth - clamp(depth, narrow, wide);
      table[edge + step] = Math.round(((depth - narrow / 2 - (corner * Math.abs(corner)) / (2 * narrow)) / wide) * ONE);
    }
  }
  return table;
}

function floorWithin(value: number, most: number): number {
  return value > 0 ? (value < most ? value | 0 : most) : 0;
}

// Which of two coverages is the greater is as good as random, so these take no branch.

function lesser(first: number, second: number): number {
  const excess = (second - first) | 0;
  return (first + (excess & (excess >> 31))) | 0;
}

function greater(first: number, second: number): number {
  const excess = (first - second) | 0;
  return (first - (excess & (excess >> 31))) | 0;
}

function capped(coverage: number): number {
  return lesser(coverage | 0, ONE);
}

/** Coverage with more added to it, or laid over it. */
function added(coverage: number, more: number, isLaidOver: boolean): number {
  return capped(coverage + (isLaidOver ? (more * (1 - coverage / ONE)) | 0 : more));
}

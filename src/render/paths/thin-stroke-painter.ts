import type { PathOp } from '../../../scene/drawing/operations.js';
import { Piece, walkPath, type PieceSink } from '../../../scene/geometry/flatten.js';
import { keepsAxisAligned, meanScale, type Matrix } from '../../../scene/geometry/matrix.js';
import { transformCommands } from '../../../scene/geometry/path-commands.js';
import type { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import { Feature, CurveSegmentEnd } from '../batch/quad.js';
import type { QuadBatch } from '../batch/quad-batch.js';
import { isSimilarity } from './centre-line.js';
import { isRectilinear } from './crisp-stroke.js';
import { ensureCapacity } from './ensure-capacity.js';

/** In device pixels. A path outside these limits is quicker to rasterize, which takes only what is in view. */
const WIDEST = 8;
const SMALLEST_PATH = 24;
const LARGEST_PATH = 4096;

/**
 * With more numbers in its commands for each pixel of its size, a path would be many curve segments, all of them short.
 */
const MAX_DETAIL = 0.5;

/** A curve segment is halved if it is longer than this, so that a byte is fine enough for its headings. */
const LONGEST = 64;

/** A heading this near an axis rounds to it exactly, so a line along the axis can be of any length. */
const AXIS_TOLERANCE = 0.003;

/** The ends of a shorter one could be the same point in 32-bit floats, which would leave it no direction. */
const SHORTEST = 0.01;

/**
 * The shader's curve is true to about a twentieth of a pixel within these limits on its curvature and its unevenness.
 */
const MAX_CURVATURE = 0.7;
const MAX_SKEW = 0.4;

/** A pixel is touched from further off when it is met corner first. */
const SLACK = 0.21;

/** A kept curve segment: its start, its end, the heading at each, and its `CurveSegmentEnd` bits. */
const SIZE = 9;

/**
 * Draws a thin, smooth stroke as a chain of curve segments: gentle arcs, a quad each, whose coverage the shader works
 * out. Nothing is rasterized, so a zoom costs no more than a pan. Where the stroke crosses itself it is painted twice.
 */
export class ThinStrokePainter implements PieceSink {
  private readonly cornered = new WeakSet<PathGeometry>();
  private readonly straight = new Piece();
  private readonly corners = new Int32Array(8);
  private segments = new Float64Array(64 * SIZE);
  private used = 0;
  private reach = 0;
  private x = 0;
  private y = 0;
  /** The direction in which the path has arrived at `x`, `y`. It is NaN at the start of a subpath. */
  private headingX = NaN;
  private headingY = NaN;
  private hasCorner = false;
  private hasFailed = false;

  constructor(private readonly batch: QuadBatch) {}

  /**
   * Covers the stroke with the batch's quad, which must be opaque. Returns false if it has to be rasterized instead.
   */
  paint({ geometry, pen }: PathOp, m: Matrix, pixelRatio: number): boolean {
    if (!pen || pen.dash || pen.cap === 'square') return false;
    const { minX, minY, maxX, maxY } = geometry.bounds;
    const scale = meanScale(m);
    const width = pen.width * (pen.scales ? scale : pixelRatio);
    const size = Math.max(maxX - minX, maxY - minY) * scale;
    if (!(width <= WIDEST && size >= SMALLEST_PATH && size <= LARGEST_PATH) || this.cornered.has(geometry)) {
      return false;
    }
    if (width < 1 && !pen.snaps) return false;
    if (geometry._commands.length > size * MAX_DETAIL) return false;
    if (!isSimilarity(m) || (keepsAxisAligned(m) && isRectilinear(geometry._commands))) return false;

    this.reach = width / 2 + 0.5;
    this.used = 0;
    this.hasCorner = this.hasFailed = false;
    walkPath(transformCommands(geometry._commands, m), Infinity, undefined, this);
    this.move(0, 0);
    if (this.hasCorner) this.cornered.add(geometry);
    if (this.hasCorner || this.hasFailed) return false;
    this.draw(pen.cap === 'round' ? CurveSegmentEnd.ROUND : 0);
    return true;
  }

  move(x: number, y: number): void {
    if (this.used > 0) this.segments[this.used - 1] |= CurveSegmentEnd.LAST;
    this.x = x;
    this.y = y;
    this.headingX = this.headingY = NaN;
  }

  line(x: number, y: number): void {
    const { straight: piece, x: x0, y: y0 } = this;
    // A line that goes nowhere is common between two arcs, but on its own it is a dot.
    if (x === x0 && y === y0 && !Number.isNaN(this.headingX)) return;
    piece.x0 = x0;
    piece.y0 = y0;
    piece.x1 = x0 + (x - x0) / 3;
    piece.y1 = y0 + (y - y0) / 3;
    piece.x2 = x - (x - x0) / 3;
    piece.y2 = y - (y - y0) / 3;
    piece.x3 = x;
    piece.y3 = y;
    const drift = y === y0 ? this.headingY : x === x0 ? this.headingX : 1;
    if (this.addSegment(piece, Math.abs(drift) > AXIS_TOLERANCE ? LONGEST : Infinity)) return;
    this.line((x0 + x) / 2, (y0 + y) / 2);
    this.line(x, y);
  }

  beginCurve(): void {
    // A corner shows as a change of heading.
  }

  curve(piece: Piece): boolean {
    return this.addSegment(piece, LONGEST);
  }

  close(): void {
    this.hasCorner = true;
  }

  /** Returns false if the piece has to be halved. */
  private addSegment({ x0, y0, x1, y1, x2, y2, x3, y3 }: Piece, longest: number): boolean {
    if (this.hasCorner || this.hasFailed) return true;
    const chordX = x3 - x0;
    const chordY = y3 - y0;
    const length = Math.sqrt(chordX * chordX + chordY * chordY);
    if (length > longest) return false;

    // A control point that lies on its end gives no direction, and then the other one does.
    const hasLead = x1 !== x0 || y1 !== y0;
    const hasTail = x2 !== x3 || y2 !== y3;
    const leadX = (hasLead ? x1 : x2) - x0;
    const leadY = (hasLead ? y1 : y2) - y0;
    const tailX = x3 - (hasTail ? x2 : x1);
    const tailY = y3 - (hasTail ? y2 : y1);
    const lead = Math.sqrt(leadX * leadX + leadY * leadY);
    const tail = Math.sqrt(tailX * tailX + tailY * tailY);
    const leadTurn = Math.abs(leadX * chordY - leadY * chordX) / lead;
    const tailTurn = Math.abs(tailX * chordY - tailY * chordX) / tail;
    const curvature = (leadTurn + tailTurn) / length;
    const skew = (Math.abs(lead - length / 3) + Math.abs(tail - length / 3)) * curvature;
    const goesOn = length > SHORTEST && leadX * chordX + leadY * chordY > 0 && tailX * chordX + tailY * chordY > 0;
    // Curve segments cannot follow a cusp, or a bend tighter than the stroke.
    if (!(goesOn && curvature < MAX_CURVATURE && skew < MAX_SKEW && curvature * this.reach < length)) {
      this.hasFailed = !(length + lead + tail > this.reach);
      return this.hasFailed;
    }

    const isFirst = Number.isNaN(this.headingX);
    this.hasCorner = this.headingX * leadX + this.headingY * leadY < 0.9999 * lead;
    const segments = this.roomForSegment();
    const at = this.used - SIZE;
    segments[at] = x0;
    segments[at + 1] = y0;
    segments[at + 2] = x3;
    segments[at + 3] = y3;
    // Neighbours must agree exactly on the line that parts them.
    segments[at + 4] = isFirst ? leadX / lead : this.headingX;
    segments[at + 5] = isFirst ? leadY / lead : this.headingY;
    segments[at + 6] = tailX / tail;
    segments[at + 7] = tailY / tail;
    segments[at + 8] = isFirst ? CurveSegmentEnd.FIRST : 0;
    this.x = x3;
    this.y = y3;
    this.headingX = tailX / tail;
    this.headingY = tailY / tail;
    return true;
  }

  private roomForSegment(): Float64Array {
    this.used += SIZE;
    return (this.segments = ensureCapacity(this.segments, this.used));
  }

  private draw(cap: number): void {
    const { batch, segments, corners } = this;
    const { quad } = batch;
    quad.setCoverage(Feature.CURVE_SEGMENT);
    for (let at = 0; at < this.used; at += SIZE) {
      if (!this.mayShow(at)) continue;
      quad.setShape(segments[at], segments[at + 1], segments[at + 2], segments[at + 3]);
      quad.setHeadings(segments[at + 4], segments[at + 5], segments[at + 6], segments[at + 7]);
      quad.setEdge(this.reach - 0.5, segments[at + 8] + cap);
      this.surround(at);
      const left = Math.min(corners[0], corners[2], corners[4], corners[6]);
      const top = Math.min(corners[1], corners[3], corners[5], corners[7]);
      const right = Math.max(corners[0], corners[2], corners[4], corners[6]);
      const bottom = Math.max(corners[1], corners[3], corners[5], corners[7]);
      batch.add(left, top, right, bottom, corners);
    }
  }

  /** A quick test, with room to spare, of whether any of a curve segment is in the area being drawn. */
  private mayShow(at: number): boolean {
    const { segments } = this;
    const x0 = segments[at];
    const y0 = segments[at + 1];
    const x1 = segments[at + 2];
    const y1 = segments[at + 3];
    const margin = LONGEST / 4 + 3 * this.reach;
    const left = Math.min(x0, x1) - margin;
    const top = Math.min(y0, y1) - margin;
    return this.batch.shows(left, top, Math.max(x0, x1) + margin, Math.max(y0, y1) + margin);
  }

  /**
   * Sets `corners` to a parallelogram round a curve segment. Here `u` is the axis that it mostly follows, and `v` the
   * other.
   */
  private surround(at: number): void {
    const { segments, corners, reach } = this;
    const u = Math.abs(segments[at + 2] - segments[at]) > Math.abs(segments[at + 3] - segments[at + 1]) ? 0 : 1;
    const v = 1 - u;
    const run = segments[at + 2 + u] - segments[at + u];
    const slope = (segments[at + 2 + v] - segments[at + v]) / run;
    const stretch = 1 + slope * slope;
    // A cubic strays from its chord by less than a sixth of where each end's tangent would lead.
    const lead = ((segments[at + 4 + v] - segments[at + 4 + u] * slope) * Math.abs(run) * Math.sqrt(stretch)) / 6;
    const tail = ((segments[at + 6 + u] * slope - segments[at + 6 + v]) * Math.abs(run) * Math.sqrt(stretch)) / 6;
    const half = (reach + SLACK) * Math.sqrt(stretch);
    const low = Math.min(lead, 0) + Math.min(tail, 0) - half;
    const high = Math.max(lead, 0) + Math.max(tail, 0) + half;
    const overhang = Math.sign(run) * (segments[at + 8] === 0 ? reach : reach + 2 * SLACK);
    for (let end = 0; end < 2; end++) {
      const along = Math.round(segments[at + 2 * end + u] + (end === 0 ? -overhang : overhang));
      const across = segments[at + v] + (along - segments[at + u]) * slope;
      corners[4 * end + u] = corners[4 * end + 2 + u] = along;
      corners[4 * end + v] = Math.floor(across + low);
      corners[4 * end + 2 + v] = Math.ceil(across + high);
    }
  }
}

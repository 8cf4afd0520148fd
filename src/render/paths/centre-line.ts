import type { LineCap, Pen, ShapeOp } from '../../../scene/drawing/operations.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { keepsAxisAligned, meanScale, type Matrix } from '../../../scene/geometry/matrix.js';
import { isRectilinear } from './crisp-stroke.js';
import { POINT_SIZE, type FlatPath } from './flat-path.js';
import { ensureCapacity } from './ensure-capacity.js';

/** In device pixels. A wider stroke is quicker to outline and fill, which takes no time for its inside. */
const WIDEST = 12;

/** A stroke no wider than this is a hairline, which has no joins, as in browsers. */
const HAIRLINE = 1;

/** Flat caps and mitres are set square to a curve's chords, which would show on a wider stroke. */
const WIDEST_ON_CHORDS = 3;

/** A mitre is left out if it adds less than this much of a pixel to a round join. */
const LEAST_MITRE = 0.04;

/** A mitre past its limit becomes two flat ends. Those pass for a bevel if the turn is sharp and the gap shallow. */
const LEAST_MITER_LIMIT = 4;
const DEEPEST_BEVEL = 0.4;

/** A step shorter than this has no direction that can be trusted. */
const SHORTEST = 1e-6;

/**
 * The numbers held for a part of a stroke. Each part starts at `X`, `Y` and runs for `LENGTH` along the unit vector at
 * `HEADING`. A segment has round ends, unless it is cut square at distances `FROM` and `TO` along it. `IS_SMOOTH` is 1
 * if it starts inside a curve. A mitre has a negative length, and at `FROM` the heading that leaves its corner.
 */
export const Part = {
  X: 0,
  TOP: 1,
  BOTTOM: 2,
  Y: 3,
  HEADING: 4,
  LENGTH: 6,
  FROM: 7,
  TO: 8,
  IS_SMOOTH: 9,
  SIZE: 10,
} as const;

/** Whether a matrix keeps circles round. */
export function isSimilarity({ a, b, c, d }: Matrix): boolean {
  const area = Math.abs(a * d - b * c);
  return Math.abs(a * a + b * b + c * c + d * d - 2 * area) < 1e-6 * area;
}

/** A stroke's width in device pixels. */
export function deviceWidth(pen: Pen, m: Matrix, pixelRatio: number): number {
  return pen.width * (pen.scales ? meanScale(m) : pixelRatio);
}

/** Whether an operation's stroke can be rasterized from its centre line, with no outline. */
export function suitsCentreLine(op: ShapeOp, m: Matrix, pixelRatio: number): boolean {
  const { pen } = op;
  if (op.kind !== 'path' || !pen || pen.dash || !(meanScale(m) > 0)) return false;
  const width = deviceWidth(pen, m, pixelRatio);
  // A browser takes any stroke that is thin both ways for a hairline, however it is stretched.
  if (!pen.snaps && pen.scales && pen.width * Math.hypot(m.a, m.b, m.c, m.d) <= Math.SQRT2) {
    return true;
  }
  if (pen.scales && !isSimilarity(m)) return false;
  if (!(width <= WIDEST) || (pen.snaps && keepsAxisAligned(m) && isRectilinear(op.geometry._commands))) return false;
  if (width <= HAIRLINE) return true;
  const leastLimit = Math.max(LEAST_MITER_LIMIT, width / 2 / DEEPEST_BEVEL);
  if (pen.join === 'bevel' || (pen.join === 'miter' && pen.miterLimit < leastLimit)) return false;
  return width <= WIDEST_ON_CHORDS || (pen.join === 'round' && pen.cap === 'round') || !op.geometry._hasCurves;
}

/** A thin stroke as the segments of its centre line, and the mitres that would show. Reused for every stroke. */
export class CentreLine {
  data = new Float64Array(256 * Part.SIZE);
  count = 0;
  width = 1;
  /** Half the width that the stroke is spread over. */
  radius = 0.5;
  /** Whether a hairline is drawn as browsers draw SVG's: a whole pixel wide, and fainter. */
  isSoft = false;
  /** Round all that the stroke covers. */
  readonly bounds = new Bounds();

  get isHairline(): boolean {
    return 2 * this.radius <= HAIRLINE;
  }

  /** `width` is in device pixels, as the path is. */
  load(path: FlatPath, pen: Pen, width: number): void {
    const { contours } = path;
    this.count = 0;
    this.width = width;
    this.isSoft = width <= HAIRLINE && !pen.snaps;
    this.radius = (this.isSoft ? HAIRLINE : width) / 2;
    this.bounds.copy(path.bounds).inflate(this.radius * (this.isHairline || pen.cap === 'square' ? Math.SQRT2 : 1));
    for (let contour = 0, start = 0; contour < path.contourCount; start = contours[2 * contour++]) {
      const isClosed = contours[2 * contour + 1] === 1;
      const first = this.count * Part.SIZE;
      this.addSegments(path.points, start, contours[2 * contour], isClosed);
      const isDot = first === this.count * Part.SIZE;
      if (isDot && pen.cap === 'butt') continue;
      if (isDot) this.addDot(path.points, start);
      const last = (this.count - 1) * Part.SIZE;
      if (isDot || !isClosed) this.addCaps(first, last, pen.cap);
      if (pen.join !== 'miter' || this.isHairline || isDot) continue;
      for (let at = first; at < last; at += Part.SIZE) this.addMitre(at, at + Part.SIZE, pen.miterLimit);
      if (isClosed) this.addMitre(last, first, pen.miterLimit);
    }
  }

  private addSegments(points: Float64Array, start: number, end: number, isClosed: boolean): void {
    // There may be a mitre for every segment.
    const data = (this.data = ensureCapacity(this.data, (this.count + (2 * (end - start)) / POINT_SIZE) * Part.SIZE));
    const reach = this.radius * Math.SQRT2;
    let from = start;
    for (let next = start + POINT_SIZE; next < end + (isClosed ? 1 : 0); next += POINT_SIZE) {
      const to = next === end ? start : next;
      const x = points[from];
      const y = points[from + 1];
      const across = points[to] - x;
      const down = points[to + 1] - y;
      const length = Math.sqrt(across * across + down * down);
      if (!(length > SHORTEST)) continue;
      const at = this.count++ * Part.SIZE;
      const halfHeight = Math.abs(down) / 2 + reach;
      data[at + Part.X] = x;
      data[at + Part.Y] = y;
      data[at + Part.TOP] = y + down / 2 - halfHeight;
      data[at + Part.BOTTOM] = y + down / 2 + halfHeight;
      data[at + Part.HEADING] = across / length;
      data[at + Part.HEADING + 1] = down / length;
      data[at + Part.LENGTH] = length;
      data[at + Part.FROM] = -Infinity;
      data[at + Part.TO] = Infinity;
      data[at + Part.IS_SMOOTH] = points[from + 2];
      from = to;
    }
  }

  /** A subpath that goes nowhere is a horizontal segment of no length. */
  private addDot(points: Float64Array, start: number): void {
    const [x, y] = [points[start], points[start + 1]];
    this.data.set([x, y - this.radius, y + this.radius, y, 1, 0, 0, -Infinity, Infinity], this.count++ * Part.SIZE);
  }

  private addCaps(first: number, last: number, cap: LineCap): void {
    const { data, radius } = this;
    if (cap === 'round' && !this.isHairline) return;
    // A hairline's round cap is a flat one of the same area.
    const extra = cap === 'butt' ? 0 : cap === 'square' ? radius : (radius * Math.PI) / 4;
    data[first + Part.X] -= data[first + Part.HEADING] * extra;
    data[first + Part.Y] -= data[first + Part.HEADING + 1] * extra;
    data[first + Part.LENGTH] += extra;
    data[last + Part.LENGTH] += extra;
    // The round end of any segment that is this near would stick out past the cap.
    for (let at = first, gone = 0; at <= last && gone < radius + 1; at += Part.SIZE) {
      data[at + Part.FROM] = -gone;
      gone += data[at + Part.LENGTH];
    }
    for (let at = last, left = 0; at >= first && left < radius + 1; at -= Part.SIZE) {
      data[at + Part.TO] = left += data[at + Part.LENGTH];
    }
  }

  /** Joins the segment at `before` to the one at `after`. */
  private addMitre(before: number, after: number, miterLimit: number): void {
    const { data, radius } = this;
    if (data[after + Part.IS_SMOOTH]) return;
    const inX = data[before + Part.HEADING];
    const inY = data[before + Part.HEADING + 1];
    const outX = data[after + Part.HEADING];
    const outY = data[after + Part.HEADING + 1];
    const opening = 1 + inX * outX + inY * outY;
    if (opening * miterLimit * miterLimit < 2) {
      data[before + Part.TO] = data[before + Part.LENGTH];
      data[after + Part.FROM] = 0;
      return;
    }
    // For t, the tangent of half the turn, a mitre adds r² (t - atan t), which is close to this.
    const tangent = Math.abs(inX * outY - inY * outX) / opening;
    if (radius * radius * tangent * tangent * tangent < LEAST_MITRE * (3 + 2 * tangent * tangent)) return;

    const x = data[after + Part.X];
    const y = data[after + Part.Y];
    const side = inX * outY > inY * outX ? radius : -radius;
    const tipX = x + inY * side + inX * radius * tangent;
    const tipY = y - inX * side + inY * radius * tangent;
    const at = this.count++ * Part.SIZE;
    data[at + Part.X] = x;
    data[at + Part.Y] = y;
    data[at + Part.TOP] = Math.min(y - radius, tipY);
    data[at + Part.BOTTOM] = Math.max(y + radius, tipY);
    data[at + Part.HEADING] = inX;
    data[at + Part.HEADING + 1] = inY;
    data[at + Part.LENGTH] = -1;
    data[at + Part.FROM] = outX;
    data[at + Part.FROM + 1] = outY;
    this.bounds.add(tipX, tipY, tipX, tipY);
  }
}

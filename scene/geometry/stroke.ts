import { Bounds } from './bounds.js';
import type { MutableContour } from './contour.js';
import { Dasher, longestDashCycle } from './dash.js';
import { TOLERANCE } from './flatten.js';
import type { PathCommands } from './path-commands.js';
import { clamp } from './primitives.js';
import { CORNER, IN, OUT, VERTEX, offsetSubpath, flattenSubpaths, type FlatSubpath } from './flat-subpath.js';

/** The parts of a pen that decide where a stroke paints. They mean what they do in Canvas 2D. */
export interface StrokeShape {
  readonly width: number;
  readonly cap: 'butt' | 'round' | 'square';
  readonly join: 'miter' | 'round' | 'bevel';
  readonly miterLimit: number;
  readonly dash: readonly number[] | null;
  readonly dashOffset: number;
}

/** The most straight pieces in one round cap or join. */
const MAX_ARC_STEPS = 1024;

/** Outlining a dash costs about its width in pixels and this much more. A stroke whose dashes pass the budget is solid. */
const DASH_COST = 16;
const DASH_BUDGET = 2_000_000;
const FEWEST_DASHES = 500;

/** Whether a stroke has dashes that can be told apart, where `tolerance` is a length too small to see. */
export function showsDashes({ dash }: StrokeShape, tolerance: number): boolean {
  return dash !== null && longestDashCycle(dash) > 2 * tolerance;
}

/** The furthest that any stroke of this shape can reach from its path. */
export function strokeReach({ width, cap, join, miterLimit }: StrokeShape): number {
  return (width / 2) * Math.max(cap === 'square' ? Math.SQRT2 : 1, join === 'miter' ? miterLimit : 1);
}

/**
 * The outline of a stroke, as closed contours to be filled by the nonzero rule. It is right within `view`.
 * `shift` moves the stroke of a closed path to the right of its direction.
 */
export function strokeOutline(
  commands: PathCommands,
  shape: StrokeShape,
  tolerance: number,
  view?: Bounds,
  shift = 0,
): MutableContour[] {
  const near = view && grown(view, strokeReach(shape) + Math.abs(shift));
  const dash = showsDashes(shape, tolerance) ? shape.dash : null;
  // Where dashes fall depends on the length of all that comes before them, in view or not.
  let subpaths = flattenSubpaths(commands, shape.width / 2, tolerance, near, dash !== null);
  if (shift !== 0) for (const subpath of subpaths) offsetSubpath(subpath, shift);
  if (dash) {
    const { width, cap, dashOffset } = shape;
    // Round caps this close together leave notches between them that are shallower than the tolerance.
    const joinsUp = cap === 'round' && longestDashCycle(dash) <= Math.min(width / 2, Math.sqrt(4 * width * tolerance));
    const most = Math.max(FEWEST_DASHES, DASH_BUDGET / (DASH_COST + (width * TOLERANCE) / tolerance));
    subpaths = new Dasher(dash, dashOffset, joinsUp, most).dash(subpaths, near) ?? subpaths;
    if (joinsUp) shape = { ...shape, join: 'round' };
  }
  const stroker = new Stroker(shape, tolerance);
  for (const subpath of subpaths) stroker.add(subpath);
  return stroker.contours;
}

const grownView = new Bounds();

function grown(view: Bounds, by: number): Bounds {
  return grownView.copy(view).inflate(by);
}

/** Traces the left edge of a subpath, then the left edge of the same subpath walked backward. */
class Stroker {
  readonly contours: MutableContour[] = [];
  private points: number[] = [];
  private readonly radius: number;

  constructor(
    private readonly shape: StrokeShape,
    private readonly tolerance: number,
  ) {
    this.radius = shape.width / 2;
  }

  add({ vertices, closed }: FlatSubpath): void {
    if (vertices.length === VERTEX && this.shape.cap === 'butt') return;
    this.beginContour();
    this.traceEdge(vertices, closed);
    if (closed) this.beginContour();
    reverse(vertices);
    this.traceEdge(vertices, closed);
  }

  private beginContour(): void {
    this.points = [];
    this.contours.push({ points: this.points, closed: true });
  }

  private traceEdge(vertices: readonly number[], closed: boolean): void {
    const { radius, points } = this;
    const last = vertices.length - VERTEX;
    for (let at = 0; at <= last; at += VERTEX) {
      const next = at === last ? 0 : at + VERTEX;
      const outX = vertices[at + OUT];
      const outY = vertices[at + OUT + 1];
      const isEnd = !closed && (at === 0 || at === last);
      const isSmooth = Math.abs(vertices[at + IN] - outX) + Math.abs(vertices[at + IN + 1] - outY) < 1e-6;
      if (isEnd || isSmooth) points.push(vertices[at] + outY * radius, vertices[at + 1] - outX * radius);
      else this.join(vertices, at === 0 ? last : at - VERTEX, at, next);
      if (closed || at < last) this.unfold(vertices, at, next);
    }
    if (!closed) this.cap(vertices, last);
  }

  private join(vertices: readonly number[], previous: number, at: number, next: number): void {
    const { radius, points, shape } = this;
    const x = vertices[at];
    const y = vertices[at + 1];
    const inX = vertices[at + IN];
    const inY = vertices[at + IN + 1];
    const outX = vertices[at + OUT];
    const outY = vertices[at + OUT + 1];
    const sine = inX * outY - inY * outX;
    const cosine = inX * outX + inY * outY;
    const isInner = sine < 0;
    const style = vertices[at + CORNER] ? shape.join : 'round';

    let meets = style === 'miter' && (1 + cosine) * shape.miterLimit ** 2 >= 2;
    if (isInner) {
      // Inner edges may stop where they cross only if both pieces are long enough to cover what that cuts off.
      const needed = (-2 * radius * sine) / (1 + cosine);
      meets = cosine > -1 && runsStraight(vertices, previous, at, needed) && runsStraight(vertices, at, next, needed);
    }
    if (meets) {
      points.push(x + ((inY + outY) * radius) / (1 + cosine), y - ((inX + outX) * radius) / (1 + cosine));
      return;
    }
    points.push(x + inY * radius, y - inX * radius);
    if (isInner) points.push(x, y);
    else if (style === 'round') this.arc(x, y, inY * radius, -inX * radius, Math.atan2(Math.abs(sine), cosine));
    points.push(x + outY * radius, y - outX * radius);
  }

  /**
   * In a bend tighter than the stroke, the inner edge runs backward and would wind against the rest, leaving a hole.
   * Going twice round the folded triangle the other way makes it count as filled.
   */
  private unfold(vertices: readonly number[], at: number, next: number): void {
    const { radius } = this;
    const fromX = vertices[at + OUT];
    const fromY = vertices[at + OUT + 1];
    const toX = vertices[next + IN];
    const toY = vertices[next + IN + 1];
    const sine = fromX * toY - fromY * toX;
    if (sine > -1e-9) return;
    const x = vertices[at];
    const y = vertices[at + 1];
    const bendRadius = ((vertices[next] - x) * toX + (vertices[next + 1] - y) * toY) / -sine;
    if (bendRadius >= radius) return;

    const reach = Math.max(bendRadius, -radius);
    const pivotX = x + fromY * reach;
    const pivotY = y - fromX * reach;
    this.points.push(pivotX, pivotY, vertices[next] + toY * radius, vertices[next + 1] - toX * radius);
    this.points.push(x + fromY * radius, y - fromX * radius, pivotX, pivotY);
  }

  private cap(vertices: readonly number[], at: number): void {
    const x = vertices[at];
    const y = vertices[at + 1];
    const aheadX = vertices[at + OUT] * this.radius;
    const aheadY = vertices[at + OUT + 1] * this.radius;
    if (this.shape.cap === 'round') this.arc(x, y, aheadY, -aheadX, Math.PI);
    if (this.shape.cap !== 'square') return;
    this.points.push(x + aheadX + aheadY, y + aheadY - aheadX, x + aheadX - aheadY, y + aheadY + aheadX);
  }

  /** Adds the points between the ends of a clockwise arc, which starts at `armX`, `armY` from its centre. */
  private arc(x: number, y: number, armX: number, armY: number, angle: number): void {
    const longest = Math.min(Math.PI / 4, Math.sqrt((8 * this.tolerance) / this.radius));
    const steps = clamp(Math.ceil(angle / longest), 1, MAX_ARC_STEPS);
    const cosine = Math.cos(angle / steps);
    const sine = Math.sin(angle / steps);
    for (let step = 1; step < steps; step++) {
      const turnedX = armX * cosine - armY * sine;
      armY = armX * sine + armY * cosine;
      armX = turnedX;
      this.points.push(x + armX, y + armY);
    }
  }
}

function runsStraight(vertices: readonly number[], from: number, to: number, length: number): boolean {
  const x = vertices[from + OUT];
  const y = vertices[from + OUT + 1];
  const isStraight = x * vertices[to + IN] + y * vertices[to + IN + 1] > 1 - 1e-6;
  return isStraight && (vertices[to] - vertices[from]) * x + (vertices[to + 1] - vertices[from + 1]) * y >= length;
}

/** Makes a subpath run the other way. */
function reverse(vertices: number[]): void {
  for (let low = 0, high = vertices.length - VERTEX; low <= high; low += VERTEX, high -= VERTEX) {
    swap(vertices, low, high, 1);
    swap(vertices, low + 1, high + 1, 1);
    swap(vertices, low + CORNER, high + CORNER, 1);
    swap(vertices, low + IN, high + OUT, -1);
    swap(vertices, low + IN + 1, high + OUT + 1, -1);
    if (low === high) break;
    swap(vertices, low + OUT, high + IN, -1);
    swap(vertices, low + OUT + 1, high + IN + 1, -1);
  }
}

function swap(values: number[], first: number, second: number, sign: number): void {
  const held = values[first];
  values[first] = values[second] * sign;
  values[second] = held * sign;
}

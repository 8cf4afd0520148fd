import type { Bounds } from './bounds.js';
import { walkPath, type Piece, type PieceSink } from './flatten.js';
import type { PathCommands } from './path-commands.js';

/**
 * The centre line of a stroke. Each vertex carries the true directions in which the path arrives and leaves, so that
 * caps and joins sit square to a curve and not to its chords. At the ends of an open subpath the two are equal.
 */
export interface FlatSubpath {
  /** `VERTEX` numbers each: x, y, the unit vectors at `IN` and `OUT`, and the flag at `CORNER`. */
  readonly vertices: number[];
  closed: boolean;
}

/** How many numbers a vertex takes up. */
export const VERTEX = 7;
/** Where in a vertex the arriving direction is. */
export const IN = 2;
/** Where in a vertex the leaving direction is. */
export const OUT = 4;
/** Where a vertex holds 1 if two parts of the path meet there, and 0 if it lies inside a curve. */
export const CORNER = 6;

/** A path's subpaths, flattened, fine enough that edges `halfWidth` away from them are within `tolerance` too. */
export function flattenSubpaths(
  commands: PathCommands,
  halfWidth: number,
  tolerance: number,
  view?: Bounds,
  keepsLength = false,
): FlatSubpath[] {
  const sink = new SubpathSink(Math.max(0.9, 1 - tolerance / 2 / halfWidth));
  walkPath(commands, tolerance, view, sink, keepsLength);
  return sink.subpaths;
}

/** Moves a closed subpath sideways: to the right of its direction, which is inward if it runs clockwise. */
export function offsetSubpath({ vertices }: FlatSubpath, distance: number): void {
  for (let at = 0; at < vertices.length; at += VERTEX) {
    const [inX, inY, outX, outY] = vertices.slice(at + IN, at + CORNER);
    const reach = distance / Math.max(1e-3, 1 + inX * outX + inY * outY);
    vertices[at] -= (inY + outY) * reach;
    vertices[at + 1] += (inX + outX) * reach;
  }
}

/** Whether a step is too short, for where it is, to be more than rounding error. */
export function isNegligible(stepX: number, stepY: number, x: number, y: number): boolean {
  return Math.abs(stepX) + Math.abs(stepY) <= 1e-14 * (Math.abs(x) + Math.abs(y) + 1e-100);
}

class Direction {
  x = NaN;
  y = NaN;

  /** Turns to point along a step, unless the step is negligible at the piece. */
  aim(stepX: number, stepY: number, { x0, y0 }: Piece): boolean {
    if (isNegligible(stepX, stepY, x0, y0)) return false;
    const length = Math.sqrt(stepX * stepX + stepY * stepY);
    this.x = stepX / length;
    this.y = stepY / length;
    return true;
  }
}

const start = new Direction();
const end = new Direction();

class SubpathSink implements PieceSink {
  readonly subpaths: FlatSubpath[] = [];
  private vertices: number[] = [];
  private isListed = false;
  private atCorner = false;

  /** `minCosine` limits how far a piece's ends may turn from its chord. */
  constructor(private readonly minCosine: number) {}

  move(x: number, y: number): void {
    // A subpath that never goes anywhere keeps this direction, so its square cap is axis-aligned.
    this.vertices = [x, y, 1, 0, 1, 0, 1];
    this.isListed = false;
  }

  line(x: number, y: number): void {
    this.beginCurve();
    const { vertices } = this;
    const stepX = x - vertices[vertices.length - VERTEX];
    const stepY = y - vertices[vertices.length - VERTEX + 1];
    if (isNegligible(stepX, stepY, x, y)) return;
    const length = Math.sqrt(stepX * stepX + stepY * stepY);
    start.x = stepX / length;
    start.y = stepY / length;
    this.leave();
    vertices.push(x, y, start.x, start.y, start.x, start.y, 0);
  }

  beginCurve(): void {
    if (!this.isListed) this.subpaths.push({ vertices: this.vertices, closed: false });
    this.isListed = true;
    this.atCorner = true;
  }

  curve(piece: Piece, isFinal: boolean): boolean {
    const { x0, y0, x1, y1, x2, y2, x3, y3 } = piece;
    const chordX = x3 - x0;
    const chordY = y3 - y0;
    const moves = start.aim(x1 - x0, y1 - y0, piece) || start.aim(x2 - x0, y2 - y0, piece);
    if (!moves && !start.aim(chordX, chordY, piece)) return true;
    const arrives = end.aim(x3 - x2, y3 - y2, piece) || end.aim(x3 - x1, y3 - y1, piece);
    if (!arrives && !end.aim(chordX, chordY, piece)) return true;

    const least = this.minCosine * Math.sqrt(chordX * chordX + chordY * chordY);
    const turns = start.x * chordX + start.y * chordY <= least || end.x * chordX + end.y * chordY <= least;
    if (turns && !isFinal) return false;
    this.leave();
    // A piece that still doubles back holds a cusp or is out of view: it turns on the spot halfway.
    if (start.x * end.x + start.y * end.y < 0) {
      this.vertices.push(x0 + chordX / 2, y0 + chordY / 2, start.x, start.y, end.x, end.y, 0);
    }
    this.vertices.push(x3, y3, end.x, end.y, end.x, end.y, 0);
    return true;
  }

  close(): void {
    const { vertices } = this;
    this.line(vertices[0], vertices[1]);
    if (vertices.length === VERTEX) return;
    const last = vertices.length - VERTEX;
    vertices[IN] = vertices[last + IN];
    vertices[IN + 1] = vertices[last + IN + 1];
    vertices.length = last;
    this.subpaths[this.subpaths.length - 1].closed = true;
  }

  /** Sets the direction in which the path leaves the latest vertex. */
  private leave(): void {
    const { vertices } = this;
    const last = vertices.length - VERTEX;
    vertices[last + OUT] = start.x;
    vertices[last + OUT + 1] = start.y;
    if (this.atCorner) vertices[last + CORNER] = 1;
    this.atCorner = false;
    if (last > 0) return;
    vertices[IN] = start.x;
    vertices[IN + 1] = start.y;
  }
}

import { CLOSE, COMMAND_SIZE, CONIC, MOVE } from '../../../scene/geometry/path-commands.js';
import type { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { commandsOf } from '../../../scene/internals.js';

/** A line, a conic or a cubic: its control points, and the weight of a conic's middle one. */
interface Curve {
  readonly points: readonly Point[];
  readonly weight: number;
}

/** A range of a curve's parameter that is measured by its chord. */
interface Piece {
  readonly curve: Curve;
  readonly from: number;
  readonly to: number;
  readonly start: number;
  readonly length: number;
}

const MOST_HALVINGS = 10;
const STEP = 1e-5;

/** Distances along a path, measured by chords from which it strays by at most `tolerance`. */
export class PathMeasure {
  length = 0;
  readonly #pieces: Piece[] = [];

  constructor(
    geometry: PathGeometry,
    private readonly tolerance: number,
  ) {
    const commands = commandsOf(geometry);
    let [first, last] = [
      { x: 0, y: 0 },
      { x: 0, y: 0 },
    ];
    for (let at = 0; at < commands.length; at += COMMAND_SIZE[commands[at]]) {
      const verb = commands[at];
      const points = verb === CLOSE ? [last, first] : [last];
      for (let i = at + (verb === CONIC ? 2 : 1); i < at + COMMAND_SIZE[verb]; i += 2) {
        points.push({ x: commands[i], y: commands[i + 1] });
      }
      last = points.at(-1)!;
      if (verb === MOVE) first = last;
      else this.#add({ points, weight: verb === CONIC ? commands[at + 1] : 1 }, 0, 1, 0);
    }
  }

  /** The point at a distance and the direction there in degrees, or `null` beyond either end. */
  at(distance: number): (Point & { readonly degrees: number }) | null {
    const pieces = this.#pieces;
    if (!(distance >= 0 && distance <= this.length) || pieces.length === 0) return null;
    let [low, high] = [0, pieces.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (pieces[middle].start <= distance) low = middle;
      else high = middle - 1;
    }
    const { curve, from, to, start, length } = pieces[low];
    const t = from + ((to - from) * (distance - start)) / length;
    const { x, y } = velocityOf(curve, t);
    return { ...pointOn(curve, t), degrees: (Math.atan2(y, x) * 180) / Math.PI };
  }

  #add(curve: Curve, from: number, to: number, halvings: number): void {
    const [a, b] = [pointOn(curve, from), pointOn(curve, to)];
    if (halvings < MOST_HALVINGS && deviationOf(curve, from, to, a, b) > this.tolerance) {
      this.#add(curve, from, (from + to) / 2, halvings + 1);
      this.#add(curve, (from + to) / 2, to, halvings + 1);
      return;
    }
    const length = Math.hypot(b.x - a.x, b.y - a.y);
    if (length > 0) this.#pieces.push({ curve, from, to, start: this.length, length });
    this.length += length;
  }
}

/** How far the control points of a part of a curve, taken as a cubic from `a` to `b`, are from those of its chord. */
function deviationOf(curve: Curve, from: number, to: number, a: Point, b: Point): number {
  const offsets = [from, to].flatMap((t) => {
    const { x, y } = velocityOf(curve, t);
    return [x * (to - from) - (b.x - a.x), y * (to - from) - (b.y - a.y)];
  });
  return Math.max(...offsets.map(Math.abs)) / 3;
}

function pointOn({ points, weight }: Curve, t: number): Point {
  const degree = points.length - 1;
  let [x, y, total] = [0, 0, 0];
  for (const [i, point] of points.entries()) {
    const share = (i === 0 || i === degree ? 1 : degree * weight) * t ** i * (1 - t) ** (degree - i);
    [x, y, total] = [x + share * point.x, y + share * point.y, total + share];
  }
  return { x: x / total, y: y / total };
}

function velocityOf(curve: Curve, t: number): Point {
  const [before, after] = [pointOn(curve, t - STEP), pointOn(curve, t + STEP)];
  return { x: (after.x - before.x) / (2 * STEP), y: (after.y - before.y) / (2 * STEP) };
}

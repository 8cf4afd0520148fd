import { IDENTITY, rotation } from './matrix.js';
import { CONIC, LINE } from './path-commands.js';
import type { Point } from './primitives.js';

/** An elliptical arc as SVG's `A` command gives it. */
interface SvgArc {
  readonly from: Point;
  readonly to: Point;
  readonly radiusX: number;
  readonly radiusY: number;
  readonly degrees: number;
  readonly large: boolean;
  readonly clockwise: boolean;
}

/** Appends an arc as conics of at most a quarter turn. Radii too small to span the ends grow until they do. */
export function appendArc(commands: number[], { from, to, radiusX, radiusY, degrees, large, clockwise }: SvgArc): void {
  if (from.x === to.x && from.y === to.y) return;
  if (radiusX === 0 || radiusY === 0) {
    commands.push(LINE, to.x, to.y);
    return;
  }

  // Work where the ellipse is a unit circle, measuring from the start so that huge radii lose no precision.
  const { a: cosine, b: sine } = degrees === 0 ? IDENTITY : rotation(degrees);
  const chordX = (cosine * (to.x - from.x) + sine * (to.y - from.y)) / radiusX;
  const chordY = (cosine * (to.y - from.y) - sine * (to.x - from.x)) / radiusY;
  const halfChord = Math.hypot(chordX, chordY) / 2;
  const growth = Math.max(1, halfChord);
  const shortWay = 2 * Math.asin(halfChord > 1 - 1e-14 ? 1 : halfChord);
  const sweep = (large ? 2 * Math.PI - shortWay : shortWay) * (clockwise ? 1 : -1);
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-9));
  const half = sweep / count / 2;

  const weight = Math.cos(half);
  const toControl = Math.abs(Math.tan(half)) * growth;
  const toEnd = Math.abs(2 * Math.sin(half)) * growth;

  let heading = Math.atan2(chordY, chordX) - sweep / 2;
  let { x, y } = from;
  for (let piece = 1; piece <= count; piece++) {
    let across = Math.cos(heading) * toControl * radiusX;
    let down = Math.sin(heading) * toControl * radiusY;
    const controlX = x + (cosine * across - sine * down);
    const controlY = y + (sine * across + cosine * down);
    across = Math.cos(heading + half) * toEnd * radiusX;
    down = Math.sin(heading + half) * toEnd * radiusY;
    x = piece === count ? to.x : x + (cosine * across - sine * down);
    y = piece === count ? to.y : y + (sine * across + cosine * down);
    commands.push(CONIC, weight, controlX, controlY, x, y);
    heading += 2 * half;
  }
}

/** The SVG command that draws the conic whose verb is at `at`. */
export function formatConic(commands: readonly number[], at: number): string {
  const [x0, y0, , weight, x1, y1, x2, y2] = commands.slice(at - 2, at + 6);
  const sineSquared = 1 - weight * weight;
  if (sineSquared < 1e-9) return `Q${x1} ${y1} ${x2} ${y2}`;

  // Two conjugate radii of the ellipse: to the middle of the arc, and along its chord.
  const ux = ((x1 - (x0 + x2) / 2) * weight) / sineSquared;
  const uy = ((y1 - (y0 + y2) / 2) * weight) / sineSquared;
  const vx = (x2 - x0) / (2 * Math.sqrt(sineSquared));
  const vy = (y2 - y0) / (2 * Math.sqrt(sineSquared));
  const mean = Math.hypot(ux + vy, uy - vx) / 2;
  const spread = Math.hypot(ux - vy, uy + vx) / 2;
  const degrees = ((Math.atan2(uy - vx, ux + vy) + Math.atan2(uy + vx, ux - vy)) * 90) / Math.PI;
  return `A${mean + spread} ${Math.abs(mean - spread)} ${degrees} 0 ${ux * vy > uy * vx ? 1 : 0} ${x2} ${y2}`;
}

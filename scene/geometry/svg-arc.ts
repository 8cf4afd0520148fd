import { rotation, transformPoint } from './matrix.js';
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
  const chord = transformPoint(rotation(-degrees), { x: to.x - from.x, y: to.y - from.y });
  const halfChord = Math.hypot(chord.x / radiusX, chord.y / radiusY) / 2;
  const growth = Math.max(1, halfChord);
  const shortWay = 2 * Math.asin(halfChord > 1 - 1e-14 ? 1 : halfChord);
  const sweep = (large ? 2 * Math.PI - shortWay : shortWay) * (clockwise ? 1 : -1);
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-9));
  const half = sweep / count / 2;

  const turn = rotation(degrees);
  const advance = (start: Point, heading: number, length: number): Point => {
    const reach = Math.abs(length) * growth;
    const step = transformPoint(turn, {
      x: Math.cos(heading) * reach * radiusX,
      y: Math.sin(heading) * reach * radiusY,
    });
    return { x: start.x + step.x, y: start.y + step.y };
  };

  let heading = Math.atan2(chord.y / radiusY, chord.x / radiusX) - sweep / 2;
  let start = from;
  for (let piece = 1; piece <= count; piece++) {
    const control = advance(start, heading, Math.tan(half));
    start = piece === count ? to : advance(start, heading + half, 2 * Math.sin(half));
    commands.push(CONIC, Math.cos(half), control.x, control.y, start.x, start.y);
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

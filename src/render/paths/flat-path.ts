import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Contour } from '../../../scene/geometry/contour.js';
import { flattenPath, TOLERANCE } from '../../../scene/geometry/flatten.js';
import type { Matrix } from '../../../scene/geometry/matrix.js';
import {
  CLOSE,
  COMMAND_SIZE,
  CONIC,
  LINE,
  MOVE,
  transformCommands,
  type PathCommands,
} from '../../../scene/geometry/path-commands.js';
import { ensureCapacity } from './ensure-capacity.js';

/** The numbers held for a point: x, y, and 1 if it lies inside a curve or 0 if two parts of the path meet there. */
export const POINT_SIZE = 3;

/** A curve that needs more even steps than this is halved instead, which skips its parts that are out of view. */
const MAX_STEPS = 48;

/** An outline as straight pieces in device pixels. It is reused for every outline, and so allocates nothing. */
export class FlatPath {
  points = new Float64Array(256 * POINT_SIZE);
  /** For each contour, where in `points` it ends, and then 1 if it is closed. It starts where the one before ends. */
  contours = new Int32Array(64);
  contourCount = 0;
  readonly bounds = new Bounds();
  private used = 0;
  private start = 0;

  /** Outside `view`, curves may be coarse. */
  loadCommands(commands: PathCommands, m: Matrix, view: Bounds): void {
    const { a, b, c, d, e, f } = m;
    this.used = this.start = this.contourCount = 0;
    for (let at = 0; at < commands.length;) {
      const verb = commands[at] | 0;
      if (verb === MOVE) this.endContour(0);
      if (verb === MOVE || verb === LINE) {
        const x = commands[at + 1];
        const y = commands[at + 2];
        this.add(a * x + c * y + e, b * x + d * y + f, 0);
      } else if (verb === CLOSE) this.endContour(1);
      else this.addCurve(commands, at, m, view);
      at += COMMAND_SIZE[verb];
    }
    this.endContour(0);
    this.measure();
  }

  loadContours(contours: readonly Contour[]): void {
    this.used = this.start = this.contourCount = 0;
    for (const { points } of contours) {
      for (let i = 0; i < points.length; i += 2) this.add(points[i], points[i + 1], 0);
      this.endContour(1);
    }
    this.measure();
  }

  private add(x: number, y: number, isSmooth: number): void {
    const at = this.used;
    if (at + POINT_SIZE > this.points.length) this.points = ensureCapacity(this.points, at + POINT_SIZE);
    const points = this.points;
    points[at] = x;
    points[at + 1] = y;
    points[at + 2] = isSmooth;
    this.used = at + POINT_SIZE;
  }

  /** Takes even steps, as many as Wang's formula asks for. The control points are measured from the curve's start. */
  private addCurve(commands: PathCommands, at: number, m: Matrix, view: Bounds): void {
    const { a, b, c, d, e, f } = m;
    const isConic = commands[at] === CONIC;
    const first = isConic ? at + 2 : at + 1;
    const last = isConic ? at + 4 : at + 5;
    const x = this.points[this.used - POINT_SIZE];
    const y = this.points[this.used - POINT_SIZE + 1];
    const endX = a * commands[last] + c * commands[last + 1] + e;
    const endY = b * commands[last] + d * commands[last + 1] + f;
    const x1 = a * commands[first] + c * commands[first + 1] + e - x;
    const y1 = b * commands[first] + d * commands[first + 1] + f - y;
    const x2 = a * commands[last - 2] + c * commands[last - 1] + e - x;
    const y2 = b * commands[last - 2] + d * commands[last - 1] + f - y;
    const x3 = endX - x;
    const y3 = endY - y;
    const bulge = isConic
      ? Math.sqrt((x3 - 2 * x1) ** 2 + (y3 - 2 * y1) ** 2) / 4
      : Math.sqrt(
          Math.max((x2 - 2 * x1) ** 2 + (y2 - 2 * y1) ** 2, (x3 - 2 * x2 + x1) ** 2 + (y3 - 2 * y2 + y1) ** 2),
        ) * 0.75;
    const steps = Math.ceil(Math.sqrt(bulge / TOLERANCE));

    if (steps > MAX_STEPS) {
      this.addLongCurve([MOVE, ...commands.slice(at - 2, last + 2)], m, view);
    } else {
      const step = 1 / steps;
      const weight = commands[at + 1];
      for (let i = 1; i < steps; i++) {
        const t = i * step;
        const rest = 1 - t;
        if (isConic) {
          const pull = 2 * weight * t * rest;
          const share = 1 / (rest * rest + pull + t * t);
          this.add(x + (pull * x1 + t * t * x3) * share, y + (pull * y1 + t * t * y3) * share, 1);
        } else {
          const pull = 3 * t * rest;
          const cube = t * t * t;
          this.add(x + pull * (rest * x1 + t * x2) + cube * x3, y + pull * (rest * y1 + t * y2) + cube * y3, 1);
        }
      }
    }
    this.add(endX, endY, 0);
  }

  private addLongCurve(curve: PathCommands, m: Matrix, view: Bounds): void {
    const [{ points }] = flattenPath(transformCommands(curve, m), TOLERANCE, view);
    for (let i = 2; i < points.length - 2; i += 2) this.add(points[i], points[i + 1], 1);
  }

  private endContour(isClosed: number): void {
    // A move that leads nowhere is dropped.
    if (this.used - this.start === POINT_SIZE && !isClosed) this.used = this.start;
    if (this.used === this.start) return;
    const at = 2 * this.contourCount++;
    if (at === this.contours.length) this.contours = ensureCapacity(this.contours, at + 2);
    this.contours[at] = this.start = this.used;
    this.contours[at + 1] = isClosed;
  }

  private measure(): void {
    const { points, used } = this;
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    for (let at = 0; at < used; at += POINT_SIZE) {
      const x = points[at];
      const y = points[at + 1];
      if (x < minX) minX = x;
      if (x > maxX) maxX = x;
      if (y < minY) minY = y;
      if (y > maxY) maxY = y;
    }
    this.bounds.set(minX, minY, maxX, maxY);
  }
}

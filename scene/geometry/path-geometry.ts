import { checkMatrix, checkString, validate, type Check } from '../properties/checks.js';
import type { Bounds } from './bounds.js';
import type { Matrix } from './matrix.js';
import { boundsOfPath } from './path-bounds.js';
import {
  CLOSE,
  COMMAND_SIZE,
  CONIC,
  hasCurves,
  LINE,
  MOVE,
  transformCommands,
  type PathCommands,
} from './path-commands.js';
import { parsePath } from './path-parser.js';
import type { Point } from './primitives.js';
import { formatConic } from './svg-arc.js';

const checkArray: Check = (value) => (Array.isArray(value) ? undefined : 'must be an array of { x, y }');

/** An immutable outline of lines and curves. Parse it once to draw it many times. */
export class PathGeometry {
  /** @internal */
  readonly _commands: PathCommands;
  #bounds: Bounds | null = null;
  #hasCurves: boolean | null = null;

  private constructor(commands: PathCommands) {
    this._commands = commands;
  }

  /** Reads SVG path data. Malformed data throws a `SyntaxError` that names the position. */
  static parse(data: string): PathGeometry {
    validate('PathGeometry.parse', 'data', data, checkString);
    return new PathGeometry(parsePath(data));
  }

  /** Straight lines through the points, and back to the first if `closed`. */
  static fromPoints(points: readonly Point[], closed = false): PathGeometry {
    validate('PathGeometry.fromPoints', 'points', points, checkArray);
    const commands: number[] = [];
    for (let index = 0; index < points.length; index++) {
      const { x, y } = points[index];
      if (!Number.isFinite(x) || !Number.isFinite(y)) {
        throw new RangeError(`PathGeometry.fromPoints: point ${index} must be finite; got { x: ${x}, y: ${y} }.`);
      }
      commands.push(index === 0 ? MOVE : LINE, x, y);
    }
    if (closed && points.length > 0) commands.push(CLOSE);
    return new PathGeometry(commands.slice());
  }

  /** @internal The tightest box round the outline, without any stroke. It is shared: do not change it. */
  get bounds(): Bounds {
    return (this.#bounds ??= boundsOfPath(this._commands));
  }

  /** @internal */
  get _hasCurves(): boolean {
    return (this.#hasCurves ??= hasCurves(this._commands));
  }

  /** The same outline under a transform. */
  transformed(matrix: Matrix): PathGeometry {
    validate('PathGeometry', 'the matrix', matrix, checkMatrix);
    return new PathGeometry(transformCommands(this._commands, matrix));
  }

  /** SVG path data for the outline, in absolute coordinates. */
  toString(): string {
    const commands = this._commands;
    let data = '';
    for (let at = 0; at < commands.length; at += COMMAND_SIZE[commands[at]]) {
      const verb = commands[at];
      if (verb === CONIC) data += formatConic(commands, at);
      else data += 'MLQCZ'[verb] + commands.slice(at + 1, at + COMMAND_SIZE[verb]).join(' ');
    }
    return data;
  }
}

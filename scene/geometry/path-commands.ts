import type { Matrix } from './matrix.js';

/**
 * A path as one flat array: each verb is followed by its numbers, which end with the point it reaches.
 * Coordinates are absolute, and every subpath starts with a move.
 */
export type PathCommands = readonly number[];

/** Followed by x, y. */
export const MOVE = 0;
/** Followed by x, y. */
export const LINE = 1;
/**
 * Followed by a weight, a control point and x, y. A weight of 1 gives a quadratic curve. The cosine of half an angle
 * gives an exact elliptical arc through that angle, which stays exact under any transform.
 */
export const CONIC = 2;
/** Followed by two control points and x, y. */
export const CUBIC = 3;
/** Followed by nothing. */
export const CLOSE = 4;

/** How many entries each verb takes up, itself included. */
export const COMMAND_SIZE: readonly number[] = [3, 3, 6, 7, 1];

/** Whether a path has anything but straight lines. */
export function hasCurves(commands: PathCommands): boolean {
  for (let at = 0; at < commands.length; at += COMMAND_SIZE[commands[at]]) {
    if (commands[at] === CONIC || commands[at] === CUBIC) return true;
  }
  return false;
}

/** The same path with every point moved by `m`. */
export function transformCommands(commands: PathCommands, m: Matrix): PathCommands {
  const result = commands.slice();
  for (let at = 0; at < commands.length; at += COMMAND_SIZE[commands[at]]) {
    const end = at + COMMAND_SIZE[commands[at]];
    for (let index = at + (commands[at] === CONIC ? 2 : 1); index < end; index += 2) {
      result[index] = m.a * commands[index] + m.c * commands[index + 1] + m.e;
      result[index + 1] = m.b * commands[index] + m.d * commands[index + 1] + m.f;
    }
  }
  return result;
}

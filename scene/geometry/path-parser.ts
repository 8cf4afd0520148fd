import { CLOSE, CONIC, CUBIC, LINE, MOVE, type PathCommands } from './path-commands.js';
import { appendArc } from './svg-arc.js';

// Most paths are parsed once, before the engine has optimized anything. So this makes few calls, and works on character
// codes and typed arrays, whose types never change under the compiler.

/** Each command in both cases, and how many numbers follow it. */
const LETTERS = 'MmLlHhVvCcSsQqTtAaZz';
const NUMBER_COUNTS = [2, 2, 1, 1, 6, 4, 4, 2, 7, 0];

// Commands, by their place in those lists.
const M = 0;
const L = 1;
const H = 2;
const V = 3;
const C = 4;
const Q = 6;
const T = 7;
const A = 8;
const Z = 9;

const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;

/** A whole number of this many digits is exact, as is its power of ten, so their quotient is rounded only once. */
const EXACT_DIGITS = 15;

const SPACE = 32;
const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const NINE = 57;
const UPPER_E = 69;
const LOWER_E = 101;

/** The numbers of the command being read. */
const numbers = new Float64Array(7);

/** Where the pen is, where its subpath began, and the latest control point, which S and T mirror: x and y of each. */
const points = new Float64Array(6);
const START = 2;
const CONTROL = 4;

/** Reads SVG path data. Throws a `SyntaxError` that names the position, counted from 0, of the first fault. */
export function parsePath(data: string): PathCommands {
  // Starting from a fraction makes this an array of doubles, whatever is put in it.
  const commands = [0.5];
  commands.pop();
  points[0] = points[1] = 0;
  let previous = -1;
  let at = skipSpace(data, 0);
  while (at < data.length) {
    const index = LETTERS.indexOf(data[at]);
    let command = index >> 1;
    if (previous < 0 && command !== M) fail(data, "'M' or 'm'", at);
    if (index < 0) fail(data, 'a command letter', at);
    at = skipSpace(data, at + 1);
    if (previous === Z && command === Z) continue;
    if (previous === Z && command !== M) commands.push(MOVE, points[0], points[1]);

    for (;;) {
      const position = at;
      const first = commands.length;
      at = readNumbers(data, at, command);
      append(commands, command, (index & 1) === 1, previous);
      for (let i = first; i < commands.length; i++) {
        if (commands[i] - commands[i] !== 0) fail(data, 'numbers that stay finite', position);
      }
      previous = command;
      const next = at < data.length ? data.charCodeAt(at) : 0;
      if (command === Z || !((next >= ZERO && next <= NINE) || next === MINUS || next === POINT || next === PLUS)) {
        break;
      }
      if (command === M) command = L;
    }
  }
  // A copy has none of the spare room that a grown array keeps.
  return commands.slice();
}

/** Adds the command whose numbers have been read, and moves the pen. */
function append(commands: number[], command: number, isRelative: boolean, previous: number): void {
  const count = NUMBER_COUNTS[command];
  if (isRelative) {
    // The numbers end with a y, except for H.
    const shift = command === H ? 0 : count & 1;
    for (let i = command === A ? 5 : 0; i < count; i++) numbers[i] += points[(i + shift) & 1];
  }
  if (command === Z) {
    commands.push(CLOSE);
    points[0] = points[START];
    points[1] = points[START + 1];
    return;
  }
  const x = command === V ? points[0] : numbers[command === H ? 0 : count - 2];
  const y = command === H ? points[1] : numbers[count - 1];

  if (command === M) {
    commands.push(MOVE, (points[START] = x), (points[START + 1] = y));
  } else if (command <= V) {
    commands.push(LINE, x, y);
  } else if (command === A) {
    appendArc(commands, {
      from: { x: points[0], y: points[1] },
      radiusX: Math.abs(numbers[0]),
      radiusY: Math.abs(numbers[1]),
      degrees: numbers[2],
      large: numbers[3] === 1,
      clockwise: numbers[4] === 1,
      to: { x, y },
    });
  } else {
    const isWritten = command === C || command === Q;
    // C and S are one pair, and Q and T the next.
    const mirrors = previous >> 1 === command >> 1;
    for (let axis = 0; axis < 2; axis++) {
      const mirrored = mirrors ? 2 * points[axis] - points[CONTROL + axis] : points[axis];
      points[CONTROL + axis] = isWritten ? numbers[axis] : mirrored;
    }
    if (command === Q || command === T) {
      commands.push(CONIC, 1, points[CONTROL], points[CONTROL + 1], x, y);
    } else {
      commands.push(CUBIC, points[CONTROL], points[CONTROL + 1], numbers[count - 4], numbers[count - 3], x, y);
      points[CONTROL] = numbers[count - 4];
      points[CONTROL + 1] = numbers[count - 3];
    }
  }
  points[0] = x;
  points[1] = y;
}

/** Fills `numbers`, and returns the position after them and their separators. */
function readNumbers(data: string, at: number, command: number): number {
  const { length } = data;
  for (let i = 0; i < NUMBER_COUNTS[command]; i++) {
    const start = at;
    let code = at < length ? data.charCodeAt(at) : 0;
    if (command === A && (i === 3 || i === 4)) {
      // A flag is one digit, and needs nothing between it and the next number.
      if (code !== ZERO && code !== ZERO + 1) fail(data, 'an arc flag, 0 or 1,', at);
      numbers[i] = code - ZERO;
      at++;
    } else {
      const sign = code === MINUS ? -1 : 1;
      if (code === MINUS || code === PLUS) at++;
      let whole = 0;
      let digits = 0;
      let divisor = 0;
      for (; at < length; at++) {
        code = data.charCodeAt(at);
        if (code >= ZERO && code <= NINE) {
          whole = whole * 10 + (code - ZERO);
          divisor *= 10;
          digits++;
        } else if (code === POINT && divisor === 0) divisor = 1;
        else break;
      }
      if (digits === 0 || digits > EXACT_DIGITS || code === LOWER_E || code === UPPER_E) {
        at = readAnyNumber(data, start, i);
      } else numbers[i] = (sign * whole) / (divisor || 1) + 0;
    }
    code = at < length ? data.charCodeAt(at) : ZERO;
    if (code > COMMA) continue;
    // One separator and then more is by far the commonest.
    if ((code === SPACE || code === COMMA) && at + 1 < length && data.charCodeAt(at + 1) > COMMA) at++;
    else if (data[(at = skipSpace(data, at))] === ',') at = skipSpace(data, at + 1);
  }
  return at;
}

function readAnyNumber(data: string, at: number, index: number): number {
  NUMBER.lastIndex = at;
  if (!NUMBER.test(data)) fail(data, 'a number', at);
  numbers[index] = Number(data.slice(at, NUMBER.lastIndex)) + 0;
  if (!Number.isFinite(numbers[index])) fail(data, 'a finite number', at);
  return NUMBER.lastIndex;
}

function skipSpace(data: string, at: number): number {
  while (at < data.length && data.charCodeAt(at) <= SPACE && ' \n\t\r\f'.includes(data[at])) at++;
  return at;
}

function fail(data: string, expected: string, position: number): never {
  const found = position < data.length ? `'${data.slice(position, position + 12)}'` : 'the end';
  throw new SyntaxError(`Path data: expected ${expected} at position ${position}, but found ${found}.`);
}

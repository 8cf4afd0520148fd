import { CLOSE, CONIC, CUBIC, LINE, MOVE, type PathCommands } from './path-commands.js';
import { appendArc } from './svg-arc.js';

const LETTERS = 'MmLlCcZzHhVvSsQqTtAa';
const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;

/** This many digits make a whole number that is exact, and so is its power of ten. Their quotient is then rounded once. */
const EXACT_DIGITS = 15;

const ZERO = 48;
const NINE = 57;
const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const POINT = 46;
const SPACE = 32;
const LETTER_E = 101;
/** The bit that makes a letter lower case. */
const LOWER_CASE = 32;

/** Reads SVG path data. Throws a `SyntaxError` that names the position, counted from 0, of the first fault. */
export function parsePath(data: string): PathCommands {
  return new PathParser(data).parse();
}

class PathParser {
  private readonly commands: number[] = [];
  private position = 0;
  private x = 0;
  private y = 0;
  private startX = 0;
  private startY = 0;
  /** The latest control point, which S and T mirror. */
  private controlX = 0;
  private controlY = 0;
  /** The latest command, in upper case. */
  private previous = '';
  private relative = false;

  constructor(private readonly data: string) {}

  parse(): PathCommands {
    this.skipSpace();
    while (this.position < this.data.length) {
      const letter = this.data[this.position];
      if (!this.previous && letter !== 'M' && letter !== 'm') this.fail("'M' or 'm'");
      const index = LETTERS.indexOf(letter);
      if (index < 0) this.fail('a command letter');
      const command = LETTERS[index & ~1];
      this.relative = letter !== command;
      this.position++;
      this.skipSpace();
      this.read(command);
      while (command !== 'Z' && this.hasMoreNumbers()) this.read(command === 'M' ? 'L' : command);
    }
    // A copy has none of the spare room that a grown array keeps.
    return this.commands.slice();
  }

  private read(command: string): void {
    const { commands, x, y } = this;
    const first = commands.length;
    const position = this.position;
    if (this.previous === 'Z' && command === 'Z') return;
    if (this.previous === 'Z' && command !== 'M') commands.push(MOVE, x, y);
    switch (command) {
      case 'M':
        commands.push(MOVE, (this.startX = this.readX()), (this.startY = this.readY()));
        break;
      case 'L':
        commands.push(LINE, this.readX(), this.readY());
        break;
      case 'H':
        commands.push(LINE, this.readX(), y);
        break;
      case 'V':
        commands.push(LINE, x, this.readY());
        break;
      case 'C':
      case 'S':
        commands.push(CUBIC);
        this.readFirstControl(command === 'C', 'CS');
        commands.push((this.controlX = this.readX()), (this.controlY = this.readY()), this.readX(), this.readY());
        break;
      case 'Q':
      case 'T':
        commands.push(CONIC, 1);
        this.readFirstControl(command === 'Q', 'QT');
        commands.push(this.readX(), this.readY());
        break;
      case 'A':
        this.readArc();
        break;
      default:
        commands.push(CLOSE);
    }
    for (let index = first; index < commands.length; index++) {
      if (!Number.isFinite(commands[index])) this.fail('numbers that stay finite', position);
    }
    this.x = command === 'Z' ? this.startX : commands[commands.length - 2];
    this.y = command === 'Z' ? this.startY : commands[commands.length - 1];
    this.previous = command;
  }

  private readFirstControl(isWritten: boolean, family: string): void {
    const mirrors = family.includes(this.previous);
    if (isWritten) {
      this.controlX = this.readX();
      this.controlY = this.readY();
    } else {
      this.controlX = mirrors ? 2 * this.x - this.controlX : this.x;
      this.controlY = mirrors ? 2 * this.y - this.controlY : this.y;
    }
    this.commands.push(this.controlX, this.controlY);
  }

  private readArc(): void {
    appendArc(this.commands, {
      from: { x: this.x, y: this.y },
      radiusX: Math.abs(this.readNumber()),
      radiusY: Math.abs(this.readNumber()),
      degrees: this.readNumber(),
      large: this.readFlag(),
      clockwise: this.readFlag(),
      to: { x: this.readX(), y: this.readY() },
    });
  }

  private readX(): number {
    return this.readNumber() + (this.relative ? this.x : 0);
  }

  private readY(): number {
    return this.readNumber() + (this.relative ? this.y : 0);
  }

  /** Reads a plain decimal digit by digit, which is several times quicker than `Number`. */
  private readNumber(): number {
    const { data } = this;
    let at = this.position;
    const sign = this.codeAt(at);
    if (sign === MINUS || sign === PLUS) at++;
    let whole = 0;
    let digits = 0;
    let divisor = 0;
    let code = sign;
    for (; at < data.length; at++) {
      code = data.charCodeAt(at);
      if (code >= ZERO && code <= NINE) {
        whole = whole * 10 + (code - ZERO);
        divisor *= 10;
        digits++;
      } else if (code === POINT && divisor === 0) divisor = 1;
      else break;
    }
    if (digits === 0 || digits > EXACT_DIGITS || (code | LOWER_CASE) === LETTER_E) return this.readAnyNumber();
    this.position = at;
    if (code === COMMA || code === SPACE) {
      // One separator and then more is by far the commonest.
      if (this.codeAt(at + 1) > COMMA) this.position++;
      else this.skipSeparator();
    } else if (code < SPACE) this.skipSeparator();
    return (sign === MINUS ? -whole : whole) / (divisor || 1);
  }

  private readAnyNumber(): number {
    NUMBER.lastIndex = this.position;
    if (!NUMBER.test(this.data)) this.fail('a number');
    const value = Number(this.data.slice(this.position, NUMBER.lastIndex));
    if (!Number.isFinite(value)) this.fail('a finite number');
    this.position = NUMBER.lastIndex;
    this.skipSeparator();
    return value;
  }

  /** A flag is one digit, and needs nothing between it and the next number. */
  private readFlag(): boolean {
    const digit = this.data[this.position];
    if (digit !== '0' && digit !== '1') this.fail('an arc flag, 0 or 1,');
    this.position++;
    this.skipSeparator();
    return digit === '1';
  }

  private hasMoreNumbers(): boolean {
    const code = this.codeAt(this.position);
    return (code >= ZERO && code <= NINE) || code === MINUS || code === POINT || code === PLUS;
  }

  private skipSeparator(): void {
    this.skipSpace();
    if (this.codeAt(this.position) !== COMMA) return;
    this.position++;
    this.skipSpace();
  }

  private skipSpace(): void {
    for (let code = this.codeAt(this.position); code <= SPACE; code = this.codeAt(++this.position)) {
      if (code !== SPACE && (code < 0 || !'\n\t\r\f'.includes(this.data[this.position]))) return;
    }
  }

  /** It is -1 at the end. */
  private codeAt(position: number): number {
    return position < this.data.length ? this.data.charCodeAt(position) : -1;
  }

  private fail(expected: string, position = this.position): never {
    const found = position < this.data.length ? `'${this.data.slice(position, position + 12)}'` : 'the end';
    throw new SyntaxError(`Path data: expected ${expected} at position ${position}, but found ${found}.`);
  }
}

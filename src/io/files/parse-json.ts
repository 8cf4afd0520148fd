import { SceneFileError, placeAfter } from '../../model/records/scene-file-error.js';

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** More than the deepest tree can need, with the deepest value between each of its levels and the next. */
const DEEPEST_NESTING = 100_000;
const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x22, 0x5c, 0x5b, 0x5d, 0x7b, 0x7d];

/** Parses JSON. Engines word their errors differently and some give no place, so a fault is looked for afresh. */
export function parseJson(text: string): unknown {
  checkNesting(text);
  try {
    return JSON.parse(text);
  } catch {
    const scanner = new Scanner(text);
    const expected = scanner.findFault();
    const found = text.slice(scanner.offset, scanner.offset + 20);
    const problem = found
      ? `expected ${expected}; got ${JSON.stringify(found)}. The file is not valid JSON.`
      : `expected ${expected}, but the file ends. It is empty or has been cut short.`;
    throw new SceneFileError(problem, placeAfter(text.slice(0, scanner.offset)));
  }
}

/** An engine spends seconds, and a hundred times the file's size in memory, on millions of open brackets. */
function checkNesting(text: string): void {
  let depth = 0;
  let isInString = false;
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code === QUOTE) {
      isInString = !isInString;
    } else if (isInString) {
      if (code === BACKSLASH) offset++;
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
      depth--;
    } else if ((code === OPEN_LIST || code === OPEN_OBJECT) && ++depth > DEEPEST_NESTING) {
      const problem = `brackets are nested more than ${DEEPEST_NESTING} levels deep, far past the depth limit.`;
      throw new SceneFileError(problem, placeAfter(text.slice(0, offset)));
    }
  }
}

/** Walks JSON without recursion, so that no nesting is too deep for it. */
class Scanner {
  offset = 0;
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  /** Stops at the first fault, and returns what should have been there. */
  findFault(): string {
    const closers: string[] = [];
    for (;;) {
      if (closers.at(-1) === '}') {
        if (!this.#take('"')) return 'a name in double quotes';
        if (!this.#finishString()) return 'a closing quote';
        if (!this.#take(':')) return "':'";
      }
      const closer = this.#take('{') ? '}' : this.#take('[') ? ']' : null;
      if (closer) {
        if (!this.#take(closer)) {
          closers.push(closer);
          continue;
        }
      } else if (this.#take('"')) {
        if (!this.#finishString()) return 'a closing quote';
      } else if (!this.#match(LITERAL)) {
        return 'a value';
      }
      while (closers.length > 0 && this.#take(closers.at(-1)!)) closers.pop();
      this.#match(SPACE);
      if (closers.length === 0) return 'the end of the file';
      if (!this.#take(',')) return `',' or '${closers.at(-1)}'`;
    }
  }

  #finishString(): boolean {
    while (this.#text.charCodeAt(this.offset) >= 0x20) {
      if (this.#text[this.offset] === '\\') {
        if (!this.#match(ESCAPE)) return false;
      } else if (this.#text[this.offset++] === '"') {
        return true;
      }
    }
    return false;
  }

  #take(character: string): boolean {
    this.#match(SPACE);
    if (this.#text[this.offset] !== character) return false;
    this.offset++;
    return true;
  }

  #match(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.#text)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }
}

/** Where in a file something is wrong. */
interface FilePlace {
  /** The way to a value. */
  readonly path?: string;
  /** Counted from 1. */
  readonly line?: number;
  /** Counted from 1. */
  readonly column?: number;
}

/** Why a scene could not be loaded or saved, or a list of changes applied, and where. */
export class SceneFileError extends Error {
  /** Always `'SceneFileError'`. */
  override readonly name = 'SceneFileError';
  /** The way to the value at fault, as in `root.children[2].props.width`. */
  readonly path: string | undefined;
  /** For text that is not JSON, the line of the fault, counted from 1. */
  readonly line: number | undefined;
  /** For text that is not JSON, the column of the fault, counted from 1. */
  readonly column: number | undefined;

  constructor(problem: string, { path, line, column }: FilePlace = {}) {
    const place = line === undefined ? path : `line ${line}, column ${column}`;
    super(place ? `At ${place}: ${problem}` : problem);
    this.path = path;
    this.line = line;
    this.column = column;
  }
}

/** Runs something that may refuse a value, and gives the refusal a place. */
export function at<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof SceneFileError) throw error;
    const placed = new SceneFileError(error instanceof Error ? error.message : String(error), { path });
    throw Object.assign(placed, { cause: error });
  }
}

/** The line and column that follow some text. */
export function placeAfter(text: string): FilePlace {
  let line = 1;
  let start = 0;
  for (const lineEnd of text.matchAll(/\r\n?|\n/g)) {
    line++;
    start = lineEnd.index + lineEnd[0].length;
  }
  return { line, column: text.length - start + 1 };
}

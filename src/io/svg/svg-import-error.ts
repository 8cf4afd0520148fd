/** A place in a file, counted from 1. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** Thrown for a file that is not SVG, is malformed or is past a limit. */
export class SvgImportError extends Error {
  /** The line of the fault, counted from 1, or `null` if it has no one place. */
  readonly line: number | null;
  /** The column of the fault, counted from 1, or `null`. */
  readonly column: number | null;

  /** @internal */
  constructor(problem: string, place?: Place) {
    super(`importSvg: ${place ? `line ${place.line}, column ${place.column}: ` : ''}${problem}`);
    this.name = 'SvgImportError';
    this.line = place?.line ?? null;
    this.column = place?.column ?? null;
  }
}

/** Makes the function that finds the line and column of an index in a text. */
export function placeFinder(text: string): (index: number) => Place {
  let starts: number[] | undefined;
  return (index) => {
    if (!starts) {
      starts = [0];
      for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
    }
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= index) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: index - starts[low] + 1 };
  };
}

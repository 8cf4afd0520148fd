import type { Place } from '../xml/place.js';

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

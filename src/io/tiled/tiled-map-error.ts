import { quote } from '../../../scene/describe.js';
import type { Place } from '../xml/place.js';

/** What is being read or written, for an error to name. */
export interface Where {
  readonly file: string;
  readonly layer?: string;
  readonly place?: Place;
}

/** Thrown for a map that is malformed, is past a limit or lacks a file, and for one that Tiled's formats cannot hold. */
export class TiledMapError extends Error {
  /** The map, tileset or template that has the fault. It is empty if no map was found. */
  readonly file: string;
  /** The name of the layer, or `null` if the fault is in none. */
  readonly layer: string | null;

  /** @internal */
  constructor({ file, layer, place }: Where, problem: string, cause?: unknown) {
    const parts = [
      file,
      place && `line ${place.line}, column ${place.column}`,
      layer !== undefined && `layer ${quote(layer)}`,
    ].filter(Boolean);
    super(parts.length > 0 ? `${parts.join(', ')}: ${problem}` : problem, cause === undefined ? {} : { cause });
    this.name = 'TiledMapError';
    this.file = file;
    this.layer = layer ?? null;
  }
}

/** Runs some work. An error of an element or a sheet, which rejects a value from a file, is given the file's name. */
export function naming<Result>(where: Where, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof TiledMapError ? error : new TiledMapError(where, (error as Error).message, error);
  }
}

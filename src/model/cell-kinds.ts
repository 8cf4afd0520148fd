import type { JsonValue } from './records/format.js';

/** Neighbouring cells of a row: the first one's column, the row, and then pairs of a count and what that many hold. */
export type CellRun = readonly number[];

/** Takes some of the memory that one file, or one list of changes, may expand to. It throws if there is not enough. */
export type Reserve = (bytes: number) => void;

/** A class of immutable values that are grids of cells, so that an edit of one is published as the cells that changed. */
export interface CellKind<Value = unknown> {
  /** Its tag in files, without the `$`. */
  readonly name: string;
  holds(value: unknown): value is Value;
  /** The memory that it takes once loaded, in bytes. It is 0 only if no cell holds anything. */
  sizeOf(value: Value): number;
  encode(value: Value): JsonValue;
  /** It trusts nothing in `json`. */
  decode(json: unknown, reserve: Reserve): Value;
  isSame(one: Value, other: Value): boolean;
  /** The cells that differ, as they are in `after`. */
  diff(before: Value, after: Value): CellRun[];
  /** A value with some runs written over it. It trusts nothing in `runs`. */
  patch(value: Value, runs: readonly unknown[], reserve: Reserve): Value;
}

/** The kinds that a bundle holds, by name. */
export const cellKindsByName = new Map<string, CellKind>();

/** Says that files and changes may hold a kind of grid. Call it in the static block of the class that has one. */
export function declareCells<Value>(kind: CellKind<Value>): void {
  cellKindsByName.set(kind.name, kind);
}

/** The kind of a value that is a grid of cells. */
export function cellKindOf(value: unknown): CellKind | undefined {
  if (typeof value !== 'object') return undefined;
  for (const kind of cellKindsByName.values()) if (kind.holds(value)) return kind;
  return undefined;
}

import { checkLength, validate, type Check } from '../../../../scene/properties/checks.js';
import type { DataGridColumn } from './column.js';
import type { GridColumns } from './grid-columns.js';

/** What a file holds of how a person has arranged a grid. */
export type GridViewState = {
  /** The order of the columns that the grid made itself, which `sort` and `widths` count by. */
  readonly fields?: readonly string[];
  readonly widths?: readonly (number | null)[];
};

const isListOf = (list: unknown, fits: (item: unknown) => boolean): boolean =>
  list === undefined || (Array.isArray(list) && list.every(fits));

const checkViewState: Check = (state) => {
  const { fields, widths } = (state ?? {}) as GridViewState;
  const isGood =
    typeof state === 'object' &&
    isListOf(fields, (field) => typeof field === 'string') &&
    isListOf(widths, (width) => width === null || !checkLength(width));
  return isGood ? undefined : 'must be { fields: a list of names, widths: a list of lengths and nulls }';
};

/** The state to save, if there is any. */
export function viewStateOf<Item>(
  { list, resized }: GridColumns<Item>,
  hasOwnColumns: boolean,
  isSorted: boolean,
): GridViewState | undefined {
  const isResized = resized.some((width) => width !== null);
  // A file has the keys of each item in alphabetical order.
  const fields = hasOwnColumns ? [] : list.map(({ value }) => String(value));
  const needsOrder = (isResized || isSorted) && fields.some((field, index) => index > 0 && field < fields[index - 1]);
  return isResized || needsOrder ? { ...(needsOrder && { fields }), ...(isResized && { widths: resized }) } : undefined;
}

/** Checks the state that a file gives, and copies it. */
export function readViewState(grid: object, state: unknown): GridViewState | undefined {
  if (state === undefined) return undefined;
  validate(grid, 'viewState', state, checkViewState);
  const { fields, widths } = (state ?? {}) as GridViewState;
  return { ...(fields && { fields: [...fields] }), ...(widths && { widths: [...widths] }) };
}

/** Columns in the order of their fields in a list. Those that it lacks come last. */
export function inOrderOf<Item>(fields: readonly string[], columns: DataGridColumn<Item>[]): DataGridColumn<Item>[] {
  const rank = ({ value }: DataGridColumn<Item>): number => fields.indexOf(value as string) + 1 || fields.length + 1;
  return columns.sort((a, b) => rank(a) - rank(b));
}

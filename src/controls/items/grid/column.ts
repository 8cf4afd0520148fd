import { untracked, type Signal } from '@preact/signals-core';
import type { ItemSource } from '../../../../layout/virtual/item-source.js';
import { isSignal } from '../../../../scene/properties/binding/bindable.js';
import { ValidationError } from '../../../../scene/properties/binding/binding-errors.js';
import { checkBoolean, checkFunction, checkLength, checkPositive } from '../../../../scene/properties/checks.js';
import { checkString, oneOf, type Check } from '../../../../scene/properties/checks.js';
import { checkTemplate, type DataTemplate } from '../../../styles/data-template.js';
import { textOfItem, unwrap } from '../../item-text.js';
import { checkRecords } from '../../checks.js';
import { NumberText } from '../../text/number-text.js';

/** One column of a `DataGrid`. */
export interface DataGridColumn<Item = unknown> {
  /** Its title. */
  readonly header: string;
  /** The name of a field, or a function. Where it gives or reads a signal, the cell follows that. */
  readonly value?: (keyof Item & string) | ((item: Item) => unknown);
  /** Pixels, or a share of the room that is left, such as `'2*'`. The default is `'*'`. */
  readonly width?: number | '*' | `${number}*`;
  /** The least that sharing or resizing leaves it. The default is 80 for sharing and 40 for resizing. */
  readonly minWidth?: number;
  /** Where the title and the cells' content sit. The default is `'start'`. */
  readonly align?: 'start' | 'center' | 'end';
  /** The words for an item's cell, in place of its value's own. */
  readonly format?: (item: Item) => string;
  /** Makes the elements for an item's cell, in place of words. */
  readonly template?: DataTemplate<Item>;
  /** Whether a press on the header sorts by it. The default is true if it has `value` or `compare`. */
  readonly sortable?: boolean;
  /** The ascending order, in place of that of the values. */
  readonly compare?: (a: Item, b: Item) => number;
  /** Whether a person can edit the cells, or a function that says so for each item. The default is false. */
  readonly editable?: boolean | ((item: Item) => boolean);
  /** From typed text to a value. It throws a `ValidationError` to refuse the text. */
  readonly parse?: (text: string, item: Item) => unknown;
  /** Stores an edited value, in place of assigning it to the signal or the field. */
  readonly write?: (item: Item, value: never) => void;
}

/** Resizing a column or the grid works out every column's width. */
const MOST_COLUMNS = 20_000;
const SHARE = /^(\d*\.?\d+)?\*$/;

const either =
  (first: Check, second: Check, rule: string): Check =>
  (value) =>
    first(value) && second(value) ? rule : undefined;

const FIELD_CHECKS: Record<keyof DataGridColumn, Check> = {
  header: checkString,
  value: either(checkString, checkFunction, 'must be the name of a field, or a function'),
  width: (width) =>
    (typeof width === 'string' ? SHARE.test(width) : !checkPositive(width))
      ? undefined
      : "must be a number above 0, or a share such as '*' or '2*'",
  minWidth: checkLength,
  align: oneOf('start', 'center', 'end'),
  format: checkFunction,
  template: checkTemplate,
  sortable: checkBoolean,
  compare: checkFunction,
  editable: either(checkBoolean, checkFunction, 'must be true, false or a function'),
  parse: checkFunction,
  write: checkFunction,
};

/** Accepts a list of columns, or `null`. */
export const checkColumns: Check = (columns) => {
  if (columns === null) return undefined;
  if (!Array.isArray(columns) || columns.length > MOST_COLUMNS) {
    return `must be a list of at most ${MOST_COLUMNS} of { header, value }, or null`;
  }
  const headless = columns.findIndex((column) => typeof column?.header !== 'string');
  if (headless >= 0) return `must each have a header, unlike column ${headless}`;
  return checkRecords(columns, 'column', FIELD_CHECKS);
};

/** A column for each field of the first item. */
export function columnsFor<Item>(items: ItemSource<Item>): DataGridColumn<Item>[] {
  if (items.length === 0) return [];
  const first = items.at(0);
  if (typeof first !== 'object' || first === null) return [{ header: 'Value', value: (item) => item }];
  return (Object.keys(first).slice(0, MOST_COLUMNS) as (keyof Item & string)[]).map((value) => ({
    header: value.charAt(0).toUpperCase() + value.slice(1).replace(/(?<=[a-z])[A-Z]/g, (c) => ` ${c.toLowerCase()}`),
    value,
    align: typeof untracked(() => unwrap(first[value])) === 'number' ? 'end' : 'start',
  }));
}

/** The widths of columns in some room. `resized` has those that a person has set. */
export function widthsOf<Item>(
  columns: readonly DataGridColumn<Item>[],
  resized: ReadonlyMap<number, number>,
  room: number,
): number[] {
  const widths = columns.map(({ width }, index) => resized.get(index) ?? (typeof width === 'number' ? width : NaN));
  const shareOf = (index: number): number => parseFloat(String(columns[index].width)) || 1;
  const leastOf = (index: number): number => columns[index].minWidth ?? 80;
  for (;;) {
    const sharing = [...widths.keys()].filter((index) => Number.isNaN(widths[index]));
    const left = room - widths.reduce((sum, width) => sum + (width || 0), 0);
    const unit = left / sharing.reduce((sum, index) => sum + shareOf(index), 0);
    const starved = sharing.filter((index) => unit * shareOf(index) < leastOf(index));
    for (const index of starved) widths[index] = leastOf(index);
    if (starved.length > 0) continue;
    // Whole pixels keep the lines between columns sharp. The last takes what rounding leaves.
    for (const index of sharing) widths[index] = Math.floor(unit * shareOf(index));
    if (sharing.length > 0) widths[sharing.at(-1)!] += left - sharing.reduce((sum, index) => sum + widths[index], 0);
    return widths;
  }
}

function sourceOf<Item>({ value }: DataGridColumn<Item>, item: Item): unknown {
  if (value === undefined) return undefined;
  return typeof value === 'function' ? value(item) : item?.[value];
}

/** What an item's cell holds. */
export function valueOf<Item>(column: DataGridColumn<Item>, item: Item): unknown {
  return unwrap(sourceOf(column, item));
}

/** The words in an item's cell. */
export function textOf<Item>(column: DataGridColumn<Item>, item: Item): string {
  if (column.format) return String(column.format(item) ?? '');
  const value = valueOf(column, item);
  return value instanceof Date ? value.toLocaleDateString() : textOfItem(value);
}

/** Whether a person can sort by a column. */
export function isSortable<Item>({ sortable, value, compare }: DataGridColumn<Item>): boolean {
  return sortable ?? (value !== undefined || compare !== undefined);
}

/** The order of items by a column, with `way` 1 or -1. Blank cells come last either way. */
export function orderOf<Item>(column: DataGridColumn<Item>, way: number): (a: Item, b: Item) => number {
  const { compare } = column;
  if (compare) return (a, b) => way * compare(a, b);
  const collator = new Intl.Collator(undefined, { numeric: true });
  const isBlank = (value: unknown): boolean => value === null || value === undefined || Number.isNaN(value);
  return (first, second) => {
    const a = valueOf(column, first) as number;
    const b = valueOf(column, second) as number;
    if (isBlank(a) || isBlank(b)) return Number(isBlank(a)) - Number(isBlank(b));
    if (typeof a === 'string' || typeof b === 'string') return way * collator.compare(String(a), String(b));
    return a < b ? -way : a > b ? way : 0;
  };
}

/** Whether a person can edit an item's cell. */
export function isEditable<Item>({ editable }: DataGridColumn<Item>, item: Item): boolean {
  return typeof editable === 'function' ? editable(item) : editable === true;
}

/** The text that an edit begins with. It is the value's own, since `format` may round it or add to it. */
export function draftOf<Item>(column: DataGridColumn<Item>, item: Item): string {
  const value = valueOf(column, item);
  return typeof value === 'number' && !column.parse ? new NumberText(null, null).write(value) : textOfItem(value);
}

/** The value that typed text stands for. A cell that holds a number takes only a number. */
export function parseDraft<Item>(column: DataGridColumn<Item>, item: Item, text: string): unknown {
  if (column.parse) return column.parse(text, item);
  if (typeof valueOf(column, item) !== 'number') return text;
  const numbers = new NumberText(null, null);
  const value = numbers.read(text);
  if (value === null || !Number.isFinite(value)) throw new ValidationError(`Enter a number such as ${numbers.example}`);
  return value;
}

/** Stores an edited value. */
export function writeValue<Item>(column: DataGridColumn<Item>, item: Item, value: unknown): void {
  if (column.write) return column.write(item, value as never);
  const source = sourceOf(column, item);
  if (isSignal(source)) (source as Signal<unknown>).value = value;
  else if (typeof column.value === 'string') item[column.value] = value as never;
  else throw new TypeError(`DataGrid: the column "${column.header}" has nowhere to put an edit. Give it write.`);
}

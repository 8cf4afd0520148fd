import { signal } from '@preact/signals-core';
import { CellStrip } from './cell-strip.js';
import { widthsOf, type DataGridColumn } from './column.js';
import { DataGridHeader } from './data-grid-header.js';

const LEAST_WIDTH = 40;
/** Up to this many columns all have cells, so that a row's height does not depend on which are in view. */
const MOST_UNVIRTUALIZED = 24;
/** How far beyond each side of the view columns have cells. */
const OVERSCAN = 60;

/** The columns that a grid shows, with their headers and their widths. */
export class GridColumns<Item> {
  widths: readonly number[] = [];
  /** Where each column starts, and then where the last one ends. */
  readonly edges = signal<readonly number[]>([0]);
  /** The row of headers. */
  readonly strip: CellStrip<DataGridHeader>;

  /** Called when the widths have changed. */
  onResize: (() => void) | undefined;

  readonly #resized = new Map<number, number>();
  #room = 0;
  #shown: readonly number[] = [];

  constructor(
    readonly list: readonly DataGridColumn<Item>[],
    pressed: (index: number) => void,
  ) {
    this.strip = new CellStrip(this.edges, (index) => {
      const { header: content, align: contentAlignX = 'start' } = list[index];
      const header = new DataGridHeader({ content, contentAlignX, role: 'columnheader' });
      header.aria = { colIndex: index + 1 };
      header._resize = (width) => this.resize(index, width);
      header.on('click', () => pressed(index));
      // The line after the last header would double the grid's own edge.
      return index === list.length - 1 ? header.set({ borderColor: null }) : header;
    });
    (this.strip as CellStrip).set({ role: 'row', aria: { rowIndex: 1 } });
    this.#update();
  }

  /** The width that a person has given each column, or `null`. */
  get resized(): readonly (number | null)[] {
    return this.list.map((_, index) => this.#resized.get(index) ?? null);
  }

  set resized(widths: readonly (number | null)[]) {
    this.#resized.clear();
    widths.slice(0, this.list.length).forEach((width, index) => width !== null && this.#resized.set(index, width));
    this.#update();
  }

  /** The columns that need cells: those in view, and the current one. The same columns give the same array. */
  shownAt(scrollX: number, current: number): readonly number[] {
    const count = this.list.length;
    const isVirtual = count > MOST_UNVIRTUALIZED;
    const first = isVirtual ? this.#indexAt(scrollX - OVERSCAN) : 0;
    const last = isVirtual ? this.#indexAt(scrollX + this.#room + OVERSCAN) : count - 1;
    const shown = Array.from({ length: last - first + 1 }, (_, index) => first + index);
    if (current < first) shown.unshift(current);
    else if (current > last && current < count) shown.push(current);
    const isSame = shown.length === this.#shown.length && shown.every((index, at) => index === this.#shown[at]);
    return isSame ? this.#shown : (this.#shown = shown);
  }

  /** Shares out the width of the view. */
  fit(room: number): void {
    if (room === this.#room) return;
    this.#room = room;
    this.#update();
  }

  /** Gives a column a width, or with `undefined` its own again. Returns a function that undoes it. */
  resize(index: number, width: number | undefined): () => void {
    const before = this.resized;
    if (width === undefined) {
      this.#resized.delete(index);
    } else {
      // The columns before it stop sharing, or its edge would slide away from the pointer.
      this.widths.forEach((fixed, other) => other < index && this.#resized.set(other, fixed));
      this.#resized.set(index, Math.max(this.list[index].minWidth ?? LEAST_WIDTH, Math.round(width)));
    }
    this.#update();
    return () => (this.resized = before);
  }

  #update(): void {
    const widths = widthsOf(this.list, this.#resized, this.#room);
    if (widths.every((width, index) => width === this.widths[index])) return;
    let end = 0;
    this.widths = widths;
    this.edges.value = [0, ...widths.map((width) => (end += width))];
    this.onResize?.();
  }

  /** The column at an x, or the nearest. */
  #indexAt(x: number): number {
    const edges = this.edges.peek();
    let [low, high] = [0, this.list.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (edges[middle] <= x) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

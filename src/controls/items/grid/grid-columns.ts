import { signal } from '@preact/signals-core';
import { CellStrip } from './cell-strip.js';
import { widthsOf, type DataGridColumn } from './column.js';
import { DataGridHeader } from './data-grid-header.js';

const LEAST_WIDTH = 40;

/** The columns that a grid shows, with their headers and their widths. */
export class GridColumns<Item> {
  readonly widths = signal<readonly number[]>([]);
  readonly headers: readonly DataGridHeader[];
  /** The row of headers. */
  readonly strip: CellStrip;

  readonly #resized = new Map<number, number>();
  #room = 0;

  constructor(
    readonly list: readonly DataGridColumn<Item>[],
    pressed: (index: number) => void,
  ) {
    this.headers = list.map(({ header: content, align: contentAlignX = 'start' }, index) => {
      const header = new DataGridHeader({ content, contentAlignX, role: 'columnheader' });
      header.aria = { colIndex: index + 1 };
      header._resize = (width) => this.resize(index, width);
      header.on('click', () => pressed(index));
      return header;
    });
    // The line after the last header would double the grid's own edge.
    this.headers.at(-1)?.set({ borderColor: null });
    this.strip = new CellStrip(this.widths, [...this.headers]).set({ role: 'row', aria: { rowIndex: 1 } });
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

  /** Shares out the width of the view. */
  fit(room: number): void {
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
      this.widths.peek().forEach((fixed, other) => other < index && this.#resized.set(other, fixed));
      this.#resized.set(index, Math.max(this.list[index].minWidth ?? LEAST_WIDTH, Math.round(width)));
    }
    this.#update();
    return () => (this.resized = before);
  }

  #update(): void {
    const [old, widths] = [this.widths.peek(), widthsOf(this.list, this.#resized, this.#room)];
    if (widths.some((width, index) => width !== old[index])) this.widths.value = widths;
  }
}

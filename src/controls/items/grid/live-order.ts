import { effect, untracked } from '@preact/signals-core';
import type { UIElement } from '../../../../layout/ui-element.js';
import type { ItemSource } from '../../../../layout/virtual/item-source.js';
import { CollectionView } from '../../../data/collection-view.js';
import { orderOf, valueOf, type DataGridColumn } from './column.js';

/** Rows that move more often than this cannot be read or clicked. */
const PAUSE = 500;
/** The values of more rows than this are not watched, since each change would sort them all. */
const MOST_WATCHED = 20_000;

/** A grid's items in the order of a column, put in order again soon after the values in that column change. */
export class LiveOrder<Item> {
  readonly view: CollectionView<Item>;

  readonly #edited = new Set<Item>();
  #isStale = false;
  #stopWatching: (() => void) | undefined;
  #cancelTimer: (() => void) | undefined;

  /** While `isHeld` says so, as during an edit, rows stay where they are. */
  constructor(
    readonly grid: UIElement,
    readonly source: ItemSource<Item>,
    readonly column: DataGridColumn<Item>,
    readonly way: number,
    readonly isHeld: () => boolean,
  ) {
    this.view = untracked(() => new CollectionView(source, { sort: orderOf(column, way) }));
  }

  /** Follows the values, for as long as the grid stays on its surface. */
  watch(): void {
    this.#stopWatching?.();
    if (!this.grid.surface || !this.#isWatchable) return;
    let isFirstRun = true;
    this.#stopWatching = effect(() => {
      // The second run reads nothing, and so is the last until the rows are in order again.
      if (isFirstRun) {
        isFirstRun = false;
        this.#readValues();
      } else {
        this.#isStale = true;
        this.#schedule();
      }
    });
  }

  stop(): void {
    this.#stopWatching?.();
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
  }

  /** Rows have come, whose values are not watched yet. */
  noteRows(): void {
    if (this.#isWatchable) this.#schedule();
  }

  noteEdit(item: Item): void {
    this.#edited.add(item);
    this.#schedule();
  }

  /** The grid has stopped holding the rows still. */
  release(): void {
    if (this.#isStale || this.#edited.size > 0) this.#schedule();
  }

  get #isWatchable(): boolean {
    return untracked(() => this.view.length) <= MOST_WATCHED;
  }

  #readValues(): void {
    try {
      for (const item of untracked(() => [...this.view])) valueOf(this.column, item);
    } catch (error) {
      this.grid.reportError(error, 'columns');
    }
  }

  #schedule(): void {
    this.#cancelTimer ??= this.grid.surface?.delay(PAUSE, () => {
      if (!this.isHeld()) this.#settle();
      this.#cancelTimer = undefined;
    });
  }

  #settle(): void {
    const edited = [...this.#edited];
    this.#edited.clear();
    this.#isStale = false;
    if (edited.length === 1 && !this.#isWatchable) this.view.refresh(edited[0]);
    else this.view.refresh();
    this.watch();
  }
}

import type { UIElement } from '../../../layout/ui-element.js';
import type { ItemChange, ItemSource, KeyOf } from '../../../layout/virtual/item-source.js';
import { VirtualPanel } from '../../../layout/virtual/virtual-panel.js';

/** How a control makes the elements for its items. */
export interface RowMaker {
  make(item: unknown, index: number): UIElement;
  /** Makes a row show another item, or the same one at another index. Without it, rows are not used again. */
  readonly refill: ((row: UIElement, item: unknown, index: number) => void) | null;
  /** What matches an item with the one that replaces it, or `null` if only the very same item does. */
  readonly keyOf: KeyOf | null;
  /** Gives a row the item that has replaced its own, and says whether it could. `refill` does that where there is one. */
  readonly update: ((row: UIElement, item: unknown) => boolean) | null;
}

/** Keeps a panel's children in step with a control's items. The control tells it of each change. */
export interface ItemHost {
  readonly panel: UIElement;
  show(source: ItemSource<unknown>): void;
  apply(change: ItemChange): void;
  reveal(index: number): void;
}

/** The host that suits a panel. */
export function hostFor(panel: UIElement, rows: RowMaker): ItemHost {
  return panel instanceof VirtualPanel ? new VirtualHost(panel, rows) : new PlainHost(panel, rows);
}

class VirtualHost implements ItemHost {
  #tell: ((change: ItemChange) => void) | null = null;

  constructor(
    readonly panel: VirtualPanel,
    rows: RowMaker,
  ) {
    panel.set({ itemTemplate: rows.make, recycle: rows.refill });
    if (rows.keyOf) panel.set({ itemKey: rows.keyOf, updateItem: rows.update });
  }

  /** The panel hears of changes through the control, so that the two never disagree on what is at an index. */
  show(source: ItemSource<unknown>): void {
    this.panel.items = {
      get length() {
        return source.length;
      },
      at: (index) => source.at(index),
      on: (_, listener) => {
        this.#tell = listener;
        return () => (this.#tell = null);
      },
    };
  }

  apply(change: ItemChange): void {
    this.#tell?.(change);
  }

  /** The first and the last item go as far as they can, which shows the padding beyond them too. */
  reveal(index: number): void {
    const isLast = index === this.panel.items.length - 1;
    this.panel.scrollToIndex(index, { align: index === 0 ? 'end' : isLast ? 'center' : 'nearest' });
  }
}

interface Row {
  readonly item: unknown;
  readonly element: UIElement;
}

class PlainHost implements ItemHost {
  readonly #maker: RowMaker;
  #source: ItemSource<unknown> = [];
  #rows: Row[] = [];

  constructor(
    readonly panel: UIElement,
    maker: RowMaker,
  ) {
    this.#maker = maker;
  }

  show(source: ItemSource<unknown>): void {
    this.#source = source;
    this.#splice(0, this.#rows.length, source.length, false);
  }

  apply(change: ItemChange): void {
    if (change.type === 'splice') {
      const isSetAgain = change.removedCount === 1 && change.addedCount === 1;
      return this.#splice(change.index, change.removedCount, change.addedCount, isSetAgain);
    }
    this.#rows.splice(change.to, 0, ...this.#rows.splice(change.from, 1));
    this.panel.children.move(change.from, change.to);
    this.#renumber(Math.min(change.from, change.to));
  }

  reveal(index: number): void {
    this.#rows[index].element.bringIntoView();
  }

  #splice(start: number, removedCount: number, addedCount: number, isSetAgain: boolean): void {
    const removed = this.#rows.slice(start, start + removedCount);
    const added = this.#rowsFor(start, addedCount, removed, isSetAgain);
    if (addedCount === removedCount && added.every(({ element }, offset) => element === removed[offset]?.element)) {
      added.forEach((row, offset) => (this.#rows[start + offset] = row));
      return this.#renumber(start, start + addedCount);
    }
    if (start === this.#rows.length) {
      for (const row of added) {
        this.#rows.push(row);
        this.panel.children.add(row.element);
      }
      return;
    }
    if (addedCount + removedCount === 1) {
      const [gone] = this.#rows.splice(start, removedCount, ...added);
      if (gone) this.panel.children.remove(gone.element);
      else this.panel.children.insert(Math.min(start, this.panel.children.length), added[0].element);
      return this.#renumber(start);
    }
    this.#rows = this.#rows.slice(0, start).concat(added, this.#rows.slice(start + removedCount));
    this.panel.children.replace(this.#rows.map((row) => row.element));
    this.#renumber(start);
  }

  /** Rows for some of the source's items, with the elements of the `removed` rows that match them. */
  #rowsFor(start: number, count: number, removed: readonly Row[], isSetAgain: boolean): Row[] {
    const { keyOf, update } = this.#maker;
    const spare = new Map<unknown, Row[]>();
    for (const row of isSetAgain && !keyOf ? [] : removed.toReversed()) {
      const key = keyOf ? keyOf(row.item) : row.item;
      if (!spare.get(key)?.push(row)) spare.set(key, [row]);
    }
    return Array.from({ length: count }, (_, offset) => {
      const item = this.#source.at(start + offset);
      const old = spare.get(keyOf ? keyOf(item) : item)?.pop();
      const isKept = old && (!update || (Object.is(old.item, item) && !isSetAgain) || update(old.element, item));
      return { item, element: isKept ? old.element : this.#maker.make(item, start + offset) };
    });
  }

  #renumber(from: number, to = Infinity): void {
    const { refill } = this.#maker;
    for (let index = from; refill && index < Math.min(to, this.#rows.length); index++) {
      refill(this.#rows[index].element, this.#rows[index].item, index);
    }
  }
}

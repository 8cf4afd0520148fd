import { EventEmitter } from 'eventemitter3';
import { checkItemSource, type ItemChange, type ItemSource } from '../../layout/virtual/item-source.js';
import { checkFunction, validate, oneOf, or } from '../../scene/properties/checks.js';
import { validateOptions } from '../../scene/properties/validate-options.js';
import { spliceBetween, spliceOf, type ListChange } from './list-change.js';
import { listen } from './listen.js';

/** Which items a view shows, and in what order. */
export interface CollectionViewOptions<Item> {
  /** Returns whether an item is shown. */
  readonly filter?: ((item: Item) => boolean) | null;
  /** Compares as for `Array.prototype.sort`. Equal items keep the order of the source. */
  readonly sort?: ((a: Item, b: Item) => number) | null;
}

const WHO = 'CollectionView';
const checkRule = /* @__PURE__ */ or(checkFunction, null);
/** A change of more items than this is cheaper to work out afresh, and is told as one splice. */
const MOST_PLACED = 64;

/** How a source reaches its view: weakly, unless somebody listens to the view. */
interface Link<Item> {
  readonly view: WeakRef<CollectionView<Item>>;
  listened: CollectionView<Item> | null;
}

/** A live, filtered and sorted view of a list, which it leaves as it is. */
export class CollectionView<Item> implements ItemSource<Item>, Iterable<Item> {
  /** The list that it is a view of. */
  readonly source: ItemSource<Item>;

  readonly #events = new EventEmitter();
  readonly #link: Link<Item> = { view: new WeakRef(this), listened: null };
  /** The source's items, as far as the view has caught up with it. */
  #all: Item[] = [];
  /** The indices in `#all` of the items that are shown, in the order that they are shown. */
  #order: number[] = [];
  #filter: ((item: Item) => boolean) | null = null;
  #sort: ((a: Item, b: Item) => number) | null = null;

  constructor(source: ItemSource<Item>, options: CollectionViewOptions<Item> = {}) {
    validate(WHO, 'the source', source, checkItemSource);
    validateOptions(WHO, options, { filter: checkRule, sort: checkRule });
    this.source = source;
    this.#rebuild(itemsOf(source), options.filter ?? null, options.sort ?? null);
    CollectionView.#follow(source, this.#link);
  }

  /** Static, so that the listener closes over no view. */
  static #follow<Item>(source: ItemSource<Item>, link: Link<Item>): void {
    const stop = source.on?.('change', (change) => {
      const view = link.view.deref();
      if (view) view.#sourceChanged(change);
      else stop?.();
    });
  }

  /** Returns whether an item is shown. With `null`, all are. */
  get filter(): ((item: Item) => boolean) | null {
    return this.#filter;
  }

  set filter(filter: ((item: Item) => boolean) | null) {
    this.#rebuild(this.#all, filter, this.#sort);
  }

  /** Compares as for `Array.prototype.sort`. With `null`, the order is the source's. */
  get sort(): ((a: Item, b: Item) => number) | null {
    return this.#sort;
  }

  set sort(sort: ((a: Item, b: Item) => number) | null) {
    this.#rebuild(this.#all, this.#filter, sort);
  }

  /** How many items are shown. */
  get length(): number {
    return this.#order.length;
  }

  /** The item at an index; a negative one counts from the end. */
  at(index: number): Item | undefined {
    const place = this.#order.at(index);
    return place === undefined ? undefined : this.#all[place];
  }

  /** Where an item is in the view, or -1. */
  indexOf(item: Item): number {
    return this.#order.findIndex((place) => this.#all[place] === item);
  }

  /** Goes through the items that are shown, in order. */
  [Symbol.iterator](): IterableIterator<Item> {
    return this.#order.map((place) => this.#all[place]).values();
  }

  /** Calls back after each change. Returns a function that stops it. */
  on(name: 'change', listener: (change: ListChange<Item>) => void): () => void {
    validate(WHO, 'the event name', name, oneOf('change'));
    const stop = listen(WHO, this.#events, name, listener);
    this.#link.listened = this;
    return () => {
      stop();
      if (this.#events.listenerCount(name) === 0) this.#link.listened = null;
    };
  }

  /** Filters and sorts again, after what they read has changed: one item, or with none given, everything. */
  refresh(item?: Item): void {
    if (item === undefined) return this.#rebuild(itemsOf(this.source), this.#filter, this.#sort);
    const place = this.#all.indexOf(item);
    if (place >= 0) this.#settle(place, this.#order.indexOf(place));
  }

  #sourceChanged(change: ItemChange): void {
    if (change.type === 'move') return this.#moved(change.from, change.to);
    const { index, removedCount, addedCount } = change;
    // An earlier listener may have changed the source again already.
    const isInStep = this.#all.length - removedCount + addedCount === this.source.length;
    if (!isInStep || removedCount + addedCount > MOST_PLACED) return this.refresh();

    const added = Array.from({ length: addedCount }, (_, i) => this.source.at(index + i) as Item);
    if (removedCount === 1 && addedCount === 1 && added[0] === this.#all[index]) return this.#touched(index);
    for (let i = 0; i < removedCount; i++) this.#remove(index);
    added.forEach((item, i) => this.#insert(index + i, item));
  }

  #touched(place: number): void {
    const before = this.#order.indexOf(place);
    const index = this.#settle(place, before);
    if (before >= 0 && index >= 0) this.#tell(spliceOf(index, [this.#all[place]], 1));
  }

  #remove(place: number): void {
    const index = this.#order.indexOf(place);
    const removed = this.#all.splice(place, 1);
    if (index >= 0) this.#order.splice(index, 1);
    this.#renumber(place, -1);
    if (index >= 0) this.#tell(spliceOf(index, removed, 0));
  }

  #insert(place: number, item: Item): void {
    if (place < this.#all.length) this.#renumber(place, 1);
    this.#all.splice(place, 0, item);
    this.#settle(place, -1);
  }

  #moved(from: number, to: number): void {
    const all = this.#all.toSpliced(from, 1).toSpliced(to, 0, this.#all[from]);
    const isInStep = all.length === this.source.length && all.every((item, i) => item === this.source.at(i));
    if (!isInStep) return this.refresh();
    const index = this.#order.indexOf(from);
    this.#all = all;
    this.#renumber(from + 1, -1);
    this.#renumber(to, 1);
    if (index < 0) return;
    this.#order[index] = to;
    this.#settle(to, index);
  }

  #renumber(from: number, step: number): void {
    const order = this.#order;
    for (let i = 0; i < order.length; i++) {
      if (order[i] >= from) order[i] += step;
    }
  }

  /** Puts an item, which is shown at `from` or with -1 is not, where it belongs. Returns where that is, or -1. */
  #settle(place: number, from: number): number {
    const item = this.#all[place];
    const to = !this.#filter || this.#filter(item) ? this.#indexFor(place, from) : -1;
    if (to === from) return to;
    if (from >= 0) this.#order.splice(from, 1);
    if (to >= 0) this.#order.splice(to, 0, place);
    if (to < 0) this.#tell(spliceOf(from, [item], 0));
    else if (from < 0) this.#tell(spliceOf(to, [], 1));
    else this.#tell({ type: 'move', from, to });
    return to;
  }

  /** A binary search of the order, as it would be without the entry at `skipped`. */
  #indexFor(place: number, skipped: number): number {
    let low = 0;
    let high = this.#order.length - (skipped < 0 ? 0 : 1);
    while (low < high) {
      const middle = (low + high) >>> 1;
      const other = this.#order[skipped >= 0 && middle >= skipped ? middle + 1 : middle];
      if ((this.#sort?.(this.#all[other], this.#all[place]) || other - place) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #rebuild(all: Item[], filter: this['filter'], sort: this['sort']): void {
    validate(WHO, 'filter', filter, checkRule);
    validate(WHO, 'sort', sort, checkRule);
    const order: number[] = [];
    for (let place = 0; place < all.length; place++) {
      if (!filter || filter(all[place])) order.push(place);
    }
    if (sort) order.sort((a, b) => sort(all[a], all[b]));

    const before = this.#link.listened && [...this];
    [this.#all, this.#order, this.#filter, this.#sort] = [all, order, filter, sort];
    if (before) this.#tell(spliceBetween(before, [...this]));
  }

  #tell(change: ListChange<Item> | null): void {
    if (change) this.#events.emit('change', change);
  }
}

function itemsOf<Item>(source: ItemSource<Item>): Item[] {
  const items = new Array<Item>(source.length);
  for (let index = 0; index < items.length; index++) items[index] = source.at(index) as Item;
  return items;
}

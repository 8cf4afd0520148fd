import { untracked } from '@preact/signals-core';
import { EventEmitter } from 'eventemitter3';
import { checkItemSource, type ItemChange, type ItemSource } from '../../layout/virtual/item-source.js';
import { checkFunction, validate, oneOf, or } from '../../scene/properties/checks.js';
import { validateOptions } from '../../scene/properties/validate-options.js';
import { itemAt } from './item-at.js';
import { spliceBetween, spliceOf, type ListChange } from './list-change.js';
import { ListVersion } from './list-version.js';
import { listen } from './listen.js';
import { ObservableList } from './observable-list.js';
import { SlotList } from './slot-list.js';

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

/** How a source reaches its view: weakly, unless the view has a listener or an effect depends on it. */
interface Link<Item> {
  readonly view: WeakRef<CollectionView<Item>>;
  listened: CollectionView<Item> | null;
}

/** A live, filtered and sorted view of a list, which it leaves as it is. A `computed` that reads it follows it. */
export class CollectionView<Item> implements ItemSource<Item>, Iterable<Item> {
  /** The list that it is a view of. */
  readonly source: ItemSource<Item>;

  readonly #events = new EventEmitter();
  readonly #link: Link<Item> = { view: new WeakRef(this), listened: null };
  readonly #version = new ListVersion(() => this.#updateLink());
  /** By slot. An item keeps its slot wherever it goes, so an edit of the source leaves the other items alone. */
  #items: Item[] = [];
  #freeSlots: number[] = [];
  /** The slots of the source's items, as far as the view has caught up with it. */
  #all = new SlotList([], 0);
  /** The slots of the items that are shown, in the order that they are shown. */
  #order = new SlotList([], 0);
  #filter: ((item: Item) => boolean) | null = null;
  #sort: ((a: Item, b: Item) => number) | null = null;
  /** Whether changes are being made that listeners will hear of as one. */
  #isMerging = false;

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
      if (view) view.#version.batch(() => view.#sourceChanged(change));
      else stop?.();
    });
  }

  /** Returns whether an item is shown. With `null`, all are. */
  get filter(): ((item: Item) => boolean) | null {
    return this.#filter;
  }

  set filter(filter: ((item: Item) => boolean) | null) {
    this.#rebuild(this.#itemsIn(this.#all), filter, this.#sort);
  }

  /** Compares as for `Array.prototype.sort`. With `null`, the order is the source's. */
  get sort(): ((a: Item, b: Item) => number) | null {
    return this.#sort;
  }

  set sort(sort: ((a: Item, b: Item) => number) | null) {
    this.#rebuild(this.#itemsIn(this.#all), this.#filter, sort);
  }

  /** How many items are shown. */
  get length(): number {
    return this.#tracked.length;
  }

  /** The item at an index; a negative one counts from the end. */
  at(index: number): Item | undefined {
    const slot = itemAt(this.#tracked, index);
    return slot === undefined ? undefined : this.#items[slot];
  }

  /** Where an item is in the view, or -1. */
  indexOf(item: Item): number {
    return this.#firstIndexIn(this.#tracked, item);
  }

  /** Goes through the items that are shown, in order. */
  [Symbol.iterator](): IterableIterator<Item> {
    return this.#itemsIn(this.#tracked).values();
  }

  /** Calls back after each change. Returns a function that stops it. */
  on(name: 'change', listener: (change: ListChange<Item>) => void): () => void {
    validate(WHO, 'the event name', name, oneOf('change'));
    const stop = listen(WHO, this.#events, name, listener);
    this.#updateLink();
    return () => {
      stop();
      this.#updateLink();
    };
  }

  /** Filters and sorts again, after what they read has changed: one item, or with none given, everything. */
  refresh(item?: Item): void {
    if (item === undefined) return this.#rebuild(itemsOf(this.source), this.#filter, this.#sort);
    const place = this.#firstIndexIn(this.#all, item);
    if (place >= 0) this.#settle(this.#all.get(place));
  }

  /** The order, for a reader. The view's own work uses `#order`, so that an effect may call `refresh`. */
  get #tracked(): SlotList {
    this.#version.track();
    return this.#order;
  }

  #updateLink(): void {
    this.#link.listened = this.#version.isWatched || this.#events.listenerCount('change') > 0 ? this : null;
  }

  #itemsIn(slots: SlotList): Item[] {
    return slots.toArray().map((slot) => this.#items[slot]);
  }

  #firstIndexIn(slots: SlotList, item: Item): number {
    let first = Infinity;
    for (let slot = -1; (slot = this.#items.indexOf(item, slot + 1)) >= 0;) {
      const index = slots.indexOf(slot);
      if (index >= 0 && index < first) first = index;
    }
    return first === Infinity ? -1 : first;
  }

  #sourceChanged(change: ItemChange): void {
    if (change.type === 'move') return this.#moved(change.from, change.to);
    const { index, removedCount, addedCount } = change;
    // An earlier listener may have changed the source again already.
    const isInStep = this.#all.length - removedCount + addedCount === this.source.length;
    if (!isInStep || removedCount + addedCount > MOST_PLACED) return this.refresh();

    const added = Array.from({ length: addedCount }, (_, i) => this.source.at(index + i) as Item);
    if (removedCount === 1 && addedCount === 1) return this.#replace(this.#all.get(index), added[0]);
    const splice = (): void => {
      for (let i = 0; i < removedCount && index < this.#all.length; i++) this.#remove(index);
      added.forEach((item, i) => this.#insert(Math.min(index + i, this.#all.length), item));
    };
    // A control can match the items that come with those that go only if it hears of both at once.
    if (removedCount > 0 && addedCount > 0) this.#asOneChange(splice);
    else splice();
  }

  /** An item that stays in view is never reported as gone: it moves if it must, and is replaced where it then is. */
  #replace(slot: number, item: Item): void {
    const old = this.#items[slot];
    const before = this.#order.indexOf(slot);
    this.#items[slot] = item;
    const index = this.#settle(slot, old);
    if (before >= 0 && index >= 0) this.#tell(spliceOf(index, [old], 1));
  }

  /** Tells of all that `edit` does as one splice. */
  #asOneChange(edit: () => void): void {
    const before = this.#link.listened && this.#itemsIn(this.#order);
    this.#isMerging = true;
    try {
      edit();
    } finally {
      this.#isMerging = false;
      if (before) this.#tell(spliceBetween(before, this.#itemsIn(this.#order)));
      else this.#version.changed(() => {});
    }
  }

  #remove(place: number): void {
    const slot = this.#all.removeAt(place);
    const item = this.#items[slot];
    const index = this.#order.indexOf(slot);
    this.#items[slot] = undefined as Item;
    this.#freeSlots.push(slot);
    if (index < 0) return;
    this.#order.removeAt(index);
    this.#tell(spliceOf(index, [item], 0));
  }

  #insert(place: number, item: Item): void {
    const slot = this.#freeSlots.pop() ?? this.#items.length;
    this.#items[slot] = item;
    this.#all.insert(place, slot);
    this.#settle(slot);
  }

  #moved(from: number, to: number): void {
    const { source } = this;
    const all = this.#all;
    if (all.length !== source.length || Math.max(from, to) >= all.length) return this.refresh();
    const slot = all.removeAt(from);
    all.insert(to, slot);
    // An earlier listener may have changed the source again already, which its length need not show.
    const isInStep =
      (source instanceof ObservableList && source._isTellingOneChange) ||
      all.toArray().every((other, place) => this.#items[other] === source.at(place));
    if (!isInStep) this.refresh();
    else if (this.#order.indexOf(slot) >= 0) this.#settle(slot);
  }

  /** Puts an item where it belongs. Returns where that is, or -1 if it is not shown. `known` is what listeners know it as. */
  #settle(slot: number, known = this.#items[slot]): number {
    const item = this.#items[slot];
    const from = this.#order.indexOf(slot);
    const to = !this.#filter || this.#filter(item) ? this.#indexFor(slot, from) : -1;
    if (to === from) return to;
    if (from >= 0) this.#order.removeAt(from);
    if (to >= 0) this.#order.insert(to, slot);
    if (to < 0) this.#tell(spliceOf(from, [known], 0));
    else if (from < 0) this.#tell(spliceOf(to, [], 1));
    else this.#tell({ type: 'move', from, to });
    return to;
  }

  /** A binary search of the order, as it would be without the entry at `skipped`. */
  #indexFor(slot: number, skipped: number): number {
    const [items, all] = [this.#items, this.#all];
    let low = 0;
    let high = this.#order.length - (skipped < 0 ? 0 : 1);
    while (low < high) {
      const middle = (low + high) >>> 1;
      const other = this.#order.get(skipped >= 0 && middle >= skipped ? middle + 1 : middle);
      if ((this.#sort?.(items[other], items[slot]) || all.orderOf(other) - all.orderOf(slot)) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #rebuild(all: Item[], filter: this['filter'], sort: this['sort']): void {
    validate(WHO, 'filter', filter, checkRule);
    validate(WHO, 'sort', sort, checkRule);
    const slots = new Array<number>(all.length);
    const order: number[] = [];
    for (let place = 0; place < all.length; place++) {
      slots[place] = place;
      if (!filter || filter(all[place])) order.push(place);
    }
    if (sort) order.sort((a, b) => sort(all[a], all[b]));

    this.#asOneChange(() => {
      [this.#items, this.#freeSlots, this.#filter, this.#sort] = [all, [], filter, sort];
      this.#all = new SlotList(slots, all.length);
      this.#order = new SlotList(order, all.length);
    });
  }

  #tell(change: ListChange<Item> | null): void {
    if (change && !this.#isMerging) this.#version.changed(() => this.#events.emit('change', change));
  }
}

/** The view follows its source by itself, so whatever makes or refreshes a view need not depend on the source. */
function itemsOf<Item>(source: ItemSource<Item>): Item[] {
  return untracked(() => {
    const items = new Array<Item>(source.length);
    for (let index = 0; index < items.length; index++) items[index] = source.at(index) as Item;
    return items;
  });
}

import { EventEmitter } from 'eventemitter3';
import type { ItemSource } from '../../layout/virtual/item-source.js';
import { checkFunction, validate, oneOf, wholeFrom, type Check } from '../../scene/properties/checks.js';
import { ChunkedList } from '../../scene/tree/chunked-list.js';
import { spliceBetween, spliceOf, type ListChange } from './list-change.js';
import { itemAt } from './item-at.js';
import { ListVersion } from './list-version.js';
import { listen } from './listen.js';

const WHO = 'ObservableList';
/** A change of more items than this is made in one splice of the whole array. */
const MOST_PLACED = 64;

const checkIterable: Check = (value) =>
  typeof value === 'object' && value !== null && Symbol.iterator in value ? undefined : 'must be an array or iterable';

/**
 * A list that says exactly what has changed, so that what shows it redoes no more than that. A `computed`, an effect or
 * a binding that reads it follows it, as it would a signal.
 *
 * @example
 * ```ts
 * import { ListBox, ObservableList, Surface } from 'scenewright';
 *
 * const cities = new ObservableList(['Lisbon', 'Oslo']);
 * const root = new ListBox({ label: 'Cities', items: cities });
 * new Surface(document.getElementById('app')!, { root });
 * cities.push('Quito'); // The list box gains one row.
 * ```
 */
export class ObservableList<Item> implements ItemSource<Item>, Iterable<Item> {
  readonly #events = new EventEmitter();
  /** Changes that listeners have yet to hear of. One that a listener makes waits until all have heard the last. */
  readonly #untold: ListChange<Item>[] = [];
  readonly #version = new ListVersion();
  #items: ChunkedList<Item>;
  #isBatching = false;

  /** The list keeps a copy of `items`. */
  constructor(items: Iterable<Item> = []) {
    validate(WHO, 'the items', items, checkIterable);
    this.#items = new ChunkedList(Array.from(items));
  }

  /** How many items there are. */
  get length(): number {
    return this.#tracked.length;
  }

  /** The item at an index; a negative one counts from the end. */
  at(index: number): Item | undefined {
    return itemAt(this.#tracked, index);
  }

  /** Where an item is, or -1. */
  indexOf(item: Item): number {
    return this.#tracked.indexOf(item);
  }

  /** Goes through the items in order. */
  [Symbol.iterator](): IterableIterator<Item> {
    return valuesOf(this.#tracked);
  }

  /** @internal Whether the change that listeners are hearing of is the only one since the last that they heard of. */
  get _isTellingOneChange(): boolean {
    return this.#untold.length === 1;
  }

  /** Calls back after each change. Returns a function that stops it. */
  on(name: 'change', listener: (change: ListChange<Item>) => void): () => void {
    validate(WHO, 'the event name', name, oneOf('change'));
    return listen(WHO, this.#events, name, listener);
  }

  /** Adds items at the end. */
  push(...items: Item[]): void {
    this.#splice(this.#items.length, 0, items);
  }

  /** Adds items so that the first has the given index. */
  insert(index: number, ...items: Item[]): void {
    this.#checkIndex(index, this.#items.length);
    this.#splice(index, 0, items);
  }

  /** Puts another item at an index. Setting the same item again has it shown afresh. */
  set(index: number, item: Item): void {
    this.#checkIndex(index, this.#items.length - 1);
    this.#splice(index, 1, [item]);
  }

  /** Takes out the item at an index, and returns it. */
  removeAt(index: number): Item {
    this.#checkIndex(index, this.#items.length - 1);
    return this.#splice(index, 1, [])[0];
  }

  /** Takes an item out. Returns whether it was there. */
  remove(item: Item): boolean {
    const index = this.#items.indexOf(item);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  /** Takes out up to `count` items at an index, puts `items` there, and returns those taken out. */
  splice(index: number, count = this.#items.length, ...items: Item[]): Item[] {
    this.#checkIndex(index, this.#items.length);
    validate(WHO, 'the number of items to remove', count, wholeFrom(0));
    return this.#splice(index, count, items);
  }

  /** Moves an item so that it has the index `to`. */
  move(from: number, to: number): void {
    this.#checkIndex(from, this.#items.length - 1);
    this.#checkIndex(to, this.#items.length - 1);
    if (from === to) return;
    this.#items.insert(to, this.#items.removeAt(from));
    this.#tell({ type: 'move', from, to });
  }

  /** Makes the list hold just these items. */
  replace(items: Iterable<Item>): void {
    validate(WHO, 'the items', items, checkIterable);
    const removed = this.#items.toArray();
    this.#items = new ChunkedList(Array.from(items));
    this.#tell(spliceOf(0, removed, this.#items.length));
  }

  /** Takes all the items out. */
  clear(): void {
    this.replace([]);
  }

  /** Runs `edit`, and tells of all that it did as one splice, from the first item that differs to the last. */
  batch(edit: () => void): void {
    validate(WHO, 'the batch', edit, checkFunction);
    if (this.#isBatching) return edit();
    const before = this.#items.toArray().slice();
    this.#isBatching = true;
    this.#version.batch(() => {
      try {
        edit();
      } finally {
        this.#isBatching = false;
        this.#tell(spliceBetween(before, this.#items.toArray()));
      }
    });
  }

  /** The items, for a reader. Edits use `#items`, so that an effect that only edits the list does not depend on it. */
  get #tracked(): ChunkedList<Item> {
    this.#version.track();
    return this.#items;
  }

  #splice(index: number, count: number, items: Item[]): Item[] {
    const list = this.#items;
    const removedCount = Math.min(count, list.length - index);
    let removed: Item[] = [];
    if (removedCount + items.length > MOST_PLACED) {
      removed = list.toArray().splice(index, count, ...items);
    } else {
      while (removed.length < removedCount) removed.push(list.removeAt(index));
      items.forEach((item, offset) => list.insert(index + offset, item));
    }
    this.#tell(spliceOf(index, removed, items.length));
    return removed;
  }

  #tell(change: ListChange<Item> | null): void {
    if (!change) return;
    this.#version.changed(() => {
      if (this.#isBatching || this.#untold.push(change) > 1) return;
      for (const next of this.#untold) this.#events.emit('change', next);
      this.#untold.length = 0;
    });
  }

  #checkIndex(index: number, last: number): void {
    const rule = last < 0 ? 'cannot be used, since the list is empty' : `must be a whole number from 0 to ${last}`;
    validate(WHO, 'the index', index, () =>
      Number.isInteger(index) && index >= 0 && index <= last ? undefined : rule,
    );
  }
}

/** Like an array's iterator, it sees edits that are made on the way. */
function* valuesOf<Item>(list: ChunkedList<Item>): IterableIterator<Item> {
  for (let index = 0; index < list.length; index++) yield list.get(index);
}

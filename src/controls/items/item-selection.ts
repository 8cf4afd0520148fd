import { indexAfter, type ItemChange, type ItemSource, type KeyOf } from '../../../layout/virtual/item-source.js';

type Entry<Item> = readonly [index: number, item: Item];

/**
 * Some of a list's items. It goes by index, so equal items are told apart, and never changes.
 *
 * `indexes` ascend, and `items` begins with theirs. Any further items were asked for but are not in the list yet.
 */
export class ItemSelection<Item> {
  readonly items: readonly Item[];

  constructor(
    readonly indexes: readonly number[] = [],
    items: readonly Item[] = [],
  ) {
    this.items = Object.freeze(items);
  }

  /** The items at some indexes, which ascend. */
  static at<Item>(source: ItemSource<Item>, indexes: readonly number[]): ItemSelection<Item> {
    return new ItemSelection(
      indexes,
      indexes.map((index) => source.at(index) as Item),
    );
  }

  /** The items from one index to another, in either order, with both. */
  static between<Item>(source: ItemSource<Item>, from: number, to: number): ItemSelection<Item> {
    const [first, indexes] = [Math.min(from, to), new Array<number>(Math.abs(to - from) + 1)];
    for (let offset = 0; offset < indexes.length; offset++) indexes[offset] = first + offset;
    return ItemSelection.at(source, indexes);
  }

  /** The list's items that have the keys of the given ones, each where it first occurs. */
  static of<Item>(source: ItemSource<Item>, items: readonly Item[], keyOf: KeyOf<Item>): ItemSelection<Item> {
    const change = { type: 'splice', index: 0, removedCount: 0, addedCount: source.length } as const;
    return new ItemSelection([], [...items]).after(change, source, keyOf);
  }

  has(index: number): boolean {
    return this.indexes[this.#countBefore(index)] === index;
  }

  equals({ indexes, items }: ItemSelection<Item>): boolean {
    if (indexes.length !== this.indexes.length || items.length !== this.items.length) return false;
    return items.every((item, place) => Object.is(item, this.items[place]) && indexes[place] === this.indexes[place]);
  }

  /** With an index if this is without it, and the other way round. */
  toggled(source: ItemSource<Item>, index: number): ItemSelection<Item> {
    const place = this.#countBefore(index);
    const indexes = this.has(index) ? this.indexes.toSpliced(place, 1) : this.indexes.toSpliced(place, 0, index);
    return ItemSelection.at(source, indexes);
  }

  /** Together with the items of another. */
  joined(source: ItemSource<Item>, other: ItemSelection<Item>): ItemSelection<Item> {
    const indexes = this.indexes.filter((index) => !other.has(index)).concat(other.indexes);
    return ItemSelection.at(source, indexes.sort(ascending));
  }

  /** The same keys after a change of the list. One that is taken out and put back, as by a sort, stays. */
  after(change: ItemChange, source: ItemSource<Item>, keyOf: KeyOf<Item>): ItemSelection<Item> {
    const { indexes, items } = this;
    const [from, to] =
      change.type === 'move'
        ? [Math.min(change.from, change.to), Math.max(change.from, change.to) + 1]
        : [change.index, change.index + change.removedCount];
    const [first, end] = [this.#countBefore(from), this.#countBefore(to)];
    const absent = items.slice(indexes.length);
    if (first === indexes.length && absent.length === 0) return this;
    const moved = indexes.map((index) => indexAfter(change, index));
    if (first === end && absent.length === 0) return new ItemSelection(moved, items);

    const touched = indexes.slice(first, end).map((index, offset): Entry<Item> => [index, items[first + offset]]);
    const [found, stillAbsent] =
      change.type === 'move'
        ? [touched.map(([index, item]): Entry<Item> => [indexAfter(change, index), item]), absent]
        : findAgain(source, keyOf, from, from + change.addedCount, touched, absent);
    found.sort(([a], [b]) => a - b);
    const [foundIndexes, foundItems] = [found.map(([index]) => index), found.map(([, item]) => item)];
    const after = items.slice(0, first).concat(foundItems, items.slice(end, indexes.length), stillAbsent);
    const isSame = after.length === items.length && after.every((item, place) => Object.is(item, items[place]));
    return new ItemSelection(moved.slice(0, first).concat(foundIndexes, moved.slice(end)), isSame ? items : after);
  }

  #countBefore(index: number): number {
    let low = 0;
    let high = this.indexes.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.indexes[middle] < index) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function ascending(a: number, b: number): number {
  return a - b;
}

/** Looks in a stretch of a list for items that had a place and ones that had none. Returns those of the latter left. */
function findAgain<Item>(
  source: ItemSource<Item>,
  keyOf: KeyOf<Item>,
  start: number,
  end: number,
  placed: readonly Entry<Item>[],
  absent: readonly Item[],
): [found: Entry<Item>[], absent: Item[]] {
  const found: Entry<Item>[] = [];
  const wanted = new Map<unknown, number>();
  const want = (item: Item): void => {
    const key = keyOf(item);
    wanted.set(key, (wanted.get(key) ?? 0) + 1);
  };
  const take = (item: Item): boolean => {
    const key = keyOf(item);
    const count = wanted.get(key) ?? 0;
    if (count > 1) wanted.set(key, count - 1);
    else if (count === 1) wanted.delete(key);
    return count > 0;
  };
  // Of equal items, the one that has not moved is the one that was meant.
  for (const [index, item] of placed) {
    const present = (index < end ? source.at(index) : undefined) as Item;
    if (index < end && Object.is(keyOf(present), keyOf(item))) found.push([index, present]);
    else if (end > start) want(item);
  }
  absent.forEach(want);

  const stayedCount = found.length;
  for (let index = start, stayed = 0; index < end && wanted.size > 0; index++) {
    if (stayed < stayedCount && found[stayed][0] === index) stayed++;
    else if (take(source.at(index) as Item)) found.push([index, source.at(index) as Item]);
  }
  return [found, absent.filter(take)];
}

import { untracked } from '@preact/signals-core';
import type { Check } from '../../scene/properties/checks.js';
import type { Visual } from '../../scene/visual.js';

/** At `index`, some items have gone and others have come. */
export interface ItemSplice {
  /** Tells a splice from a move. */
  readonly type: 'splice';
  /** Where the change begins. */
  readonly index: number;
  /** How many have gone. */
  readonly removedCount: number;
  /** How many have come. */
  readonly addedCount: number;
}

/** The item that was at `from` is now at `to`. */
export interface ItemMove {
  /** Tells a splice from a move. */
  readonly type: 'move';
  /** Its index before the move. */
  readonly from: number;
  /** Its index after the move. */
  readonly to: number;
}

/** What a list tells its listeners, just after it has changed. */
export type ItemChange = ItemSplice | ItemMove;

/** What a virtual panel can show: an array, an `ObservableList`, or a list of your own that makes items on demand. */
export interface ItemSource<Item> {
  /** The number of items. */
  readonly length: number;
  /** The item at an index. It is asked only for those that are needed. */
  at(index: number): Item | undefined;
  /** Listens for changes. Returns a function that stops it. A list that never changes needs none. */
  on?(name: 'change', listener: (change: ItemChange) => void): () => void;
}

/** An item's identity, by which it is matched with the item that replaces it. */
export type KeyOf<Item = unknown> = (item: Item) => unknown;

/** The key that `itemKey` gives an item. With no key, or if that throws, the item is its own key. */
export function keyOfItem<Item>(owner: Pick<Visual, 'reportError'>, itemKey: KeyOf<Item> | null, item: Item): unknown {
  try {
    return itemKey?.(item) ?? item;
  } catch (error) {
    owner.reportError(error, 'itemKey');
    return item;
  }
}

/** Accepts an `ItemSource`. */
export const checkItemSource: Check = (value) => {
  const source = (typeof value === 'object' ? (value ?? {}) : {}) as Partial<ItemSource<unknown>>;
  const length = untracked(() => source.length);
  const isGood = Number.isSafeInteger(length) && length! >= 0 && typeof source.at === 'function';
  return isGood ? undefined : 'must be an array, an ObservableList, or an object with length and at(index)';
};

/** Where the item at an index is after a change, or -1 if it has gone. */
export function indexAfter(change: ItemChange, index: number): number {
  if (change.type === 'move') {
    if (index === change.from) return change.to;
    const without = index > change.from ? index - 1 : index;
    return without >= change.to ? without + 1 : without;
  }
  if (index < change.index) return index;
  return index < change.index + change.removedCount ? -1 : index + change.addedCount - change.removedCount;
}

import type { Check } from '../../scene/properties/checks.js';

/** At `index`, some items have gone and others have come. */
export interface ItemSplice {
  readonly type: 'splice';
  readonly index: number;
  readonly removedCount: number;
  readonly addedCount: number;
}

/** The item that was at `from` is now at `to`. */
export interface ItemMove {
  readonly type: 'move';
  readonly from: number;
  readonly to: number;
}

/** What a list tells its listeners, just after it has changed. */
export type ItemChange = ItemSplice | ItemMove;

/** What a virtual panel can show: an array, an `ObservableList`, or a list of your own that makes items on demand. */
export interface ItemSource<Item> {
  readonly length: number;
  at(index: number): Item | undefined;
  /** Listens for changes. Returns a function that stops it. A list that never changes needs none. */
  on?(name: 'change', listener: (change: ItemChange) => void): () => void;
}

/** Accepts an `ItemSource`. */
export const checkItemSource: Check = (value) => {
  const { length, at } = (typeof value === 'object' ? (value ?? {}) : {}) as Partial<ItemSource<unknown>>;
  const isGood = Number.isSafeInteger(length) && length! >= 0 && typeof at === 'function';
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

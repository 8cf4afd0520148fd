import type { ItemMove, ItemSplice } from '../../layout/virtual/item-source.js';

/** A change of an `ObservableList` or a `CollectionView`. A splice also has the items that it took out. */
export type ListChange<Item> = (ItemSplice & { readonly removed: readonly Item[] }) | ItemMove;

/** The splice that takes out `removed` and puts some items in their place, or `null` if that changes nothing. */
export function spliceOf<Item>(index: number, removed: readonly Item[], addedCount: number): ListChange<Item> | null {
  const removedCount = removed.length;
  return removedCount + addedCount > 0 ? { type: 'splice', index, removedCount, addedCount, removed } : null;
}

/** The one splice that turns a list into another, from the first item that differs to the last. */
export function spliceBetween<Item>(before: readonly Item[], after: readonly Item[]): ListChange<Item> | null {
  const shared = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  while (head < shared && Object.is(before[head], after[head])) head++;
  while (head + tail < shared && Object.is(before.at(-1 - tail), after.at(-1 - tail))) tail++;
  return spliceOf(head, before.slice(head, before.length - tail), after.length - head - tail);
}

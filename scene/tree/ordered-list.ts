import { ChunkedList } from './chunked-list.js';

/** The more items are numbered again at once, the wider apart they must be: by this much for each of them. */
const LEAST_GAP = 2 ** -24;

/**
 * A list whose items each carry an order: a number that rises along the list. So an item is found by a binary search,
 * and two are compared without being found. An insertion seldom changes any order but its own.
 */
export abstract class OrderedList<Item> extends ChunkedList<Item> {
  protected abstract orderOf(item: Item): number;
  protected abstract setOrder(item: Item, order: number): void;

  /** Where an item that is in the list is. */
  placeOf(item: Item): number {
    const order = this.orderOf(item);
    return this.search((other) => this.orderOf(other) < order);
  }

  override insert(index: number, item: Item): void {
    super.insert(index, item);
    const { length } = this;
    // The stretch round the new item doubles until there is room in it, as there always is at an end of the list.
    for (let reach = 0; ; reach = 2 * reach + 1) {
      const start = Math.max(0, index - reach);
      const end = Math.min(length, index + reach + 1);
      const count = end - start;
      let order = start > 0 ? this.orderOf(this.get(start - 1)) : 0;
      let gap = 1;
      if (end < length) {
        const after = this.orderOf(this.get(end));
        if (start > 0) gap = (after - order) / (count + 1);
        else order = after - count - 1;
      }
      if (gap < count * LEAST_GAP && gap < 1) continue;
      for (let place = start; place < end; place++) this.setOrder(this.get(place), (order += gap));
      return;
    }
  }
}

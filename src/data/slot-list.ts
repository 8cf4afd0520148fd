import { OrderedList } from '../../scene/tree/ordered-list.js';

/** A list of slots, which are small whole numbers that each stand for an item. It finds one without a scan. */
export class SlotList extends OrderedList<number> {
  /** By slot. It is -Infinity for one that is not in the list. */
  readonly #orders: number[];

  /** Every slot is less than `slotCount`. */
  constructor(slots: number[], slotCount: number) {
    super(slots);
    const orders = (this.#orders = new Array<number>(slotCount).fill(-Infinity));
    for (let index = 0; index < slots.length; index++) orders[slots[index]] = index;
  }

  override indexOf(slot: number): number {
    return this.orderOf(slot) === -Infinity ? -1 : this.placeOf(slot);
  }

  override removeAt(index: number): number {
    const slot = super.removeAt(index);
    this.#orders[slot] = -Infinity;
    return slot;
  }

  orderOf(slot: number): number {
    return this.#orders[slot] ?? -Infinity;
  }

  protected setOrder(slot: number, order: number): void {
    this.#orders[slot] = order;
  }
}

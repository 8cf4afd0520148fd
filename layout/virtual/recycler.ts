import { checkFree } from '../../scene/tree/attachment.js';
import { UIElement } from '../ui-element.js';
import { indexAfter, keyOfItem, type ItemChange, type KeyOf } from './item-source.js';
import type { VirtualPanel } from './virtual-panel.js';

/** A splice that adds more items than this is not searched for the items that it removed. */
const LONGEST_SEARCH = 10_000;
/** With keys, it is searched this far to either side of the first item that is missing. */
const KEYED_REACH = 1_000_000;
/** Elements kept out of the tree for later, since the number in view goes up and down a little. */
const MOST_SPARES = 64;

/** A panel's `itemKey` and `updateItem`. */
export interface Keying {
  readonly itemKey: KeyOf | null;
  readonly updateItem: ((element: UIElement, item: unknown, index: number) => unknown) | null;
}

interface Row {
  readonly element: UIElement;
  readonly item: unknown;
  /** Whether it must be filled again before it is next shown. */
  isStale: boolean;
  /** Whether its item has been set again, which asks for it to be shown afresh. */
  isSetAgain?: boolean;
  /** False for the placeholder of an item whose template threw. */
  readonly isReusable: boolean;
}

/** The elements of a virtual panel: which item each one shows, and those that wait to show another. */
export class Recycler {
  readonly #panel: VirtualPanel;
  readonly #pointerIds = new Set<number>();
  #rows = new Map<number, Row>();
  #spares: UIElement[] = [];

  constructor(panel: VirtualPanel) {
    this.#panel = panel;
    panel.on('gotcapture', ({ pointerId }) => this.#pointerIds.add(pointerId), { tunnel: true, handledToo: true });
  }

  /** The indexes that have an element. */
  get indexes(): number[] {
    return [...this.#rows.keys()];
  }

  elementAt(index: number): UIElement | null {
    return this.#rows.get(index)?.element ?? null;
  }

  /** The element for an item, in the panel and up to date. */
  realize(index: number): UIElement {
    const old = this.#rows.get(index);
    const item = this.#panel.items.at(index);
    // Without `recycle`, an item that has only moved keeps its element as it is.
    const isCurrent = old && Object.is(old.item, item) && !(this.#panel.recycle ? old.isStale : old.isSetAgain);
    if (isCurrent) return old.element;
    const row =
      (old && this.#update(old, item, index)) ??
      this.#fill(old?.isReusable ? old.element : this.#spares.pop(), item, index);
    this.#rows.set(index, row);
    if (!row.element.parent) this.#panel.children.add(row.element);
    return row.element;
  }

  /** Frees the elements of the items that are not wanted, unless a person is using them. */
  release(isWanted: (index: number) => boolean): void {
    for (const [index, row] of this.#rows) {
      if (isWanted(index) || this.#isInUse(row.element)) continue;
      this.#rows.delete(index);
      this.#spare(row);
    }
  }

  /** Leaves in the panel only the elements that show an item, in the items' order. */
  commit(): void {
    const indexes = this.indexes.sort((a, b) => a - b);
    this.#panel.children.replace(indexes.map((index) => this.elementAt(index)!));
    this.#spares.length = Math.min(this.#spares.length, MOST_SPARES);
  }

  /** Follows a change of the list. Returns a function that says where an index has gone, or -1. */
  apply(change: ItemChange): (index: number) => number {
    const places = new Map(this.indexes.map((index) => [index, indexAfter(change, index)]));
    this.#findAgain(change, places);
    const before = this.#rows;
    const isSetAgain = change.type === 'splice' && change.removedCount === 1 && change.addedCount === 1;
    if (isSetAgain && before.has(change.index)) before.get(change.index)!.isSetAgain = true;
    this.#rows = new Map();
    for (const [index, row] of before) {
      const place = places.get(index)!;
      row.isStale ||= place !== index || indexAfter(change, index) < 0;
      if (place >= 0) this.#rows.set(place, row);
      else this.#spare(row);
    }
    return (index) => places.get(index) ?? indexAfter(change, index);
  }

  /** Forgets every element, because they were made by another template. */
  reset(): void {
    this.#rows.clear();
    this.#spares = [];
  }

  /** An item that a splice took out and put back, as a sort does, keeps its element. So does one that was replaced. */
  #findAgain(change: ItemChange, places: Map<number, number>): void {
    if (change.type === 'move') return;
    if (this.#panel._keying.itemKey) return this.#findByKey(change.index, change.index + change.addedCount, places);
    const lost = new Map<unknown, number>();
    for (const [index, place] of places) {
      if (place < 0) lost.set(this.#rows.get(index)!.item, index);
    }
    const end = change.addedCount > LONGEST_SEARCH ? 0 : change.index + change.addedCount;
    for (let place = change.index; place < end && lost.size > 0; place++) {
      const item = this.#panel.items.at(place);
      if (lost.has(item)) places.set(lost.get(item)!, place);
      lost.delete(item);
    }
    const taken = new Set(places.values());
    for (const [index, place] of places) {
      const isReplaced = change.addedCount === change.removedCount && place < 0 && !taken.has(index);
      if (isReplaced) places.set(index, index);
    }
  }

  /** Looks from `start` to before `end` for the keys of the rows that have no place. No element passes to another key. */
  #findByKey(start: number, end: number, places: Map<number, number>): void {
    const { items, _keying: keying } = this.#panel;
    const keyOf = (item: unknown): unknown => keyOfItem(this.#panel, keying.itemKey, item);
    const lost = new Map<unknown, number[]>();
    const stayed = new Set<number>();
    let first = Infinity;
    for (const index of this.indexes.filter((one) => places.get(one)! < 0).sort((a, b) => a - b)) {
      const key = keyOf(this.#rows.get(index)!.item);
      if (index < end && Object.is(keyOf(items.at(index)), key)) {
        places.set(index, index);
        stayed.add(index);
      } else {
        if (!lost.get(key)?.push(index)) lost.set(key, [index]);
        first = Math.min(first, index);
      }
    }
    const last = Math.min(end, first + KEYED_REACH);
    for (let place = Math.max(start, first - KEYED_REACH); place < last && lost.size > 0; place++) {
      const key = keyOf(items.at(place));
      const indexes = stayed.has(place) ? undefined : lost.get(key);
      if (indexes) places.set(indexes.shift()!, place);
      if (indexes?.length === 0) lost.delete(key);
    }
  }

  /** The row with a new item of the same key, or `null` if `updateItem` is not there to give it one, or declines. */
  #update({ element, item: old, isReusable }: Row, item: unknown, index: number): Row | null {
    const panel = this.#panel;
    if (panel.recycle || !isReusable) return null;
    const { itemKey, updateItem } = panel._keying;
    if (!itemKey || !updateItem) return null;
    if (!Object.is(keyOfItem(panel, itemKey, old), keyOfItem(panel, itemKey, item))) return null;
    try {
      return updateItem(element, item, index) === false ? null : { element, item, isStale: false, isReusable };
    } catch (error) {
      panel._report(error, 'updateItem');
      return null;
    }
  }

  #spare({ element, isReusable }: Row): void {
    // One that is in use leaves the tree, so that focus or capture is not handed to another item.
    if (isReusable && this.#panel.recycle && !this.#isInUse(element)) this.#spares.push(element);
  }

  #fill(used: UIElement | undefined, item: unknown, index: number): Row {
    const { itemTemplate, recycle } = this.#panel;
    try {
      if (used && recycle) {
        recycle(used, item, index);
        return { element: used, item, isStale: false, isReusable: true };
      }
      const element = itemTemplate!(item, index);
      checkFree(this.#panel, element);
      return { element, item, isStale: false, isReusable: true };
    } catch (error) {
      this.#panel._report(error, used && recycle ? 'recycle' : 'itemTemplate');
      // With no size, a template that always throws would be tried on the whole list.
      return { element: new UIElement({ minWidth: 24, minHeight: 24 }), item, isStale: false, isReusable: false };
    }
  }

  #isInUse(element: UIElement): boolean {
    if (element.isFocusWithin) return true;
    for (const pointerId of this.#pointerIds) {
      const captor = element._host?._pointers.captorOf(pointerId);
      if (!captor) this.#pointerIds.delete(pointerId);
      else if (element.contains(captor)) return true;
    }
    return false;
  }
}

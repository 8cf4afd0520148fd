/** A chunk is made this long, and is cut in two at twice that. */
const CHUNK = 256;
/** Cutting an array into chunks and joining them again costs about as much as splicing it this many times. */
const CHUNKING_COST = 16;

/**
 * A list that can be edited anywhere without moving all that follows.
 *
 * It is one plain array until a run of edits to a long one makes chunks worth while, and again once `toArray` is called.
 * A search for an index starts from the chunk that was used last, or from an end if that is nearer.
 */
export class ChunkedList<Item> {
  #items: Item[];
  #chunks: { readonly all: Item[][]; length: number; current: number; start: number } | null = null;
  #splices = 0;

  /** The list takes the array over. */
  constructor(items: Item[] = []) {
    this.#items = items;
  }

  get length(): number {
    return (this.#chunks ?? this.#items).length;
  }

  /** The item at an index from 0 to `length - 1`. */
  get(index: number): Item {
    const offset = this.#seek(index);
    return this.#items[offset];
  }

  /** All the items. The array is the list's own until the next edit. */
  toArray(): Item[] {
    if (this.#chunks) this.#items = ([] as Item[]).concat(...this.#chunks.all);
    this.#chunks = null;
    this.#splices = 0;
    return this.#items;
  }

  /** Where an item first is, or -1. */
  indexOf(item: Item): number {
    let start = 0;
    for (const chunk of this.#chunks?.all ?? [this.#items]) {
      const offset = chunk.indexOf(item);
      if (offset >= 0) return start + offset;
      start += chunk.length;
    }
    return -1;
  }

  insert(index: number, item: Item): void {
    const offset = this.#seekToEdit(index);
    const items = this.#items;
    const chunks = this.#chunks;
    if (offset === items.length) items.push(item);
    else items.splice(offset, 0, item);
    if (!chunks) return;
    chunks.length++;
    if (items.length > 2 * CHUNK) chunks.all.splice(chunks.current + 1, 0, items.splice(CHUNK));
  }

  removeAt(index: number): Item {
    const offset = this.#seekToEdit(index);
    const items = this.#items;
    const chunks = this.#chunks;
    const item = offset === items.length - 1 ? items.pop()! : items.splice(offset, 1)[0];
    if (chunks && --chunks.length < CHUNK) this.toArray();
    else if (chunks && items.length === 0) {
      chunks.all.splice(chunks.current, 1);
      if (chunks.current === chunks.all.length) chunks.start -= chunks.all[--chunks.current].length;
    }
    return item;
  }

  /** The index of the first item that fails a test which only the first so many pass. One must fail it. */
  protected search(isBefore: (item: Item) => boolean): number {
    const chunks = this.#chunks;
    if (!chunks) return firstFailing(this.#items, isBefore);
    const { all } = chunks;
    const found = firstFailing(all, (chunk) => isBefore(chunk[chunk.length - 1]));
    if (found === 0 || found === all.length - 1) this.#seek(found && chunks.length);
    while (chunks.current > found) chunks.start -= all[--chunks.current].length;
    while (chunks.current < found) chunks.start += all[chunks.current++].length;
    return chunks.start + firstFailing(all[found], isBefore);
  }

  #seekToEdit(index: number): number {
    const items = this.#items;
    if (!this.#chunks && items.length - index > 2 * CHUNK && ++this.#splices > CHUNKING_COST) {
      const all: Item[][] = [];
      for (let start = 0; start < items.length; start += CHUNK) all.push(items.slice(start, start + CHUNK));
      this.#chunks = { all, length: items.length, current: 0, start: 0 };
    }
    return this.#seek(index);
  }

  /** Makes `#items` the chunk that holds an index, and returns the offset there. */
  #seek(index: number): number {
    const chunks = this.#chunks;
    if (!chunks) return index;
    const { all } = chunks;
    let { current, start } = chunks;
    if (2 * index < start) current = start = 0;
    else if (2 * index > start + chunks.length) start = chunks.length - all[(current = all.length - 1)].length;
    while (index < start) start -= all[--current].length;
    while (current < all.length - 1 && index >= start + all[current].length) start += all[current++].length;
    chunks.current = current;
    chunks.start = start;
    this.#items = all[current];
    return index - start;
  }
}

function firstFailing<Item>(items: readonly Item[], isBefore: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length - 1;
  // Lists are most often emptied from the end.
  if (high > 0 && isBefore(items[high - 1])) return high;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

import type { UIElement } from '../../../../layout/ui-element.js';
import type { ItemChange, ItemSource } from '../../../../layout/virtual/item-source.js';

/** A run that moves past more elements than this is taken out and put back, which spares the rows in between. */
const LONG_MOVE = 500;

/** The rows that are directly inside one element. It changes only when told to look again. */
class LayerList implements ItemSource<UIElement> {
  readonly #read: () => UIElement[];
  readonly #live: Set<LayerList>;
  readonly #listeners = new Set<(change: ItemChange) => void>();
  #items: readonly UIElement[];

  constructor(read: () => UIElement[], live: Set<LayerList>) {
    this.#read = read;
    this.#live = live;
    this.#items = read();
  }

  get items(): readonly UIElement[] {
    return this.#items;
  }

  get length(): number {
    return this.#items.length;
  }

  at(index: number): UIElement | undefined {
    return this.#items[index];
  }

  on(_name: 'change', listener: (change: ItemChange) => void): () => void {
    this.#listeners.add(listener);
    this.#live.add(this);
    return () => {
      this.#listeners.delete(listener);
      if (this.#listeners.size === 0) this.#live.delete(this);
    };
  }

  /** Reads the elements again, and reports the stretch that differs. */
  update(): void {
    const [old, next] = [this.#items, this.#read()];
    const shared = Math.min(old.length, next.length);
    let [head, tail] = [0, 0];
    while (head < shared && old[head] === next[head]) head++;
    while (head + tail < shared && old[old.length - 1 - tail] === next[next.length - 1 - tail]) tail++;
    const [removed, added] = [old.length - head - tail, next.length - head - tail];
    if (removed + added === 0) return;

    const turn = removed === added && removed > LONG_MOVE ? turnOf(old, next, head, removed) : 0;
    if (turn === 0) return this.#splice(next, head, removed, added);
    const count = Math.min(turn, removed - turn);
    const [from, to] = count === turn ? [head, head + removed - count] : [head + turn, head];
    this.#splice(old.toSpliced(from, count), from, count, 0);
    this.#splice(next, to, 0, count);
  }

  #splice(items: readonly UIElement[], index: number, removedCount: number, addedCount: number): void {
    this.#items = items;
    for (const listener of [...this.#listeners]) listener({ type: 'splice', index, removedCount, addedCount });
  }
}

/** How many elements have gone from the start of a stretch to its end, or 0 if that is not all that has happened. */
function turnOf(old: readonly UIElement[], next: readonly UIElement[], start: number, length: number): number {
  const turn = old.indexOf(next[start], start) - start;
  if (turn < 0) return 0;
  for (let i = 0; i < length; i++) if (next[start + i] !== old[start + ((i + turn) % length)]) return 0;
  return turn;
}

/** Gives a tree a list for each element that it asks about, and updates those that it still listens to. */
export class LayerLists {
  readonly #rowsIn: (parent: UIElement) => UIElement[];
  readonly #live = new Set<LayerList>();
  readonly #byParent = new WeakMap<UIElement, LayerList>();

  constructor(rowsIn: (parent: UIElement) => UIElement[]) {
    this.#rowsIn = rowsIn;
  }

  listOf(parent: UIElement): ItemSource<UIElement> {
    const list = new LayerList(() => this.#rowsIn(parent), this.#live);
    this.#byParent.set(parent, list);
    return list;
  }

  /** The rows in an element as of the last update, or as they are now if the tree has not asked for them. */
  rowsIn(parent: UIElement): readonly UIElement[] {
    const list = this.#byParent.get(parent);
    return list && this.#live.has(list) ? list.items : this.#rowsIn(parent);
  }

  update(): void {
    for (const list of [...this.#live]) if (this.#live.has(list)) list.update();
  }
}

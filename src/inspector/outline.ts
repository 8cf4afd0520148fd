import type { UIElement } from '../../layout/ui-element.js';
import { countInheritingChildren, inheritingChildren } from '../../scene/internals.js';

/** No row opens to more rows than this. Longer lists are split into ranges, and ranges into ranges. */
const MOST_ROWS = 100;

/** A line of the tree: an element, or a range of its children. */
export interface OutlineRow {
  readonly element: UIElement;
  /** The indices of the first and the last child that the row stands for; `null` for the element itself. */
  readonly range: readonly [first: number, last: number] | null;
  readonly depth: number;
  /** How many elements are directly inside. */
  readonly count: number;
  readonly isOpen: boolean;
}

/** How many of `count` elements each of their rows stands for. */
function spanFor(count: number): number {
  let span = 1;
  while (count > span * MOST_ROWS) span *= MOST_ROWS;
  return span;
}

/** Which parts of a tree are open, and the rows that this makes. */
export class Outline {
  readonly #open = new WeakSet<UIElement>();
  /** The range that is open at each depth under an element, by its first index. Opening another closes it. */
  readonly #openRanges = new WeakMap<UIElement, number[]>();

  rows(root: UIElement | null): OutlineRow[] {
    const rows: OutlineRow[] = [];
    if (root) this.#addElement(rows, root, 0);
    return rows;
  }

  setOpen({ element, range }: Pick<OutlineRow, 'element' | 'range'>, isOpen: boolean): void {
    if (!range) {
      if (isOpen) this.#open.add(element);
      else this.#open.delete(element);
    } else if (isOpen) {
      this.#openRanges.set(element, this.#pathTo(element, range[0], range[1]));
    } else {
      this.#openRanges.set(element, this.#pathTo(element, range[0], range[1]).slice(0, -1));
    }
  }

  /** Opens whatever hides an element's row. */
  reveal(element: UIElement): void {
    for (let child = element; child.parent; child = child.parent) {
      const index = inheritingChildren(child.parent).indexOf(child);
      this.#open.add(child.parent);
      this.#openRanges.set(child.parent, this.#pathTo(child.parent, index));
    }
  }

  /** The first index of each range on the way down to a child, or to the range from `first` to `last`. */
  #pathTo(parent: UIElement, first: number, last?: number): number[] {
    const path: number[] = [];
    let start = 0;
    let count = countInheritingChildren(parent);
    for (let span = spanFor(count); span > 1; span = spanFor(count)) {
      const skipped = Math.floor((first - start) / span) * span;
      start += skipped;
      count = Math.min(span, count - skipped);
      path.push(start);
      if (start === first && start + count - 1 === last) break;
    }
    return path;
  }

  #addElement(rows: OutlineRow[], element: UIElement, depth: number): void {
    const count = countInheritingChildren(element);
    const isOpen = count > 0 && this.#open.has(element);
    rows.push({ element, range: null, depth, count, isOpen });
    if (!isOpen) return;
    const inside = inheritingChildren(element);
    const openRanges = this.#openRanges.get(element) ?? [];

    const addRun = (start: number, end: number, level: number): void => {
      const span = spanFor(end - start);
      for (let first = start; first < end; first += span) {
        if (span === 1) {
          this.#addElement(rows, inside[first], depth + level + 1);
          continue;
        }
        const next = Math.min(first + span, end);
        const isOpen = openRanges[level] === first;
        rows.push({ element, range: [first, next - 1], depth: depth + level + 1, count: next - first, isOpen });
        if (isOpen) addRun(first, next, level + 1);
      }
    };
    addRun(0, count, 0);
  }
}

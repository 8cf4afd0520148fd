import type { UIElement } from '../../layout/ui-element.js';
import { savedChildren } from '../model/saved-tree.js';
import { withInserted, type ListEdit, type Places } from './list-edit.js';

/** Each note looks at all the earlier ones, so past this many a copy of the list is cheaper. */
const MOST_NOTED = 32;

/** Stands in for a copy of a long list of children, by noting only the few that have come, gone or moved since. */
export class ListLog {
  readonly #parent: UIElement;
  readonly #noted = new Set<UIElement>();
  /** Those of them that were in the list at first, and where. */
  readonly #before: Places = { elements: [], indexes: [] };

  constructor(parent: UIElement) {
    this.#parent = parent;
  }

  /** Call it before a child is added, removed or moved. Returns false, and notes nothing, if the log is full. */
  note(child: UIElement): boolean {
    if (this.#noted.has(child)) return true;
    if (this.#noted.size >= MOST_NOTED) return false;
    const present = this.#parent.children.indexOf(child);
    if (present >= 0) {
      // Children that have not been noted are in the same order as at first.
      const { elements, indexes } = this.#before;
      let index = present - this.#after().indexes.filter((other) => other < present).length;
      let place = 0;
      for (; place < indexes.length && indexes[place] <= index; place++) index++;
      elements.splice(place, 0, child);
      indexes.splice(place, 0, index);
    }
    this.#noted.add(child);
    return true;
  }

  /** What turns the first list into the present one, or `null` if they are the same. */
  toEdit(): ListEdit | null {
    const [before, after] = [this.#before, this.#after()];
    const isSame =
      before.elements.length === after.elements.length &&
      before.elements.every((element, i) => element === after.elements[i] && before.indexes[i] === after.indexes[i]);
    return isSame ? null : { before, after };
  }

  /** The list as it was at first. */
  firstList(): UIElement[] {
    const others = savedChildren(this.#parent).filter((child) => !this.#noted.has(child));
    return withInserted(others, this.#before);
  }

  #after(): Places {
    const { children } = this.#parent;
    const indexes = Array.from(this.#noted, (child) => children.indexOf(child)).filter((index) => index >= 0);
    indexes.sort((a, b) => a - b);
    return { elements: indexes.map((index) => children.at(index)!), indexes };
  }
}

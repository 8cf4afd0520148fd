import { rulesOf } from '../model/saved-tree.js';
import type { EditLog } from './document/edit-log.js';
import { PLACE, REMOVED, ROOT, isPlace, type StoredPlace } from './document/format.js';
import type { Mirror, Place, Twin } from './mirror.js';

/** A place, and why it is not the one that the document states. */
export interface RepairedPlace extends Place {
  readonly repair?: 'orphan' | 'cycle';
}

/**
 * Makes a tree of the places that a document states, which concurrent edits may have left with orphans and cycles. The
 * result depends on nothing but the document, so every peer gets the same and none has to write it down.
 *
 * It remembers its answers, so it serves for one state of the document.
 */
export class TreeRepair {
  /** The elements at which the cycles met so far were cut. */
  readonly cuts: Twin[] = [];
  readonly #mirror: Mirror;
  readonly #edits: EditLog;
  readonly #places = new Map<Twin, RepairedPlace>();
  readonly #depths = new Map<Twin, number>();
  readonly #heirs = new Map<string, StoredPlace>();

  constructor(mirror: Mirror, edits: EditLog) {
    this.#mirror = mirror;
    this.#edits = edits;
    this.#depths.set(mirror.root, 0);
  }

  placeOf(twin: Twin): RepairedPlace {
    this.depthOf(twin);
    return this.#places.get(twin)!;
  }

  depthOf(twin: Twin): number {
    const known = this.#depths.get(twin);
    if (known !== undefined) return known;
    const path = new Set<Twin>();
    let step = twin;
    for (; !this.#depths.has(step); step = this.#parentOf(step)) {
      if (path.has(step)) {
        this.#cut([...path].slice([...path].indexOf(step)));
        return this.depthOf(twin);
      }
      path.add(step);
    }
    let depth = this.#depths.get(step)! + path.size;
    for (const member of path) this.#depths.set(member, depth--);
    return this.#depths.get(twin)!;
  }

  #parentOf(twin: Twin): Twin {
    let place = this.#places.get(twin);
    if (!place) this.#places.set(twin, (place = this.#adopted(twin)));
    return this.#mirror.get(place.parent)!;
  }

  /** The member with the lowest id goes to the root. One that a property holds is chosen last. */
  #cut(cycle: Twin[]): void {
    const children = cycle.filter((twin) => this.#places.get(twin)!.order !== null);
    const first = (children.length > 0 ? children : cycle).reduce((one, other) => (one.id < other.id ? one : other));
    this.#places.set(first, { parent: ROOT, order: this.#places.get(first)!.order, innerOrder: 0, repair: 'cycle' });
    this.cuts.push(first);
  }

  /** An orphan takes the place of its deleted ancestors. What a deleted element's property held is not shown. */
  #adopted(twin: Twin): RepairedPlace {
    const [parent, order] = this.#stated(twin.id)!;
    if (order === null) {
      if (this.#mirror.get(parent)) return { parent, order, innerOrder: 0 };
      return { parent: ROOT, order, innerOrder: 0, repair: 'orphan' };
    }
    if (this.#takesChildren(parent)) return { parent, order, innerOrder: 0 };
    const [ancestor, outerOrder] = this.#placeLeftBy(parent);
    return { parent: ancestor, order: outerOrder, innerOrder: order, repair: 'orphan' };
  }

  #placeLeftBy(id: string): StoredPlace {
    const path = new Set<string>();
    let found: StoredPlace | undefined;
    for (let step = id; !(found ??= this.#heirs.get(step));) {
      const place = path.has(step) || step === ROOT ? undefined : this.#stated(step);
      path.add(step);
      if (!place) found = [ROOT, 0];
      else if (place[1] !== null && this.#takesChildren(place[0])) found = place;
      else step = place[0];
    }
    for (const step of path) this.#heirs.set(step, found);
    return found;
  }

  #takesChildren(id: string): boolean {
    const twin = this.#mirror.get(id);
    return twin !== undefined && rulesOf(twin.element).children;
  }

  #stated(id: string): StoredPlace | undefined {
    const twin = this.#mirror.get(id);
    const edited = this.#edits.get(id, twin ? PLACE : REMOVED)?.value;
    return isPlace(edited) ? edited : twin?.firstPlace;
  }
}

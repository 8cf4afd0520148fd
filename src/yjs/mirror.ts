import type { UIElement } from '../../layout/ui-element.js';
import type { JsonValue } from '../model/records/format.js';
import { ROOT, fieldsOf, type StoredPlace, type StoredRecord } from './document/format.js';

/** Where an element is shown: where the document says, unless that had to be repaired. */
export interface Place {
  readonly parent: string;
  /** `null` if a property of the parent holds it. */
  readonly order: number | null;
  /** Sorts those that stand in the place of one deleted ancestor. */
  readonly innerOrder: number;
}

/** An element, and what the document said of it when the two last agreed. What differs from this is a local edit. */
export interface Twin {
  readonly id: string;
  readonly element: UIElement;
  /** The text of its record. */
  record: string;
  /** The place in its record. */
  firstPlace: StoredPlace;
  place: Place | null;
  /** Its values by field. It is filled from the record when first needed, which for most elements is never. */
  values?: Map<string, JsonValue>;
  /** Its grids of cells, by the property's name. */
  grids?: Map<string, unknown>;
}

/** The elements that stand for the document's. */
export class Mirror {
  readonly root: Twin;
  readonly #byId = new Map<string, Twin>();
  /** Deleted elements are used again if they come back, so that steps and links that hold them stay good. */
  readonly #retired = new Map<string, WeakRef<Twin>>();
  readonly #byElement = new WeakMap<UIElement, Twin>();

  constructor(root: UIElement) {
    this.root = { id: ROOT, element: root, record: '{"element":{}}', firstPlace: [ROOT, 0], place: null };
    this.add(this.root);
  }

  get size(): number {
    return this.#byId.size;
  }

  /** All but the root. */
  all(): Twin[] {
    return [...this.#byId.values()].filter((twin) => twin !== this.root);
  }

  get(id: string): Twin | undefined {
    return this.#byId.get(id);
  }

  /** An element's twin, if it is in the document. */
  of(element: UIElement): Twin | undefined {
    const twin = this.#byElement.get(element);
    return twin && this.#byId.get(twin.id) === twin ? twin : undefined;
  }

  /** The twin that last had an id that is no longer in the document. */
  retired(id: string): Twin | undefined {
    return this.#retired.get(id)?.deref();
  }

  add(twin: Twin): void {
    this.#byId.set(twin.id, twin);
    this.#byElement.set(twin.element, twin);
    this.#retired.delete(twin.id);
  }

  retire(twin: Twin): void {
    this.#byId.delete(twin.id);
    this.#retired.set(twin.id, new WeakRef(twin));
  }
}

/** What the document last said of an element's values. */
export function valuesOf(twin: Twin): Map<string, JsonValue> {
  return (twin.values ??= fieldsOf((JSON.parse(twin.record) as StoredRecord).element));
}

/** Sorts siblings. */
export function byPlace(one: Twin, other: Twin): number {
  const [a, b] = [one.place!, other.place!];
  return a.order! - b.order! || a.innerOrder - b.innerOrder || (one.id < other.id ? -1 : 1);
}

/** Adds a member to the set that a map has under a key. */
export function addTo<Key, Member>(map: Map<Key, Set<Member>>, key: Key, member: Member): void {
  map.set(key, (map.get(key) ?? new Set<Member>()).add(member));
}

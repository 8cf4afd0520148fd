import type { UIElement } from '../../layout/ui-element.js';
import type { Property } from '../../scene/properties/property.js';
import { cellKindOf } from '../model/cell-kinds.js';
import { isPlainObject } from '../model/records/format.js';
import { ResourceReference } from '../styles/resource.js';
import type { ListEdit } from './list-edit.js';

/** One end of an edit. */
export type Side = 'before' | 'after';

/** Part of an element's state: some local values, which may be `UNSET`, and perhaps its children. */
export interface State {
  readonly values: Map<Property, unknown>;
  children: UIElement[] | null;
}

/** A local value that changed. Either side may be `UNSET`. */
export interface ValueEdit extends Record<Side, unknown> {
  readonly element: UIElement;
  readonly property: Property;
}

/** The difference between two states of a tree. */
export interface Delta {
  /** Of elements that are in the tree on both sides. */
  readonly values: ValueEdit[];
  /** Likewise. */
  readonly lists: (ListEdit & { readonly parent: UIElement })[];
  /** Elements that came back altered: as they were when they left, and as they came. */
  readonly returns: (Record<Side, State> & { readonly element: UIElement })[];
  /** Every element that came into the tree, each parent before its children. */
  readonly added: UIElement[];
  /** Every element that left it. */
  readonly removed: UIElement[];
  /** The children that added elements came with, and those that removed ones had before. */
  readonly contents: { readonly parent: UIElement; readonly side: Side; readonly children: UIElement[] }[];
  /** The values that removed elements were given on their way out. */
  readonly lastValues: ValueEdit[];
}

/** Whether a delta changes nothing. */
export function isEmpty(delta: Delta): boolean {
  return delta.values.length === 0 && delta.lists.length === 0;
}

/**
 * Joins neighbouring deltas that only set values, keeping each property's first and last value. In a shared tree, two
 * stay apart if someone else changed a value between them, since their sum would include that change.
 */
export function coalesce(deltas: readonly Delta[], isShared = false): Delta[] {
  const runs: Delta[][] = [];
  const latest = new Map<Property, Map<UIElement, unknown>>();
  const follows = ({ element, property, before, after }: ValueEdit): boolean => {
    const values = latest.get(property) ?? new Map<UIElement, unknown>();
    const isNext = !values.has(element) || isSameValue(values.get(element), before);
    latest.set(property, values.set(element, after));
    return isNext;
  };
  for (const delta of deltas) {
    const run = runs.at(-1);
    const isUnbroken = !isShared || deltas.length === 1 || delta.values.map(follows).every(Boolean);
    if (run && isUnbroken && onlySetsValues(run[0]) && onlySetsValues(delta)) run.push(delta);
    else runs.push([delta]);
  }
  return runs.map(join).filter((delta) => !isEmpty(delta));
}

/** Whether two values are the same, or are plain data that reads the same. */
export function isSameValue(a: unknown, b: unknown, levels = 4): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof ResourceReference && b instanceof ResourceReference) {
    return a.key === b.key && isSameValue(a.fallback, b.fallback, levels);
  }
  const cellKind = cellKindOf(a);
  if (cellKind) return cellKind.holds(b) && cellKind.isSame(a, b);
  const areAlike = Array.isArray(a) ? Array.isArray(b) : isPlainObject(a) && isPlainObject(b);
  if (!areAlike || levels === 0) return false;
  const fields = Object.entries(a as object);
  const other = b as Record<string, unknown>;
  if (fields.length !== Object.keys(other).length) return false;
  return fields.every(([key, field]) => Object.hasOwn(other, key) && isSameValue(field, other[key], levels - 1));
}

function onlySetsValues({ lists, added, removed }: Delta): boolean {
  return lists.length + added.length + removed.length === 0;
}

function join(run: readonly Delta[]): Delta {
  if (run.length === 1) return run[0];
  const edits = new Map<UIElement, ValueEdit[]>();
  for (const edit of run.flatMap((delta) => delta.values)) {
    const known = edits.get(edit.element) ?? [];
    const earlier = known.find(({ property }) => property === edit.property);
    if (earlier) earlier.after = edit.after;
    else edits.set(edit.element, [...known, { ...edit }]);
  }
  const values = [...edits.values()].flat().filter(({ before, after }) => !isSameValue(before, after));
  return { ...run[0], values };
}

import type { UIElement } from '../../layout/ui-element.js';
import { defaultIn } from '../../scene/internals.js';
import { UNSET } from '../../scene/properties/value-store.js';
import { cellKindOf, type CellRun } from '../model/cell-kinds.js';
import type { JsonObject, JsonValue } from '../model/records/format.js';
import { SceneWriter, isAttached } from '../model/records/scene-writer.js';
import { unknownFields } from '../model/records/unknown-fields.js';
import { savedChildren } from '../model/saved-tree.js';
import type { Delta, ValueEdit } from './delta.js';

/** One edit as plain JSON, with elements and values as files have them. An id of `null` means the history's root. */
export type SceneChange =
  | { readonly op: 'create'; readonly elements: readonly JsonObject[] }
  | { readonly op: 'remove'; readonly parent: string | null; readonly ids: readonly string[] }
  | {
      readonly op: 'insert';
      readonly parent: string | null;
      readonly ids: readonly string[];
      readonly indexes: readonly number[];
    }
  | {
      readonly op: 'cells';
      readonly id: string | null;
      readonly name: string;
      /** Each is a column and a row, and then pairs of a count and the id that so many cells to the right now have. */
      readonly runs: readonly (readonly number[])[];
    }
  | {
      readonly op: 'set';
      readonly id: string | null;
      readonly name: string;
      readonly attached?: true;
      /** Absent when the local value is cleared. */
      readonly value?: JsonValue;
    };

/** Describes a delta that has just been settled. What cannot be described is reported and left out. */
export function describeDelta(delta: Delta, root: UIElement): SceneChange[] {
  const writer = new SceneWriter({
    isFlat: true,
    onUnsavable: (error, element, name) => element.reportError(error, name),
  });
  const idOf = (element: UIElement): string | null => (element === root ? null : element.id);
  const idsOf = (elements: readonly UIElement[]): string[] => elements.map((element) => element.id);
  const changes: SceneChange[] = [];

  if (delta.added.length > 0) {
    changes.push({ op: 'create', elements: delta.added.map((element) => writer.element(element, element.id)) });
  }
  for (const { parent, before } of delta.lists) {
    if (before.elements.length > 0) changes.push({ op: 'remove', parent: idOf(parent), ids: idsOf(before.elements) });
  }
  for (const { parent, after } of delta.lists) {
    if (after.elements.length === 0) continue;
    changes.push({ op: 'insert', parent: idOf(parent), ids: idsOf(after.elements), indexes: [...after.indexes] });
  }
  for (const element of delta.added) {
    const ids = idsOf(savedChildren(element));
    if (ids.length > 0) changes.push({ op: 'insert', parent: element.id, ids, indexes: [...ids.keys()] });
  }
  for (const edit of delta.values) {
    const { element, property, after } = edit;
    if (property === unknownFields) continue;
    const runs = changedCells(edit);
    if (runs) {
      if (runs.length > 0) changes.push({ op: 'cells', id: idOf(element), name: property.name, runs });
      continue;
    }
    const value =
      after === UNSET || after === undefined ? undefined : writer.value(element, property, after, element.id);
    changes.push({
      op: 'set',
      id: idOf(element),
      name: property.name,
      ...(isAttached(element, property) && { attached: true }),
      ...(value !== undefined && { value }),
    });
  }
  return changes;
}

/** What an edit did to a property that holds a grid of cells, or `undefined` if it is any other edit. */
function changedCells({ element, property, before, after }: ValueEdit): CellRun[] | undefined {
  const kind = cellKindOf(property.default);
  if (!kind || isAttached(element, property)) return undefined;
  const [old, current] = [before, after].map((value) => (value === UNSET ? defaultIn(element, property) : value));
  return kind.holds(old) && kind.holds(current) ? kind.diff(old, current) : undefined;
}

/** Leaves out each `set` that a later one overrules. */
export function withoutOverruled(changes: readonly SceneChange[]): SceneChange[] {
  const seen = new Set<string>();
  const isLast = (change: SceneChange): boolean => {
    if (change.op !== 'set') return true;
    const key = JSON.stringify([change.id, change.name, change.attached]);
    return !seen.has(key) && Boolean(seen.add(key));
  };
  return changes.toReversed().filter(isLast).reverse();
}

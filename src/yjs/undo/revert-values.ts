import { defaultIn } from '../../../scene/internals.js';
import { UNSET } from '../../../scene/properties/value-store.js';
import { textOfRuns } from '../../designer/tools/retype-runs.js';
import { isSameValue, type Side, type ValueEdit } from '../../history/delta.js';
import { cellKindOf, type CellKind, type CellRun } from '../../model/cell-kinds.js';
import { SceneWriter } from '../../model/records/scene-writer.js';
import { savedValue } from '../../model/saved-value.js';
import { fieldOf, isSameJson, isTextField } from '../document/format.js';
import { RUNS, isRuns, withText, withTyping } from '../styled-text.js';
import { mergeText } from '../../model/text-diff.js';

/**
 * What a property must hold for an edit to be undone or redone, and nothing else. A value that someone has replaced
 * since stays theirs. In text and grids, so do the characters and cells that they changed.
 */
export function revertedValue(edit: ValueEdit, side: Side): unknown {
  const { element, property } = edit;
  const [wanted, expected] = [edit[side], edit[side === 'before' ? 'after' : 'before']];
  const present = savedValue(element, property);
  if (isSameValue(present, expected)) return wanted;

  const all = [expected, wanted, present].map((value) => (value === UNSET ? defaultIn(element, property) : value));
  const kind = cellKindOf(property.default);
  if (kind && all.every((value) => kind.holds(value))) return mergeCells(kind, all[0], all[1], all[2]);
  const [base, mine, theirs] = all.map((value) => value ?? '');
  if (typeof base === 'string' && typeof mine === 'string' && typeof theirs === 'string') {
    return isTextField(fieldOf(element, property)) ? mergeText(base, mine, theirs) : present;
  }
  if (fieldOf(element, property) === RUNS && isRuns(expected) && isRuns(wanted) && isRuns(present)) {
    const hasTheirStyles = !isSameValue(withText(expected, textOfRuns(present)), present);
    return hasTheirStyles ? withTyping(present, expected, wanted) : withTyping(wanted, expected, present);
  }
  if (typeof present !== 'object' || typeof expected !== 'object') return present;
  // A value that has been to the document and back is another object.
  const writer = new SceneWriter({ isFlat: true, onUnsavable() {} });
  const [one, other] = [present, expected].map((value) => writer.value(element, property, value, ''));
  return one !== undefined && isSameJson(one, other) ? wanted : present;
}

/** Where both changed a cell, `theirs` counts. */
function mergeCells(kind: CellKind, base: unknown, mine: unknown, theirs: unknown): unknown {
  const patch = (grid: unknown, runs: CellRun[]): unknown => kind.patch(grid, runs, () => {});
  return patch(mine, kind.diff(base, theirs));
}

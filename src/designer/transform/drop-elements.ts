import type { UIElement } from '../../../layout/ui-element.js';
import { putInCell } from '../model/grid-cells.js';
import { placesFreely } from '../model/placement.js';
import { transfer } from '../model/transfer.js';
import type { Drop } from './drop-zones.js';

/** Moves elements to the place that a drop names. They keep their look, and in a canvas they stay put on screen. */
export function dropElements(drop: Drop, elements: readonly UIElement[], root: UIElement): void {
  const { panel, props } = drop;
  const arriving = elements.filter(({ parent }) => parent !== panel);
  if (arriving.length === 0) return;
  transfer(arriving, drop, root, 'drag');
  if (placesFreely(panel)) return;
  for (const element of arriving) {
    const { row = element.row, column = element.column, dock = element.dock } = props ?? {};
    putInCell(element, { row, column });
    if (element.dock !== dock) element.dock = dock;
  }
}

import { Grid } from '../../../../layout/grid/grid.js';
import type { UIElement } from '../../../../layout/ui-element.js';
import { deleteElements, isEmptyGroup } from '../../commands/structure.js';
import { ancestorsOf, byParent } from '../../model/element-lists.js';
import { takeFreeCells } from '../../model/grid-cells.js';
import { contentOf } from '../../model/picker.js';
import { fitGroups, placesFreely, putValue, snapshotValues } from '../../model/placement.js';
import { restack, stacked } from '../../model/stacking.js';
import { transfer } from '../../model/transfer.js';
import { followWithWaypoints } from '../../model/waypoints.js';

/** What a panel that lays its children out should leave as it is. */
const SIZE_AND_TRANSFORM = ['width', 'height', 'rotation', 'scaleX', 'scaleY', 'transform'] as const;
const CELL = ['row', 'column', 'rowSpan', 'columnSpan'] as const;

/** A place among the rows: in `parent`, above the row of `before`, or with none below the last. */
export interface LayerPlace {
  readonly parent: UIElement;
  readonly before: UIElement | null;
}

/** An element's children in the order of their rows: a canvas's as they are stacked, and a grid's by their cells. */
export function inRowOrder(parent: UIElement, isTopmostFirst: boolean): UIElement[] {
  const children = contentOf(parent);
  if (parent instanceof Grid) return children.sort((a, b) => a.row - b.row || a.column - b.column);
  if (!placesFreely(parent)) return children;
  const order = children.some(({ zIndex }) => zIndex !== 0) ? stacked(children) : children;
  return isTopmostFirst ? order.reverse() : order;
}

/** Elements inside a root, none of which holds another, in the order of their rows. */
export function sortedAsRows(elements: readonly UIElement[], root: UIElement, isTopmostFirst: boolean): UIElement[] {
  if (elements.length < 2) return [...elements];
  const [wanted, above] = [new Set(elements), ancestorsOf(elements)];
  const visit = (parent: UIElement): UIElement[] =>
    inRowOrder(parent, isTopmostFirst)
      .filter((child) => wanted.has(child) || above.has(child))
      .flatMap((child) => (wanted.has(child) ? child : visit(child)));
  return visit(root);
}

/** Moves elements, given in the order of their rows, to a place. In a canvas they stay where they are on screen. */
export function moveLayers(
  elements: readonly UIElement[],
  { parent, before }: LayerPlace,
  root: UIElement,
  isTopmostFirst: boolean,
): void {
  const moving = new Set(elements);
  const rows = inRowOrder(parent, isTopmostFirst);
  if (elements.length === 1 && isPlainReorder(elements[0], parent, rows)) {
    const [from, gap] = [rows.indexOf(elements[0]), before ? rows.indexOf(before) : rows.length];
    const to = gap > from ? gap - 1 : gap;
    return parent.children.move(elements[0], isTopmostFirst ? rows.length - 1 - to : to);
  }
  const staying = (some: UIElement[]): UIElement[] => some.filter((row) => !moving.has(row));
  const index = before ? rows.indexOf(before) : rows.length;
  const order = staying(rows.slice(0, index)).concat(elements, staying(rows.slice(index)));
  if (order.length === rows.length && order.every((element, i) => element === rows[i])) return;

  const arriving = elements.filter((element) => element.parent !== parent);
  const oldParents = [...byParent(arriving).keys()];
  const isFree = placesFreely(parent);
  const follow = isFree ? null : followWithWaypoints(elements, root);
  if (arriving.length > 0) {
    const restores = isFree ? [] : arriving.map((element) => snapshotValues(element, SIZE_AND_TRANSFORM));
    transfer(arriving, { panel: parent }, root, 'drag');
    for (const restore of restores) restore();
  }
  if (isFree) restack(parent, isTopmostFirst ? order.reverse() : order, moving);
  else {
    if (parent instanceof Grid) dealCells(parent, order, arriving);
    parent.children.replace(order);
  }
  follow?.();
  if (arriving.length === 0) return;
  const emptied = oldParents.filter(isEmptyGroup);
  if (emptied.length > 0) deleteElements(emptied, root);
  fitGroups([...oldParents, parent], root);
}

/** Whether the order of a canvas's children alone says what is in front, so that one can move and spare the others. */
function isPlainReorder(element: UIElement, parent: UIElement, rows: readonly UIElement[]): boolean {
  return element.parent === parent && placesFreely(parent) && rows.every(({ zIndex }) => zIndex === element.zIndex);
}

/** Finds free cells for the elements that have arrived, and then hands out the cells in use in a new order. */
function dealCells(grid: Grid, order: readonly UIElement[], arriving: readonly UIElement[]): void {
  for (const element of arriving) for (const name of CELL) element.clearValue(name);
  takeFreeCells(arriving);
  const cells = inRowOrder(grid, false).map((element) => CELL.map((name) => element[name]));
  order.forEach((element, index) => CELL.forEach((name, i) => putValue(element, name, cells[index][i])));
}

import type { UIElement } from '../../../layout/ui-element.js';
import { Connector } from '../../graph/connector/connector.js';
import { boundsIn, updateLayout } from './boxes.js';
import { shift } from './placement.js';

/** The room that a new node leaves between itself and one that it would have covered. */
const GAP = 20;

/** Moves an element up or down by the least that leaves it over none of its siblings. A far larger one round it is a backdrop. */
export function moveClear(element: UIElement, root: UIElement): void {
  updateLayout(root);
  const own = boundsIn(element, root);
  const inColumn = [...element.parent!.children]
    .filter((other) => other !== element && other.isVisible && !(other instanceof Connector))
    .map((other) => boundsIn(other, root))
    .filter(
      (box) =>
        box.minX < own.maxX &&
        box.maxX > own.minX &&
        !(box.contains(own) && box.maxY - box.minY > 2 * (own.maxY - own.minY)),
    );
  const isClear = (by: number): boolean =>
    inColumn.every((box) => box.minY >= own.maxY + by || box.maxY <= own.minY + by);
  const moves = inColumn.flatMap((box) => [box.maxY + GAP - own.minY, box.minY - GAP - own.maxY]);
  const y = Math.round([0, ...moves].sort((a, b) => Math.abs(a) - Math.abs(b)).find(isClear) ?? 0);
  if (y === 0) return;
  shift(element, { x: 0, y }, root);
  element.bringIntoView();
}

import type { UIElement } from '../../../layout/ui-element.js';
import { Frame } from '../../graph/frames/frame.js';
import { boxAround, updateLayout } from '../model/boxes.js';
import { byParent, withoutConnectors } from '../model/element-lists.js';
import { shift } from '../model/placement.js';

/**
 * Moves members that lie over their frame's title bar, or out past its top or its left, back inside. A frame grows only
 * towards its other two sides. Returns whether it moved any.
 */
export function keepInFrames(elements: readonly UIElement[]): boolean {
  let hasMoved = false;
  for (const [frame, members] of byParent(withoutConnectors(elements))) {
    if (!(frame instanceof Frame)) continue;
    updateLayout(frame);
    const { contentBounds: room, padding } = frame;
    const box = boxAround([...members], frame);
    // A member may be put in the padding. One that is further out comes back to the content's edge.
    const correction = (excess: number): number => (excess > padding ? excess : 0);
    const [x, y] = [correction(room.x - box.x), correction(room.y - box.y)];
    if (x === 0 && y === 0) continue;
    for (const member of members) shift(member, { x, y }, frame);
    hasMoved = true;
  }
  return hasMoved;
}

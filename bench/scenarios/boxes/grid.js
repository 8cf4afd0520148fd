import { Cells } from '../../cells.js';

/** What every box has in common. */
export const BOX = { width: 40, height: 24, radius: 4, stroke: '#1e293b', strokeWidth: 1 };

/** From one box to the next. */
export const PITCH = { x: 48, y: 32 };

/** The last box alone is red, so that one pixel tells where it was drawn. */
export const MARKER_FILL = '#ff0000';
const FILLS = ['#38bdf8', '#34d399', '#60a5fa', '#2dd4bf', '#4ade80', '#22d3ee', '#3b82f6'];

/** Boxes in rows. */
export class Grid extends Cells {
  constructor(count) {
    super(count, PITCH);
  }

  box(index) {
    const { x, y } = this.homeOf(index);
    return { x, y, fill: index === this.marker ? MARKER_FILL : FILLS[index % FILLS.length] };
  }

  /** `make(box)` for each box, in paint order. */
  map(make) {
    return Array.from({ length: this.count }, (_, index) => make(this.box(index)));
  }
}

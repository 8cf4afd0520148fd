/** What every box has in common. */
export const BOX = { width: 40, height: 24, radius: 4, stroke: '#1e293b', strokeWidth: 1 };

/** The size of the canvas. */
export const VIEW = { width: 1280, height: 720 };

/** From one box to the next. */
export const PITCH = { x: 48, y: 32 };

/** The last box alone is red, so that one pixel tells where it was drawn. */
export const MARKER_FILL = '#ff0000';
const FILLS = ['#38bdf8', '#34d399', '#60a5fa', '#2dd4bf', '#4ade80', '#22d3ee', '#3b82f6'];

/** Boxes in rows, shaped like the view. Each is worked out on demand, so the scene's data weighs on no library. */
export class Grid {
  constructor(count) {
    this.count = count;
    this.columns = Math.ceil(Math.sqrt((count * VIEW.width * PITCH.y) / (VIEW.height * PITCH.x)));
    this.rows = Math.ceil(count / this.columns);
    /** The box that is dragged. It is the last, so on top in every library, and lies in the middle. */
    this.marker = count - 1;
    this.firstCell = Math.floor(this.rows / 2) * this.columns + Math.floor(this.columns / 2) + 1;
  }

  box(index) {
    const cell = (index + this.firstCell) % this.count;
    return {
      x: (cell % this.columns) * PITCH.x,
      y: Math.floor(cell / this.columns) * PITCH.y,
      fill: index === this.marker ? MARKER_FILL : FILLS[index % FILLS.length],
    };
  }

  /** `make(box)` for each box, in paint order. */
  map(make) {
    return Array.from({ length: this.count }, (_, index) => make(this.box(index)));
  }

  /** A camera at 100% with the marker in the middle. A point of the view is a point of the scene × zoom + (x, y). */
  closeUp() {
    const { x, y } = this.box(this.marker);
    return { zoom: 1, x: VIEW.width / 2 - x, y: VIEW.height / 2 - y, allInView: false };
  }

  /** A camera that shows every box, with room to pan. */
  overview() {
    const zoom = Math.min((VIEW.width - 48) / (this.columns * PITCH.x), (VIEW.height - 48) / (this.rows * PITCH.y));
    return { zoom, x: 4, y: 4, allInView: true };
  }
}

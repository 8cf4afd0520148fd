/** The size of the canvas. */
export const VIEW = { width: 1280, height: 720 };

/** Places in rows, shaped like the view. Each is worked out on demand, so the scene's data weighs on no library. */
export class Cells {
  /** `pitch` is the `{ x, y }` from one place to the next. */
  constructor(count, pitch) {
    this.count = count;
    this.pitch = pitch;
    this.columns = Math.ceil(Math.sqrt((count * VIEW.width * pitch.y) / (VIEW.height * pitch.x)));
    this.rows = Math.ceil(count / this.columns);
    /** The one that is dragged. It is the last, so on top in every library, and lies in the middle. */
    this.marker = count - 1;
    this.firstCell = Math.floor(this.rows / 2) * this.columns + Math.floor(this.columns / 2) + 1;
  }

  homeOf(index) {
    const cell = (index + this.firstCell) % this.count;
    return { x: (cell % this.columns) * this.pitch.x, y: Math.floor(cell / this.columns) * this.pitch.y };
  }

  /** A camera with the marker in the middle. A point of the view is a point of the scene × zoom + (x, y). */
  closeUp(zoom = 1) {
    const { x, y } = this.homeOf(this.marker);
    return { zoom, x: VIEW.width / 2 - x * zoom, y: VIEW.height / 2 - y * zoom, allInView: false };
  }

  /** A camera that shows everything, with room to pan. */
  overview() {
    const { columns, rows, pitch } = this;
    const zoom = Math.min((VIEW.width - 48) / (columns * pitch.x), (VIEW.height - 48) / (rows * pitch.y));
    return { zoom, x: 4, y: 4, allInView: true };
  }
}

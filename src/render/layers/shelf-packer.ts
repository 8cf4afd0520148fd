import type { Point, Size } from '../../../scene/geometry/primitives.js';

interface Shelf {
  readonly top: number;
  readonly height: number;
  used: number;
}

/** Places rectangles side by side in rows of about their height. The room may grow between two calls. */
export class ShelfPacker {
  /** All is free from here down. */
  bottom = 0;
  private shelves: Shelf[] = [];

  /** The corner of a free place within `room`, or `null` if there is none. */
  place(width: number, height: number, room: Size): Point | null {
    let shelf = this.shelves.find(
      (row) => row.height >= height && row.height <= 1.5 * height + 8 && row.used + width <= room.width,
    );
    if (!shelf) {
      if (width > room.width || this.bottom + height > room.height) return null;
      shelf = { top: this.bottom, height: Math.min(8 * Math.ceil(height / 8), room.height - this.bottom), used: 0 };
      this.shelves.push(shelf);
      this.bottom += shelf.height;
    }
    shelf.used += width;
    return { x: shelf.used - width, y: shelf.top };
  }

  clear(): void {
    this.shelves = [];
    this.bottom = 0;
  }
}

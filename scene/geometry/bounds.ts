import type { Matrix } from './matrix.js';
import type { Rect } from './primitives.js';

/**
 * A mutable axis-aligned box held by its edges, for gathering and comparing extents without allocating. Starts empty.
 */
export class Bounds {
  minX = Infinity;
  minY = Infinity;
  maxX = -Infinity;
  maxY = -Infinity;

  static of({ x, y, width, height }: Rect): Bounds {
    return new Bounds().set(x, y, x + width, y + height);
  }

  /** A box with no width or height, such as a level line's, is not empty. */
  get isEmpty(): boolean {
    return !(this.minX <= this.maxX && this.minY <= this.maxY);
  }

  /** Whether it has both a width and a height. */
  get hasArea(): boolean {
    return this.minX < this.maxX && this.minY < this.maxY;
  }

  get area(): number {
    return this.hasArea ? (this.maxX - this.minX) * (this.maxY - this.minY) : 0;
  }

  set(minX: number, minY: number, maxX: number, maxY: number): this {
    this.minX = minX;
    this.minY = minY;
    this.maxX = maxX;
    this.maxY = maxY;
    return this;
  }

  copy(other: Bounds): this {
    return this.set(other.minX, other.minY, other.maxX, other.maxY);
  }

  clear(): this {
    return this.set(Infinity, Infinity, -Infinity, -Infinity);
  }

  add(minX: number, minY: number, maxX: number, maxY: number): this {
    if (minX < this.minX) this.minX = minX;
    if (minY < this.minY) this.minY = minY;
    if (maxX > this.maxX) this.maxX = maxX;
    if (maxY > this.maxY) this.maxY = maxY;
    return this;
  }

  union(other: Bounds): this {
    return this.add(other.minX, other.minY, other.maxX, other.maxY);
  }

  intersect(other: Bounds): this {
    this.set(
      Math.max(this.minX, other.minX),
      Math.max(this.minY, other.minY),
      Math.min(this.maxX, other.maxX),
      Math.min(this.maxY, other.maxY),
    );
    return this.isEmpty ? this.clear() : this;
  }

  inflate(byX: number, byY = byX): this {
    return this.isEmpty ? this : this.set(this.minX - byX, this.minY - byY, this.maxX + byX, this.maxY + byY);
  }

  /** Grows to whole numbers. */
  roundOut(): this {
    return this.set(Math.floor(this.minX), Math.floor(this.minY), Math.ceil(this.maxX), Math.ceil(this.maxY));
  }

  /** Becomes the axis-aligned box round its own image under `m`. */
  transform(m: Matrix): this {
    if (this.isEmpty) return this;
    const width = this.maxX - this.minX;
    const height = this.maxY - this.minY;
    const x = m.a * this.minX + m.c * this.minY + m.e;
    const y = m.b * this.minX + m.d * this.minY + m.f;
    return this.set(
      x + Math.min(0, m.a * width) + Math.min(0, m.c * height),
      y + Math.min(0, m.b * width) + Math.min(0, m.d * height),
      x + Math.max(0, m.a * width) + Math.max(0, m.c * height),
      y + Math.max(0, m.b * width) + Math.max(0, m.d * height),
    );
  }

  overlaps(other: Bounds): boolean {
    return this.minX <= other.maxX && this.maxX >= other.minX && this.minY <= other.maxY && this.maxY >= other.minY;
  }

  contains(other: Bounds): boolean {
    return this.minX <= other.minX && this.maxX >= other.maxX && this.minY <= other.minY && this.maxY >= other.maxY;
  }

  toRect(): Rect {
    if (this.isEmpty) return { x: 0, y: 0, width: 0, height: 0 };
    return { x: this.minX, y: this.minY, width: this.maxX - this.minX, height: this.maxY - this.minY };
  }
}

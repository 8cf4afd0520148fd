import { addExtent } from '../../../scene/drawing/extent.js';
import type { DrawOp } from '../../../scene/drawing/operations.js';
import { isTextOp } from '../../../scene/drawing/text-content.js';
import { Flag } from '../../../scene/flags.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { meanScale, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect, Size } from '../../../scene/geometry/primitives.js';
import { childIndexOf, extentOf, hasFlag, recordedOps } from '../../../scene/internals.js';
import { MatrixStack } from '../../../scene/matrix-stack.js';
import type { Color } from '../../../scene/paint/color.js';
import type { Visual } from '../../../scene/visual.js';

/** The side of a cell. Anything smaller only tints the cell that it is in. */
const CELL = 2;
/** After this many, larger things are cells too. */
const MOST_BLOCKS = 1500;
/** What stands for a picture or a gradient. */
const GREY: Color = { kind: 'color', r: 0.5, g: 0.51, b: 0.58, a: 0.6 };

/** A patch of one colour. */
export interface Mark extends Rect {
  readonly color: Color;
  /** A pale shape is known by its outline. */
  readonly outline?: Color;
}

/** A rough, small picture of a tree. However many elements it has, the number of marks is bounded by the size. */
export class Thumbnail {
  readonly #blocks: Mark[] = [];
  readonly #cells: (Color | undefined)[];
  readonly #columns: number;
  readonly #frame: Bounds;
  readonly #stack = new MatrixStack();
  readonly #box = new Bounds();

  constructor({ width, height }: Size) {
    this.#columns = Math.ceil(width / CELL) + 1;
    this.#cells = new Array<Color | undefined>(this.#columns * (Math.ceil(height / CELL) + 1));
    this.#frame = new Bounds().set(0, 0, width, height);
    this.#stack.unit = 0;
  }

  /** From the bottom one to the top one. Neighbouring cells of one colour are joined. */
  get marks(): Mark[] {
    const marks = [...this.#blocks];
    const cells = this.#cells;
    for (let start = 0, end = 1; start < cells.length; start = end++) {
      const color = cells[start];
      if (!color) continue;
      while (end % this.#columns !== 0 && cells[end] === color) end++;
      const [x, y] = [(start % this.#columns) * CELL, Math.floor(start / this.#columns) * CELL];
      marks.push({ x, y, width: (end - start) * CELL, height: CELL, color });
    }
    return marks;
  }

  /** Adds what a visual and its descendants last painted. `toThumbnail` maps its coordinates to ours. */
  add(visual: Visual, toThumbnail: Matrix, depth = 0): void {
    const [op] = recordedOps(visual);
    const color = op && colorOf(op);
    if (color) {
      addExtent(op, this.#box.clear());
      // The children of something so small would fall in the same cell.
      if (!this.#mark(this.#box.transform(toThumbnail).intersect(this.#frame), color, op)) return;
    }
    // What a clipping element holds, such as a long list, may lie far outside it.
    const index = childIndexOf(visual);
    if (!index || (color && visual.clipToBounds)) return;
    const cellSide = CELL / meanScale(toThumbnail);
    for (const child of index.paintOrder) {
      const extent = extentOf(child, this.#box);
      const isTiny = extent.maxX - extent.minX <= cellSide && extent.maxY - extent.minY <= cellSide;
      if (hasFlag(child, Flag.hidden) || (isTiny && this.#isTaken(extent, toThumbnail))) continue;
      this.add(child, this.#stack.enter(depth, toThumbnail, child), depth + 1);
    }
  }

  /** Whether the cell under a tiny element has a colour already. In a dense scene most do, and it costs no more. */
  #isTaken({ minX: x, minY: y }: Bounds, { a, b, c, d, e, f }: Matrix): boolean {
    const column = Math.floor((a * x + c * y + e) / CELL);
    const row = Math.floor((b * x + d * y + f) / CELL);
    return this.#cells[row * this.#columns + column] !== undefined;
  }

  /** Returns whether the box was large enough for a mark of its own. */
  #mark(box: Bounds, color: Color, op: DrawOp): boolean {
    if (box.isEmpty) return false;
    const isLarge = Math.max(box.maxX - box.minX, box.maxY - box.minY) > CELL;
    if (isLarge && this.#blocks.length < MOST_BLOCKS) {
      this.#blocks.push({ ...box.toRect(), color, outline: outlineOf(op) });
      return true;
    }
    if (!isLarge) box.set(box.minX, box.minY, box.minX, box.minY);
    for (let row = Math.floor(box.minY / CELL); row * CELL <= box.maxY; row++) {
      const first = row * this.#columns;
      this.#cells.fill(color, first + Math.floor(box.minX / CELL), first + Math.floor(box.maxX / CELL) + 1);
    }
    return false;
  }
}

/** Text and bare lines are left out: their boxes say nothing of their shapes. */
function colorOf(op: DrawOp): Color | null {
  if (op.kind === 'content') return isTextOp(op) ? null : GREY;
  if (op.kind === 'path' && !op.fill) return null;
  if (op.fill?.kind !== 'color') return GREY;
  return op.fill.a > 0 ? op.fill : null;
}

function outlineOf(op: DrawOp): Color | undefined {
  const brush = 'pen' in op ? op.pen?.brush : undefined;
  return brush?.kind === 'color' ? brush : undefined;
}

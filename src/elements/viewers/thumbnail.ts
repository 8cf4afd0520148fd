import { addExtent } from '../../../scene/drawing/extent.js';
import type { Brush, DrawOp, FillRule } from '../../../scene/drawing/operations.js';
import { isTextOp } from '../../../scene/drawing/text-content.js';
import { Flag } from '../../../scene/flags.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { meanScale, type Matrix } from '../../../scene/geometry/matrix.js';
import type { PathGeometry } from '../../../scene/geometry/path-geometry.js';
import type { Rect, Size } from '../../../scene/geometry/primitives.js';
import { childIndexOf, commandsOf, extentOf, hasFlag, recordedOps } from '../../../scene/internals.js';
import { MatrixStack } from '../../../scene/matrix-stack.js';
import type { Color } from '../../../scene/paint/color.js';
import type { Visual } from '../../../scene/visual.js';

/** The side of a cell. Anything smaller only tints the cell that it is in. */
const CELL = 2;
/** After this many, larger things are cells too. */
const MOST_BLOCKS = 1500;
/** How much path data is kept, in numbers. After that, paths are boxes. */
const MOST_PATH_DATA = 12_000;
/** An element that draws more, such as a chart, is known by the first of it. */
const MOST_OPS = 16;
/** What stands for a picture or a gradient. */
const GREY: Color = { kind: 'color', r: 0.5, g: 0.51, b: 0.58, a: 0.6 };
const FAINT = /* @__PURE__ */ new WeakMap<Color, Color>();

/** A patch of one colour, or a line. */
export interface Mark extends Rect {
  readonly color: Color | null;
  /** A pale shape is known by its outline. */
  readonly outline?: Color | null;
  /** Its shape, where that is not its box. */
  readonly shape?: 'ellipse' | { readonly geometry: PathGeometry; readonly fillRule: FillRule };
}

/** A rough, small picture of a tree. However many elements it has, the number of marks is bounded by the size. */
export class Thumbnail {
  readonly #blocks: Mark[] = [];
  readonly #cells: (Color | undefined)[];
  readonly #columns: number;
  readonly #frame: Bounds;
  readonly #stack = new MatrixStack();
  readonly #box = new Bounds();
  #pathData = 0;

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
    const ops = recordedOps(visual);
    let isPainted = false;
    let isLarge = false;
    for (let at = 0; at < ops.length && at < MOST_OPS; at++) {
      const color = colorOf(ops[at]);
      if (!color) continue;
      isPainted = true;
      isLarge = this.#mark(ops[at], color, toThumbnail) || isLarge;
    }
    // The children of something so small would fall in the same cell.
    if (isPainted && !isLarge) return;
    // What a clipping element holds, such as a long list, may lie far outside it.
    const index = childIndexOf(visual);
    if (!index || (isPainted && visual.clipToBounds)) return;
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

  /** Returns whether the operation was large enough for a mark of its own. */
  #mark(op: DrawOp, color: Color, toThumbnail: Matrix): boolean {
    addExtent(op, this.#box.clear());
    const box = this.#box.transform(toThumbnail).intersect(this.#frame);
    if (box.isEmpty) return false;
    const isLarge = Math.max(box.maxX - box.minX, box.maxY - box.minY) > CELL;
    if (isLarge && this.#blocks.length < MOST_BLOCKS) {
      this.#blocks.push(this.#blockOf(op, box.toRect(), color, toThumbnail));
      return true;
    }
    if (!isLarge) box.set(box.minX, box.minY, box.minX, box.minY);
    for (let row = Math.floor(box.minY / CELL); row * CELL <= box.maxY; row++) {
      const first = row * this.#columns;
      this.#cells.fill(color, first + Math.floor(box.minX / CELL), first + Math.floor(box.maxX / CELL) + 1);
    }
    return false;
  }

  #blockOf(op: DrawOp, box: Rect, color: Color, toThumbnail: Matrix): Mark {
    if (op.kind === 'content') return { ...box, color };
    const painted = { ...box, color: flat(op.fill), outline: flat(op.pen?.brush) };
    if (op.kind !== 'path') return op.kind === 'ellipse' ? { ...painted, shape: 'ellipse' } : painted;
    const { length } = commandsOf(op.geometry);
    if (this.#pathData + length > MOST_PATH_DATA) return op.fill ? painted : { ...box, color };
    this.#pathData += length;
    return { ...painted, shape: { geometry: op.geometry.transformed(toThumbnail), fillRule: op.fillRule } };
  }
}

/** What stands for an operation where it is shown as a box or a cell. */
function colorOf(op: DrawOp): Color | null {
  if (isTextOp(op)) return faint(flat(op.fill) ?? GREY);
  if (op.kind === 'content') return GREY;
  const stroke = flat(op.pen?.brush);
  return flat(op.fill) ?? (stroke && faint(stroke));
}

function flat(brush: Brush | null | undefined): Color | null {
  if (brush?.kind !== 'color') return brush ? GREY : null;
  return brush.a > 0 ? brush : null;
}

/** Text and bare lines cover little of their boxes. */
function faint(color: Color): Color {
  // Cells are joined only if their colour is one object.
  if (!FAINT.has(color)) FAINT.set(color, { ...color, a: color.a * 0.45 });
  return FAINT.get(color)!;
}

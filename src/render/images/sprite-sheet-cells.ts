import type { ImageContent } from '../../../scene/drawing/operations.js';
import type { Bounds } from '../../../scene/geometry/bounds.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import type { Sprite } from '../batch/atlas.js';
import { averagePixels, type Pixels } from './average-pixels.js';
import type { PixelReader } from './pixel-reader.js';

/** What a cell's own record costs, in pixels' worth of memory. */
const CELL_COST = 64;

/** A part of a picture that is shrunk by itself, so that nothing round it gets in. */
export interface Cell extends Rect {
  /** Its copies in the atlas, by how many steps they are shrunk. Each step halves the area. */
  readonly sprites: (Sprite | undefined)[];
  /** Its mipmaps: the pixels at every second step, from step 2 on. */
  readonly mipmaps: Pixels[];
  /** Another cell with the same top left corner. */
  readonly next: Cell | undefined;
}

/** The length of a side after some steps of shrinking. */
export function shrunk(length: number, step: number): number {
  return step === 0 ? length : Math.ceil(length / 2 ** (step / 2));
}

/** The cells of one version of a picture that have been shown. */
export class SpriteSheetCells {
  readonly version: number;
  private readonly byCorner = new Map<number, Cell>();
  private readonly whole: Cell;
  private area = 0;

  constructor(readonly content: ImageContent) {
    this.version = content._version;
    const { width, height } = content;
    this.whole = { x: 0, y: 0, width, height, sprites: [], mipmaps: [], next: undefined };
  }

  /** The cell with these edges, which are whole pixels. */
  find({ minX: x, minY: y, maxX, maxY }: Bounds): Cell {
    const { byCorner, content } = this;
    if (maxX - x === content.width && maxY - y === content.height) return this.whole;
    const key = y * content.width + x;
    const width = maxX - x;
    const height = maxY - y;
    for (let cell = byCorner.get(key); cell; cell = cell.next) {
      if (cell.width === width && cell.height === height) return cell;
    }
    // A crop that moves leaves a new cell behind in every frame.
    this.area += width * height + CELL_COST;
    if (this.area > 4 * content.width * content.height + (1 << 22)) {
      byCorner.clear();
      this.area = 0;
    }
    const cell = { x, y, width, height, sprites: [], mipmaps: [], next: byCorner.get(key) };
    byCorner.set(key, cell);
    return cell;
  }

  /** A cell's pixels at a step. The mipmaps are kept, so a zoom costs what is shown and not what the sheet holds. */
  pixelsOf(cell: Cell, step: number, reader: PixelReader): Pixels {
    if (step === 0) return reader.read(this.content, cell);
    const shrink = (finer: number): Pixels =>
      averagePixels(this.pixelsOf(cell, finer, reader), shrunk(cell.width, step), shrunk(cell.height, step));
    return step % 2 ? shrink(step - 1) : (cell.mipmaps[step / 2 - 1] ??= shrink(step - 2));
  }
}

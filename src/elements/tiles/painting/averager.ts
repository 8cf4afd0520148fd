import type { Bounds } from '../../../../scene/geometry/bounds.js';
import type { CellLayout } from '../cell-layout.js';
import { indexInChunk } from '../chunk-tree.js';
import type { Level } from './level.js';
import { slotOf, texelOf, type Stamp, type Stamps } from './stamps.js';

/** Adds up the colours of the tiles in each texel of a box, on a level where a texel holds several. */
export class Averager {
  /** The tiles that are too large for one texel, each with its texel. */
  readonly large: [Stamp, number, number][] = [];
  readonly #layout: CellLayout;
  readonly #stamps: Stamps;
  readonly #width: number;
  readonly #height: number;
  /** The point of the lattice at the corner of the box, and the shifts that take points from there to texels. */
  readonly #origin: readonly [number, number];
  readonly #shiftX: number;
  readonly #shiftY: number;
  /** Premultiplied RGBA for each texel. */
  readonly #sums: Float64Array;

  constructor(layout: CellLayout, stamps: Stamps, { perStepX, perStepY }: Level, box: Bounds) {
    this.#layout = layout;
    this.#stamps = stamps;
    this.#width = (box.maxX - box.minX) | 0;
    this.#height = (box.maxY - box.minY) | 0;
    this.#origin = [box.minX / perStepX, box.minY / perStepY];
    this.#shiftX = Math.round(-Math.log2(perStepX)) | 0;
    this.#shiftY = Math.round(-Math.log2(perStepY)) | 0;
    this.#sums = new Float64Array(4 * box.area);
  }

  /** Adds some cells of a chunk. It runs for millions of cells, so all that its loop reads is local or in an array. */
  add(chunk: Uint32Array, cells: Bounds): void {
    const layout = this.#layout;
    const { slotIds, slotSums } = this.#stamps;
    const sums = this.#sums;
    const width = this.#width | 0;
    const height = this.#height | 0;
    const shiftX = this.#shiftX | 0;
    const shiftY = this.#shiftY | 0;
    const first = cells.minX | 0;
    const count = (cells.maxX - first) | 0;
    // Along a row, `i` grows evenly, and `j` grows evenly or zigzags.
    const stepI = layout.kind === 'staggerY' ? 2 : 1;
    const zigzags = layout.kind === 'staggerX';
    for (let row = cells.minY | 0; row < cells.maxY; row++) {
      let i = (layout.iOf(first, row) - this.#origin[0]) | 0;
      let j = (layout.jOf(first, row) - this.#origin[1]) | 0;
      let stepJ = (layout.jOf(first + 1, row) - layout.jOf(first, row)) | 0;
      for (let k = indexInChunk(first, row), end = k + count; k < end; k++) {
        const id = chunk[k] | 0;
        const u = i >> shiftX;
        const v = j >> shiftY;
        i = (i + stepI) | 0;
        j = (j + stepJ) | 0;
        if (zigzags) stepJ = -stepJ | 0;
        if (id === 0) continue;
        const slot = slotOf(id);
        if (slotIds[slot] !== id) this.#stamps.get(id >>> 0);
        const alpha = slotSums[4 * slot + 3];
        if (alpha < 0) this.large.push([this.#stamps.get(id >>> 0), u, v]);
        else if (u >= 0 && v >= 0 && u < width && v < height) {
          const at = (v * width + u) << 2;
          sums[at] += slotSums[4 * slot];
          sums[at + 1] += slotSums[4 * slot + 1];
          sums[at + 2] += slotSums[4 * slot + 2];
          sums[at + 3] += alpha;
        }
      }
    }
  }

  /** Writes the colour of every texel. */
  write(texels: Int32Array): void {
    const sums = this.#sums;
    for (let i = 0; i < texels.length; i++) {
      texels[i] = texelOf(sums[4 * i], sums[4 * i + 1], sums[4 * i + 2], sums[4 * i + 3]);
    }
  }
}

import type { Bounds } from '../geometry/bounds.js';
import type { Visual } from '../visual.js';

/** Boxes under each box of the level above. */
const FAN = 16;

/** Extents are ordered by their cell in a grid whose coordinates have this many bits. */
const GRID_BITS = 15;

/**
 * An R-tree of extents that is built once. They are put in order along a Hilbert curve, and each level is a flat array
 * of left, top, right and bottom, in which box `i` holds the `FAN` boxes from `i * FAN` on in the level below.
 *
 * It is built in a first frame, when all script is still cold, so the sorting is left to the JavaScript engine's own
 * code. That is why this is not `flatbush`, which sorts in script. In a fresh Node 20 process (median of 7), version 4.9
 * took 13 ms against 7 to pack 3,000 boxes, and 214 against 80 for 100,000, and it is 2.5 KB more gzipped. Once warm it
 * packs 100,000 in half the time, but a panel is seldom packed twice.
 */
export class PackedTree {
  readonly #levels: Float64Array[] = [];
  /** For each box of the lowest level, the index of its visual. */
  readonly #indices: Uint32Array;

  /** `whole` holds all the extents, none of which is empty. */
  constructor(visuals: readonly Visual[], whole: Bounds) {
    this.#indices = hilbertOrder(visuals, whole);
    let boxes = extentsOf(visuals, this.#indices);
    while (boxes.length > 4 * FAN) {
      this.#levels.push(boxes);
      boxes = levelAbove(boxes);
    }
    this.#levels.push(boxes);
  }

  /** The indices of the visuals whose extents overlapped an area when the tree was built, in no order. */
  search(area: Bounds): number[] {
    const found: number[] = [];
    this.#gather(area, this.#levels.length - 1, 0, found);
    return found;
  }

  #gather(area: Bounds, level: number, first: number, found: number[]): void {
    const { minX, minY, maxX, maxY } = area;
    const boxes = this.#levels[level];
    const end = Math.min(boxes.length, 4 * (first + FAN));
    for (let at = 4 * first; at < end; at += 4) {
      if (!(boxes[at] <= maxX && boxes[at + 1] <= maxY && boxes[at + 2] >= minX && boxes[at + 3] >= minY)) continue;
      if (level === 0) found.push(this.#indices[at >> 2]);
      else this.#gather(area, level - 1, (at >> 2) * FAN, found);
    }
  }
}

function hilbertOrder(visuals: readonly Visual[], { minX, minY, maxX, maxY }: Bounds): Uint32Array {
  // An index and then a key are one little-endian 64-bit number.
  const pairs = new Uint32Array(2 * visuals.length);
  const scale = (2 ** GRID_BITS - 1) / Math.max(maxX - minX, maxY - minY);
  for (let index = 0; index < visuals.length; index++) {
    const visual = visuals[index];
    const x = ((visual._minX + visual._maxX) / 2 - minX) * scale;
    const y = ((visual._minY + visual._maxY) / 2 - minY) * scale;
    pairs[2 * index] = index;
    pairs[2 * index + 1] = hilbertKey(x | 0, y | 0);
  }
  new BigUint64Array(pairs.buffer).sort();
  const indices = new Uint32Array(visuals.length);
  for (let place = 0; place < indices.length; place++) indices[place] = pairs[2 * place];
  return indices;
}

/**
 * How far along the curve a cell lies. The curve in each upper quadrant is the whole one, mirrored in a diagonal. That
 * is done with masks, because a branch here would be mispredicted half the time.
 */
function hilbertKey(x: number, y: number): number {
  let key = 0;
  for (let bit = GRID_BITS - 1; bit >= 0; bit--) {
    const isRight = (x >> bit) & 1;
    const isLower = (y >> bit) & 1;
    key = (key << 2) | ((3 * isRight) ^ isLower);
    const mirror = (x ^ y ^ -isRight) & (isLower - 1);
    x ^= mirror;
    y ^= mirror;
  }
  return key;
}

function extentsOf(visuals: readonly Visual[], indices: Uint32Array): Float64Array {
  const boxes = new Float64Array(4 * indices.length);
  for (let place = 0; place < indices.length; place++) {
    const visual = visuals[indices[place]];
    boxes[4 * place] = visual._minX;
    boxes[4 * place + 1] = visual._minY;
    boxes[4 * place + 2] = visual._maxX;
    boxes[4 * place + 3] = visual._maxY;
  }
  return boxes;
}

function levelAbove(boxes: Float64Array): Float64Array {
  const above = new Float64Array(4 * Math.ceil(boxes.length / 4 / FAN));
  for (let at = 0, parent = -4; at < boxes.length; at += 4) {
    const isFirst = at % (4 * FAN) === 0;
    if (isFirst) parent += 4;
    if (isFirst || boxes[at] < above[parent]) above[parent] = boxes[at];
    if (isFirst || boxes[at + 1] < above[parent + 1]) above[parent + 1] = boxes[at + 1];
    if (isFirst || boxes[at + 2] > above[parent + 2]) above[parent + 2] = boxes[at + 2];
    if (isFirst || boxes[at + 3] > above[parent + 3]) above[parent + 3] = boxes[at + 3];
  }
  return above;
}

import { Bounds } from '../../../scene/geometry/bounds.js';
import { VERTEX_WORDS } from './quad.js';

const CAPACITY = 256;

/**
 * Quads put aside to be drawn later, together. That changes no pixel so long as nothing drawn meanwhile overlaps them.
 * Labels wait here, so that the shapes between them need no program that samples text.
 */
export class DeferredQuads {
  count = 0;
  /** Left, top, right and bottom of each. */
  readonly edges = new Int32Array(CAPACITY * 4);
  private readonly words = new Int32Array(CAPACITY * VERTEX_WORDS);
  private readonly bounds = new Bounds();

  get isFull(): boolean {
    return this.count === CAPACITY;
  }

  add(words: Int32Array, left: number, top: number, right: number, bottom: number): void {
    const { edges } = this;
    const at = this.count * 4;
    edges[at] = left;
    edges[at + 1] = top;
    edges[at + 2] = right;
    edges[at + 3] = bottom;
    this.words.set(words, this.count * VERTEX_WORDS);
    if (this.count++ === 0) this.bounds.clear();
    this.bounds.add(left, top, right, bottom);
  }

  /** The vertex of one of them. */
  wordsOf(index: number): Int32Array {
    return this.words.subarray(index * VERTEX_WORDS, (index + 1) * VERTEX_WORDS);
  }

  overlaps(left: number, top: number, right: number, bottom: number): boolean {
    const { bounds, edges } = this;
    if (left >= bounds.maxX || right <= bounds.minX || top >= bounds.maxY || bottom <= bounds.minY) return false;
    for (let at = (this.count - 1) * 4; at >= 0; at -= 4) {
      if (top < edges[at + 3] && bottom > edges[at + 1] && left < edges[at + 2] && right > edges[at]) return true;
    }
    return false;
  }
}

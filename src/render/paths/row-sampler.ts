/** Horizontal lines sampled in each row of pixels. */
export const SAMPLES = 8;

/**
 * Finds where horizontal lines enter and leave an outline. Unlike summed areas, this is right where it overlaps itself.
 */
export class RowSampler {
  /** The result of `sample`: x where the line enters, x where it leaves, and so on, from left to right. */
  readonly boundaries: Float64Array;
  private readonly crossings: Float64Array;
  private readonly windings: Int8Array;

  constructor(mostEdges: number) {
    this.boundaries = new Float64Array(mostEdges);
    this.crossings = new Float64Array(mostEdges);
    this.windings = new Int8Array(mostEdges);
  }

  /** The first `count` of `edges` say where in `data` the edges to try are. Returns the number of boundaries. */
  sample(data: Float64Array, edges: Int32Array, count: number, y: number, evenOdd: boolean): number {
    const { boundaries, crossings, windings } = this;
    let crossed = 0;
    for (let i = 0; i < count; i++) {
      const at = edges[i];
      if (y < data[at + 1] || y >= data[at + 2]) continue;
      const x = data[at] + (y - data[at + 1]) * data[at + 3];
      let place = crossed++;
      for (; place > 0 && crossings[place - 1] > x; place--) {
        crossings[place] = crossings[place - 1];
        windings[place] = windings[place - 1];
      }
      crossings[place] = x;
      windings[place] = data[at + 4];
    }

    let found = 0;
    let winding = 0;
    for (let i = 0; i < crossed; i++) {
      const wasOutside = winding === 0;
      winding += windings[i];
      if (evenOdd || wasOutside || winding === 0) boundaries[found++] = crossings[i];
    }
    return found;
  }
}

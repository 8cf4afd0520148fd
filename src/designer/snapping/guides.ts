import type { Bounds } from '../../../scene/geometry/bounds.js';
import type { Point, Rect } from '../../../scene/geometry/primitives.js';

/** A horizontal or vertical line through things that are aligned. */
export interface SnapGuide {
  /** Where it meets them, in order from one end to the other. */
  readonly points: readonly Point[];
}

/** Positions nearer than this count as aligned. */
const EXACT = 1e-6;

/** The edges and centres of some boxes along one axis. */
export class SnapLines {
  readonly #targets: readonly Bounds[];
  readonly #isX: boolean;
  /** Three for each target. Scanning a flat array is quick, and it costs little to make again as the view scrolls. */
  readonly #positions: Float64Array;

  /** The indexes of the lines in a range around the last box, so that most moves of a drag scan only those. */
  #nearby = { least: Infinity, most: -Infinity, indexes: [] as number[] };

  constructor(targets: readonly Bounds[], axis: 'x' | 'y') {
    const isX = axis === 'x';
    const positions = new Float64Array(3 * targets.length);
    targets.forEach((target, i) => {
      const min = isX ? target.minX : target.minY;
      const max = isX ? target.maxX : target.maxY;
      positions[3 * i] = min;
      positions[3 * i + 1] = (min + max) / 2;
      positions[3 * i + 2] = max;
    });
    this.#targets = targets;
    this.#isX = isX;
    this.#positions = positions;
  }

  /** The shortest move, within reach, that puts an edge or the centre of a box on one of the lines. */
  nearestOffset(rect: Rect, reach: number): number | null {
    let best: number | null = null;
    for (const [ours, near] of this.#matches(rect, reach)) {
      for (const i of near) {
        const offset = this.#positions[i] - ours;
        if (best === null || Math.abs(offset) < Math.abs(best)) best = offset;
      }
    }
    return best;
  }

  /** A guide for each edge or centre of a box that is lined up, as far as the nearest such target on each side. */
  guides(rect: Rect): SnapGuide[] {
    const isX = this.#isX;
    const [from, to] = isX ? [rect.y, rect.y + rect.height] : [rect.x, rect.x + rect.width];
    const guides = this.#matches(rect, EXACT).flatMap(([position, near]) => {
      let earlier: number[] = [];
      let later: number[] = [];
      for (const i of near) {
        const target = this.#targets[Math.floor(i / 3)];
        const span = isX ? [target.minY, target.maxY] : [target.minX, target.maxX];
        if (span[0] < from) earlier = earlier.length === 0 || span[1] > earlier[1] ? span : earlier;
        else later = later.length === 0 || span[0] < later[0] ? span : later;
      }
      if (earlier.length + later.length === 0) return [];
      const stops = [...new Set([...earlier, from, to, ...later])].sort((a, b) => a - b);
      return { points: stops.map((stop) => (isX ? { x: position, y: stop } : { x: stop, y: position })) };
    });
    // Between two edges that are lined up, the centre's guide says nothing more, and would strike through a label.
    return guides.length === 3 ? [guides[0], guides[2]] : guides;
  }

  /** Each edge and the centre of a box, with the indexes of the lines within reach of it. */
  #matches({ x, y, width, height }: Rect, reach: number): [position: number, near: number[]][] {
    const [start, length] = this.#isX ? [x, width] : [y, height];
    const positions = this.#positions;
    const least = start - reach;
    const most = start + length + reach;
    if (least < this.#nearby.least || most > this.#nearby.most) {
      const nearby = (this.#nearby = { least: least - 32 * reach, most: most + 32 * reach, indexes: [] as number[] });
      for (let i = 0; i < positions.length; i++) {
        if (positions[i] >= nearby.least && positions[i] <= nearby.most) nearby.indexes.push(i);
      }
    }
    // Zoomed far out, thousands of lines are nearby, and `filter` is several times slower than a loop.
    const { indexes } = this.#nearby;
    const across: number[] = [];
    for (let at = 0; at < indexes.length; at++) {
      const position = positions[indexes[at]];
      if (position >= least && position <= most) across.push(indexes[at]);
    }
    const ours = new Set([start, start + length / 2, start + length]);
    return Array.from(ours, (position) => [position, across.filter((i) => Math.abs(positions[i] - position) <= reach)]);
  }
}

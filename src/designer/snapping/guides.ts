import type { Bounds } from '../../../scene/geometry/bounds.js';
import type { Point, Rect } from '../../../scene/geometry/primitives.js';

/** A level or upright line through things that are lined up. */
export interface Guide {
  /** Where it meets them, in order from one end to the other. */
  readonly points: readonly Point[];
}

type Axis = 'x' | 'y';

const SHARES = [0, 0.5, 1];
/** Nearer than this is lined up. */
const EXACT = 1e-6;

/** The shortest move, within reach, that puts an edge or the centre of a box on one of a target's. */
export function nearestOffset(rect: Rect, targets: readonly Bounds[], axis: Axis, reach: number): number | null {
  const start = rect[axis];
  const length = axis === 'x' ? rect.width : rect.height;
  let best: number | null = null;
  for (const target of targets) {
    const min = axis === 'x' ? target.minX : target.minY;
    const max = axis === 'x' ? target.maxX : target.maxY;
    if (max < start - reach || min > start + length + reach) continue;
    for (const theirs of SHARES) {
      for (const ours of SHARES) {
        const offset = min + (max - min) * theirs - (start + length * ours);
        if (best === null ? Math.abs(offset) <= reach : Math.abs(offset) < Math.abs(best)) best = offset;
      }
    }
  }
  return best;
}

/** A guide for each edge or centre of a box that is lined up, as far as the nearest such target on each side. */
export function guidesAlong(rect: Rect, targets: readonly Bounds[], axis: Axis): Guide[] {
  const isX = axis === 'x';
  const [from, to] = isX ? [rect.y, rect.y + rect.height] : [rect.x, rect.x + rect.width];
  const positions = new Set(SHARES.map((share) => rect[axis] + (isX ? rect.width : rect.height) * share));
  return [...positions].flatMap((position) => {
    let earlier: number[] = [];
    let later: number[] = [];
    for (const target of targets) {
      const min = isX ? target.minX : target.minY;
      const max = isX ? target.maxX : target.maxY;
      const gap = Math.min(Math.abs(min - position), Math.abs(max - position), Math.abs((min + max) / 2 - position));
      if (gap > EXACT) continue;
      const span = isX ? [target.minY, target.maxY] : [target.minX, target.maxX];
      if (span[0] < from) earlier = earlier.length === 0 || span[1] > earlier[1] ? span : earlier;
      else later = later.length === 0 || span[0] < later[0] ? span : later;
    }
    if (earlier.length + later.length === 0) return [];
    const stops = [...new Set([...earlier, from, to, ...later])].sort((a, b) => a - b);
    return { points: stops.map((stop) => (isX ? { x: position, y: stop } : { x: stop, y: position })) };
  });
}

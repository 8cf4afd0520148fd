import { distance, type Point } from '../../../scene/geometry/primitives.js';
import { KAPPA } from '../routing/round-corners.js';
import { advance, directionTo } from '../vectors.js';
import type { Segment } from './segments.js';

/**
 * A straight segment with an arch over each of some points that lie on it: upwards, or on a vertical one to the right.
 * Arches that would touch are joined into one, and one near an end of the segment is made smaller.
 */
export function withHops(segment: Segment, hops: readonly Point[], radius: number): Segment[] {
  if (segment.length > 2) return [segment];
  const [start, end] = segment;
  const length = distance(start, end);
  const ahead = directionTo(start, end);
  const up = Math.abs(ahead.x) > Math.abs(ahead.y) ? { x: 0, y: -1 } : { x: 1, y: 0 };
  const distances = hops
    .filter(({ x, y }) => Math.abs((x - start.x) * up.x + (y - start.y) * up.y) < 0.01)
    .map(({ x, y }) => (x - start.x) * ahead.x + (y - start.y) * ahead.y)
    .filter((at) => at > 1 && at < length - 1)
    .sort((a, b) => a - b);

  const arches: [number, number][] = [];
  for (const at of distances) {
    const reach = Math.min(radius, at, length - at);
    const last = arches.at(-1);
    if (last && at - reach < last[1] + radius) last[1] = at + reach;
    else arches.push([at - reach, at + reach]);
  }

  const point = (along: number, height = 0): Point => advance(advance(start, ahead, along), up, height);
  const pieces: Segment[] = [];
  let done = 0;
  for (const [from, to] of arches) {
    const size = Math.min(radius, (to - from) / 2);
    const [rise, inset] = [size * KAPPA, size * (1 - KAPPA)];
    pieces.push(
      [point(done), point(from)],
      [point(from), point(from, rise), point(from + inset, size), point(from + size, size)],
      [point(from + size, size), point(to - size, size)],
      [point(to - size, size), point(to - inset, size), point(to, rise), point(to)],
    );
    done = to;
  }
  pieces.push([point(done), end]);
  return pieces.filter((piece) => distance(piece[0], piece[piece.length - 1]) > 1e-6);
}

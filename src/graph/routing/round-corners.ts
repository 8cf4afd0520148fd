import { distance } from '../../../scene/geometry/primitives.js';
import { advance, directionTo, mix } from '../vectors.js';
import type { RoutePoint } from './router.js';

/** How far along its tangents a cubic's controls lie when it is nearest to a quarter circle. */
export const KAPPA = 0.5523;

/**
 * Replaces each corner between two straight segments with a curve that starts up to `radius` before it. The given
 * lengths stay straight at the start and at the end, for arrowheads.
 */
export function roundCorners(
  route: readonly RoutePoint[],
  radius: number,
  atStart: number,
  atEnd: number,
): RoutePoint[] {
  const last = route.length - 1;
  return route.flatMap((corner, i): RoutePoint[] => {
    if (i === 0 || i === last || radius === 0 || corner.controls || route[i + 1].controls) return [corner];
    const [before, after] = [distance(route[i - 1], corner), distance(corner, route[i + 1])];
    // A segment between two corners is shared by them.
    const reach = Math.min(radius, i === 1 ? before - atStart : before / 2, i === last - 1 ? after - atEnd : after / 2);
    if (reach <= 0) return [corner];
    const start = advance(corner, directionTo(corner, route[i - 1]), reach);
    const end = advance(corner, directionTo(corner, route[i + 1]), reach);
    return [start, { ...end, controls: [mix(start, corner, KAPPA), mix(end, corner, KAPPA)] }];
  });
}

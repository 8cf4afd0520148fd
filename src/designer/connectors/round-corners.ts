import type { RoutePoint } from './router.js';
import { advance, directionTo, distance, mix } from './vectors.js';

/** How far along its tangents a cubic's controls lie when it is nearest to a quarter circle. */
const KAPPA = 0.5523;

/** Replaces each corner between two straight pieces with a curve that starts up to `radius` before it. */
export function roundCorners(route: readonly RoutePoint[], radius: number): RoutePoint[] {
  const last = route.length - 1;
  return route.flatMap((corner, i): RoutePoint[] => {
    if (i === 0 || i === last || radius === 0 || corner.controls || route[i + 1].controls) return [corner];
    // A piece between two corners is shared by them. One at an end keeps a straight part for the arrowhead.
    const before = distance(route[i - 1], corner) * (i === 1 ? 0.65 : 0.5);
    const after = distance(corner, route[i + 1]) * (i === last - 1 ? 0.65 : 0.5);
    const reach = Math.min(radius, before, after);
    const start = advance(corner, directionTo(corner, route[i - 1]), reach);
    const end = advance(corner, directionTo(corner, route[i + 1]), reach);
    return [start, { ...end, controls: [mix(start, corner, KAPPA), mix(end, corner, KAPPA)] }];
  });
}

import type { Bounds } from '../../../scene/geometry/bounds.js';
import type { Point, Size } from '../../../scene/geometry/primitives.js';
import { lengthAlong, pointAlong, sampleRoute } from '../connector/segments.js';
import type { RoutePoint } from '../routing/router.js';
import { advance, boxBetween, directionTo, rightOf } from '../vectors.js';
import type { Plan } from './plan.js';

/** How many places are tried along a line, on each side of the wanted one. */
const TRIES = 16;
/** Text keeps this far from the ends of its line, where the arrowheads are. */
const END_MARGIN = 14;
/** Among more parallel lines than this, text does not look for a place that is clear of them. */
const MOST_AVOIDED = 8;

/**
 * Where the text of parallel connectors goes, for those that cannot have it at `textPosition`. Text that has been moved
 * from the middle has first choice. The rest slides along its line to a clear place, or failing that, goes beside it.
 */
export function placeTexts(plans: readonly Plan[], routeOf: (plan: Plan) => readonly RoutePoint[]): Map<Plan, Point> {
  const places = new Map<Plan, Point>();
  const labelled = plans.filter(({ textSize, spacing }) => textSize && spacing > 0);
  if (labelled.length === 0) return places;
  const sharedPoints = (plan: Plan): Point[] => sampleRoute(routeOf(plan)).map((at) => advance(at, plan.offset, 1));
  const lines = new Map(plans.map((plan) => [plan, sharedPoints(plan)]));
  const isCentered = (plan: Plan): boolean => plan.textPosition === 0.5;
  const taken: Bounds[] = [];

  for (const plan of labelled.sort((a, b) => Number(isCentered(a)) - Number(isCentered(b)))) {
    const [line, size] = [lines.get(plan)!, plan.textSize!];
    const others = isCentered(plan) && plans.length <= MOST_AVOIDED ? plans.filter((other) => other !== plan) : [];
    const isFree = (center: Point): boolean => {
      const box = boxAround(center, size);
      return !taken.some((other) => other.overlaps(box));
    };
    const isClear = (center: Point): boolean =>
      isFree(center) && !others.some((other) => crosses(lines.get(other)!, boxAround(center, size)));
    const wanted = pointAlong(line, plan.textPosition);
    let center = wanted;
    if (!isClear(wanted)) {
      const spots = spotsAlong(line, plan.textPosition, size);
      center = spots.find(isClear) ?? [wanted, ...spots].find(isFree) ?? wanted;
      const aside = rightOf(directionTo(pointAlong(line, 0.45), pointAlong(line, 0.55)));
      for (let step = 1; !isFree(center); step++) {
        center = advance(wanted, aside, (step % 2 ? step : -step) * Math.max(size.height / 2, 4));
      }
      if (center !== wanted) places.set(plan, advance(center, plan.offset, -1));
    }
    taken.push(boxAround(center, size));
  }
  return places;
}

/** Points of a line, from the nearest to a fraction of it to the furthest. */
function spotsAlong(line: readonly Point[], fraction: number, size: Size): Point[] {
  const margin = (END_MARGIN + size.height / 2) / lengthAlong(line);
  return Array.from({ length: 2 * TRIES }, (_, i) => fraction + (((i >> 1) + 1) * (i % 2 ? 0.5 : -0.5)) / TRIES)
    .filter((at) => at > margin && at < 1 - margin)
    .map((at) => pointAlong(line, at));
}

function boxAround(center: Point, { width, height }: Size): Bounds {
  return boxBetween(center, center).inflate(width / 2 + 0.99, height / 2 + 0.49);
}

function crosses(line: readonly Point[], box: Bounds): boolean {
  return line.slice(1).some((end, i) => {
    const start = line[i];
    if (!boxBetween(start, end).overlaps(box)) return false;
    const { x, y } = rightOf(directionTo(start, end));
    const away = ((box.minX + box.maxX) / 2 - start.x) * x + ((box.minY + box.maxY) / 2 - start.y) * y;
    return 2 * Math.abs(away) <= Math.abs(x) * (box.maxX - box.minX) + Math.abs(y) * (box.maxY - box.minY);
  });
}

import type { Bounds } from '../../../scene/geometry/bounds.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { BoxGrid } from '../box-grid.js';
import { advance, boxBetween } from '../vectors.js';
import { isHorizontal } from './leeway.js';
import { toShared, type Plan } from './plan.js';

/** A segment of a route as it is drawn, in the shared coordinates. */
interface Leg {
  readonly plan: Plan;
  readonly box: Bounds;
  readonly isLevel: boolean;
}

/** Finds where orthogonal routes cross. The level one hops, or if it has no `hopRadius`, the other. */
export class Crossings {
  readonly #grids = [new BoxGrid<Leg>(), new BoxGrid<Leg>()];
  readonly #legs = new Map<Plan, Leg[]>();

  /** Enters a plan's route, or with no points removes it. Calls back with the plans whose hops that may change. */
  set(plan: Plan, route: readonly Point[], onChange: (plan: Plan) => void): void {
    const corners = route.map((point) => toShared(plan, point));
    const old = new Set(this.#legs.get(plan));
    const tell = (leg: Leg): void => {
      for (const other of this.#across(leg)) if (hopsOver(other, leg)) onChange(other.plan);
    };
    const legs = corners.slice(1).map((end, i) => {
      const box = boxBetween(corners[i], end);
      for (const leg of old) if (leg.box.contains(box) && box.contains(leg.box) && old.delete(leg)) return leg;
      const leg = { plan, box, isLevel: isHorizontal(corners[i], end) };
      this.#grids[Number(leg.isLevel)].add(leg);
      tell(leg);
      return leg;
    });
    for (const leg of old) {
      this.#grids[Number(leg.isLevel)].delete(leg);
      tell(leg);
    }
    if (legs.length > 0) this.#legs.set(plan, legs);
    else this.#legs.delete(plan);
  }

  /** Where a plan's route hops, in its own coordinates. */
  hopsOf(plan: Plan): Point[] {
    const hops: Point[] = [];
    for (const leg of this.#legs.get(plan) ?? []) {
      for (const other of this.#across(leg)) {
        if (!hopsOver(leg, other)) continue;
        const [level, plumb] = leg.isLevel ? [leg, other] : [other, leg];
        hops.push(advance({ x: plumb.box.minX, y: level.box.minY }, plan.offset, -1));
      }
    }
    return hops.sort((a, b) => a.x - b.x || a.y - b.y);
  }

  #across(leg: Leg): Leg[] {
    return this.#grids[Number(!leg.isLevel)].search(leg.box);
  }
}

/** Legs that only touch, as where a branch leaves a trunk, do not cross. */
function hopsOver(leg: Leg, other: Leg): boolean {
  if (leg.plan === other.plan || leg.plan.hopRadius === 0 || (!leg.isLevel && other.plan.hopRadius > 0)) return false;
  const [level, plumb] = leg.isLevel ? [leg.box, other.box] : [other.box, leg.box];
  return (
    Math.min(plumb.minX - level.minX, level.maxX - plumb.minX, level.minY - plumb.minY, plumb.maxY - level.minY) > 1
  );
}

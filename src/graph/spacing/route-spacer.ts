import type { UIElement } from '../../../layout/ui-element.js';
import type { Matrix } from '../../../scene/geometry/matrix.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { afterRefresh, type RefreshJob } from '../../../scene/tracking/observer.js';
import { roundLoop } from '../routing/direct-routers.js';
import type { RoutePoint } from '../routing/router.js';
import { Bundle } from './bundle.js';
import { Crossings } from './crossings.js';
import { fanOut } from './fan-out.js';
import { lanesOf, shiftedRoute, type Lane } from './lanes.js';
import { Nudger } from './nudging.js';
import type { Placement, Plan } from './plan.js';
import { placeTexts } from './text-places.js';

/** A plan, and what has become of it. */
interface Member {
  readonly plan: Plan;
  readonly lanes: readonly Lane[];
  readonly bundle: Bundle | null;
  readonly place: (placement: Placement) => void;
  route: readonly RoutePoint[];
  textCenter: Point | null;
}

const NO_HOPS: readonly Point[] = [];
const spacers = new WeakMap<UIElement, Map<string, RouteSpacer>>();

/**
 * Turns the plans of a panel's connectors into what they draw: it nudges orthogonal routes apart, fans out parallel
 * ones, finds places for their text, and finds the hops. What it gives depends only on the plans that it holds, and it
 * works only on those near a change.
 */
export class RouteSpacer implements RefreshJob {
  readonly #root: UIElement;
  readonly #members = new Map<Plan, Member>();
  readonly #nudger = new Nudger();
  /** Each bundle is listed under both its ends. */
  readonly #bundles = new Map<UIElement, Map<UIElement, Bundle>>();
  /** There is none until a route hops. */
  #crossings: Crossings | null = null;
  readonly #moved = new Set<Plan>();
  readonly #rehopped = new Set<Plan>();
  readonly #staleBundles = new Set<Bundle>();
  readonly #onEmpty: () => void;
  #hasWaited = false;

  private constructor(root: UIElement, onEmpty: () => void) {
    this.#root = root;
    this.#onEmpty = onEmpty;
  }

  /** The spacer for the connectors of a root that are turned and scaled as a matrix says, and so share their axes. */
  static of(root: UIElement, { a, b, c, d }: Matrix): RouteSpacer {
    const change = [a - 1, b, c, d - 1].map((n) => Math.round(n * 1e6));
    const key = change.some((n) => n !== 0) ? change.join() : '';
    const all = spacers.get(root) ?? new Map<string, RouteSpacer>();
    spacers.set(root, all);
    if (!all.has(key)) all.set(key, new RouteSpacer(root, () => all.delete(key)));
    return all.get(key)!;
  }

  /** Calls `place` before the next painting, and again whenever the placement may have changed. */
  add(plan: Plan, place: (placement: Placement) => void): void {
    const bundle = this.#bundleFor(plan);
    const lanes = lanesOf(plan);
    this.#members.set(plan, { plan, lanes, bundle, place, route: plan.route, textCenter: null });
    bundle?.plans.push(plan);
    for (const lane of lanes) this.#nudger.add(lane);
    this.#moved.add(plan);
    this.#schedule();
  }

  delete(plan: Plan): void {
    const { lanes, bundle } = this.#members.get(plan)!;
    this.#members.delete(plan);
    this.#moved.delete(plan);
    for (const lane of lanes) this.#nudger.delete(lane);
    this.#crossings?.set(plan, [], (other) => this.#rehopped.add(other));
    if (bundle) this.#leave(bundle, plan);
    if (this.#members.size === 0) this.#onEmpty();
    else this.#schedule();
  }

  run(): void {
    // Routes that a moved element is in the way of are planned one pass after those that end on it.
    this.#hasWaited = !this.#hasWaited;
    if (this.#hasWaited) return this.#schedule();

    const [moved, rehopped] = [this.#moved, this.#rehopped];
    this.#nudger.update((plan) => moved.add(plan));
    for (const plan of moved) {
      const member = this.#members.get(plan)!;
      member.route = nudgedRoute(member);
      if (member.bundle && member.bundle.plans.length > 1) this.#staleBundles.add(member.bundle);
    }
    for (const bundle of this.#staleBundles) this.#arrange(bundle);
    this.#staleBundles.clear();
    this.#updateCrossings();

    const due = new Set([...moved, ...rehopped]);
    moved.clear();
    rehopped.clear();
    for (const plan of due) {
      const member = this.#members.get(plan);
      if (!member) continue;
      const hops = plan.hopRadius > 0 ? (this.#crossings?.hopsOf(plan) ?? NO_HOPS) : NO_HOPS;
      member.place({ route: member.route, hops, textCenter: member.textCenter });
    }
  }

  #schedule(): void {
    const { surface } = this.#root;
    if (surface) afterRefresh(surface, this);
  }

  #arrange(bundle: Bundle): void {
    bundle.sort(this.#root);
    const { plans } = bundle;
    const fanned = fanOut(plans);
    const members = plans.map((plan) => this.#members.get(plan)!);
    // A round loop would cut the corners of a square one inside it.
    const isSquare = plans.some(({ kind }) => kind === 'orthogonal');
    for (const member of members) member.route = fanned.get(member.plan) ?? nudgedRoute(member, isSquare);
    const centers = placeTexts(plans, (plan) => this.#members.get(plan)!.route);
    for (const member of members) {
      member.textCenter = centers.get(member.plan) ?? null;
      this.#moved.add(member.plan);
    }
  }

  #updateCrossings(): void {
    let plans: Iterable<Plan> = this.#moved;
    if (!this.#crossings) {
      if (![...plans].some(({ hopRadius }) => hopRadius > 0)) return;
      this.#crossings = new Crossings();
      plans = this.#members.keys();
    }
    const onChange = (other: Plan): void => void this.#rehopped.add(other);
    for (const plan of plans) {
      if (plan.kind === 'orthogonal') this.#crossings.set(plan, this.#members.get(plan)!.route, onChange);
    }
  }

  #bundleFor({ request }: Plan): Bundle | null {
    const [from, to] = [request.from.element, request.to.element];
    if (!from || !to) return null;
    let bundle = this.#bundles.get(from)?.get(to);
    if (!bundle) {
      bundle = new Bundle(this.#reordered);
      this.#bundles.set(from, (this.#bundles.get(from) ?? new Map<UIElement, Bundle>()).set(to, bundle));
      this.#bundles.set(to, (this.#bundles.get(to) ?? new Map<UIElement, Bundle>()).set(from, bundle));
    }
    return bundle;
  }

  #leave(bundle: Bundle, plan: Plan): void {
    bundle.plans.splice(bundle.plans.indexOf(plan), 1);
    bundle.release();
    if (bundle.plans.length > 0) return void this.#staleBundles.add(bundle);
    this.#staleBundles.delete(bundle);
    const ends = [plan.request.from.element!, plan.request.to.element!];
    ends.forEach((end, i) => {
      const others = this.#bundles.get(end);
      if (others?.delete(ends[1 - i]) && others.size === 0) this.#bundles.delete(end);
    });
  }

  readonly #reordered = (bundle: Bundle): void => {
    this.#staleBundles.add(bundle);
    for (const plan of bundle.plans) for (const lane of this.#members.get(plan)!.lanes) this.#nudger.invalidate(lane);
    this.#schedule();
  };
}

function nudgedRoute({ plan, lanes }: Member, isSquare = false): readonly RoutePoint[] {
  const route = shiftedRoute(plan, lanes);
  return plan.kind === 'loop' && !isSquare ? roundLoop(route, plan.request.clearance) : route;
}

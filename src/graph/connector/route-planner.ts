import type { UIElement } from '../../../layout/ui-element.js';
import { surfaceMatrix } from '../../../scene/coordinates.js';
import { checkPoints } from '../../../scene/drawing/path-data.js';
import { IDENTITY, invert, type Matrix } from '../../../scene/geometry/matrix.js';
import { isSamePoint, type Rect } from '../../../scene/geometry/primitives.js';
import { validate, type Check } from '../../../scene/properties/checks.js';
import { afterRefresh, type RefreshJob } from '../../../scene/tracking/observer.js';
import { Subscribers, type Subscriber } from '../../../scene/tracking/subscribers.js';
import { needsLoop, routeCurved, routeStraight } from '../routing/direct-routers.js';
import { ObstacleQuery } from '../routing/obstacles.js';
import { OrthogonalRouter, routeAroundEnds, routeOrthogonally } from '../routing/orthogonal-router.js';
import type { RoutePoint, Router, RouteRequest } from '../routing/router.js';
import { isLayoutPanel, isRoutedThrough, routingRootOf } from '../routing/routing-root.js';
import { isSameLeeway, leewaysOf } from '../spacing/leeway.js';
import type { Placement, Plan } from '../spacing/plan.js';
import { RouteSpacer } from '../spacing/route-spacer.js';

/** The properties of a connector that decide how it makes room for others. */
export type SpacingStyle = Pick<Plan, 'spacing' | 'hopRadius' | 'textSize' | 'textPosition'>;

/** What a planner needs of its connector. */
export interface PlannerClient {
  readonly connector: UIElement;
  style(): SpacingStyle;
  place(placement: Placement): void;
  /** Has the connector find its ends again, and make a new planner. */
  invalidate(): void;
}

const checkFoundRoute: Check = (value) => {
  const route = value as readonly RoutePoint[];
  const isCurve = ({ controls }: RoutePoint): boolean => !controls || (controls.length === 2 && !checkPoints(controls));
  const isRoute = !checkPoints(value) && route.length >= 2 && route.every(isCurve);
  return isRoute ? undefined : 'must be two or more { x, y } with finite numbers, each with two controls or none';
};

/**
 * Keeps a connector's plan up to date, and in its spacer, for as long as its ends stay where they are. A change in the
 * obstacles costs only a look at what has changed, and the spacer hears of it only if the plan is different.
 */
export class RoutePlanner implements RefreshJob, Subscriber {
  readonly #client: PlannerClient;
  readonly #router: Router;
  readonly #request: RouteRequest;
  readonly #kind: Plan['kind'];
  readonly #root: UIElement;
  readonly #toRoot: Matrix;
  /** The connector and its ancestors below the root, whose places say where it is among the others. */
  readonly #subscriptions: Subscribers[] = [];
  #query: ObstacleQuery | null = null;
  #orthogonal: OrthogonalRouter | undefined;
  #spaced: { readonly plan: Plan; readonly spacer: RouteSpacer } | null = null;
  #isReleased = false;

  constructor(client: PlannerClient, router: Router, request: Omit<RouteRequest, 'obstaclesIn'>) {
    const { connector } = client;
    const { from, to, waypoints, clearance } = request;
    const obstaclesIn = (area: Rect): Rect[] => (this.#isReleased ? [] : this.#obstacles().find(area));
    this.#client = client;
    this.#router = router;
    this.#request = { from, to, waypoints, clearance, obstaclesIn };
    this.#kind = kindOf(router, this.#request);
    this.#root = routingRootOf(connector) ?? connector;
    this.#toRoot = surfaceMatrix(connector, this.#root);
    // A group that is the root may cease to be, when it is given another parent.
    const above = isRoutedThrough(this.#root) ? this.#root.parent : this.#root;
    for (let at = connector; at !== above; at = at.parent!) {
      const subscribers = Subscribers.of(at);
      subscribers.add(this, 'place');
      this.#subscriptions.push(subscribers);
    }
    // Any root may cease to be, when it or a panel around it is put in a stack or a grid.
    for (let at: UIElement | null = above; at && (at.placesByPosition || isLayoutPanel(at)); at = at.parent) {
      const subscribers = Subscribers.of(at);
      subscribers.add(this, 'parent');
      this.#subscriptions.push(subscribers);
    }
  }

  /** Plans the route. It throws if a user's router does, or gives a bad answer. */
  plan(): void {
    this.#query?.restart();
    const [request, kind, style] = [this.#request, this.#kind, this.#client.style()];
    const route = this.#findRoute();
    const isSquare = kind === 'orthogonal' || kind === 'loop';
    const leeways = isSquare ? leewaysOf(route, request, style.spacing, style.textSize, this.#query) : [];
    const old = this.#spaced?.plan;
    const isAsBefore = old && isSameStyle(old, style) && isSameRoute(old.route, route);
    if (isAsBefore && leeways.every((leeway, i) => isSameLeeway(leeway, old.leeways[i]))) return;

    this.#withdraw();
    const { connector, place } = this.#client;
    const { e, f } = invert(this.#toRoot) ?? IDENTITY;
    const { spacing, hopRadius, textSize, textPosition } = style;
    const offset = { x: -e, y: -f };
    const plan = { connector, request, kind, route, leeways, spacing, hopRadius, textSize, textPosition, offset };
    this.#spaced = { plan, spacer: RouteSpacer.of(this.#root, this.#toRoot) };
    this.#spaced.spacer.add(plan, place);
  }

  /** Plans again if the style is not the one that was planned for. */
  restyle(): void {
    if (this.#spaced && !isSameStyle(this.#spaced.plan, this.#client.style())) this.#schedule();
  }

  run(): void {
    if (this.#isReleased) return;
    // A user's router may throw, and the connector deals with that.
    if (this.#kind === 'custom') this.#client.invalidate();
    else this.plan();
  }

  invalidate(): void {
    this.#client.invalidate();
  }

  release(): void {
    this.#isReleased = true;
    this.#withdraw();
    this.#query?.release();
    for (const subscribers of this.#subscriptions) subscribers.delete(this);
  }

  #findRoute(): readonly RoutePoint[] {
    const request = this.#request;
    if (this.#kind === 'loop') return routeAroundEnds(request);
    if (this.#kind === 'orthogonal') {
      return (this.#orthogonal ??= new OrthogonalRouter(request, this.#obstacles())).route();
    }
    const route = this.#router(request);
    validate(this.#client.connector, "the router's answer", route, checkFoundRoute);
    return [...route];
  }

  #obstacles(): ObstacleQuery {
    if (!this.#query) {
      const ends = [this.#request.from, this.#request.to].flatMap(({ element }) => element ?? []);
      this.#query = new ObstacleQuery(this.#client.connector, this.#root, ends, () => this.#schedule());
      this.#query.restart();
    }
    return this.#query;
  }

  #schedule(): void {
    const { surface } = this.#client.connector;
    if (surface) afterRefresh(surface, this);
  }

  #withdraw(): void {
    this.#spaced?.spacer.delete(this.#spaced.plan);
    this.#spaced = null;
  }
}

function kindOf(router: Router, request: RouteRequest): Plan['kind'] {
  if (router === routeOrthogonally) return 'orthogonal';
  if (router !== routeStraight && router !== routeCurved) return 'custom';
  if (needsLoop(request)) return 'loop';
  return router === routeStraight ? 'straight' : 'curved';
}

function isSameStyle(a: SpacingStyle, b: SpacingStyle): boolean {
  const isSameText = a.textSize?.width === b.textSize?.width && a.textSize?.height === b.textSize?.height;
  return isSameText && a.spacing === b.spacing && a.hopRadius === b.hopRadius && a.textPosition === b.textPosition;
}

/** Whether two placements draw the same. */
export function isSamePlacement(a: Placement, b: Placement): boolean {
  return isSameRoute(a.route, b.route) && isSameRoute(a.hops, b.hops) && isSamePoint(a.textCenter, b.textCenter);
}

function isSameRoute(a: readonly RoutePoint[], b: readonly RoutePoint[]): boolean {
  const isSameStep = (p: RoutePoint, q: RoutePoint): boolean =>
    isSamePoint(p, q) && isSamePoint(p.controls?.[0], q.controls?.[0]) && isSamePoint(p.controls?.[1], q.controls?.[1]);
  return a === b || (a.length === b.length && a.every((point, i) => isSameStep(point, b[i])));
}

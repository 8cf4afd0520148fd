import type { UIElement } from '../../../layout/ui-element.js';
import { contentBounds } from '../../../scene/content-bounds.js';
import { surfaceMatrix } from '../../../scene/coordinates.js';
import { Flag } from '../../../scene/flags.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import { childIndexOf, extentOf, hasFlag } from '../../../scene/internals.js';
import { afterRefresh, type RefreshJob } from '../../../scene/tracking/observer.js';
import { Subscribers, type Subscriber } from '../../../scene/tracking/subscribers.js';
import { overlapsExtent } from '../../../scene/tree/child-index.js';
import type { Visual } from '../../../scene/visual.js';
import { matrixInto } from '../connector/route-end.js';

const watchers = new WeakMap<Visual, ObstacleWatcher>();

/** Answers a router's queries for obstacles during one run, and keeps the areas so as to know when to route again. */
export class ObstacleQuery {
  /** The areas asked about, in the parent's coordinates. */
  readonly #areas: Bounds[] = [];
  readonly #subscriber: Subscriber;
  /** The siblings that have been measured, so that each is answered with one object. */
  readonly #boxes = new Map<UIElement, Rect>();
  readonly #ends: readonly (UIElement | null)[];
  readonly #connector: UIElement;
  readonly #watcher: ObstacleWatcher;

  constructor(connector: UIElement, ends: readonly (UIElement | null)[], subscriber: Subscriber, clearance: number) {
    const parent = connector.parent!;
    this.#ends = ends;
    this.#connector = connector;
    this.#subscriber = subscriber;
    this.#watcher = watchers.get(parent) ?? new ObstacleWatcher(parent);
    this.#watcher.add(connector, this, clearance);
  }

  /** The boxes of the siblings that overlap an area. `follow` is called once with each sibling that is looked at. */
  find(area: Rect, follow: (sibling: UIElement) => void): Rect[] {
    const connector = this.#connector;
    const parent = connector.parent!;
    const wanted = Bounds.of(area);
    const inParent = Bounds.of(area).transform(surfaceMatrix(connector, parent));
    this.#areas.push(inParent);
    const found: Rect[] = [];
    for (const sibling of (childIndexOf(parent)?.near(inParent) ?? []) as readonly UIElement[]) {
      if (!overlapsExtent(inParent, sibling) || !isObstacle(sibling)) continue;
      if (this.#holdsEnd(sibling)) continue;
      let box = this.#boxes.get(sibling);
      if (!box) {
        box = contentBounds(sibling, matrixInto(connector, sibling)).toRect();
        this.#boxes.set(sibling, box);
        follow(sibling);
      }
      if (wanted.overlaps(Bounds.of(box))) found.push(box);
    }
    return found;
  }

  /** Invalidates the route if a sibling has come into an area. Those that were there already are being followed. */
  siblingMoved(sibling: Visual): void {
    if (this.#boxes.has(sibling as UIElement) || this.#holdsEnd(sibling)) return;
    if (this.#areas.some((area) => overlapsExtent(area, sibling))) this.#subscriber.invalidate();
  }

  release(): void {
    this.#watcher.delete(this.#connector);
  }

  #holdsEnd(sibling: Visual): boolean {
    return this.#ends.some((end) => sibling.contains(end));
  }
}

/** Connectors are not in one another's way, and what keeps its screen size has no box in the scene. */
function isObstacle(visual: Visual): boolean {
  return !hasFlag(visual, Flag.derived | Flag.keepsScreenSize | Flag.part);
}

/** Watches a panel's children, and invalidates the connectors whose way one of them has moved into. */
class ObstacleWatcher implements RefreshJob {
  readonly #panel: Visual;
  readonly #queries = new Map<Visual, ObstacleQuery>();
  readonly #stop: () => void;
  #moved: Visual[] = [];
  #clearance = 0;

  constructor(panel: Visual) {
    this.#panel = panel;
    watchers.set(panel, this);
    this.#stop = Subscribers.of(panel).watchChildren((child) => {
      if (!isObstacle(child) || !panel.surface) return;
      this.#moved.push(child);
      afterRefresh(panel.surface, this);
    });
  }

  add(connector: Visual, obstacleQuery: ObstacleQuery, clearance: number): void {
    this.#queries.set(connector, obstacleQuery);
    this.#clearance = Math.max(this.#clearance, clearance);
  }

  delete(connector: Visual): void {
    this.#queries.delete(connector);
    if (this.#queries.size > 0) return;
    this.#stop();
    watchers.delete(this.#panel);
  }

  run(): void {
    const moved = this.#moved;
    this.#moved = [];
    const near = new Bounds();
    for (const child of moved) {
      extentOf(child, near).inflate(this.#clearance);
      if (near.isEmpty) continue;
      for (const other of childIndexOf(this.#panel)?.near(near) ?? []) {
        if (overlapsExtent(near, other)) this.#queries.get(other)?.siblingMoved(child);
      }
    }
  }
}
